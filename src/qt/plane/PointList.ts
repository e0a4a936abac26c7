import { toInt } from "../../numeric/float";
import { index, number, refuse } from "../../support/errors";
import { toJsonForm, type JsonForm } from "../value/json";
import { refuseOperator, type QtValue } from "../value/QtValue";
import { showText } from "../value/text";
import { variantOf, type QVariant } from "../value/ValueVariant";
import { adopt, insertPoints, removePoints, repeated, writable } from "./coordinates";
import { needsPainterPath } from "./outline";
import type { QPoint } from "./QPoint";
import type { QPointF } from "./QPointF";
import { PLANE_TEXT_IS_SPACED, POLYGON_SEPARATOR } from "#release";

/** The most points that a count may ask for: 2^24. */
const MOST_POINTS = 16777216;

/**
 * What QPolygon and QPolygonF share, nearly all of it from Qt's `QList`. A polygon keeps copies of the points that it
 * is given, and hands out copies, so change a point with {@link setAt}.
 *
 * An index outside the list, which C++ leaves undefined, throws a RangeError and changes nothing.
 * So does a count that is negative, not whole, or above 16,777,216. Points are found by their own
 * `equals`, which is fuzzy for QPointF.
 *
 * ```ts
 * import { QPoint, QPolygon } from "qmath3d";
 *
 * const path = new QPolygon().addAssign(new QPoint(1, 2)).addAssign(new QPoint(3, 4));
 * path.at(0).setX(9); // changes a copy
 * path.takeFirst(); // => QPoint(1,2)
 * path.size(); // => 1
 * ```
 *
 * @typeParam Point - The class of the points that it holds.
 */
export abstract class PointList<Point extends QPoint | QPointF> {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showText(this);

  /** @internal */
  declare store: number[];
  /** @internal */
  declare start: number;

  /** @internal The coordinates, for a call that reads them all: x, y, x, y and so on. */
  get xy(): readonly number[] {
    return this.start === 0 ? this.store : this.toTuple();
  }

  /** The C++ class name. */
  abstract get className(): string;

  /** An independent copy. */
  abstract clone(): PointList<Point>;

  /** @internal */
  abstract pointOf(x: number, y: number): Point;

  /** @internal Whether C++ would take this for one of the points. */
  abstract takesPoint(value: unknown): value is Point;

  /** @internal Whether C++ would take this for such a polygon. */
  abstract takesPolygon(value: unknown): value is PointList<Point>;

  /** The number of points. */
  size(): number {
    return (this.store.length - this.start) >> 1;
  }

  /**
   * The same as {@link size}. It is a method, as in Qt.
   *
   * @since Qt 5.2
   */
  length(): number {
    return this.size();
  }

  /** The number of points or, given a point, of those that equal it. */
  count(point?: Point | QPoint): number {
    if (point === undefined) return this.size();
    const wanted = pointFor(this, "count", point);
    let found = 0;
    for (let i = 0; i < this.size(); i++) if (holdsAt(this, i, wanted)) found++;
    return found;
  }

  /** Whether it has no points. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** The same as {@link isEmpty}. */
  empty(): boolean {
    return this.isEmpty();
  }

  /** `polygon[i]`, as a copy. A negative index does not count from the end. */
  at(i: number): Point {
    return pointAt(this, indexIn(this, "at", i));
  }

  /** The point at `i` or, if there is none, `fallback`, which is the origin by default. */
  value(i: number, fallback?: Point | QPoint): Point {
    const at = toInt(number(`${this.className}.value`, i));
    const other = fallback === undefined ? undefined : pointFor(this, "value", fallback);
    if (at >= 0 && at < this.size()) return pointAt(this, at);
    return this.pointOf(other?.xp ?? 0, other?.yp ?? 0);
  }

  /** The first point. */
  first(): Point {
    return pointAt(this, indexIn(this, "first", 0));
  }

  /** The last point. */
  last(): Point {
    return pointAt(this, indexIn(this, "last", this.size() - 1));
  }

