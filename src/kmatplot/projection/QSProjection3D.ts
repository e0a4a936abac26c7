import type { Box } from "qmath3d";
import { refuse } from "../../support/errors";
import { claimWhole } from "../../support/writing";
import { QSPt2f, isPt2f } from "../coord/QSPt2f";
import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import { isRectf, type QSRectf } from "../coord/QSRectf";
import { unit } from "../geometry/vectors";
import {
  allFinite,
  applyViewport,
  orbit,
  orbitVolume,
  projectionMatrix,
  sixNumbers,
  zoomSides,
} from "../matrix/camera";
import { cachedInverse, inverse, tryInverse } from "../matrix/inverse";
import { checked, copyOf, write, type Matrix } from "../matrix/matrices";
import { identity4, place4, placement4, product4, transformed4, turned4 } from "../matrix/matrix4";
import { rotation } from "../matrix/rotation";
import { isBoolean, isNumber, outOfRange, writeBoxes } from "../value/arguments";
import { ALL_CORNERS, cornersInFront, cubeBounds, extremeCorner, seenCorners } from "./corners";
import { followed } from "./overrides";
import { QSProjection } from "./QSProjection";

/**
 * The projection of 3D axes, orthographic or in perspective.
 *
 * ```ts
 * import { QSProjection3D, QSPt3f, QSRectf } from "qmath3d/kmatplot";
 *
 * const view = new QSProjection3D();
 * // Azimuth, elevation, distance, perspective, canvas.
 * view.setView(30, 25, 4, true, new QSRectf(0, 0, 640, 480));
 * view.world3DToCanvas(new QSPt3f(0.5, 0.5, 0.5)).point(); // => QPoint(320,240)
 * view.furthest(); // => QSPt3f { x: 0, y: 1, z: 0 }
 * ```
 *
 * {@link setView} sets all of it in one call. To do so by hand, build {@link M} with the static
 * methods, and then call {@link setProjection} and {@link setViewport}. Each `apply…` acts after
 * what the matrix already does. It starts looking straight down, onto a canvas of 1 by 1.
 *
 * If a subclass overrides {@link world3DToCanvas3}, the other mappings to the canvas follow it.
 */
export class QSProjection3D extends QSProjection {
  /** World to eye, where the viewer looks along -z. A change counts from the next setter on. */
  M: Matrix = identity4();
  /** Eye to the cube from -1 to 1. */
  P: Matrix = [];
  /** World to canvas: viewport × {@link P} × {@link M}. The setters and `fit` rewrite it. */
  T: Matrix = [];
  /** The unit vector towards the light, in the eye's axes. Only for reading. */
  lvector: QSPt3f = new QSPt3f();
  /** The unit vector along which the viewer looks, in the world. Only for reading. */
  dvector: QSPt3f = new QSPt3f();
  /** Where the viewer is, in the world. Only for reading. */
  eye: QSPt3f = new QSPt3f();
  /** The least canvas x, y and depth of the corners that {@link furthest} ranks. Only for reading. */
  bmin: QSPt3f = new QSPt3f();
  /** The greatest canvas x, y and depth of the corners that {@link furthest} ranks. Only for reading. */
  bmax: QSPt3f = new QSPt3f();

  private volume: number[] = [];
  private perspective = false;
  private viewport: number[] = [0, 0, 1, 1, 0, 1];

  /** The view from above: (x, y, z) maps to (x, 1 - y) at the depth 1 - z. */
  constructor() {
    super();
    this.project("new QSProjection3D", [0, 1, 0, 1, -1, 0], false);
    this.update();
  }

  /** Prints `m` with `console.log`, a row a line, with tabs between the numbers. */
  static matrix_to_stdout(m: Matrix): void {
    const rows = checked("QSProjection3D.matrix_to_stdout accepts (Matrix)", 4, m);
    console.log(rows.map((row) => row.join("\t")).join("\n"));
  }

  /** Writes the 4×4 identity to `m`. */
  static matrixI(m: Matrix): void {
    write("QSProjection3D.matrixI accepts (Matrix)", m, identity4());
  }

  /** Replaces `A` with `A × B`, which does `B` first. They may be the same matrix. */
  static multiply(A: Matrix, B: Matrix): void {
    const accepted = "QSProjection3D.multiply accepts (Matrix, Matrix)";
    write(accepted, A, product4(checked(accepted, 4, A), checked(accepted, 4, B)));
  }

  /** Writes the inverse of `m`. One that is singular to within rounding throws a RangeError. */
  static inv(result: Matrix, m: Matrix): void {
    const accepted = "QSProjection3D.inv accepts (Matrix, Matrix)";
    write(accepted, result, inverse(accepted, checked(accepted, 4, m)));
  }

