import { RELEASES, type Release } from "../../spec/core/releases";
import { conform, type ConformOptions } from "./conform";
import { verdictOf, type Report } from "./verdict/report";
import type { Subject } from "./subjects/subject";

/** Which releases a subject behaves like. */
export interface Identity {
  /** The releases that it conforms to, in what it implements. */
  releases: Release[];
  /** Its report against each release. */
  reports: Report[];
}

/** Holds one subject to every release. */
export async function identify(
  subject: Subject,
  options: Omit<ConformOptions, "subject" | "release" | "judges"> = {},
): Promise<Identity> {
  const reports: Report[] = [];
  for (const release of RELEASES)
    reports.push(await conform({ ...options, subject, release, countOnly: true }));
  return {
    releases: reports
      .filter((report) => verdictOf(report) === "conforms")
      .map(({ release }) => release),
    reports,
  };
}
