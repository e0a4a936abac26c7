// Qt 6.12: where it differs from 6.11.
import type { Build } from "./rules/Build";

export * from "./qt6.11";

export const BUILD: Build = {
  version: "6.12.0",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.41",
};

export const SLERP_DIVIDES_BY_ROOT: boolean = true;