  /**
   * The same as {@link first}.
   *
   * @since Qt 5.6
   */
  constFirst(): Point {
    return this.first();
  }

  /**
   * The same as {@link last}.
   *
   * @since Qt 5.6
   */
  constLast(): Point {
    return this.last();
  }

  /** The same as {@link first}. */
  front(): Point {
    return this.first();
  }

  /** The same as {@link last}. */
  back(): Point {
    return this.last();
  }

  /**
   * A polygon of `length` points from `position` on, or of all from there if `length` is negative
   * or missing. What lies outside the list is left out. Qt 4.8 itself reads the memory there
   * for a negative position.
   */
  mid(position: number, length: number = -1): this {
    if (typeof position !== "number" || typeof length !== "number")
      refuse(`${this.className}.mid accepts (position, length?)`, position, length);
    const start = toInt(position);
    const end = toInt(length) < 0 ? this.size() : start + toInt(length);
    const place = (i: number): number => this.start + 2 * Math.max(i, 0);
    return adopt(
      new (this.constructor as new () => this)(),
      this.store.slice(place(start), place(end)),
    );
  }

  /** Whether a point of it equals this one. For the area inside it, see `containsPoint`. */
  contains(point: Point | QPoint): boolean {
    return search(this, pointFor(this, "contains", point), 0, 1) >= 0;
  }

  /** The first index of the point at or after `from`, or -1. A negative `from` counts from the end. */
  indexOf(point: Point | QPoint, from: number = 0): number {
    const start = Math.max(searchStart(this, "indexOf", from), 0);
    return search(this, pointFor(this, "indexOf", point), start, 1);
  }

  /** The last index of the point at or before `from`, or -1. A negative `from` counts from the end. */
  lastIndexOf(point: Point | QPoint, from: number = -1): number {
    const start = Math.min(searchStart(this, "lastIndexOf", from), this.size() - 1);
    return search(this, pointFor(this, "lastIndexOf", point), start, -1);
  }

  /** Whether it has a first point, and that equals this one. */
  startsWith(point: Point | QPoint): boolean {
    const wanted = pointFor(this, "startsWith", point);
    return !this.isEmpty() && holdsAt(this, 0, wanted);
  }

  /** Whether it has a last point, and that equals this one. */
  endsWith(point: Point | QPoint): boolean {
    const wanted = pointFor(this, "endsWith", point);
    return !this.isEmpty() && holdsAt(this, this.size() - 1, wanted);
  }

  /** `polygon[i] = point`. */
  setAt(i: number, point: Point | QPoint): void {
    const at = this.start + 2 * indexIn(this, "setAt", i);
    const { xp, yp } = pointFor(this, "setAt", point);
    const store = writable(this);
    store[at] = xp;
    store[at + 1] = yp;
  }

  /** The same as {@link setAt}. */
  replace(i: number, point: Point | QPoint): void {
    this.setAt(i, point);
  }

  /** Adds a point, or all the points of a polygon or an array, at the end. */
  append(more: Point | QPoint | PointList<Point | QPoint> | readonly (Point | QPoint)[]): void {
    if (this.takesPoint(more)) {
      writable(this).push(more.xp, more.yp);
    } else {
      const added = coordinatesFor(this, "append", more);
      const store = writable(this);
      for (const coordinate of added) store.push(coordinate);
    }
  }

  /** Adds a point at the end. */
  push_back(point: Point | QPoint): void {
    this.append(pointFor(this, "push_back", point));
  }

  /** Adds a point at the start. */
  prepend(point: Point | QPoint): void {
    const { xp, yp } = pointFor(this, "prepend", point);
    insertPoints(this, 0, 1, xp, yp);
  }

  /** The same as {@link prepend}. */
  push_front(point: Point | QPoint): void {
    this.prepend(point);
  }

  /** Adds a point before index `i`, which may be `size()`. */
  insert(i: number, point: Point | QPoint): void;
  /** Adds `count` copies of a point before index `i`, which may be `size()`. */
  insert(i: number, count: number, point: Point | QPoint): void;
  insert(i: number, a: unknown, b?: unknown): void {
    const at = index(`${this.className}.insert`, i, this.size() + 1);
    const { xp, yp } = pointFor(this, "insert", b === undefined ? a : b);
    insertPoints(this, at, b === undefined ? 1 : countFor(`${this.className}.insert`, a), xp, yp);
  }

