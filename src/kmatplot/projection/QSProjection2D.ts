import type { Box } from "qmath3d";
import { number, refuse } from "../../support/errors";
import { ifWritable } from "../../support/writing";
import { Rectangle } from "../clipping/Rectangle";
import { QSPt2f, isPt2f } from "../coord/QSPt2f";
import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import { cachedInverse, inverse } from "../matrix/inverse";
import { areEqual, checked, copyOf, write, type Matrix } from "../matrix/matrices";
import { identity3, place3, product3, transformed3 } from "../matrix/matrix3";
import { isNumber, outOfRange, writeBoxes } from "../value/arguments";
import { followed } from "./overrides";
import { QSProjection } from "./QSProjection";

/**
 * The projection of flat axes: a 3×3 matrix and a clip rectangle.
 *
 * ```ts
 * import { QSProjection2D, QSPt2f } from "qmath3d/kmatplot";
 *
 * const axes = new QSProjection2D();
 * QSProjection2D.applyViewport(axes.T, 40, 10, 400, 300);
 * axes.world2DToCanvas(new QSPt2f(0.5, 1)); // => QSPt2f { x: 240, y: 10 }
 * axes.canvasXToWorld2D(140); // => 0.25
 * ```
 *
 * Build {@link T} with the static methods. Each `apply…` acts after what the matrix already does.
 * If a subclass overrides {@link world3DToCanvas3}, the other mappings to the canvas follow it.
 */
export class QSProjection2D extends QSProjection {
  /** World to canvas. It starts as the identity. */
  T: Matrix = identity3();
  /** Canvas to world. Each mapping from the canvas first sets it to the inverse of {@link T}, unless it is frozen or read-only. */
  IT: Matrix = identity3();

  /** Writes the 3×3 identity to `m`. */
  static matrixI(m: Matrix): void {
    write("QSProjection2D.matrixI accepts (Matrix)", m, identity3());
  }

  /** Replaces `A` with `A × B`, which does `B` first. They may be the same matrix. */
  static multiply(A: Matrix, B: Matrix): void {
    const accepted = "QSProjection2D.multiply accepts (Matrix, Matrix)";
    write(accepted, A, product3(checked(accepted, 3, A), checked(accepted, 3, B)));
  }

  /** Copies `src` to `dst`. They share no row afterwards. */
  static copy(dst: Matrix, src: Matrix): void {
    const accepted = "QSProjection2D.copy accepts (Matrix, Matrix)";
    write(accepted, dst, copyOf(checked(accepted, 3, src)));
  }

  /** Writes the inverse of `m`. One that is singular to within rounding throws a RangeError. */
  static inv(result: Matrix, m: Matrix): void {
    const accepted = "QSProjection2D.inv accepts (Matrix, Matrix)";
    write(accepted, result, inverse(accepted, checked(accepted, 3, m)));
  }

  /** Follows `m` with a translation. */
  static applyT(m: Matrix, dx: number, dy: number): void {
    const accepted = "QSProjection2D.applyT accepts (Matrix, dx, dy)";
    if (!isNumber(dx) || !isNumber(dy)) refuse(accepted, m, dx, dy);
    place3(checked(accepted, 3, m), 1, 1, dx, dy);
  }

  /** Follows `m` with a scaling about the origin. */
  static applyS(m: Matrix, sx: number, sy: number): void {
    const accepted = "QSProjection2D.applyS accepts (Matrix, sx, sy)";
    if (!isNumber(sx) || !isNumber(sy)) refuse(accepted, m, sx, sy);
    place3(checked(accepted, 3, m), sx, sy, 0, 0);
  }

  /** Follows `m` with the map of the unit square onto a canvas rectangle, world y upwards. */
  static applyViewport(m: Matrix, x: number, y: number, w: number, h: number): void {
    const accepted = "QSProjection2D.applyViewport accepts (Matrix, x, y, w, h)";
    if (!isNumber(x) || !isNumber(y) || !isNumber(w) || !isNumber(h))
      refuse(accepted, m, x, y, w, h);
    place3(checked(accepted, 3, m), w, -h, x, y + h);
  }

  /** The canvas x of a world x, where {@link T} only scales and translates. */
  world2DToCanvasX(x: number): number {
    return this.T[0][0] * number("QSProjection2D.world2DToCanvasX", x) + this.T[0][2];
  }

  /** The canvas y of a world y, where {@link T} only scales and translates. */
  world2DToCanvasY(y: number): number {
    return this.T[1][1] * number("QSProjection2D.world2DToCanvasY", y) + this.T[1][2];
  }

  /** The depth of a world z, which is z itself. */
  world2DToCanvasZ(z: number): number {
    return number("QSProjection2D.world2DToCanvasZ", z);
  }

