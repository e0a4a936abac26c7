import { QRect } from "qmath3d";
import { greater, lesser } from "../../numeric/float";
import { isRect } from "../../qt/plane/QRect";
import type { Named } from "../../support/arguments";
import { refuse } from "../../support/errors";
import { refuseReadOnlyView } from "../../support/writing";
import { isBoolean, isNumber } from "../value/arguments";
import { nearestInt } from "../value/numbers";
import { QSCoord } from "./QSCoord";
import { QSPt2f, isPt2f } from "./QSPt2f";

/**
 * A rectangle of doubles, as one corner and a size that may be negative.
 *
 * ```ts
 * import { QSPt2f, QSRectf } from "qmath3d/kmatplot";
 *
 * const rect = new QSRectf(5, 7, -4, -2);
 * rect.normalize().toString(); // => QSRectf(1, 5, 4, 2)
 * rect.contains(new QSPt2f(1, 6)); // => true
 * ```
 */
export class QSRectf extends QSCoord {
  /** The first corner. */
  declare pos: QSPt2f;
  /** The width and height. */
  declare size: QSPt2f;

  /** The rectangle of no size at the origin. */
  constructor();
  /** From a QRect of any release, or a copy. */
  constructor(other: QRect | QSRectf);
  /** From opposite corners, **the second corner first**. With `norm`, it is normalized. */
  constructor(p2: QSPt2f, p1: QSPt2f, norm: boolean);
  /** From copies of its first corner and size. */
  constructor(pos: QSPt2f, size: QSPt2f);
  /** From its first corner and size. */
  constructor(x: number, y: number, w: number, h: number);
  constructor(x?: unknown, y?: unknown, w?: unknown, h?: unknown, surplus?: unknown) {
    super();
    if (isNumber(x) && isNumber(y) && isNumber(w) && isNumber(h) && surplus === undefined) {
      this.pos = new QSPt2f(x, y);
      this.size = new QSPt2f(w, h);
    } else {
      const source = converted(arguments.length, x, y, w, h, surplus);
      this.pos = source.pos;
      this.size = source.size;
    }
  }

  get className(): "QSRectf" {
    return "QSRectf";
  }

  /** The first corner: a copy of `pos`. */
  p1(): QSPt2f {
    return this.pos.clone();
  }

  /** The opposite corner: `pos + size`. */
  p2(): QSPt2f {
    return this.pos.plus(this.size);
  }

  /** The corner of least x and y, whatever the signs of the size. */
  topLeft(): QSPt2f {
    const { pos, size } = this;
    return new QSPt2f(low(pos.x, size.x), low(pos.y, size.y));
  }

  /** The corner of greatest x and y, whatever the signs of the size. */
  bottomRight(): QSPt2f {
    const { pos, size } = this;
    return new QSPt2f(high(pos.x, size.x), high(pos.y, size.y));
  }

  /** Moves the first corner, and leaves the opposite one where it is. */
  setP1(p: QSPt2f): void {
    if (!isPt2f(p)) refuse("QSRectf.setP1 accepts (QSPt2f)", p);
    this.span(p, this.p2());
  }

  /** Moves the opposite corner, and leaves the first one where it is. */
  setP2(p: QSPt2f): void {
    if (!isPt2f(p)) refuse("QSRectf.setP2 accepts (QSPt2f)", p);
    this.span(this.pos, p);
  }

  /** Makes the rectangle run from `p` to its present bottom-right corner. */
  setTopLeft(p: QSPt2f): void {
    if (!isPt2f(p)) refuse("QSRectf.setTopLeft accepts (QSPt2f)", p);
    this.span(p, this.bottomRight());
  }

  /** Makes the rectangle run from its present top-left corner to `p`. */
  setBottomRight(p: QSPt2f): void {
    if (!isPt2f(p)) refuse("QSRectf.setBottomRight accepts (QSPt2f)", p);
    this.span(this.topLeft(), p);
  }

  /** Whether `p` is inside or on the border, whatever the signs of the size. False for NaN. */
  contains(p: QSPt2f): boolean {
    if (!isPt2f(p)) refuse("QSRectf.contains accepts (QSPt2f)", p);
    const { pos, size } = this;
    return (
      p.x >= low(pos.x, size.x) &&
      p.x <= high(pos.x, size.x) &&
      p.y >= low(pos.y, size.y) &&
      p.y <= high(pos.y, size.y)
    );
  }

