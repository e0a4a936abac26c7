/**
 * KMatplot's projections, with their points, rectangles, colours and fills.
 *
 * @module qmath3d/kmatplot
 */
export { ClipResult, type ClippedPolygon } from "../kmatplot/ClipResult";
export { FillStyle } from "../kmatplot/FillStyle";
export { GradientType } from "../kmatplot/GradientType";
export type { Matrix } from "../kmatplot/matrices";
export { QSCoord } from "../kmatplot/QSCoord";
export { QSGColor } from "../kmatplot/QSGColor";
export { QSGFill } from "../kmatplot/QSGFill";
export { QSGGradient } from "../kmatplot/QSGGradient";
export { QSProjection } from "../kmatplot/QSProjection";
export { QSProjection2D } from "../kmatplot/QSProjection2D";
export { QSProjection3D } from "../kmatplot/QSProjection3D";
export { QSPt2 } from "../kmatplot/QSPt2";
export { QSPt2f } from "../kmatplot/QSPt2f";
export { QSPt3 } from "../kmatplot/QSPt3";
export { QSPt3f } from "../kmatplot/QSPt3f";
export { QSRectf } from "../kmatplot/QSRectf";
export { QSValue } from "../kmatplot/QSValue";
export { toQSGColor, toQSGFill, toQSGGradient, toQString } from "../kmatplot/text";