  /** Copies `src` to `dst`. They share no row afterwards. */
  static copy(dst: Matrix, src: Matrix): void {
    const accepted = "QSProjection3D.copy accepts (Matrix, Matrix)";
    write(accepted, dst, copyOf(checked(accepted, 4, src)));
  }

  /** Follows `m` with a translation. */
  static applyT(m: Matrix, dx: number, dy: number, dz: number): void {
    const accepted = "QSProjection3D.applyT accepts (Matrix, dx, dy, dz)";
    if (!isNumber(dx) || !isNumber(dy) || !isNumber(dz)) refuse(accepted, m, dx, dy, dz);
    place4(checked(accepted, 4, m), 1, 1, 1, dx, dy, dz);
  }

  /** Follows `m` with a scaling about the origin. */
  static applyS(m: Matrix, sx: number, sy: number, sz: number): void {
    const accepted = "QSProjection3D.applyS accepts (Matrix, sx, sy, sz)";
    if (!isNumber(sx) || !isNumber(sy) || !isNumber(sz)) refuse(accepted, m, sx, sy, sz);
    place4(checked(accepted, 4, m), sx, sy, sz, 0, 0, 0);
  }

  /** Follows `m` with right-handed turns in degrees: about **y first**, then x, then z. */
  static applyR(m: Matrix, alfay: number, alfax: number, alfaz: number = 0): void {
    const accepted = "QSProjection3D.applyR accepts (Matrix, alfay, alfax, alfaz?)";
    if (!isNumber(alfay) || !isNumber(alfax) || !isNumber(alfaz))
      refuse(accepted, m, alfay, alfax, alfaz);
    const tilted = product4(rotation(0, alfax), rotation(1, alfay));
    write(accepted, m, product4(product4(rotation(2, alfaz), tilted), checked(accepted, 4, m)));
  }

  /** Overwrites `m` with glOrtho's matrix. An empty or non-finite volume throws a RangeError. */
  static ortho(m: Matrix, l: number, r: number, b: number, t: number, n: number, f: number): void {
    const accepted = "QSProjection3D.ortho accepts (Matrix, l, r, b, t, n, f)";
    write(accepted, m, projectionMatrix(accepted, sixNumbers(accepted, l, r, b, t, n, f), false));
  }

  /** As {@link ortho}, with glFrustum's matrix. `n` and `f` must be positive. */
  static frustum(
    m: Matrix,
    l: number,
    r: number,
    b: number,
    t: number,
    n: number,
    f: number,
  ): void {
    const accepted = "QSProjection3D.frustum accepts (Matrix, l, r, b, t, n, f)";
    write(accepted, m, projectionMatrix(accepted, sixNumbers(accepted, l, r, b, t, n, f), true));
  }

  /** Follows `m` with the map of -1..1 onto a canvas rectangle, +y at its top, and depths n..f. */
  static applyViewport(
    m: Matrix,
    x: number,
    y: number,
    w: number,
    h: number,
    n: number = 0,
    f: number = 1,
  ): void {
    const accepted = "QSProjection3D.applyViewport accepts (Matrix, x, y, w, h, n?, f?)";
    applyViewport(checked(accepted, 4, m), sixNumbers(accepted, x, y, w, h, n, f), f);
  }

  /** Maps a point by any 4×4 matrix, dividing by w. A w of 0 gives infinity or NaN. */
  static worldTransformation(T: Matrix, p: QSPt3f): QSPt3f {
    const accepted = "QSProjection3D.worldTransformation accepts (Matrix, QSPt3f)";
    if (!isPt3f(p)) refuse(accepted, T, p);
    return transformed4(checked(accepted, 4, T), p.x, p.y, p.z);
  }