  /** The same area with a width and height that are not negative. This one does not change. */
  normalize(): QSRectf {
    const { pos, size } = this;
    return new QSRectf(low(pos.x, size.x), low(pos.y, size.y), extent(size.x), extent(size.y));
  }

  /** The same area with a width that is not negative. This one does not change. */
  normalizeWidth(): QSRectf {
    const { pos, size } = this;
    return new QSRectf(low(pos.x, size.x), pos.y, extent(size.x), size.y);
  }

  /** The same area with a height that is not negative. This one does not change. */
  normalizeHeight(): QSRectf {
    const { pos, size } = this;
    return new QSRectf(pos.x, low(pos.y, size.y), size.x, extent(size.y));
  }

  /** Grows to the normalized bounding box of both. A rectangle of no size counts as a point. */
  unite(other: QSRectf): void {
    if (!isRectf(other)) refuse("QSRectf.unite accepts (QSRectf)", other);
    const { pos, size } = this;
    const left = lesser(low(pos.x, size.x), low(other.pos.x, other.size.x));
    const top = lesser(low(pos.y, size.y), low(other.pos.y, other.size.y));
    const right = greater(high(pos.x, size.x), high(other.pos.x, other.size.x));
    const bottom = greater(high(pos.y, size.y), high(other.pos.y, other.size.y));
    claimRect(this);
    pos.set(left, top);
    size.set(right - left, bottom - top);
  }

  /** The QRect of the rounded position and size. Halves go away from zero. */
  rect(): QRect {
    const { pos, size } = this;
    return new QRect(nearestInt(pos.x), nearestInt(pos.y), nearestInt(size.x), nearestInt(size.y));
  }

  equals(other: QSRectf): boolean {
    if (!isRectf(other)) refuse("QSRectf.equals accepts (QSRectf)", other);
    return this.pos.equals(other.pos) && this.size.equals(other.size);
  }

  clone(): QSRectf {
    return new QSRectf(this.pos.x, this.pos.y, this.size.x, this.size.y);
  }

  assign(other: QSRectf): this {
    if (!isRectf(other)) refuse("QSRectf.assign accepts (QSRectf)", other);
    claimRect(this);
    this.pos.assign(other.pos);
    this.size.assign(other.size);
    return this;
  }

  toString(): string {
    return `QSRectf(${this.pos.x}, ${this.pos.y}, ${this.size.x}, ${this.size.y})`;
  }

  private span(from: QSPt2f, to: QSPt2f): void {
    const width = to.x - from.x;
    const height = to.y - from.y;
    claimRect(this);
    this.pos.set(from.x, from.y);
    this.size.set(width, height);
  }
}

/** Throws if the rectangle is frozen or read-only, though its points may not be. */
function claimRect(rect: QSRectf): void {
  refuseReadOnlyView(rect);
  const { pos } = rect;
  rect.pos = pos;
}

export function isRectf(value: unknown): value is QSRectf {
  return (value as Named)?.className === "QSRectf";
}

/** The lesser end of a side. */
function low(start: number, size: number): number {
  return size < 0 ? start + size : start;
}

/** The greater end of a side. */
function high(start: number, size: number): number {
  return size < 0 ? start : start + size;
}

/** Unlike `Math.abs`, it keeps -0. */
function extent(size: number): number {
  return size < 0 ? -size : size;
}

/** The constructor's forms other than four numbers, as a new rectangle. */
function converted(
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  surplus: unknown,
): QSRectf {
  if (count === 0) return new QSRectf(0, 0, 0, 0);
  if (count === 1 && isRectf(a)) return new QSRectf(a.pos.x, a.pos.y, a.size.x, a.size.y);
  if (count === 1 && isRect(a)) return new QSRectf(a.x(), a.y(), a.width(), a.height());
  if (count === 2 && isPt2f(a) && isPt2f(b)) return new QSRectf(a.x, a.y, b.x, b.y);
  if (count === 3 && isPt2f(a) && isPt2f(b) && isBoolean(c)) {
    const spanned = new QSRectf(b.x, b.y, a.x - b.x, a.y - b.y);
    return c ? spanned.normalize() : spanned;
  }
  refuse(
    "new QSRectf accepts (), (x, y, w, h), (QSPt2f, QSPt2f, boolean?), (QRect) or (QSRectf)",
    a,
    b,
    c,
    d,
    surplus,
  );
}
