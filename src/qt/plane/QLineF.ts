import { acosDouble, atan2Double, cosDouble, hypotDouble, sinDouble } from "../../numeric/double";
import type { Named } from "../../support/arguments";
import { number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { fixedNumbers } from "../value/text";
import { fourNumbers, offsetF, pointF } from "./arguments";
import { QLine, isLine } from "./QLine";
import type { QPoint } from "./QPoint";
import { QPointF, isEitherPoint, isPointF } from "./QPointF";
import {
  LINE_CONVERTS_ONCE,
  LINE_LENGTH_IS_HYPOT,
  PLANE_TEXT_IS_SPACED,
  closeCoordinate,
  closeDouble,
  closeMargin,
} from "#release";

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
  /** From {@link intersects}: the lines are parallel. */
  static readonly NoIntersection = 0;
  /** From {@link intersects}: they cross within both segments, ends included. */
  static readonly BoundedIntersection = 1;
  /** From {@link intersects}: they cross only if they are extended. */
  static readonly UnboundedIntersection = 2;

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
    // The last comes first, so that V8 drops the whole test where two points are given.
    if (
      typeof y2 === "number" &&
      typeof x2 === "number" &&
      typeof y1 === "number" &&
      typeof x1 === "number" &&
      surplus === undefined
    ) {
      this.ax = x1;
      this.ay = y1;
      this.bx = x2;
      this.by = y2;
    } else {
      construct(this, arguments.length, x1, y1, x2, y2, surplus);
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QLineF {
    const [x1, y1, x2, y2] = fromJsonForm("QLineF", 4, json);
    return new QLineF(x1, y1, x2, y2);
  }

  /** The line from the origin with this length and angle. At 90 degrees it points to negative y. */
  static fromPolar(length: number, angle: number): QLineF {
    if (typeof length !== "number" || typeof angle !== "number")
      refuse("QLineF.fromPolar accepts (number, number)", length, angle);
    const turn = radians(angle);
    return new QLineF(0, 0, cosDouble(turn) * length, -sinDouble(turn) * length);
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

  /**
   * Halfway between the ends. It cannot overflow.
   *
   * @since Qt 5.8
   */
  center(): QPointF {
    return new QPointF(0.5 * this.ax + 0.5 * this.bx, 0.5 * this.ay + 0.5 * this.by);
  }

  /**
   * Whether it starts where it ends, by {@link qFuzzyCompare}. From Qt 6.8 on a zero coordinate also
   * matches anything up to 1e-12.
   */
  isNull(): boolean {
    return closeMargin(this.ax, this.bx) && closeMargin(this.ay, this.by);
  }

  /** The distance between its ends, by the C library's `hypot`, whose bits `Math.hypot` lacks. */
  length(): number {
    const dx = this.dx();
    const dy = this.dy();
    return LINE_LENGTH_IS_HYPOT ? hypotDouble(dx, dy) : Math.sqrt(dx * dx + dy * dy);
  }

  /**
   * Moves the end along the line to this distance from the start, or behind it if that is negative.
   * A line of no length stays as it is, and before Qt 5.15 so does any for which {@link isNull} holds.
   */
  setLength(length: number): void {
    number("QLineF.setLength", length);
    if (!LINE_LENGTH_IS_HYPOT) return stretchUnitVector(this, length);
    const before = this.length();
    if (!(before > 0)) return;
    this.bx = this.ax + length * (this.dx() / before);
    this.by = this.ay + length * (this.dy() / before);
  }

  /** Its direction, from 0 up to but not including 360. It is 90 towards negative y. */
  angle(): number;
  /**
   * The angle between two lines, from 0 to 180. It is 0 if either is null, and where rounding takes
   * the cosine past 1 or -1. Qt 6 dropped it for {@link angleTo}.
   */
  angle(other: QLineF | QLine): number;
  angle(other?: unknown): number {
    if (other !== undefined) return angleBetween(this, lineF("QLineF.angle", other));
    const signed = degrees(atan2Double(-this.dy(), this.dx()));
    const angle = signed < 0 ? signed + 360 : signed;
    return closeDouble(angle, 360) ? 0 : angle;
  }

  /** Turns the end about the start to this direction. The length stays, up to rounding. */
  setAngle(angle: number): void {
    const { bx, by } = QLineF.fromPolar(this.length(), number("QLineF.setAngle", angle));
    this.bx = this.ax + bx;
    this.by = this.ay + by;
  }

  /** How far it must turn to point as the other does, from 0 to 360. It is 0 if either is null. */
  angleTo(other: QLineF | QLine): number {
    const target = lineF("QLineF.angleTo", other);
    if (this.isNull() || target.isNull()) return 0;
    const turn = target.angle() - this.angle();
    if (closeDouble(turn, 360)) return 0;
    return turn < 0 ? turn + 360 : turn;
  }

  /** The line of length 1 with the same start and direction. With no length, its end is NaN. */
  unitVector(): QLineF {
    const { ax, ay } = this;
    const length = this.length();
    return new QLineF(ax, ay, ax + this.dx() / length, ay + this.dy() / length);
  }

  /** The line with the same start and length, turned by 90 degrees. It is not a unit vector. */
  normalVector(): QLineF {
    const { ax, ay } = this;
    return new QLineF(ax, ay, ax + this.dy(), ay - this.dx());
  }

  /** The start at `t` = 0 and, up to rounding, the end at 1. Other values extend the line. */
  pointAt(t: number): QPointF {
    number("QLineF.pointAt", t);
    return new QPointF(this.ax + this.dx() * t, this.ay + this.dy() * t);
  }

  /**
   * How two lines cross: {@link NoIntersection}, {@link BoundedIntersection} or
   * {@link UnboundedIntersection}. The crossing is written to `intersectionPoint`, which is left alone
   * if there is none. Lines that lie on each other count as parallel.
   *
   * @since Qt 5.14
   */
  intersects(other: QLineF | QLine, intersectionPoint?: QPointF | null): number {
    if (
      !isEitherLine(other) ||
      !(
        intersectionPoint === undefined ||
        intersectionPoint === null ||
        isPointF(intersectionPoint)
      )
    )
      refuse("QLineF.intersects accepts (QLineF, QPointF to write to?)", other, intersectionPoint);
    const dx = this.dx();
    const dy = this.dy();
    const backX = other.ax - other.bx;
    const backY = other.ay - other.by;
    const gapX = this.ax - other.ax;
    const gapY = this.ay - other.ay;
    const cross = dy * backX - dx * backY;
    if (cross === 0 || !Number.isFinite(cross)) return QLineF.NoIntersection;
    const scale = 1 / cross;
    const alongThis = (backY * gapX - backX * gapY) * scale;
    const alongOther = (dx * gapY - dy * gapX) * scale;
    intersectionPoint?.assign(this.pointAt(alongThis));
    return alongThis < 0 || alongThis > 1 || alongOther < 0 || alongOther > 1
      ? QLineF.UnboundedIntersection
      : QLineF.BoundedIntersection;
  }

  /** The older name of {@link intersects}, which Qt 6 dropped. */
  intersect(other: QLineF | QLine, intersectionPoint: QPointF | null): number {
    return this.intersects(other, intersectionPoint);
  }

  /** Moves the start. */
  setP1(p1: QPointF | QPoint): void {
    const { xp, yp } = pointF("QLineF.setP1", p1);
    this.ax = xp;
    this.ay = yp;
  }

  /** Moves the end. */
  setP2(p2: QPointF | QPoint): void {
    const { xp, yp } = pointF("QLineF.setP2", p2);
    this.bx = xp;
    this.by = yp;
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
    return (
      closeCoordinate(this.ax, other.ax) &&
      closeCoordinate(this.ay, other.ay) &&
      closeCoordinate(this.bx, other.bx) &&
      closeCoordinate(this.by, other.by)
    );
  }

  /** Each coordinate rounded by {@link qRound}. */
  toLine(): QLine {
    return new QLine(this.p1().toPoint(), this.p2().toPoint());
  }

  toTuple(): [x1: number, y1: number, x2: number, y2: number] {
    return [this.ax, this.ay, this.bx, this.by];
  }

  toString(): string {
    const gap = PLANE_TEXT_IS_SPACED ? " " : "";
    return `QLineF(${gap}${this.p1().toString()}${gap},${gap}${this.p2().toString()}${gap})`;
  }

  repr(): string {
    return `PySide6.QtCore.QLineF(${fixedNumbers(this.toTuple())})`;
  }
}

/** The form for two points. It stands apart to keep the constructor small enough to be inlined. */
function construct(
  made: QLineF,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): void {
  if (count === 2 && isEitherPoint(a) && isEitherPoint(b)) {
    const { xp: ax, yp: ay } = a;
    const { xp: bx, yp: by } = b;
    made.ax = ax;
    made.ay = ay;
    made.bx = bx;
    made.by = by;
  } else {
    convert(made, count, a, b, c, d, e);
  }
}

/** The constructor's forms other than four numbers or two points. */
function convert(
  line: QLineF,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
): QLineF {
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

function lineF(member: string, value: unknown): QLineF {
  if (!isEitherLine(value)) refuse(`${member} accepts (QLineF) or (QLine)`, value);
  return new QLineF(value.ax, value.ay, value.bx, value.by);
}

/** `setLength` before Qt 5.15, where the end is rounded twice. */
function stretchUnitVector(line: QLineF, length: number): void {
  if (line.isNull()) return;
  const unit = line.unitVector();
  line.bx = line.ax + unit.dx() * length;
  line.by = line.ay + unit.dy() * length;
}

function radians(angle: number): number {
  return LINE_CONVERTS_ONCE ? angle * (Math.PI / 180) : (angle * (2 * Math.PI)) / 360;
}

function degrees(angle: number): number {
  return LINE_CONVERTS_ONCE ? angle * (180 / Math.PI) : (angle * 360) / (2 * Math.PI);
}

function angleBetween(a: QLineF, b: QLineF): number {
  if (a.isNull() || b.isNull()) return 0;
  const cosine = (a.dx() * b.dx() + a.dy() * b.dy()) / (a.length() * b.length());
  return Math.abs(cosine) <= 1 ? degrees(acosDouble(cosine)) : 0;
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
