// Qt 6.6: where it differs from 6.5.
import type { Build } from "./rules/Build";

export * from "./qt6.5";

export const BUILD: Build = {
  version: "6.6.3",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.36",
};

export const STREAM_VERSION: number = 21;
