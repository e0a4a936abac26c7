// The WebAssembly memory, in bytes. Both the kernels and their caller compile this file.

/** Up to twenty floats. */
export const PARAMETERS = 0;

/** Where the four operand regions start. */
export const REGIONS = 512;

/** Points go through this many at a time, so that they stay in the first-level cache. */
export const PIECE_POINTS = 2560;

/** One piece of 3D points. */
export const REGION_BYTES = 30720;
