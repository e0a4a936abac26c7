import { PLANE_TEXT_IS_SPACED } from "#release";
import { toInt } from "../../numeric/float";
import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { fromIntJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { fourNumbers, offset, point } from "./arguments";
import { QLineF, isLineF } from "./QLineF";
import { QPoint, isPoint } from "./QPoint";

/**
 * A directed segment between two points of 32-bit integers. Numbers are converted as for
 * {@link QPoint}. Lengths, angles and crossings are in {@link QLineF}.
 *
 * ```ts
 * import { QLine } from "qmath3d";
 *
 * const edge = new QLine(0, 0, 5, 3).translated(10, 10);
 * edge.center(); // => QPoint(12,11)
 * ```
 */
export class QLine extends QtValue {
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
  constructor(p1: QPoint, p2: QPoint);
  /** A copy. */
  constructor(other: QLine);
  constructor(x1?: unknown, y1?: unknown, x2?: unknown, y2?: unknown, surplus?: unknown) {
    super();
    if (
      typeof x1 === "number" &&
      typeof y1 === "number" &&
      typeof x2 === "number" &&
      typeof y2 === "number" &&
      surplus === undefined
    ) {
      this.ax = toInt(x1);
      this.ay = toInt(y1);
      this.bx = toInt(x2);
      this.by = toInt(y2);
    } else {
      construct(this, arguments.length, x1, y1, x2, y2, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QLine {
    const [x1, y1, x2, y2] = fromIntJsonForm("QLine", 4, json);
    return new QLine(x1, y1, x2, y2);
  }

  get className(): "QLine" {
    return "QLine";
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
  p1(): QPoint {
    return new QPoint(this.ax, this.ay);
  }

  /** The end. */
  p2(): QPoint {
    return new QPoint(this.bx, this.by);
  }

  /** `x2() - x1()`, wrapped to 32 bits. */
  dx(): number {
    return (this.bx - this.ax) | 0;
  }

  /** `y2() - y1()`, wrapped to 32 bits. */
  dy(): number {
    return (this.by - this.ay) | 0;
  }

  /**
   * Halfway between the ends, cut towards zero. It cannot overflow.
   *
   * @since Qt 5.8
   */
  center(): QPoint {
    return new QPoint((this.ax + this.bx) / 2, (this.ay + this.by) / 2);
  }

  /** Whether it starts where it ends. */
  isNull(): boolean {
    return this.ax === this.bx && this.ay === this.by;
  }

  /** Moves the start. */
  setP1(p1: QPoint): void {
    const { xp, yp } = point("QLine.setP1", p1);
    this.ax = xp;
    this.ay = yp;
  }

  /** Moves the end. */
  setP2(p2: QPoint): void {
    const { xp, yp } = point("QLine.setP2", p2);
    this.bx = xp;
    this.by = yp;
  }

  /** Moves both ends. */
  setPoints(p1: QPoint, p2: QPoint): void {
    if (!isPoint(p1) || !isPoint(p2)) refuse("QLine.setPoints accepts (QPoint, QPoint)", p1, p2);
    this.setP1(p1);
    this.setP2(p2);
  }

  /** Moves both ends to these coordinates. */
  setLine(x1: number, y1: number, x2: number, y2: number): void {
    fourNumbers("QLine.setLine", x1, y1, x2, y2);
    this.assign(new QLine(x1, y1, x2, y2));
  }

  /** {@link translated} in place. */
  translate(dx: number, dy: number): void;
  /** {@link translated} in place. */
  translate(offset: QPoint): void;
  translate(a: unknown, b?: unknown): void {
    this.assign(moved(this, offset("QLine.translate", a, b)));
  }

  /** The line with both ends moved by the same offset, wrapped to 32 bits. */
  translated(dx: number, dy: number): QLine;
  /** The same, for an offset that is a point. */
  translated(offset: QPoint): QLine;
  translated(a: unknown, b?: unknown): QLine {
    return moved(this, offset("QLine.translated", a, b));
  }

  /** `a = b`: copies both ends. Returns this line. */
  assign(other: QLine): this {
    if (!isLine(other)) refuse("QLine.assign accepts (QLine)", other);
    this.ax = other.ax;
    this.ay = other.ay;
    this.bx = other.bx;
    this.by = other.by;
    return this;
  }

  clone(): QLine {
    return new QLine(this.ax, this.ay, this.bx, this.by);
  }

  /** `a == b`. Direction counts. With a QLineF it is that class's fuzzy comparison. */
  equals(other: QLine | QLineF): boolean {
    if (isLine(other))
      return (
        this.ax === other.ax && this.ay === other.ay && this.bx === other.bx && this.by === other.by
      );
    if (!isLineF(other)) refuse("QLine.equals accepts (QLine) or (QLineF)", other);
    return this.toLineF().equals(other);
  }

  /**
   * The same line in doubles.
   *
   * @since Qt 6.4
   */
  toLineF(): QLineF {
    return new QLineF(this.ax, this.ay, this.bx, this.by);
  }

  toTuple(): [x1: number, y1: number, x2: number, y2: number] {
    return [this.ax, this.ay, this.bx, this.by];
  }

  toString(): string {
    const gap = PLANE_TEXT_IS_SPACED ? " " : "";
    return `QLine(${gap}${this.p1().toString()}${gap},${gap}${this.p2().toString()}${gap})`;
  }

  repr(): string {
    return `PySide6.QtCore.QLine(${this.toTuple().join(", ")})`;
  }
}

/** The form for two points. It stands apart to keep the constructor small enough to be inlined. */
function construct(
  made: QLine,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): void {
  if (count === 2 && isPoint(a) && isPoint(b)) {
    made.ax = a.xp;
    made.ay = a.yp;
    made.bx = b.xp;
    made.by = b.yp;
  } else {
    convert(made, count, a, b, c, d, e);
  }
}

/** The constructor's forms other than four numbers or two points. */
function convert(
  line: QLine,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): QLine {
  if (count === 1 && isLine(a)) return line.assign(a);
  if (count === 0) return line.assign(new QLine(0, 0, 0, 0));
  refuse("new QLine accepts (), (x1, y1, x2, y2), (QPoint, QPoint) or (QLine)", a, b, c, d, e);
}

function moved(line: QLine, { xp, yp }: QPoint): QLine {
  return new QLine((line.ax + xp) | 0, (line.ay + yp) | 0, (line.bx + xp) | 0, (line.by + yp) | 0);
}

export function isLine(value: unknown): value is QLine {
  return (value as Named)?.className === "QLine";
}
