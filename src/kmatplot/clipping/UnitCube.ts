import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import { areaVector } from "../geometry/area";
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
    const axis = face >> 1;
    const bound = face & 1;
    const from = axis === 0 ? a.x : axis === 1 ? a.y : a.z;
    const to = axis === 0 ? b.x : axis === 1 ? b.y : b.z;
    // The other two coordinates, in order.
    const u = valueAt(bound, from, axis === 0 ? a.y : a.x, to, axis === 0 ? b.y : b.x);
    const v = valueAt(bound, from, axis === 2 ? a.y : a.z, to, axis === 2 ? b.y : b.z);
    return new QSPt3f(
      axis === 0 ? bound : u,
      axis === 0 ? u : axis === 1 ? bound : v,
      axis === 2 ? bound : v,
    );
  }

  copy(p: QSPt3f): QSPt3f {
    return new QSPt3f(p.x, p.y, p.z);
  }

  coincide(a: QSPt3f, b: QSPt3f): boolean {
    return a.x === b.x && a.y === b.y && a.z === b.z;
  }

  enclosesArea(outline: readonly QSPt3f[]): boolean {
    let perimeter = 0;
    for (let i = 0; i < outline.length; i++)
      perimeter += length(outline[(i + 1) % outline.length].minus(outline[i]));
    return length(areaVector(outline, outline.length)) > SLIVER * perimeter;
  }
}
