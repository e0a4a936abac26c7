import { QPoint } from "qmath3d";
import { toInt } from "../../numeric/float";
import { isPoint } from "../../qt/plane/QPoint";
import { refuse } from "../../support/errors";
import { QSCoord } from "./QSCoord";
import { checkAll, only } from "../value/arguments";
import { isNumber, isPt2 } from "../value/guards";

function operand(member: string, value: unknown): QSPt2 {
  return only(`QSPt2.${member}`, "QSPt2", isPt2, value);
}

/**
 * A point of two 32-bit integers.
 *
 * The constructor and `set` convert as C++ does on x86-64: a fraction is cut towards zero, and NaN
 * or what does not fit becomes -2147483648. Sums wrap round. Writing to a field converts nothing.
 */
export class QSPt2 extends QSCoord {
  /** The x coordinate. */
  x = 0;
  /** The y coordinate. */
  y = 0;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number);
  /** From a QPoint of any release, or a copy. */
  constructor(other: QPoint | QSPt2);
  constructor(...args: unknown[]) {
    super();
    const [x = 0, y = 0] = args;
    if (args.length <= 2 && isNumber(x) && isNumber(y)) this.set(x, y);
    else if (args.length === 1 && isPoint(x)) this.set(x.x(), x.y());
    else if (args.length === 1 && isPt2(x)) this.assign(x);
    else refuse("new QSPt2 accepts (x?, y?), (QPoint) or (QSPt2)", ...args);
  }

  get className(): "QSPt2" {
    return "QSPt2";
  }

  /** Sets both coordinates, and returns this point. */
  set(x: number, y: number): this {
    checkAll("QSPt2.set accepts (x, y)", isNumber, x, y);
    [this.x, this.y] = [x, y].map(toInt);
    return this;
  }

  /** The same point as a QPoint. */
  point(): QPoint {
    return new QPoint(this.x, this.y);
  }

  /** C++'s `+`. */
  plus(other: QSPt2): QSPt2 {
    const { x, y } = operand("plus", other);
    return new QSPt2((this.x + x) | 0, (this.y + y) | 0);
  }

  /** C++'s `-`. */
  minus(other: QSPt2): QSPt2 {
    const { x, y } = operand("minus", other);
    return new QSPt2((this.x - x) | 0, (this.y - y) | 0);
  }

  equals(other: QSPt2): boolean {
    return operand("equals", other).x === this.x && other.y === this.y;
  }

  clone(): QSPt2 {
    return new QSPt2(this);
  }

  assign(other: QSPt2): this {
    return this.set(operand("assign", other).x, other.y);
  }

  toString(): string {
    return `QSPt2(${this.x}, ${this.y})`;
  }
}