  /**
   * Sets the whole view of the unit cube, with z up. It is not in KMatplot's class.
   *
   * The cube is centred on the canvas, at a size that fits from every angle; {@link fit} then makes
   * it as large as it can be from this one. Depth runs from 0 to 1. An argument out of range, or
   * not finite, throws a RangeError and changes nothing.
   *
   * @param azimuth - Degrees counter-clockwise about z. At 0, x runs right and y runs away.
   * @param elevation - Degrees above the xy plane. Negative looks from below.
   * @param distance - From the eye to the cube's centre, in edges of the cube: at least 1.
   * @param perspective - False for an orthographic view, whose picture `distance` does not change.
   * @param canvas - Where to draw. Its width and height must be positive.
   */
  setView(
    azimuth: number,
    elevation: number,
    distance: number,
    perspective: boolean,
    canvas: QSRectf,
  ): void {
    const accepted =
      "QSProjection3D.setView accepts (azimuth, elevation, distance, boolean, QSRectf)";
    if (
      !isNumber(azimuth) ||
      !isNumber(elevation) ||
      !isNumber(distance) ||
      !isBoolean(perspective) ||
      !isRectf(canvas)
    )
      refuse(accepted, azimuth, elevation, distance, perspective, canvas);
    const { pos, size } = canvas;
    if (!allFinite([azimuth, elevation, distance, pos.x, pos.y, size.x, size.y]))
      outOfRange(accepted, "every number must be finite");
    if (distance < 1) outOfRange(accepted, `the distance must be at least 1; got ${distance}`);
    if (size.x <= 0 || size.y <= 0) outOfRange(accepted, "the canvas must have a positive size");
    this.project(accepted, orbitVolume(distance, perspective, size.x, size.y), perspective);
    write(accepted, this.M, orbit(azimuth, elevation, distance));
    this.viewport = [pos.x, pos.y, size.x, size.y, 0, 1];
    this.update();
  }

  /** Sets {@link P} by {@link frustum} or {@link ortho}, and rewrites {@link T}. */
  setProjection(
    l: number,
    r: number,
    b: number,
    t: number,
    n: number,
    f: number,
    perspective: boolean,
  ): void {
    const accepted = "QSProjection3D.setProjection accepts (l, r, b, t, n, f, boolean)";
    const volume = sixNumbers(accepted, l, r, b, t, n, f);
    if (!isBoolean(perspective)) refuse(accepted, l, r, b, t, n, f, perspective);
    this.project(accepted, volume, perspective);
    this.update();
  }

  /** Writes the view volume, as `setProjection`, `setView` or `fit` last left it. */
  getProjection(
    l: Box<number>,
    r: Box<number>,
    b: Box<number>,
    t: Box<number>,
    n: Box<number>,
    f: Box<number>,
    perspective: Box<boolean>,
  ): void {
    const accepted = "QSProjection3D.getProjection accepts (7 { value })";
    const v = this.volume;
    writeBoxes(
      accepted,
      [l, r, b, t, n, f, perspective],
      [v[0], v[1], v[2], v[3], v[4], v[5], this.perspective],
    );
  }

  /**
   * Sets the canvas rectangle and the range of depth, and rewrites {@link T}.
   *
   * If `f` equals `n`, as it does by default, depth runs from `n` to `n + 1`, so that the mapping
   * can be reversed. A number that is not finite throws a RangeError and changes nothing.
   */
  setViewport(x: number, y: number, w: number, h: number, n: number = 0, f: number = 0): void {
    const accepted = "QSProjection3D.setViewport accepts (x, y, w, h, n?, f?)";
    const viewport = sixNumbers(accepted, x, y, w, h, n, f);
    if (!allFinite(viewport)) outOfRange(accepted, "every number must be finite");
    claimWhole(this, "eye");
    this.viewport = viewport;
    this.update();
  }

  /** Writes the viewport, as `setViewport` or `setView` was given it. */
  getViewport(
    x: Box<number>,
    y: Box<number>,
    w: Box<number>,
    h: Box<number>,
    n: Box<number>,
    f: Box<number>,
  ): void {
    const accepted = "QSProjection3D.getViewport accepts (6 { value })";
    writeBoxes(accepted, [x, y, w, h, n, f], this.viewport);
  }

  /**
   * Zooms and pans so that the unit cube is centred in the viewport, as large as fits, undistorted.
   *
   * It writes that step to `S`, and {@link P} becomes `S × P`. If a corner is not in front of the
   * eye, or the cube maps to a point, it throws a RangeError and changes nothing.
   */
  fit(S: Matrix): void {
    const accepted = "QSProjection3D.fit accepts (Matrix)";
    const toClip = product4(this.P, this.M);
    const { 0: low, 1: high } = cubeBounds(toClip);
    const zoom = 2 / Math.max(high.x - low.x, high.y - low.y);
    if (!(cornersInFront(toClip) === ALL_CORNERS && zoom > 0 && zoom < Infinity))
      outOfRange(accepted, "the unit cube must be in front of the eye, and have a size");
    const x = (low.x + high.x) / 2;
    const y = (low.y + high.y) / 2;
    const step = placement4(zoom, zoom, 1, 0 - zoom * x, 0 - zoom * y, 0);
    const fitted = product4(step, this.P);
    claimWhole(this, "eye");
    write(accepted, S, step);
    write(accepted, this.P, fitted);
    zoomSides(this.volume, 0, x, zoom);
    zoomSides(this.volume, 2, y, zoom);
    this.update();
  }

