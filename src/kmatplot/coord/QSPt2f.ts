import { QPoint } from "qmath3d";
import { isPoint } from "../../qt/plane/QPoint";
import { refuse } from "../../support/errors";
import { QSCoord } from "./QSCoord";
import { checkAll, only } from "../value/arguments";
import { isNumber, isPt2f } from "../value/guards";
import { nearestInt } from "../value/numbers";

function operand(member: string, value: unknown): QSPt2f {
  return only(`QSPt2f.${member}`, "QSPt2f", isPt2f, value);
}

function converted(source: unknown, y: unknown, extra: unknown): QSPt2f {
  if (y === undefined && extra === undefined) {
    if (isPt2f(source)) return source;
    if (isPoint(source)) return new QSPt2f(source.x(), source.y());
    if (source === undefined || isNumber(source)) return new QSPt2f(source ?? 0, 0);
  }
  refuse("new QSPt2f accepts (x?, y?), (QPoint) or (QSPt2f)", source, y, extra);
}

/** A point of two doubles, in the world or on the canvas. */
export class QSPt2f extends QSCoord {
  /** The x coordinate. */
  declare x: number;
  /** The y coordinate. */
  declare y: number;

  /** From its coordinates. Those left out are 0. */
  constructor(x?: number, y?: number);
  /** From a QPoint of any release, or a copy. */
  constructor(other: QPoint | QSPt2f);
  constructor(x?: unknown, y?: unknown, extra?: unknown) {
    super();
    if (typeof x === "number" && typeof y === "number" && extra === undefined) {
      this.x = x;
      this.y = y;
    } else {
      this.assign(converted(x, y, extra));
    }
  }

  get className(): "QSPt2f" {
    return "QSPt2f";
  }

  /** Sets both coordinates, and returns this point. */
  set(x: number, y: number): this {
    checkAll("QSPt2f.set accepts (x, y)", isNumber, x, y);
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
    const { x, y } = operand("plus", other);
    return new QSPt2f(this.x + x, this.y + y);
  }

  /** C++'s `-`. */
  minus(other: QSPt2f): QSPt2f {
    const { x, y } = operand("minus", other);
    return new QSPt2f(this.x - x, this.y - y);
  }

  equals(other: QSPt2f): boolean {
    const { x, y } = operand("equals", other);
    return this.x === x && this.y === y;
  }

  clone(): QSPt2f {
    return new QSPt2f(this.x, this.y);
  }

  assign(other: QSPt2f): this {
    const { x, y } = operand("assign", other);
    return this.set(x, y);
  }

  toString(): string {
    return `QSPt2f(${this.x}, ${this.y})`;
  }
}
