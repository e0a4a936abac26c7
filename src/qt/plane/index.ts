// What the Qt 5 and 6 entries export of this folder.
export { QPoint } from "./QPoint";
export { QPointF } from "./QPointF";
export { QRect } from "./QRect";
export { QRectF } from "./QRectF";
