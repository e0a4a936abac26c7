import { toInt } from "../../numeric/float";
import { isArray, isBox, type Box, type Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { claim } from "../../support/writing";
import { fromIntJsonForm } from "../value/json";
import { fillRule, offset } from "./arguments";
import { adopt, writable } from "./coordinates";
import { encloses, greatest, least } from "./outline";
import { PointList, countFor, indexIn, jsonLength, listed } from "./PointList";
import { QPoint, isPoint } from "./QPoint";
import { QPolygonF } from "./QPolygonF";
import { QRect, isRect } from "./QRect";

/**
 * A list of {@link QPoint}, and the area that they outline. The list's members are those of
 * {@link PointList}.
 *
 * ```ts
 * import { QPoint, QPolygon, Qt } from "qmath3d";
 *
 * const wedge = new QPolygon([new QPoint(0, 0), new QPoint(10, 0), new QPoint(0, 10)]);
 * wedge.containsPoint(new QPoint(2, 2), Qt.OddEvenFill); // => true
 * wedge.boundingRect(); // => QRect(0,0 11x11)
 * ```
 */
export class QPolygon extends PointList<QPoint> {
  /** With no points. */
  constructor();
  /** With copies of these points. */
  constructor(points: readonly QPoint[] | QPolygon);
  /** With `size` copies of a point, by default the origin. */
  constructor(size: number, point?: QPoint);
  /** With `count` points from coordinates that run x, y, x, y. The array may be longer. */
  constructor(count: number, coordinates: ArrayLike<number>);
  /**
   * The corners of a rectangle, clockwise from the top left, and the first again if `closed`. The
   * far ones are at `x + width` and `y + height`, so one past `right()` and `bottom()`.
   */
  constructor(rectangle: QRect, closed?: boolean);
  constructor(a?: unknown, b?: unknown) {
    super();
    this.store = listed(this, arguments.length, a, b) ?? convert(arguments.length, a, b);
    this.start = 0;
  }

  /** Reads what `toJSON` wrote. Another form throws a TypeError, and a fraction a RangeError. */
  static fromJSON(json: unknown): QPolygon {
    const xy = fromIntJsonForm("QPolygon", jsonLength("QPolygon", json), json);
    return polygonOf(xy.map(toInt));
  }

  get className(): "QPolygon" {
    return "QPolygon";
  }

  /** The same as {@link at}. */
  point(i: number): QPoint;
  /** Writes the coordinates of the point at `i` to two boxes. Either may be null. */
  point(i: number, x: Box<number> | null, y: Box<number> | null): void;
  point(i: number, x?: unknown, y?: unknown): QPoint | void {
    const point = this.at(indexIn(this, "point", i));
    if (x === undefined && y === undefined) return point;
    if (!(x === null || isBox(x)) || !(y === null || isBox(y)))
      refuse("QPolygon.point accepts (index) or (index, box or null, box or null)", i, x, y);
    if (y) claim(y, "value");
    if (x) x.value = point.xp;
    if (y) y.value = point.yp;
  }

  /** Moves the point at `i` to these coordinates. */
  setPoint(i: number, x: number, y: number): void;
  /** The same as {@link setAt}. */
  setPoint(i: number, point: QPoint): void;
  setPoint(i: number, a: unknown, b?: unknown): void {
    this.setAt(indexIn(this, "setPoint", i), offset("QPolygon.setPoint, after the index,", a, b));
  }

  /** Replaces all points by `count` from coordinates that run x, y, x, y. The array may be longer. */
  setPoints(count: number, coordinates: ArrayLike<number>): void;
  /** The same, with the coordinates as arguments. */
  setPoints(count: number, ...coordinates: number[]): void;
  setPoints(count: number, ...rest: unknown[]): void {
    adopt(this, ints("QPolygon.setPoints", count, rest.length === 1 ? rest[0] : rest));
  }

  /**
   * Overwrites `count` points, from index `i` on, with coordinates that run x, y, x, y. The polygon
   * grows if it must, and a gap is filled with points at the origin.
   */
  putPoints(i: number, count: number, coordinates: ArrayLike<number>): void;
  /** The same, with the coordinates as arguments. */
  putPoints(i: number, count: number, ...coordinates: number[]): void;
  /** The same, with the points of a polygon from `fromIndex` on. */
  putPoints(i: number, count: number, from: QPolygon, fromIndex?: number): void;
  putPoints(i: number, count: number, ...rest: unknown[]): void {
    const member = "QPolygon.putPoints";
    const start = countFor(member, i);
    const source = isPolygon(rest[0])
      ? rest[0].mid(countFor(member, rest[1] === undefined ? 0 : rest[1]), countFor(member, count))
          .xy
      : rest.length === 1
        ? rest[0]
        : rest;
    const xy = ints(member, count, source);
    if (start + count > this.size()) this.resize(countFor(member, start + count));
    const store = writable(this);
    for (let k = 0; k < xy.length; k++) store[this.start + 2 * start + k] = xy[k];
  }

  /** {@link translated} in place. */
  translate(dx: number, dy: number): void;
  /** {@link translated} in place. */
  translate(offset: QPoint): void;
  translate(a: unknown, b?: unknown): void {
    shift(this, offset("QPolygon.translate", a, b));
  }

  /** The polygon with every point moved by the same offset, wrapped to 32 bits. */
  translated(dx: number, dy: number): QPolygon;
  /** The same, for an offset that is a point. */
  translated(offset: QPoint): QPolygon;
  translated(a: unknown, b?: unknown): QPolygon {
    return shift(this.clone(), offset("QPolygon.translated", a, b));
  }

  /**
   * The smallest rectangle that contains every point, so one point gives a size of 1 by 1. With no
   * points it is the null rectangle.
   */
  boundingRect(): QRect {
    const { xy } = this;
    const bounds = new QRect(0, 0, 0, 0);
    if (xy.length > 0)
      bounds.setCoords(least(xy, 0), least(xy, 1), greatest(xy, 0), greatest(xy, 1));
    return bounds;
  }

  /**
   * Whether a point is inside, by `Qt.OddEvenFill` or `Qt.WindingFill`. The outline is closed if it
   * is open. Points on a left or top edge are inside, and those on a right or bottom edge are not.
   */
  containsPoint(point: QPoint, rule: number): boolean {
    if (!isPoint(point)) refuse("QPolygon.containsPoint accepts (QPoint, fill rule)", point, rule);
    return encloses(this.xy, false, point.xp, point.yp, fillRule("QPolygon.containsPoint", rule));
  }

  clone(): QPolygon {
    return polygonOf(this.toTuple());
  }

  /**
   * The same points in doubles.
   *
   * @since Qt 6.4
   */
  toPolygonF(): QPolygonF {
    return new QPolygonF(this);
  }

  /** @internal */
  pointOf(x: number, y: number): QPoint {
    return new QPoint(x, y);
  }

  /** @internal */
  takesPoint(value: unknown): value is QPoint {
    return isPoint(value);
  }

  /** @internal */
  takesPolygon(value: unknown): value is QPolygon {
    return isPolygon(value);
  }
}

/** The polygon that owns these coordinates, which must be ints. */
export function polygonOf(xy: number[]): QPolygon {
  return adopt(new QPolygon(), xy);
}

/** The constructor's forms that a QPolygonF lacks. */
function convert(count: number, a: unknown, b: unknown): number[] {
  if (count === 2 && typeof a === "number" && isArray(b)) return ints("new QPolygon", a, b);
  if (count <= 2 && isRect(a) && (b === undefined || typeof b === "boolean")) {
    const { x1, y1 } = a;
    const x2 = (a.x2 + 1) | 0;
    const y2 = (a.y2 + 1) | 0;
    return b ? [x1, y1, x2, y1, x2, y2, x1, y2, x1, y1] : [x1, y1, x2, y1, x2, y2, x1, y2];
  }
  refuse(
    "new QPolygon accepts (), (array of QPoint), (QPolygon), (size, QPoint?), (count, coordinates) or (QRect, closed?)",
    a,
    b,
  );
}

/** The first `count` pairs of `source`, as ints. */
function ints(member: string, count: unknown, source: unknown): number[] {
  const length = 2 * countFor(member, count);
  if (!isArray(source)) refuse(`${member} accepts an array of coordinates`, source);
  if (source.length < length)
    throw new RangeError(`${member} needs ${length} coordinates; got ${source.length}`);
  const xy: number[] = [];
  for (let i = 0; i < length; i++) {
    if (typeof source[i] !== "number")
      refuse(`${member} accepts numbers as coordinates`, source[i]);
    xy.push(toInt(source[i]));
  }
  return xy;
}

function shift(polygon: QPolygon, { xp, yp }: QPoint): QPolygon {
  const xy = writable(polygon);
  for (let i = polygon.start; i < xy.length; i += 2) {
    xy[i] = (xy[i] + xp) | 0;
    xy[i + 1] = (xy[i + 1] + yp) | 0;
  }
  return polygon;
}

export function isPolygon(value: unknown): value is QPolygon {
  return (value as Named)?.className === "QPolygon";
}