  /** Takes out `count` points, one by default, from index `i` on. They must all be there. */
  remove(i: number, count: number = 1): void {
    const member = `${this.className}.remove`;
    const end = countFor(member, i) + countFor(member, count);
    if (end > this.size())
      throw new RangeError(
        `${member} cannot take ${count} from index ${i} of ${this.size()} points`,
      );
    removePoints(this, i, count);
  }

  /**
   * Takes out the point at `i`.
   *
   * @since Qt 5.2
   */
  removeAt(i: number): void {
    take(this, "removeAt", i);
  }

  /**
   * Takes out the first point.
   *
   * @since Qt 5.1
   */
  removeFirst(): void {
    take(this, "removeFirst", 0);
  }

  /**
   * Takes out the last point.
   *
   * @since Qt 5.1
   */
  removeLast(): void {
    take(this, "removeLast", this.size() - 1);
  }

  /** The same as {@link removeFirst}. */
  pop_front(): void {
    this.removeFirst();
  }

  /** The same as {@link removeLast}. */
  pop_back(): void {
    this.removeLast();
  }

  /**
   * Takes out the first point that equals this one, and says whether there was one.
   *
   * @since Qt 5.4
   */
  removeOne(point: Point | QPoint): boolean {
    const at = search(this, pointFor(this, "removeOne", point), 0, 1);
    if (at >= 0) this.removeAt(at);
    return at >= 0;
  }

  /**
   * Takes out every point that equals this one, and returns how many there were.
   *
   * @since Qt 5.4
   */
  removeAll(point: Point | QPoint): number {
    const wanted = pointFor(this, "removeAll", point);
    const before = this.size();
    const { xy } = this;
    const kept: number[] = [];
    for (let i = 0; i < before; i++)
      if (!holdsAt(this, i, wanted)) kept.push(xy[2 * i], xy[2 * i + 1]);
    adopt(this, kept);
    return before - this.size();
  }

  /**
   * Takes out the point at `i`, and returns it.
   *
   * @since Qt 5.2
   */
  takeAt(i: number): Point {
    return take(this, "takeAt", i);
  }

  /**
   * Takes out the first point, and returns it.
   *
   * @since Qt 5.1
   */
  takeFirst(): Point {
    return take(this, "takeFirst", 0);
  }

  /**
   * Takes out the last point, and returns it.
   *
   * @since Qt 5.1
   */
  takeLast(): Point {
    return take(this, "takeLast", this.size() - 1);
  }

  /** Takes out every point. */
  clear(): void {
    adopt(this, []);
  }

  /** Drops points from the end, or adds points at the origin, until there are `size`. */
  resize(size: number): void {
    const added = countFor(`${this.className}.resize`, size) - this.size();
    if (added > 0) insertPoints(this, this.size(), added, 0, 0);
    else removePoints(this, size, -added);
  }

  /** Does nothing but check `size`: a JavaScript array finds its own room. */
  reserve(size: number): void {
    number(`${this.className}.reserve`, size);
  }

  /** Makes every point this one, and makes `size` of them unless that is -1. Returns this polygon. */
  fill(point: Point | QPoint, size: number = -1): this {
    const { xp, yp } = pointFor(this, "fill", point);
    const count = size === -1 ? this.size() : countFor(`${this.className}.fill`, size);
    return adopt(this, repeated(count, xp, yp));
  }

  /**
   * Takes out the point at `from` and puts it back so that it is at `to`.
   *
   * @since Qt 5.6
   */
  move(from: number, to: number): void {
    indexIn(this, "move", to);
    this.insert(to, take(this, "move", from));
  }

  /**
   * Exchanges two of its points.
   *
   * @since Qt 5.14
   */
  swapItemsAt(i: number, j: number): void {
    const atI = pointAt(this, indexIn(this, "swapItemsAt", i));
    this.setAt(i, pointAt(this, indexIn(this, "swapItemsAt", j)));
    this.setAt(j, atI);
  }

