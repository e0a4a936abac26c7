import * as kmatplot from "qmath3d/kmatplot";
import type { Args, Operation } from "../../../spec/core/model";
import { BUILDS, type Release } from "../../../spec/core/releases";
import { memoized } from "../support/memoized";
import type { Outcome } from "./subject";
import { answerEach, callOn, type DirectSubject } from "./direct";
import { ENTRIES } from "./entries";

export const apiOf = memoized((release: Release) => ({ ...ENTRIES[release], ...kmatplot }));

/** This package's own port of a release, with KMatplot. */
export function packageSubject(release: Release): DirectSubject {
  const api = apiOf(release);
  return {
    name: `qmath3d/qt${release}`,
    // Each entry has the inverse trigonometry of the C library that its release was measured on.
    glibc: BUILDS[release].glibc,
    isPackage: true,
    run: (operation: Operation, cases: readonly Args[]): Outcome[] =>
      answerEach(operation, cases, (args) => callOn(api, operation, args)),
  };
}
