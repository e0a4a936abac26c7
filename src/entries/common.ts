// What every release's entry exports.
export { QMatrix4x4 } from "#matrix";
export {
  qFuzzyCompare,
  qFuzzyCompareFloat,
  qFuzzyIsNull,
  qFuzzyIsNullFloat,
  qRound,
  qRoundFloat,
} from "../qt/functions";
export { QDataStream } from "../qt/QDataStream";
export { QPoint } from "../qt/QPoint";
export { QPointF } from "../qt/QPointF";
export { QRect } from "../qt/QRect";
export { QRectF } from "../qt/QRectF";
export type { Box, QtValue } from "../qt/QtValue";
export { QVariant, type VariantContent, type VariantTypeName } from "../qt/QVariant";
export { QVector2D } from "../qt/QVector2D";
export { QVector3D } from "../qt/QVector3D";
export { QVector4D } from "../qt/QVector4D";
export { fromSettingsValue, toSettingsValue } from "../qt/settings";
export type { JsonForm, JsonNumber } from "../qt/support/json";