  /** Exchanges all its points with those of another polygon of the same class. */
  swap(other: this): void {
    if (other?.className !== this.className)
      refuse(`${this.className}.swap accepts (${this.className})`, other);
    const { start } = this;
    const [own, others] = [writable(this), writable(other)];
    this.store = others;
    this.start = other.start;
    other.store = own;
    other.start = start;
  }

  /** `a + b`: the points of both, one after the other. */
  plus(other: PointList<Point | QPoint> | readonly (Point | QPoint)[]): this {
    const both = this.xy.concat(coordinatesFor(this, "plus", other));
    return adopt(new (this.constructor as new () => this)(), both);
  }

  /** `a += b` and `a << b`: {@link append}, but it returns this polygon, so calls can be chained. */
  addAssign(more: Point | QPoint | PointList<Point | QPoint> | readonly (Point | QPoint)[]): this {
    this.append(more);
    return this;
  }

  /** Not ported, and always throws: Qt finds the union of two areas with a QPainterPath. */
  united(other: PointList<Point | QPoint>): this;
  united(): never {
    needsPainterPath(`${this.className}.united`);
  }

  /** Not ported, and always throws: Qt finds the area that both cover with a QPainterPath. */
  intersected(other: PointList<Point | QPoint>): this;
  intersected(): never {
    needsPainterPath(`${this.className}.intersected`);
  }

  /** Not ported, and always throws: Qt finds the area that only this one covers with a QPainterPath. */
  subtracted(other: PointList<Point | QPoint>): this;
  subtracted(): never {
    needsPainterPath(`${this.className}.subtracted`);
  }

  /** Not ported, and always throws: Qt finds whether two areas overlap with a QPainterPath. */
  intersects(other: PointList<Point | QPoint>): boolean;
  intersects(): never {
    needsPainterPath(`${this.className}.intersects`);
  }

  /** `a = b`: copies the points. Returns this polygon. */
  assign(other: PointList<Point | QPoint> | readonly (Point | QPoint)[]): this {
    return adopt(this, coordinatesFor(this, "assign", other));
  }

  /** `a == b`: as many points, and equal ones in the same order. */
  equals(other: PointList<Point | QPoint>): boolean {
    if (!this.takesPolygon(other))
      refuse(`${this.className}.equals accepts (${this.className})`, other);
    if (this.size() !== other.size()) return false;
    for (let i = 0; i < this.size(); i++) if (!holdsAt(this, i, pointAt(other, i))) return false;
    return true;
  }

  /** `a != b`: the opposite of {@link equals}. */
  notEquals(other: PointList<Point | QPoint>): boolean {
    return !this.equals(other);
  }

  /** Copies of its points, in a new array. */
  toList(): Point[] {
    const points: Point[] = [];
    for (let i = 0; i < this.size(); i++) points.push(pointAt(this, i));
    return points;
  }

  /** Yields copies of its points, where other values yield numbers. */
  [Symbol.iterator](): IterableIterator<Point> {
    return this.toList().values();
  }

  /** The coordinates in a new array: x, y, x, y and so on. */
  toTuple(): number[] {
    return this.store.slice(this.start);
  }

  /** {@inheritDoc QtValue.toJSON} */
  toJSON(): JsonForm {
    return toJsonForm(this.className, this.toTuple());
  }

  /** {@inheritDoc QtValue.toVariant} */
  toVariant(): QVariant {
    return variantOf(this as unknown as QtValue);
  }

  /** The text that `qDebug()` prints. Before Qt 6.5 it has no commas between the points. */
  toString(): string {
    const points = this.toList().map(
      (point) => point.toString() + (PLANE_TEXT_IS_SPACED ? " " : ""),
    );
    return `${this.className}(${points.join(POLYGON_SEPARATOR)})`;
  }

  /** A call that makes this polygon under PySide6. */
  repr(): string {
    const points = this.toList().map((point) => point.repr());
    return `PySide6.QtGui.${this.className}([${points.join(", ")}])`;
  }

