// The transform that takes the unit square to a quadrilateral.
import { QUAD_MAY_BE_CLOSED } from "#release";
import type { QPolygonF } from "../QPolygonF";
import { setElements } from "./elements";
import type { QTransform } from "./QTransform";

/** Says whether there is one. If there is none, `out` is left alone. */
export function squareToQuad(out: QTransform, quad: QPolygonF): boolean {
  if (quad.size() !== (QUAD_MAY_BE_CLOSED && quad.isClosed() ? 5 : 4)) return false;
  const [x0, y0, x1, y1, x2, y2, x3, y3] = quad.xy;
  // How far it is from a parallelogram.
  const skewX = x0 - x1 + x2 - x3;
  const skewY = y0 - y1 + y2 - y3;
  if (skewX === 0 && skewY === 0) {
    setElements(out, [x1 - x0, y1 - y0, 0, x2 - x1, y2 - y1, 0, x0, y0, 1]);
    return true;
  }
  const area = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  if (area === 0) return false;
  const g = (skewX * (y3 - y2) - (x3 - x2) * skewY) / area;
  const h = ((x1 - x2) * skewY - skewX * (y1 - y2)) / area;
  // prettier-ignore
  setElements(out, [
    x1 - x0 + g * x1, y1 - y0 + g * y1, g,
    x3 - x0 + h * x3, y3 - y0 + h * y3, h,
    x0, y0, 1,
  ]);
  return true;
}
