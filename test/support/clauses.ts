// The package and the spec, for tests that go through every release.
import { RELEASES, operations } from "qmath3d/conformance";
import { matchers } from "qmath3d/jest";
import * as kmatplot from "qmath3d/kmatplot";
import { ENTRIES } from "../../src/conformance/subjects/entries";

expect.extend(matchers);

/** The exports of these releases, or of all, with KMatplot's. */
export function entries(...releases: string[]) {
  return (releases.length > 0 ? releases : RELEASES).map((release) => ({
    ...ENTRIES[release],
    ...kmatplot,
  }));
}

export function operation(signature: string) {
  return operations.find((candidate) => candidate.signature === signature)!;
}
