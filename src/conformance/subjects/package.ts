import * as kmatplot from "qmath3d/kmatplot";
import * as qt4_8 from "qmath3d/qt4.8";
import * as qt5_15 from "qmath3d/qt5.15";
import * as qt6_11 from "qmath3d/qt6.11";
import * as qt6_4 from "qmath3d/qt6.4";
import * as qt6_8 from "qmath3d/qt6.8";
import type { Args, Operation } from "../../../spec/core/model";
import { before, type Release } from "../../../spec/core/releases";
import { memoized } from "../support/memoized";
import type { Outcome } from "./subject";
import { answerEach, callOn, type DirectSubject } from "./direct";

export const ENTRIES = { "4.8": qt4_8, "5.15": qt5_15, "6.4": qt6_4, "6.8": qt6_8, "6.11": qt6_11 };

export const apiOf = memoized((release: Release) => ({ ...ENTRIES[release], ...kmatplot }));

/** This package's own port of a release, with KMatplot. */
export function packageSubject(release: Release): DirectSubject {
  const api = apiOf(release);
  return {
    name: `qmath3d/qt${release}`,
    // Each entry has the inverse trigonometry of the C library that its release was measured on.
    glibc: before("6.8").includes(release) ? "2.36" : "2.41",
    isPackage: true,
    run: (operation: Operation, cases: readonly Args[]): Outcome[] =>
      answerEach(operation, cases, (args) => callOn(api, operation, args)),
  };
}
