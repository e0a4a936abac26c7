import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { QSCoord, isCoordinate } from "./QSCoord";

/**
 * A point or direction of three doubles. On the canvas, z is the depth.
 *
 * ```ts
 * import { QSProjection, QSPt3f } from "qmath3d/kmatplot";
 *
 * const step = new QSPt3f(4, 1, 5).minus(new QSPt3f(1, 1, 1));
 * QSProjection.normalize(step); // => QSPt3f { x: 0.6, y: 0, z: 0.8 }
 * ```
 */
export class QSPt3f extends QSCoord {
  /** The x coordinate. */
  declare x: number;
  /** The y coordinate. */
  declare y: number;
  /** The z coordinate. */
  declare z: number;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number, z?: number);
  /** A copy. */
  constructor(other: QSPt3f);
  constructor(x?: unknown, y?: unknown, z?: unknown, surplus?: unknown) {
    super();
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      surplus === undefined
    ) {
      this.x = x;
      this.y = y;
      this.z = z;
    } else {
      convert(this, x, y, z, surplus);
    }
  }

  get className(): "QSPt3f" {
    return "QSPt3f";
  }

  /** Sets all three coordinates, and returns this point. */
  set(x: number, y: number, z: number): this {
    if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number")
      refuse("QSPt3f.set accepts (x, y, z)", x, y, z);
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  /** C++'s `+`. */
  plus(other: QSPt3f): QSPt3f {
    if (!isPt3f(other)) refuse("QSPt3f.plus accepts (QSPt3f)", other);
    return new QSPt3f(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** C++'s `-`. */
  minus(other: QSPt3f): QSPt3f {
    if (!isPt3f(other)) refuse("QSPt3f.minus accepts (QSPt3f)", other);
    return new QSPt3f(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  equals(other: QSPt3f): boolean {
    if (!isPt3f(other)) refuse("QSPt3f.equals accepts (QSPt3f)", other);
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  clone(): QSPt3f {
    return new QSPt3f(this.x, this.y, this.z);
  }

  assign(other: QSPt3f): this {
    if (!isPt3f(other)) refuse("QSPt3f.assign accepts (QSPt3f)", other);
    return this.set(other.x, other.y, other.z);
  }

  toString(): string {
    return `QSPt3f(${this.x}, ${this.y}, ${this.z})`;
  }
}

export function isPt3f(value: unknown): value is QSPt3f {
  return (value as Named)?.className === "QSPt3f";
}

/** The constructor's forms other than three numbers. */
function convert(p: QSPt3f, x: unknown, y: unknown, z: unknown, surplus: unknown): void {
  const alone = y === undefined && z === undefined && surplus === undefined;
  if (alone && isPt3f(x)) p.assign(x);
  else if (isCoordinate(x) && isCoordinate(y) && isCoordinate(z) && surplus === undefined)
    p.set(x ?? 0, y ?? 0, z ?? 0);
  else refuse("new QSPt3f accepts (x?, y?, z?) or (QSPt3f)", x, y, z, surplus);
}
