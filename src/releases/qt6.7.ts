// Qt 6.7: where it differs from 6.6.
import type { Build } from "./rules/Build";

export * from "./qt6.6";

export const BUILD: Build = {
  version: "6.7.3",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.36",
};

export const STREAM_VERSION: number = 22;
export const ANGLE_FROM_ATAN2: boolean = true;
export const CLAMPS_POINTS: boolean = true;

// Streams, variants and settings.
export const CUT_POLYGON_KEEPS_COUNT: boolean = false;
export const HAS_SIZE_LIMIT_STATUS: boolean = true;