  /** {@inheritDoc QtValue.valueOf} */
  valueOf(): never {
    refuseOperator(this as unknown as QtValue);
  }
}

type AnyPoint = QPoint | QPointF;
type AnyList = PointList<AnyPoint>;

function pointAt<Point extends AnyPoint>(list: PointList<Point>, i: number): Point {
  const at = list.start + 2 * i;
  return list.pointOf(list.store[at], list.store[at + 1]);
}

function holdsAt(list: AnyList, i: number, point: AnyPoint): boolean {
  return pointAt(list, i).equals(point as QPoint);
}

function search(list: AnyList, point: AnyPoint, start: number, step: number): number {
  for (let i = start; i >= 0 && i < list.size(); i += step) if (holdsAt(list, i, point)) return i;
  return -1;
}

function searchStart(list: AnyList, member: string, from: unknown): number {
  if (typeof from !== "number")
    refuse(`${list.className}.${member} accepts (number) as index`, from);
  return toInt(from) < 0 ? toInt(from) + list.size() : toInt(from);
}

function take<Point extends AnyPoint>(list: PointList<Point>, member: string, i: number): Point {
  const point = pointAt(list, indexIn(list, member, i));
  removePoints(list, i, 1);
  return point;
}

function pointFor<Point extends AnyPoint>(
  list: PointList<Point>,
  member: string,
  value: unknown,
): Point {
  if (list.takesPoint(value)) return value;
  refuse(`${list.className}.${member} accepts a ${list.pointOf(0, 0).className}`, value);
}

/** Returns `i` if it is the index of a point. */
export function indexIn(list: AnyList, member: string, i: unknown): number {
  if (typeof i === "number" && i >>> 0 === i && i < list.size()) return i;
  if (typeof i === "number" && list.isEmpty())
    throw new RangeError(`${list.className}.${member} needs a point, and the polygon is empty`);
  return index(`${list.className}.${member}`, i, list.size());
}

/** Returns `count` if a polygon can have so many points. */
export function countFor(member: string, count: unknown): number {
  if (typeof count !== "number") refuse(`${member} accepts (number) as count`, count);
  if (count >>> 0 === count && count <= MOST_POINTS) return count;
  throw new RangeError(`${member} accepts a whole number from 0 to ${MOST_POINTS}; got ${count}`);
}

/** The coordinates of a polygon or an array of points, in a new array. */
function coordinatesFor(list: AnyList, member: string, source: unknown): number[] {
  if (list.takesPolygon(source)) return source.toTuple();
  if (!Array.isArray(source))
    refuse(
      `${list.className}.${member} accepts a ${list.className} or an array of its points`,
      source,
    );
  const xy: number[] = [];
  for (const item of source) {
    const { xp, yp } = pointFor(list, member, item);
    xy.push(xp, yp);
  }
  return xy;
}

/** The coordinates for the constructor forms that both polygons have, or undefined for another. */
export function listed(list: AnyList, count: number, a: unknown, b: unknown): number[] | undefined {
  if (count === 0) return [];
  if (count === 1 && (Array.isArray(a) || list.takesPolygon(a)))
    return coordinatesFor(list, "constructor", a);
  if (typeof a !== "number") return undefined;
  if (count === 1) return repeated(countFor(`new ${list.className}`, a), 0, 0);
  if (count === 2 && list.takesPoint(b))
    return repeated(countFor(`new ${list.className}`, a), b.xp, b.yp);
  return undefined;
}

/** How many numbers a polygon's JSON form should have, given how many it has. */
export function jsonLength(name: string, json: unknown): number {
  const items = (json as Record<string, unknown> | null | undefined)?.[name];
  if (Array.isArray(items) && items.length % 2 === 0) return items.length;
  const found = Array.isArray(items)
    ? `got ${items.length} numbers`
    : typeof json === "string"
      ? "parse the text first"
      : "no such array";
  throw new TypeError(`${name}.fromJSON accepts {"${name}": [x, y, x, y, ...]}; ${found}`);
}
