import { QPoint } from "qmath3d";
import { isPoint } from "../../qt/plane/QPoint";
import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { nearestInt } from "../value/numbers";
import { QSCoord, isCoordinate } from "./QSCoord";

/**
 * A point of two doubles, in the world or on the canvas.
 *
 * ```ts
 * import { QSPt2f } from "qmath3d/kmatplot";
 *
 * const p = new QSPt2f(1, 2.5).plus(new QSPt2f(0.25, 0));
 * p.x; // => 1.25
 * p.point(); // => QPoint(1,3)
 * ```
 */
export class QSPt2f extends QSCoord {
  /** The x coordinate. */
  declare x: number;
  /** The y coordinate. */
  declare y: number;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number);
  /** From a QPoint of any release, or a copy. */
  constructor(other: QPoint | QSPt2f);
  constructor(x?: unknown, y?: unknown, surplus?: unknown) {
    super();
    if (typeof x === "number" && typeof y === "number" && surplus === undefined) {
      this.x = x;
      this.y = y;
    } else {
      convert(this, x, y, surplus);
    }
  }

  get className(): "QSPt2f" {
    return "QSPt2f";
  }

  /** Sets both coordinates, and returns this point. */
  set(x: number, y: number): this {
    if (typeof x !== "number" || typeof y !== "number") refuse("QSPt2f.set accepts (x, y)", x, y);
    this.x = x;
    this.y = y;
    return this;
  }

  /** The nearest QPoint. Halves go away from zero; NaN or what does not fit is -2147483648. */
  point(): QPoint {
    return new QPoint(nearestInt(this.x), nearestInt(this.y));
  }

  /** C++'s `+`. */
  plus(other: QSPt2f): QSPt2f {
    if (!isPt2f(other)) refuse("QSPt2f.plus accepts (QSPt2f)", other);
    return new QSPt2f(this.x + other.x, this.y + other.y);
  }

  /** C++'s `-`. */
  minus(other: QSPt2f): QSPt2f {
    if (!isPt2f(other)) refuse("QSPt2f.minus accepts (QSPt2f)", other);
    return new QSPt2f(this.x - other.x, this.y - other.y);
  }

  equals(other: QSPt2f): boolean {
    if (!isPt2f(other)) refuse("QSPt2f.equals accepts (QSPt2f)", other);
    return this.x === other.x && this.y === other.y;
  }

  clone(): QSPt2f {
    return new QSPt2f(this.x, this.y);
  }

  assign(other: QSPt2f): this {
    if (!isPt2f(other)) refuse("QSPt2f.assign accepts (QSPt2f)", other);
    return this.set(other.x, other.y);
  }

  toString(): string {
    return `QSPt2f(${this.x}, ${this.y})`;
  }
}

export function isPt2f(value: unknown): value is QSPt2f {
  return (value as Named)?.className === "QSPt2f";
}

/** The constructor's forms other than two numbers. */
function convert(p: QSPt2f, x: unknown, y: unknown, surplus: unknown): void {
  const alone = y === undefined && surplus === undefined;
  if (alone && isPt2f(x)) p.assign(x);
  else if (alone && isPoint(x)) p.set(x.x(), x.y());
  else if (isCoordinate(x) && isCoordinate(y) && surplus === undefined) p.set(x ?? 0, y ?? 0);
  else refuse("new QSPt2f accepts (x?, y?), (QPoint) or (QSPt2f)", x, y, surplus);
}
