// What every release's entry exports.
export { QMatrix4x4 } from "../qt/matrix/QMatrix4x4";
export {
  qFuzzyCompare,
  qFuzzyCompareFloat,
  qFuzzyIsNull,
  qFuzzyIsNullFloat,
  qRound,
  qRoundFloat,
} from "../qt/value/functions";
export type { Box, NumberArray } from "../support/arguments";
export type { QtValue } from "../qt/value/QtValue";
export { QVector2D } from "../qt/vector/QVector2D";
export { QVector3D } from "../qt/vector/QVector3D";
export { QVector4D } from "../qt/vector/QVector4D";
export * from "../qt/stream/index";
export type { JsonForm, JsonNumber } from "../qt/value/json";
export * from "../qt/plane/index";
export { QTransform } from "../qt/plane/transform/QTransform";
export { QMatrix3x3 } from "../qt/quaternion/QMatrix3x3";
export { QQuaternion } from "../qt/quaternion/QQuaternion";
export * from "../qt/value/qmath";
export type { Axes, Axis, EulerAngles } from "../qt/quaternion/structs";
export type { QrealArray } from "#release";
