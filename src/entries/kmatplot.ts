/**
 * KMatplot's projections, with their points, rectangles, colours and fills.
 *
 * @module qmath3d/kmatplot
 */
export { ClipResult, type ClippedPolygon } from "../kmatplot/clipping/ClipResult";
export type { CanvasPoint } from "../kmatplot/coord/canvas";
export { QSCoord } from "../kmatplot/coord/QSCoord";
export { QSPt2 } from "../kmatplot/coord/QSPt2";
export { QSPt2f } from "../kmatplot/coord/QSPt2f";
export { QSPt3 } from "../kmatplot/coord/QSPt3";
export { QSPt3f } from "../kmatplot/coord/QSPt3f";
export { QSRectf } from "../kmatplot/coord/QSRectf";
export { FillStyle } from "../kmatplot/fill/FillStyle";
export { GradientType } from "../kmatplot/fill/GradientType";
export { QSGColor } from "../kmatplot/fill/QSGColor";
export { QSGFill } from "../kmatplot/fill/QSGFill";
export { QSGGradient } from "../kmatplot/fill/QSGGradient";
export { toQSGColor, toQSGFill, toQSGGradient, toQString } from "../kmatplot/fill/text";
export type { Matrix } from "../kmatplot/matrix/matrices";
export { QSProjection } from "../kmatplot/projection/QSProjection";
export { QSProjection2D } from "../kmatplot/projection/QSProjection2D";
export { QSProjection3D } from "../kmatplot/projection/QSProjection3D";
export { QSValue } from "../kmatplot/value/QSValue";
