import { toInt } from "../../numeric/float";
import { refuse } from "../../support/errors";
import { QSCoord } from "./QSCoord";
import { checkAll, only } from "../value/arguments";
import { isNumber, isPt3 } from "../value/guards";

function operand(member: string, value: unknown): QSPt3 {
  return only(`QSPt3.${member}`, "QSPt3", isPt3, value);
}

/** A point of three 32-bit integers. Numbers are converted as for {@link QSPt2}. */
export class QSPt3 extends QSCoord {
  /** The x coordinate. */
  x = 0;
  /** The y coordinate. */
  y = 0;
  /** The z coordinate. */
  z = 0;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number, z?: number);
  /** A copy. */
  constructor(other: QSPt3);
  constructor(...args: unknown[]) {
    super();
    const [x = 0, y = 0, z = 0] = args;
    if (args.length <= 3 && isNumber(x) && isNumber(y) && isNumber(z)) this.set(x, y, z);
    else if (args.length === 1 && isPt3(x)) this.assign(x);
    else refuse("new QSPt3 accepts (x?, y?, z?) or (QSPt3)", ...args);
  }

  get className(): "QSPt3" {
    return "QSPt3";
  }

  /** Sets all three coordinates, and returns this point. */
  set(x: number, y: number, z: number): this {
    checkAll("QSPt3.set accepts (x, y, z)", isNumber, x, y, z);
    [this.x, this.y, this.z] = [x, y, z].map(toInt);
    return this;
  }

  /** C++'s `+`. */
  plus(other: QSPt3): QSPt3 {
    const { x, y, z } = operand("plus", other);
    return new QSPt3((this.x + x) | 0, (this.y + y) | 0, (this.z + z) | 0);
  }

  /** C++'s `-`. */
  minus(other: QSPt3): QSPt3 {
    const { x, y, z } = operand("minus", other);
    return new QSPt3((this.x - x) | 0, (this.y - y) | 0, (this.z - z) | 0);
  }

  equals(other: QSPt3): boolean {
    return operand("equals", other).x === this.x && other.y === this.y && other.z === this.z;
  }

  clone(): QSPt3 {
    return new QSPt3(this);
  }

  assign(other: QSPt3): this {
    return this.set(operand("assign", other).x, other.y, other.z);
  }

  toString(): string {
    return `QSPt3(${this.x}, ${this.y}, ${this.z})`;
  }
}
