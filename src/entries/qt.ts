/**
 * Qt's vector maths. `qmath3d` is the same module as `qmath3d/qt6.8`. The entries `/qt5.15`,
 * `/qt6.4` and `/qt6.11` have the same exports with their release's arithmetic. `/qt4.8` lacks
 * quaternions, QMatrix3x3 and the array operations, and has a smaller QMatrix4x4.
 *
 * @module qmath3d
 */
export * from "./common";
export * from "./qml";
export * as batch2D from "../batch/batch2D";
export * as batch3D from "../batch/batch3D";
export * from "../qt/plane/index";
export { QTransform } from "../qt/plane/transform/QTransform";
export { QMatrix3x3 } from "../qt/quaternion/QMatrix3x3";
export { QQuaternion } from "../qt/quaternion/QQuaternion";
export * from "../qt/value/qmath";
export type { NumberArray } from "../support/arguments";
export type { Axes, Axis, EulerAngles } from "../qt/quaternion/structs";
