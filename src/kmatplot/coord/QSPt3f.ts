import { refuse } from "../../support/errors";
import { QSCoord } from "./QSCoord";
import { checkAll, only } from "../value/arguments";
import { isNumber, isPt3f } from "../value/guards";

function operand(member: string, value: unknown): QSPt3f {
  return only(`QSPt3f.${member}`, "QSPt3f", isPt3f, value);
}

/** A point or direction of three doubles. On the canvas, z is the depth. */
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
  constructor(x: unknown = 0, y: unknown = 0, z: unknown = 0, extra?: unknown) {
    super();
    if (isNumber(x) && isNumber(y) && isNumber(z) && extra === undefined) {
      this.x = x;
      this.y = y;
      this.z = z;
    } else if (isPt3f(x) && arguments.length === 1) {
      this.assign(x);
    } else {
      const given = [x, y, z, extra].slice(0, arguments.length);
      refuse("new QSPt3f accepts (x?, y?, z?) or (QSPt3f)", ...given);
    }
  }

  get className(): "QSPt3f" {
    return "QSPt3f";
  }

  /** Sets all three coordinates, and returns this point. */
  set(x: number, y: number, z: number): this {
    checkAll("QSPt3f.set accepts (x, y, z)", isNumber, x, y, z);
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  /** C++'s `+`. */
  plus(other: QSPt3f): QSPt3f {
    const { x, y, z } = operand("plus", other);
    return new QSPt3f(this.x + x, this.y + y, this.z + z);
  }

  /** C++'s `-`. */
  minus(other: QSPt3f): QSPt3f {
    const { x, y, z } = operand("minus", other);
    return new QSPt3f(this.x - x, this.y - y, this.z - z);
  }

  equals(other: QSPt3f): boolean {
    const { x, y, z } = operand("equals", other);
    return this.x === x && this.y === y && this.z === z;
  }

  clone(): QSPt3f {
    return new QSPt3f(this.x, this.y, this.z);
  }

  assign(other: QSPt3f): this {
    const { x, y, z } = operand("assign", other);
    return this.set(x, y, z);
  }

  toString(): string {
    return `QSPt3f(${this.x}, ${this.y}, ${this.z})`;
  }
}
