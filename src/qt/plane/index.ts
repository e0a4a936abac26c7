// What every entry exports of this folder.
export type { PointList } from "./PointList";
export { QLine } from "./QLine";
export { QLineF } from "./QLineF";
export { QMargins } from "./QMargins";
export { QMarginsF } from "./QMarginsF";
export { QPoint } from "./QPoint";
export { QPointF } from "./QPointF";
export { QPolygon } from "./QPolygon";
export { QPolygonF } from "./QPolygonF";
export { QRect } from "./QRect";
export { QRectF } from "./QRectF";
export { QSize } from "./QSize";
export { QSizeF } from "./QSizeF";
