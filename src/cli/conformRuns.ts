// The runs that one `conform` makes: one for each release, and for the built-in reference.
import { statSync } from "node:fs";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";
import { qtOperations } from "../../spec/index";
import { DEFAULT_CASES } from "../conformance/cases/inputs";
import { conform, type ConformOptions } from "../conformance/conform";
import { oracle } from "../conformance/judges/defaults";
import { select } from "../conformance/plan/filter";
import type { Report } from "../conformance/verdict/report";
import type { Flags } from "./flags";
import { inShares } from "./shares";

/** The built-in reference as the subject, in what it models, judged by real and recorded Qt. */
async function conformReference(release: Release, options: ConformOptions): Promise<Report[]> {
  const subject = oracle().reference[release];
  if (!subject) return [];
  const modelled = select(options.filter ?? [], release).filter(
    ([operation]) => subject.knows(operation) && !operation.portOnly,
  );
  const filter = modelled.flatMap(([, clauses]) => clauses.map(({ id }) => id));
  if (filter.length === 0) return [];
  const real = oracle().real[release];
  const report = await conform({
    ...options,
    release,
    subject,
    judges: real ? [real] : [],
    filter,
  });
  return [{ ...report, isReference: true }];
}

/** Adds the report of each release to `reports`, as soon as it is made. */
export async function conformAll(
  releases: readonly Release[],
  options: ConformOptions,
  withReference = false,
  reports: Report[] = [],
): Promise<Report[]> {
  // KMatplot is the same under every release, so one run of it is enough.
  const once = releases.length > 1 && options.filter?.length === 0 && !options.answers;
  const qtOnly = [...new Set(qtOperations.map(({ className }) => className))];
  for (const release of releases) {
    const filter = once && release !== DEFAULT_RELEASE ? qtOnly : options.filter;
    reports.push(await conform({ ...options, release, filter }));
    if (withReference) reports.push(...(await conformReference(release, options)));
  }
  return reports;
}

/** A pipe can be read once only, and so by one process only. */
function isPipe(path?: string): boolean {
  return path !== undefined && (path.startsWith("/dev/") || !statSync(path).isFile());
}

export function conformPackage(
  flags: Flags,
  releases: readonly Release[],
  options: ConformOptions,
): Promise<Report[]> {
  const { filter = [], cases = DEFAULT_CASES } = options;
  // Whether a known failure has passed is a matter of the whole run.
  const isWhole = flags.knownFailures !== undefined || isPipe(flags.answers);
  const size = isWhole ? 0 : releases.length * select(filter).length * cases;
  return inShares(size, (share) =>
    conformAll(releases, { ...options, share }, flags.withReference),
  );
}
