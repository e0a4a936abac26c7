import { QRect } from "qmath3d";
import { greater, lesser } from "../../numeric/float";
import { isRect } from "../../qt/plane/QRect";
import { areNumbers, refuse } from "../../support/errors";
import { QSCoord } from "./QSCoord";
import { QSPt2f } from "./QSPt2f";
import { only } from "../value/arguments";
import { isBoolean, isPt2f, isRectf } from "../value/guards";
import { nearestInt } from "../value/numbers";

function corner(member: string, value: unknown): QSPt2f {
  return only(`QSRectf.${member}`, "QSPt2f", isPt2f, value);
}

function operand(member: string, value: unknown): QSRectf {
  return only(`QSRectf.${member}`, "QSRectf", isRectf, value);
}

/** A rectangle of doubles, as one corner and a size that may be negative. */
export class QSRectf extends QSCoord {
  /** The first corner. */
  pos: QSPt2f = new QSPt2f();
  /** The width and height. */
  size: QSPt2f = new QSPt2f();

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
  constructor(...args: unknown[]) {
    super();
    const [a, b, norm] = args;
    if (areNumbers(args, 4)) {
      this.pos.set(args[0], args[1]);
      this.size.set(args[2], args[3]);
    } else if (args.length === 2 && isPt2f(a) && isPt2f(b)) {
      this.pos.assign(a);
      this.size.assign(b);
    } else if (args.length === 3 && isPt2f(a) && isPt2f(b) && isBoolean(norm)) {
      this.span(b, a);
      if (norm) this.assign(this.normalize());
    } else if (args.length === 1 && isRect(a)) {
      this.assign(new QSRectf(a.x(), a.y(), a.width(), a.height()));
    } else if (args.length === 1 && isRectf(a)) {
      this.assign(a);
    } else if (args.length > 0) {
      refuse(
        "new QSRectf accepts (), (x, y, w, h), (QSPt2f, QSPt2f, boolean?), (QRect) or (QSRectf)",
        ...args,
      );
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
    return this.normalize().pos;
  }

  /** The corner of greatest x and y, whatever the signs of the size. */
  bottomRight(): QSPt2f {
    const [p1, p2] = [this.pos, this.p2()];
    return new QSPt2f(this.size.x < 0 ? p1.x : p2.x, this.size.y < 0 ? p1.y : p2.y);
  }

  /** Moves the first corner, and leaves the opposite one where it is. */
  setP1(p: QSPt2f): void {
    this.span(corner("setP1", p), this.p2());
  }

  /** Moves the opposite corner, and leaves the first one where it is. */
  setP2(p: QSPt2f): void {
    this.span(this.pos, corner("setP2", p));
  }

  /** Makes the rectangle run from `p` to its present bottom-right corner. */
  setTopLeft(p: QSPt2f): void {
    this.span(corner("setTopLeft", p), this.bottomRight());
  }

  /** Makes the rectangle run from its present top-left corner to `p`. */
  setBottomRight(p: QSPt2f): void {
    this.span(this.topLeft(), corner("setBottomRight", p));
  }

  /** Whether `p` is inside or on the border, whatever the signs of the size. False for NaN. */
  contains(p: QSPt2f): boolean {
    const { x, y } = corner("contains", p);
    const [low, high] = [this.topLeft(), this.bottomRight()];
    return x >= low.x && x <= high.x && y >= low.y && y <= high.y;
  }

  /** The same area with a width and height that are not negative. This one does not change. */
  normalize(): QSRectf {
    return this.normalizeWidth().normalizeHeight();
  }

  /** The same area with a width that is not negative. This one does not change. */
  normalizeWidth(): QSRectf {
    const { pos, size } = this;
    return size.x < 0 ? new QSRectf(pos.x + size.x, pos.y, -size.x, size.y) : this.clone();
  }

  /** The same area with a height that is not negative. This one does not change. */
  normalizeHeight(): QSRectf {
    const { pos, size } = this;
    return size.y < 0 ? new QSRectf(pos.x, pos.y + size.y, size.x, -size.y) : this.clone();
  }

  /** Grows to the normalized bounding box of both. A rectangle of no size counts as a point. */
  unite(other: QSRectf): void {
    const [a, b] = [this.topLeft(), operand("unite", other).topLeft()];
    const [c, d] = [this.bottomRight(), other.bottomRight()];
    this.span(
      new QSPt2f(lesser(a.x, b.x), lesser(a.y, b.y)),
      new QSPt2f(greater(c.x, d.x), greater(c.y, d.y)),
    );
  }

  /** The QRect of the rounded position and size. Halves go away from zero. */
  rect(): QRect {
    const [x, y, w, h] = [this.pos.x, this.pos.y, this.size.x, this.size.y].map(nearestInt);
    return new QRect(x, y, w, h);
  }

  equals(other: QSRectf): boolean {
    return this.pos.equals(operand("equals", other).pos) && this.size.equals(other.size);
  }

  clone(): QSRectf {
    return new QSRectf(this);
  }

  assign(other: QSRectf): this {
    this.pos.assign(operand("assign", other).pos);
    this.size.assign(other.size);
    return this;
  }

  toString(): string {
    return `QSRectf(${this.pos.x}, ${this.pos.y}, ${this.size.x}, ${this.size.y})`;
  }

  private span(from: QSPt2f, to: QSPt2f): void {
    const size = to.minus(from);
    this.pos.assign(from);
    this.size.assign(size);
  }
}
