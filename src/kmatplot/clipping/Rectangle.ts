import { QSPt2f, isPt2f } from "../coord/QSPt2f";
import { axisCode, valueAt, type Region } from "./region";

/** A clip rectangle. Its sides may be infinite, but not NaN. */
export class Rectangle implements Region<QSPt2f> {
  declare readonly x1: number;
  declare readonly y1: number;
  declare readonly x2: number;
  declare readonly y2: number;

  /** From any two opposite corners. */
  constructor(x1: number, y1: number, x2: number, y2: number) {
    this.x1 = x2 < x1 ? x2 : x1;
    this.x2 = x2 < x1 ? x1 : x2;
    this.y1 = y2 < y1 ? y2 : y1;
    this.y2 = y2 < y1 ? y1 : y2;
  }

  isPoint(value: unknown): value is QSPt2f {
    return isPt2f(value);
  }

  code(p: QSPt2f): number {
    return axisCode(p.x, this.x1, this.x2) | (axisCode(p.y, this.y1, this.y2) << 2);
  }

  crossing(a: QSPt2f, b: QSPt2f, face: number): QSPt2f {
    // One call of each function, so that all are inlined and no double is boxed on the way.
    const inX = face < 2;
    const bound = inX ? (face === 0 ? this.x1 : this.x2) : face === 2 ? this.y1 : this.y2;
    const other = valueAt(
      bound,
      inX ? a.x : a.y,
      inX ? a.y : a.x,
      inX ? b.x : b.y,
      inX ? b.y : b.x,
    );
    return new QSPt2f(inX ? bound : other, inX ? other : bound);
  }

  copy(p: QSPt2f): QSPt2f {
    return new QSPt2f(p.x, p.y);
  }

  coincide(a: QSPt2f, b: QSPt2f): boolean {
    return a.x === b.x && a.y === b.y;
  }

  /** Such an outline travels the whole of a side once for each turn, or on balance none of it. */
  enclosesArea(outline: readonly QSPt2f[]): boolean {
    let travel = 0;
    let a = outline[outline.length - 1];
    for (const b of outline) {
      if (a.x === this.x2 && b.x === this.x2) travel += b.y / 2 - a.y / 2;
      a = b;
    }
    return Math.abs(travel) > this.y2 / 4 - this.y1 / 4;
  }
}
