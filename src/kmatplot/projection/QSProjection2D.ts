import type { Box } from "qmath3d";
import { number } from "../../support/errors";
import { Rectangle } from "../clipping/Rectangle";
import * as matrices from "../matrix/matrices";
import type { Matrix } from "../matrix/matrices";
import { QSProjection } from "./QSProjection";
import { QSPt2f } from "../coord/QSPt2f";
import { QSPt3f } from "../coord/QSPt3f";
import { checkAll, only, outOfRange, writeBoxes } from "../value/arguments";
import { isNumber, isPt2f, isPt3f } from "../value/guards";

function transformed(m: Matrix, { x, y }: QSPt2f | QSPt3f): QSPt2f {
  const at = (row: number[]): number => row[0] * x + row[1] * y + row[2];
  const w = at(m[2]);
  return new QSPt2f(at(m[0]) / w, at(m[1]) / w);
}

/**
 * The projection of flat axes: a 3×3 matrix and a clip rectangle.
 *
 * Build {@link T} with the static methods. Each `apply…` acts after what the matrix already does.
 */
export class QSProjection2D extends QSProjection {
  /** World to canvas. It starts as the identity. */
  T: Matrix = matrices.identity(3);
  /** Canvas to world. Each mapping from the canvas first sets it to the inverse of {@link T}. */
  IT: Matrix = matrices.identity(3);

  /** Writes the 3×3 identity to `m`. */
  static matrixI(m: Matrix): void {
    matrices.write("QSProjection2D.matrixI accepts (Matrix)", m, matrices.identity(3));
  }

  /** Replaces `A` with `A × B`, which does `B` first. They may be the same matrix. */
  static multiply(A: Matrix, B: Matrix): void {
    const accepted = "QSProjection2D.multiply accepts (Matrix, Matrix)";
    const [a, b] = [A, B].map((m) => matrices.checked(accepted, 3, m));
    matrices.write(accepted, A, matrices.product(a, b));
  }

  /** Copies `src` to `dst`. They share no row afterwards. */
  static copy(dst: Matrix, src: Matrix): void {
    const accepted = "QSProjection2D.copy accepts (Matrix, Matrix)";
    matrices.write(accepted, dst, matrices.checked(accepted, 3, src));
  }

  /** Writes the inverse of `m`. One that is singular to within rounding throws a RangeError. */
  static inv(result: Matrix, m: Matrix): void {
    const accepted = "QSProjection2D.inv accepts (Matrix, Matrix)";
    matrices.write(accepted, result, matrices.inverse(accepted, matrices.checked(accepted, 3, m)));
  }

  /** Follows `m` with a translation. */
  static applyT(m: Matrix, dx: number, dy: number): void {
    const accepted = "QSProjection2D.applyT accepts (Matrix, dx, dy)";
    matrices.append(accepted, m, [dx, dy], matrices.translation);
  }

  /** Follows `m` with a scaling about the origin. */
  static applyS(m: Matrix, sx: number, sy: number): void {
    const accepted = "QSProjection2D.applyS accepts (Matrix, sx, sy)";
    matrices.append(accepted, m, [sx, sy], matrices.scaling);
  }

  /** Follows `m` with the map of the unit square onto a canvas rectangle, world y upwards. */
  static applyViewport(m: Matrix, x: number, y: number, w: number, h: number): void {
    const accepted = "QSProjection2D.applyViewport accepts (Matrix, x, y, w, h)";
    matrices.append(accepted, m, [x, y, w, h], () => matrices.placement([w, -h], [x, y + h]));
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
    return number(member, x) * this.inverted(member)[0][0] + this.IT[0][2];
  }

  /** The reverse of {@link world2DToCanvasY}. A singular {@link T} throws a RangeError. */
  canvasYToWorld2D(y: number): number {
    const member = "QSProjection2D.canvasYToWorld2D";
    return number(member, y) * this.inverted(member)[1][1] + this.IT[1][2];
  }

  /** The world z of a depth, which is the depth itself. */
  canvasZToWorld2D(z: number): number {
    return number("QSProjection2D.canvasZToWorld2D", z);
  }

  /** Maps a point by {@link T}. */
  world2DToCanvas(p: QSPt2f): QSPt2f {
    return transformed(this.T, only("QSProjection2D.world2DToCanvas", "QSPt2f", isPt2f, p));
  }

  /** Maps a point by {@link T}, and gives it the depth 0. */
  world2DToCanvas3(p: QSPt2f): QSPt3f {
    only("QSProjection2D.world2DToCanvas3", "QSPt2f", isPt2f, p);
    return this.map(transformed(this.T, p));
  }

  /** Maps x and y by {@link T}, and drops z. */
  world3DToCanvas(p: QSPt3f): QSPt2f {
    return transformed(this.T, only("QSProjection2D.world3DToCanvas", "QSPt3f", isPt3f, p));
  }

  /** Maps x and y by {@link T}, and keeps z as the depth. */
  world3DToCanvas3(p: QSPt3f): QSPt3f {
    only("QSProjection2D.world3DToCanvas3", "QSPt3f", isPt3f, p);
    const { x, y } = transformed(this.T, p);
    return new QSPt3f(x, y, p.z);
  }

  /** The reverse of {@link world3DToCanvas3}. A singular {@link T} throws a RangeError. */
  canvas3ToWorld3D(p: QSPt3f): QSPt3f {
    const member = "QSProjection2D.canvas3ToWorld3D";
    const { z } = only(member, "QSPt3f", isPt3f, p);
    const { x, y } = transformed(this.inverted(member), p);
    return new QSPt3f(x, y, z);
  }

  /** Maps a point by any 3×3 matrix, dividing by the third coordinate. */
  worldTransformation(m: Matrix, p: QSPt2f): QSPt2f {
    const accepted = "QSProjection2D.worldTransformation accepts (Matrix, QSPt2f)";
    checkAll(accepted, isPt2f, p);
    return transformed(matrices.checked(accepted, 3, m), p);
  }

  /**
   * Sets the rectangle of `clipPoint2`, `clipLine2` and `clipPoly2` from two opposite corners.
   *
   * A side may be infinite. NaN throws a RangeError and changes nothing.
   */
  setClipRect(x1: number, y1: number, x2: number, y2: number): void {
    const accepted = "QSProjection2D.setClipRect accepts (x1, y1, x2, y2)";
    checkAll(accepted, isNumber, x1, y1, x2, y2);
    if ([x1, y1, x2, y2].some(Number.isNaN)) outOfRange(accepted, "a side is NaN");
    this.clipRectangle = new Rectangle(x1, y1, x2, y2);
  }

  /** Writes the clip rectangle's least corner and then its greatest. It starts as 0, 0, 1, 1. */
  getClipRect(x1: Box<number>, y1: Box<number>, x2: Box<number>, y2: Box<number>): void {
    const accepted = "QSProjection2D.getClipRect accepts (4 { value })";
    const sides = this.clipRectangle;
    writeBoxes(accepted, [x1, y1, x2, y2], [sides.x1, sides.y1, sides.x2, sides.y2]);
  }

  /** T is a public field, so only inverting it at each use keeps IT in step. */
  private inverted(member: string): Matrix {
    matrices.write(member, this.IT, matrices.inverse(member, this.T));
    return this.IT;
  }
}