  /** The reverse of {@link world2DToCanvasX}. A singular {@link T} throws a RangeError. */
  canvasXToWorld2D(x: number): number {
    const member = "QSProjection2D.canvasXToWorld2D";
    number(member, x);
    const row = this.inverted(member)[0];
    return x * row[0] + row[2];
  }

  /** The reverse of {@link world2DToCanvasY}. A singular {@link T} throws a RangeError. */
  canvasYToWorld2D(y: number): number {
    const member = "QSProjection2D.canvasYToWorld2D";
    number(member, y);
    const row = this.inverted(member)[1];
    return y * row[1] + row[2];
  }

  /** The world z of a depth, which is the depth itself. */
  canvasZToWorld2D(z: number): number {
    return number("QSProjection2D.canvasZToWorld2D", z);
  }

  /** Maps a point by {@link T}. */
  world2DToCanvas(p: QSPt2f): QSPt2f {
    if (!isPt2f(p)) refuse("QSProjection2D.world2DToCanvas accepts (QSPt2f)", p);
    const { x, y } =
      followed(this, QSProjection2D.prototype, "world2DToCanvas", p) ?? transformed3(this.T, p);
    return new QSPt2f(x, y);
  }

  /** Maps a point by {@link T}, and gives it the depth 0. */
  world2DToCanvas3(p: QSPt2f): QSPt3f {
    if (!isPt2f(p)) refuse("QSProjection2D.world2DToCanvas3 accepts (QSPt2f)", p);
    const { x, y } = transformed3(this.T, p);
    return followed(this, QSProjection2D.prototype, "world2DToCanvas3", p) ?? new QSPt3f(x, y, 0);
  }

  /** Maps x and y by {@link T}, and drops z. */
  world3DToCanvas(p: QSPt3f): QSPt2f {
    if (!isPt3f(p)) refuse("QSProjection2D.world3DToCanvas accepts (QSPt3f)", p);
    const { x, y } =
      followed(this, QSProjection2D.prototype, "world3DToCanvas", p) ?? transformed3(this.T, p);
    return new QSPt2f(x, y);
  }

  /** Maps x and y by {@link T}, and keeps z as the depth. */
  world3DToCanvas3(p: QSPt3f): QSPt3f {
    if (!isPt3f(p)) refuse("QSProjection2D.world3DToCanvas3 accepts (QSPt3f)", p);
    const { x, y } = transformed3(this.T, p);
    return new QSPt3f(x, y, p.z);
  }

  /** The reverse of {@link world3DToCanvas3}. A singular {@link T} throws a RangeError. */
  canvas3ToWorld3D(p: QSPt3f): QSPt3f {
    const member = "QSProjection2D.canvas3ToWorld3D";
    if (!isPt3f(p)) refuse(`${member} accepts (QSPt3f)`, p);
    const { x, y } = transformed3(this.inverted(member), p);
    return new QSPt3f(x, y, p.z);
  }

  /** Maps a point by any 3×3 matrix, dividing by the third coordinate. */
  worldTransformation(m: Matrix, p: QSPt2f): QSPt2f {
    const accepted = "QSProjection2D.worldTransformation accepts (Matrix, QSPt2f)";
    if (!isPt2f(p)) refuse(accepted, m, p);
    return transformed3(checked(accepted, 3, m), p);
  }

  /**
   * Sets the rectangle of `clipPoint2`, `clipLine2` and `clipPoly2` from two opposite corners.
   *
   * A side may be infinite. NaN throws a RangeError and changes nothing.
   */
  setClipRect(x1: number, y1: number, x2: number, y2: number): void {
    const accepted = "QSProjection2D.setClipRect accepts (x1, y1, x2, y2)";
    if (!isNumber(x1) || !isNumber(y1) || !isNumber(x2) || !isNumber(y2))
      refuse(accepted, x1, y1, x2, y2);
    if (Number.isNaN(Math.min(x1, y1, x2, y2))) outOfRange(accepted, "a side is NaN");
    this.clipRectangle = new Rectangle(x1, y1, x2, y2);
  }

  /** Writes the clip rectangle's least corner and then its greatest. It starts as 0, 0, 1, 1. */
  getClipRect(x1: Box<number>, y1: Box<number>, x2: Box<number>, y2: Box<number>): void {
    const accepted = "QSProjection2D.getClipRect accepts (4 { value })";
    const sides = this.clipRectangle;
    writeBoxes(accepted, [x1, y1, x2, y2], [sides.x1, sides.y1, sides.x2, sides.y2]);
  }

  private inverted(member: string): Matrix {
    const found = cachedInverse(member, this.T, this.lastInverseOfT);
    if (!areEqual(found, this.IT)) this.showInverse(member, found);
    return found;
  }

  private showInverse(member: string, found: Matrix): void {
    ifWritable(this.IT, () => write(member, this.IT, copyOf(found)));
  }
}
