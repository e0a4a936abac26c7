import { areaVector } from "../geometry/polygons";
import { QSPt3f } from "../coord/QSPt3f";
import { isPt3f } from "../value/guards";
import { length } from "../geometry/vectors";
import { axisCode, valueAt, type Region } from "./region";

/** An outline thinner than this, 2^-40, is a line that rounding has opened. */
const SLIVER = 1 / 1099511627776;

/** The axis box, from (0, 0, 0) to (1, 1, 1). */
export class UnitCube implements Region<QSPt3f> {
  isPoint(value: unknown): value is QSPt3f {
    return isPt3f(value);
  }

  code(p: QSPt3f): number {
    return axisCode(p.x, 0, 1) | (axisCode(p.y, 0, 1) << 2) | (axisCode(p.z, 0, 1) << 4);
  }

  crossing(a: QSPt3f, b: QSPt3f, face: number): QSPt3f {
    const across = face < 2 ? "x" : face < 4 ? "y" : "z";
    const bound = face & 1;
    const at = (axis: "x" | "y" | "z"): number =>
      axis === across ? bound : valueAt(bound, a[across], a[axis], b[across], b[axis]);
    return new QSPt3f(at("x"), at("y"), at("z"));
  }

  copy(p: QSPt3f): QSPt3f {
    return new QSPt3f(p.x, p.y, p.z);
  }

  coincide(a: QSPt3f, b: QSPt3f): boolean {
    return a.x === b.x && a.y === b.y && a.z === b.z;
  }

  enclosesArea(outline: readonly QSPt3f[]): boolean {
    const perimeter = outline.reduce(
      (sum, p, i) => sum + length(outline[(i + 1) % outline.length].minus(p)),
      0,
    );
    return length(areaVector(outline)) > SLIVER * perimeter;
  }
}
