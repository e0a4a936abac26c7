import { toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { QSCoord, isCoordinate } from "./QSCoord";

/**
 * A point of three 32-bit integers. Numbers are converted as for {@link QSPt2}.
 *
 * ```ts
 * import { QSPt3 } from "qmath3d/kmatplot";
 *
 * new QSPt3(1, 2, 3.9).minus(new QSPt3(1, 1, 1)); // => QSPt3 { x: 0, y: 1, z: 2 }
 * ```
 */
export class QSPt3 extends QSCoord {
  /** The x coordinate. */
  declare x: number;
  /** The y coordinate. */
  declare y: number;
  /** The z coordinate. */
  declare z: number;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number, z?: number);
  /** A copy. */
  constructor(other: QSPt3);
  constructor(x?: unknown, y?: unknown, z?: unknown, surplus?: unknown) {
    super();
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof z === "number" &&
      surplus === undefined
    ) {
      this.x = toInt(x);
      this.y = toInt(y);
      this.z = toInt(z);
    } else {
      convert(this, x, y, z, surplus);
    }
  }

  get className(): "QSPt3" {
    return "QSPt3";
  }

  /** Sets all three coordinates, and returns this point. */
  set(x: number, y: number, z: number): this {
    if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number")
      refuse("QSPt3.set accepts (x, y, z)", x, y, z);
    this.x = toInt(x);
    this.y = toInt(y);
    this.z = toInt(z);
    return this;
  }

  /** C++'s `+`. */
  plus(other: QSPt3): QSPt3 {
    if (!isPt3(other)) refuse("QSPt3.plus accepts (QSPt3)", other);
    return new QSPt3((this.x + other.x) | 0, (this.y + other.y) | 0, (this.z + other.z) | 0);
  }

  /** C++'s `-`. */
  minus(other: QSPt3): QSPt3 {
    if (!isPt3(other)) refuse("QSPt3.minus accepts (QSPt3)", other);
    return new QSPt3((this.x - other.x) | 0, (this.y - other.y) | 0, (this.z - other.z) | 0);
  }

  equals(other: QSPt3): boolean {
    if (!isPt3(other)) refuse("QSPt3.equals accepts (QSPt3)", other);
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  clone(): QSPt3 {
    return new QSPt3(this.x, this.y, this.z);
  }

  assign(other: QSPt3): this {
    if (!isPt3(other)) refuse("QSPt3.assign accepts (QSPt3)", other);
    return this.set(other.x, other.y, other.z);
  }

  toString(): string {
    return `QSPt3(${this.x}, ${this.y}, ${this.z})`;
  }
}

function isPt3(value: unknown): value is QSPt3 {
  return (value as Named)?.className === "QSPt3";
}

/** The constructor's forms other than three numbers. */
function convert(p: QSPt3, x: unknown, y: unknown, z: unknown, surplus: unknown): void {
  const alone = y === undefined && z === undefined && surplus === undefined;
  if (alone && isPt3(x)) p.assign(x);
  else if (isCoordinate(x) && isCoordinate(y) && isCoordinate(z) && surplus === undefined)
    p.set(x ?? 0, y ?? 0, z ?? 0);
  else refuse("new QSPt3 accepts (x?, y?, z?) or (QSPt3)", x, y, z, surplus);
}
