// Qt 5.15: where it differs from 5.12.
import type { Build } from "./rules/Build";

export * from "./qt5.12";

export const BUILD: Build = {
  version: "5.15.8",
  from: "conda-forge",
  package: "qt-main",
  glibc: "2.36",
};

export const STREAM_VERSION: number = 19;
export const EULER_CLAMPS_SINE: boolean = true;
export const LINE_LENGTH_IS_HYPOT: boolean = true;
export const TURN_HAS_SQUARE_ROWS: boolean = true;

// Streams, variants and settings.
export const UUID_HAS_QT4_ID: boolean = false;
export const COLOR_IS_ROUNDED: boolean = true;
