/**
 * KMatplot's projections.
 *
 * @module qmath3d/kmatplot
 */
export { ClipResult } from "../kmatplot/ClipResult";
