// Where QML's engine differs between releases.
import { RELEASE } from "#release";

/** Whether QML throws for an argument that it cannot convert, rather than warn and use a default. */
export const QML_REFUSES_ARGUMENTS: boolean = RELEASE >= 604;

/** Whether QML passes over `undefined` at the end of a call's arguments. */
export const QML_DROPS_UNDEFINED: boolean = RELEASE >= 604;

/** Whether `Qt.matrix4x4` converts the items of its array to numbers. */
export const QML_CONVERTS_ITEMS: boolean = RELEASE >= 604;

/** Whether QML's matrices rotate by a quaternion. */
export const QML_ROTATES_BY_QUATERNION: boolean = RELEASE >= 604;

/** Whether a QML matrix prints 100000 as 1e+05. */
export const QML_SHORTENS_ROUND_NUMBERS: boolean = RELEASE >= 604;

/** Whether `times(matrix)` of a QML vector3d gives the null vector where w comes out as zero. */
export const QML_GUARDS_DIVISION: boolean = RELEASE >= 604;

/** Whether QML makes a value from the properties of any object, or from text such as "1,2,3". */
export const QML_CONVERTS_OBJECTS: boolean = RELEASE >= 608;

/** Whether QML counts a boolean as a number when it chooses an overload. */
export const QML_BOOLEAN_IS_NUMBER: boolean = RELEASE >= 608;

/** Whether a write to a QML property falls back on JavaScript's conversion, and throws if read-only. */
export const QML_CHECKS_WRITES: boolean = RELEASE >= 608;
