import { QPoint } from "qmath3d";
import { toInt } from "../../numeric/float";
import { isPoint } from "../../qt/plane/QPoint";
import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { QSCoord, isCoordinate } from "./QSCoord";

/**
 * A point of two 32-bit integers.
 *
 * ```ts
 * import { QSPt2 } from "qmath3d/kmatplot";
 *
 * new QSPt2(1.9, -1.9).plus(new QSPt2(10, 10)); // => QSPt2 { x: 11, y: 9 }
 * ```
 *
 * The constructor and `set` convert as C++ does on x86-64: a fraction is cut towards zero, and NaN
 * or what does not fit becomes -2147483648. Sums wrap round. Writing to a field converts nothing.
 */
export class QSPt2 extends QSCoord {
  /** The x coordinate. */
  declare x: number;
  /** The y coordinate. */
  declare y: number;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number);
  /** From a QPoint of any release, or a copy. */
  constructor(other: QPoint | QSPt2);
  constructor(x?: unknown, y?: unknown, surplus?: unknown) {
    super();
    if (typeof x === "number" && typeof y === "number" && surplus === undefined) {
      this.x = toInt(x);
      this.y = toInt(y);
    } else {
      convert(this, x, y, surplus);
    }
  }

  get className(): "QSPt2" {
    return "QSPt2";
  }

  /** Sets both coordinates, and returns this point. */
  set(x: number, y: number): this {
    if (typeof x !== "number" || typeof y !== "number") refuse("QSPt2.set accepts (x, y)", x, y);
    this.x = toInt(x);
    this.y = toInt(y);
    return this;
  }

  /** The same point as a QPoint. */
  point(): QPoint {
    return new QPoint(this.x, this.y);
  }

  /** C++'s `+`. */
  plus(other: QSPt2): QSPt2 {
    if (!isPt2(other)) refuse("QSPt2.plus accepts (QSPt2)", other);
    return new QSPt2((this.x + other.x) | 0, (this.y + other.y) | 0);
  }

  /** C++'s `-`. */
  minus(other: QSPt2): QSPt2 {
    if (!isPt2(other)) refuse("QSPt2.minus accepts (QSPt2)", other);
    return new QSPt2((this.x - other.x) | 0, (this.y - other.y) | 0);
  }

  equals(other: QSPt2): boolean {
    if (!isPt2(other)) refuse("QSPt2.equals accepts (QSPt2)", other);
    return this.x === other.x && this.y === other.y;
  }

  clone(): QSPt2 {
    return new QSPt2(this.x, this.y);
  }

  assign(other: QSPt2): this {
    if (!isPt2(other)) refuse("QSPt2.assign accepts (QSPt2)", other);
    return this.set(other.x, other.y);
  }

  toString(): string {
    return `QSPt2(${this.x}, ${this.y})`;
  }
}

function isPt2(value: unknown): value is QSPt2 {
  return (value as Named)?.className === "QSPt2";
}

/** The constructor's forms other than two numbers. */
function convert(p: QSPt2, x: unknown, y: unknown, surplus: unknown): void {
  const alone = y === undefined && surplus === undefined;
  if (alone && isPt2(x)) p.assign(x);
  else if (alone && isPoint(x)) p.set(x.x(), x.y());
  else if (isCoordinate(x) && isCoordinate(y) && surplus === undefined) p.set(x ?? 0, y ?? 0);
  else refuse("new QSPt2 accepts (x?, y?), (QPoint) or (QSPt2)", x, y, surplus);
}
