// Input on which an entry is not held to its release's bits. The page on exactness lists these.
import type { Gap } from "../core/change";
import { QT5_ON, QT6, outside } from "../core/releases";
import { CLAMPED_SHAPES, FLOAT_MATRICES, SATURATION } from "./changes";

export const MID_BEFORE_START: Gap = {
  releases: outside(QT5_ON),
  says: "A polygon's `mid` with a negative position makes Qt read the memory before the list. The entry leaves those points out, as Qt 5 does.",
};

export const CLIPPED_SHAPES: Gap = {
  releases: CLAMPED_SHAPES.before,
  says: "Where `QTransform.map` or `mapRect` meets a polygon or a rectangle that reaches the near plane, Qt clips it with a QPainterPath. The entry throws.",
};

export const ANGLES_IN_HISTORIES: Gap = {
  releases: FLOAT_MATRICES.before,
  says: "A matrix's sines and cosines are doubles, which can be 1 ulp from glibc's. `rotate` and `perspective` are checked with that allowance on the identity, at any angle. Longer chains of calls are checked bit for bit, at the angles where both agree.",
};

export const SIGN_OF_NAN: Gap = {
  releases: QT6,
  says: "For a quaternion with a NaN or an infinite component, the sign of the pitch from `toEulerAngles` depends on the compiler that built Qt. The entry follows the measured build.",
};

export const FLOAT_PRODUCT_OVERFLOW: Gap = {
  releases: SATURATION.since,
  says: "Above the range of int, `QPoint * float` is undefined, and the compiler decides. The entry gives 2147483647, as g++ 12 does at -O2.",
};
