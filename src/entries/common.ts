// What every release's entry exports.
export { QMatrix4x4 } from "#matrix";
export {
  qFuzzyCompare,
  qFuzzyCompareFloat,
  qFuzzyIsNull,
  qFuzzyIsNullFloat,
  qRound,
  qRoundFloat,
} from "../qt/value/functions";
export { QPoint } from "../qt/plane/QPoint";
export { QPointF } from "../qt/plane/QPointF";
export { QRect } from "../qt/plane/QRect";
export { QRectF } from "../qt/plane/QRectF";
export type { Box } from "../support/arguments";
export type { QtValue } from "../qt/value/QtValue";
export { QVector2D } from "../qt/vector/QVector2D";
export { QVector3D } from "../qt/vector/QVector3D";
export { QVector4D } from "../qt/vector/QVector4D";
export * from "../qt/stream/index";
export type { JsonForm, JsonNumber } from "../qt/value/json";
