// The enums of C++'s `Qt` namespace that the geometry takes.

/** Aspect ratio: take the given size as it is. */
export const IgnoreAspectRatio = 0;
/** Aspect ratio: the largest size of the same shape that fits inside the given one. */
export const KeepAspectRatio = 1;
/** Aspect ratio: the smallest size of the same shape that covers the given one. */
export const KeepAspectRatioByExpanding = 2;

/** Fill rule: a point is inside if a ray from it crosses the outline an odd number of times. */
export const OddEvenFill = 0;
/** Fill rule: a point is inside if the outline winds round it. */
export const WindingFill = 1;

/** The x axis, for rotations. */
export const XAxis = 0;
/** The y axis, for rotations. */
export const YAxis = 1;
/** The z axis, for rotations. */
export const ZAxis = 2;