  /** As in the base class. It also rewrites {@link lvector}. */
  override setLightParameters(
    lightVector: QSPt3f,
    ambientLight: number,
    directedLight: number,
  ): void {
    claimWhole(this, "eye");
    super.setLightParameters(lightVector, ambientLight, directedLight);
    this.updateLight();
  }

  /** The canvas position of the centre of the unit cube. */
  override middle(): QSPt2f {
    return this.world3DToCanvas(new QSPt3f(0.5, 0.5, 0.5));
  }

  /**
   * The corner of the unit cube, in the world, that has the greatest depth on the canvas.
   *
   * In perspective only the corners in front of the eye are ranked, unless there are none. A tie
   * goes to a corner whose three walls are visible, and then to the least z, y and x.
   */
  override furthest(): QSPt3f {
    return extremeCorner(this, seenCorners(this.T), "z", 1);
  }

  /** As {@link furthest}, for the least depth. */
  nearest(): QSPt3f {
    return extremeCorner(this, seenCorners(this.T), "z", -1);
  }

  /** As {@link furthest}, for the least canvas x. */
  left(): QSPt3f {
    return extremeCorner(this, seenCorners(this.T), "x", -1);
  }

  /** As {@link furthest}, for the greatest canvas x. */
  right(): QSPt3f {
    return extremeCorner(this, seenCorners(this.T), "x", 1);
  }

  /** Maps a point of the floor, z = 0, by {@link T}. */
  world2DToCanvas(p: QSPt2f): QSPt2f {
    if (!isPt2f(p)) refuse("QSProjection3D.world2DToCanvas accepts (QSPt2f)", p);
    const { x, y } =
      followed(this, QSProjection3D.prototype, "world2DToCanvas", p) ??
      transformed4(this.T, p.x, p.y, 0);
    return new QSPt2f(x, y);
  }

  /** Maps a point of the floor, z = 0, by {@link T}, with its depth. */
  world2DToCanvas3(p: QSPt2f): QSPt3f {
    if (!isPt2f(p)) refuse("QSProjection3D.world2DToCanvas3 accepts (QSPt2f)", p);
    return (
      followed(this, QSProjection3D.prototype, "world2DToCanvas3", p) ??
      transformed4(this.T, p.x, p.y, 0)
    );
  }

  /** Maps a point by {@link T}, and drops the depth. */
  world3DToCanvas(p: QSPt3f): QSPt2f {
    if (!isPt3f(p)) refuse("QSProjection3D.world3DToCanvas accepts (QSPt3f)", p);
    const { x, y } =
      followed(this, QSProjection3D.prototype, "world3DToCanvas", p) ??
      transformed4(this.T, p.x, p.y, p.z);
    return new QSPt2f(x, y);
  }

  /** Maps a point by {@link T}. In perspective, this is only meaningful in front of the eye. */
  world3DToCanvas3(p: QSPt3f): QSPt3f {
    if (!isPt3f(p)) refuse("QSProjection3D.world3DToCanvas3 accepts (QSPt3f)", p);
    return transformed4(this.T, p.x, p.y, p.z);
  }

  /** The reverse of {@link world3DToCanvas3}. A singular {@link T} throws a RangeError. */
  canvas3ToWorld3D(p: QSPt3f): QSPt3f {
    const member = "QSProjection3D.canvas3ToWorld3D";
    if (!isPt3f(p)) refuse(`${member} accepts (QSPt3f)`, p);
    return transformed4(cachedInverse(member, this.T, this.lastInverseOfT), p.x, p.y, p.z);
  }

  private project(accepted: string, volume: number[], perspective: boolean): void {
    claimWhole(this, "eye");
    write(accepted, this.P, projectionMatrix(accepted, volume, perspective));
    this.volume = volume;
    this.perspective = perspective;
  }

  private updateLight(): void {
    const { x, y, z } = this.m_light_vector;
    this.lvector = unit(turned4(this.M, x, y, z));
  }

  private update(): void {
    const { 4: n, 5: f } = this.viewport;
    const whole = applyViewport(product4(this.P, this.M), this.viewport, f === n ? n + 1 : f);
    write("QSProjection3D.T must be a Matrix", this.T, whole);
    const toWorld = tryInverse(this.M);
    this.eye = toWorld ? transformed4(toWorld, 0, 0, 0) : new QSPt3f(0, 0, 0);
    this.dvector = toWorld ? unit(turned4(toWorld, 0, 0, -1)) : new QSPt3f(0, 0, 0);
    ({ 0: this.bmin, 1: this.bmax } = cubeBounds(this.T));
    this.updateLight();
  }
}
