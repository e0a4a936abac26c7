import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { fixedNumbers } from "../value/text";
import { fourNumbers, offsetF } from "./arguments";
import { QLine, isLine } from "./QLine";
import type { QPoint } from "./QPoint";
import { QPointF, isEitherPoint } from "./QPointF";

/**
 * A directed segment between two points of doubles. As in C++, a QLine is accepted wherever a QLineF
 * is. Angles are in degrees, and run counter-clockwise on a screen, whose y axis points down.
 *
 * ```ts
 * import { QLineF, QPointF } from "qmath3d";
 *
 * const edge = new QLineF(0, 0, 2, 3);
 * edge.length(); // => 3.605551275463989
 *
 * const crossing = new QPointF();
 * edge.intersects(new QLineF(0, 3, 2, 0), crossing) === QLineF.BoundedIntersection; // => true
 * crossing; // => QPointF(1,1.5)
 * ```
 */
export class QLineF extends QtValue {
  /** @internal */
  declare ax: number;
  /** @internal */
  declare ay: number;
  /** @internal */
  declare bx: number;
  /** @internal */
  declare by: number;

  /** The null line at the origin. */
  constructor();
  /** From the coordinates of its start and its end. */
  constructor(x1: number, y1: number, x2: number, y2: number);
  /** From its start and its end. */
  constructor(p1: QPointF | QPoint, p2: QPointF | QPoint);
  /** A copy of either kind of line. */
  constructor(other: QLineF | QLine);
  constructor(x1?: unknown, y1?: unknown, x2?: unknown, y2?: unknown, surplus?: unknown) {
    super();
    if (
      typeof x1 === "number" &&
      typeof y1 === "number" &&
      typeof x2 === "number" &&
      typeof y2 === "number" &&
      surplus === undefined
    ) {
      this.ax = x1;
      this.ay = y1;
      this.bx = x2;
      this.by = y2;
    } else {
      convert(this, arguments.length, x1, y1, x2, y2, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QLineF {
    const [x1, y1, x2, y2] = fromJsonForm("QLineF", 4, json);
    return new QLineF(x1, y1, x2, y2);
  }

  get className(): "QLineF" {
    return "QLineF";
  }

  /** The x coordinate of the start. */
  x1(): number {
    return this.ax;
  }

  /** The y coordinate of the start. */
  y1(): number {
    return this.ay;
  }

  /** The x coordinate of the end. */
  x2(): number {
    return this.bx;
  }

  /** The y coordinate of the end. */
  y2(): number {
    return this.by;
  }

  /** The start. */
  p1(): QPointF {
    return new QPointF(this.ax, this.ay);
  }

  /** The end. */
  p2(): QPointF {
    return new QPointF(this.bx, this.by);
  }

  /** `x2() - x1()`. */
  dx(): number {
    return this.bx - this.ax;
  }

  /** `y2() - y1()`. */
  dy(): number {
    return this.by - this.ay;
  }

  /** Halfway between the ends. It cannot overflow. */
  center(): QPointF {
    return new QPointF(0.5 * this.ax + 0.5 * this.bx, 0.5 * this.ay + 0.5 * this.by);
  }

  /** Moves the start. */
  setP1(p1: QPointF | QPoint): void {
    if (!isEitherPoint(p1)) refuse("QLineF.setP1 accepts (QPointF)", p1);
    this.ax = p1.xp;
    this.ay = p1.yp;
  }

  /** Moves the end. */
  setP2(p2: QPointF | QPoint): void {
    if (!isEitherPoint(p2)) refuse("QLineF.setP2 accepts (QPointF)", p2);
    this.bx = p2.xp;
    this.by = p2.yp;
  }

  /** Moves both ends. */
  setPoints(p1: QPointF | QPoint, p2: QPointF | QPoint): void {
    if (!isEitherPoint(p1) || !isEitherPoint(p2))
      refuse("QLineF.setPoints accepts (QPointF, QPointF)", p1, p2);
    this.setP1(p1);
    this.setP2(p2);
  }

  /** Moves both ends to these coordinates. */
  setLine(x1: number, y1: number, x2: number, y2: number): void {
    fourNumbers("QLineF.setLine", x1, y1, x2, y2);
    this.assign(new QLineF(x1, y1, x2, y2));
  }

  /** {@link translated} in place. */
  translate(dx: number, dy: number): void;
  /** {@link translated} in place. */
  translate(offset: QPointF | QPoint): void;
  translate(a: unknown, b?: unknown): void {
    this.assign(moved(this, offsetF("QLineF.translate", a, b)));
  }

  /** The line with both ends moved by the same offset. */
  translated(dx: number, dy: number): QLineF;
  /** The same, for an offset that is a point. */
  translated(offset: QPointF | QPoint): QLineF;
  translated(a: unknown, b?: unknown): QLineF {
    return moved(this, offsetF("QLineF.translated", a, b));
  }

  /** `a = b`: copies both ends. Returns this line. */
  assign(other: QLineF | QLine): this {
    if (!isEitherLine(other)) refuse("QLineF.assign accepts (QLineF) or (QLine)", other);
    this.ax = other.ax;
    this.ay = other.ay;
    this.bx = other.bx;
    this.by = other.by;
    return this;
  }

  clone(): QLineF {
    return new QLineF(this.ax, this.ay, this.bx, this.by);
  }

  /** `a == b`: starts and ends are equal as QPointF are, which is fuzzy. Direction counts. */
  equals(other: QLineF | QLine): boolean {
    if (!isEitherLine(other)) refuse("QLineF.equals accepts (QLineF) or (QLine)", other);
    return this.p1().equals(other.p1()) && this.p2().equals(other.p2());
  }

  /** Each coordinate rounded by {@link qRound}. */
  toLine(): QLine {
    return new QLine(this.p1().toPoint(), this.p2().toPoint());
  }

  toTuple(): [x1: number, y1: number, x2: number, y2: number] {
    return [this.ax, this.ay, this.bx, this.by];
  }

  toString(): string {
    return `QLineF(${this.p1().toString()},${this.p2().toString()})`;
  }

  repr(): string {
    return `PySide6.QtCore.QLineF(${fixedNumbers(this.toTuple())})`;
  }
}

/** The constructor's forms other than four numbers. */
function convert(
  line: QLineF,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): QLineF {
  if (count === 2 && isEitherPoint(a) && isEitherPoint(b))
    return line.assign(new QLineF(a.xp, a.yp, b.xp, b.yp));
  if (count === 1 && isEitherLine(a)) return line.assign(a);
  if (count === 0) return line.assign(new QLineF(0, 0, 0, 0));
  refuse(
    "new QLineF accepts (), (x1, y1, x2, y2), (QPointF, QPointF), (QLineF) or (QLine)",
    a,
    b,
    c,
    d,
    e,
  );
}

function moved(line: QLineF, { xp, yp }: QPointF | QPoint): QLineF {
  return new QLineF(line.ax + xp, line.ay + yp, line.bx + xp, line.by + yp);
}

export function isLineF(value: unknown): value is QLineF {
  return (value as Named)?.className === "QLineF";
}

export function isEitherLine(value: unknown): value is QLine | QLineF {
  return isLineF(value) || isLine(value);
}
