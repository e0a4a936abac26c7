// Qt 6.11: where it differs from 6.10.
import type { Build } from "./rules/Build";

export * from "./qt6.10";

export const BUILD: Build = {
  version: "6.11.2",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.41",
};

export { closeCoordinate as closeElement } from "./qt6.10";

export const STREAM_VERSION: number = 24;
