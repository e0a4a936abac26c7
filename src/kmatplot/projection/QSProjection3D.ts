import type { Box } from "qmath3d";
import { refuse } from "../../support/errors";
import * as camera from "../matrix/camera";
import * as matrices from "../matrix/matrices";
import type { Matrix } from "../matrix/matrices";
import { boundingBox } from "../geometry/polygons";
import { QSProjection } from "./QSProjection";
import type { QSPt2f } from "../coord/QSPt2f";
import { QSPt3f } from "../coord/QSPt3f";
import type { QSRectf } from "../coord/QSRectf";
import { checkAll, only, outOfRange, writeBoxes } from "../value/arguments";
import { isBoolean, isNumber, isPt2f, isPt3f, isRectf } from "../value/guards";
import { dot, unit } from "../geometry/vectors";

function writeProjection(member: string, m: Matrix, volume: number[], perspective: boolean): void {
  const accepted = `QSProjection3D.${member} accepts (Matrix, l, r, b, t, n, f)`;
  checkAll(accepted, isNumber, ...volume);
  matrices.write(accepted, m, camera.projectionMatrix(accepted, volume, perspective));
}

/**
 * The projection of 3D axes, orthographic or in perspective.
 *
 * {@link setView} sets all of it in one call. To do so by hand, build {@link M} with the static
 * methods, and then call {@link setProjection} and {@link setViewport}. Each `apply…` acts after
 * what the matrix already does. It starts looking straight down, onto a canvas of 1 by 1.
 */
export class QSProjection3D extends QSProjection {
  /** World to eye, where the viewer looks along -z. A change counts from the next setter on. */
  M: Matrix = matrices.identity(4);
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
  /** The least canvas x, y and depth of the unit cube's corners. Only for reading. */
  bmin: QSPt3f = new QSPt3f();
  /** The greatest canvas x, y and depth of the unit cube's corners. Only for reading. */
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
    const rows = matrices.checked("QSProjection3D.matrix_to_stdout accepts (Matrix)", 4, m);
    console.log(rows.map((row) => row.join("\t")).join("\n"));
  }

  /** Writes the 4×4 identity to `m`. */
  static matrixI(m: Matrix): void {
    matrices.write("QSProjection3D.matrixI accepts (Matrix)", m, matrices.identity(4));
  }

  /** Replaces `A` with `A × B`, which does `B` first. They may be the same matrix. */
  static multiply(A: Matrix, B: Matrix): void {
    const accepted = "QSProjection3D.multiply accepts (Matrix, Matrix)";
    const [a, b] = [A, B].map((m) => matrices.checked(accepted, 4, m));
    matrices.write(accepted, A, matrices.product(a, b));
  }

  /** Writes the inverse of `m`. One that is singular to within rounding throws a RangeError. */
  static inv(result: Matrix, m: Matrix): void {
    const accepted = "QSProjection3D.inv accepts (Matrix, Matrix)";
    matrices.write(accepted, result, matrices.inverse(accepted, matrices.checked(accepted, 4, m)));
  }

  /** Copies `src` to `dst`. They share no row afterwards. */
  static copy(dst: Matrix, src: Matrix): void {
    const accepted = "QSProjection3D.copy accepts (Matrix, Matrix)";
    matrices.write(accepted, dst, matrices.checked(accepted, 4, src));
  }

  /** Follows `m` with a translation. */
  static applyT(m: Matrix, dx: number, dy: number, dz: number): void {
    const accepted = "QSProjection3D.applyT accepts (Matrix, dx, dy, dz)";
    matrices.append(accepted, m, [dx, dy, dz], matrices.translation);
  }

  /** Follows `m` with a scaling about the origin. */
  static applyS(m: Matrix, sx: number, sy: number, sz: number): void {
    const accepted = "QSProjection3D.applyS accepts (Matrix, sx, sy, sz)";
    matrices.append(accepted, m, [sx, sy, sz], matrices.scaling);
  }

  /** Follows `m` with right-handed turns in degrees: about **y first**, then x, then z. */
  static applyR(m: Matrix, alfay: number, alfax: number, alfaz: number = 0): void {
    const accepted = "QSProjection3D.applyR accepts (Matrix, alfay, alfax, alfaz?)";
    matrices.append(accepted, m, [alfay, alfax, alfaz], camera.rotations);
  }

  /** Overwrites `m` with glOrtho's matrix. An empty or non-finite volume throws a RangeError. */
  static ortho(m: Matrix, l: number, r: number, b: number, t: number, n: number, f: number): void {
    writeProjection("ortho", m, [l, r, b, t, n, f], false);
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
    writeProjection("frustum", m, [l, r, b, t, n, f], true);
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
    matrices.append(accepted, m, [x, y, w, h, n, f], camera.viewportMatrix);
  }

  /** Maps a point by any 4×4 matrix, dividing by w. A w of 0 gives infinity or NaN. */
  static worldTransformation(T: Matrix, p: QSPt3f): QSPt3f {
    const accepted = "QSProjection3D.worldTransformation accepts (Matrix, QSPt3f)";
    checkAll(accepted, isPt3f, p);
    return camera.transformed(matrices.checked(accepted, 4, T), p);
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
    const numbers = [azimuth, elevation, distance];
    if (!numbers.every(isNumber) || !isBoolean(perspective) || !isRectf(canvas))
      refuse(accepted, ...numbers, perspective, canvas);
    const { pos, size } = canvas;
    if (![...numbers, pos.x, pos.y, size.x, size.y].every(Number.isFinite))
      outOfRange(accepted, "every number must be finite");
    if (distance < 1) outOfRange(accepted, `the distance must be at least 1; got ${distance}`);
    if (size.x <= 0 || size.y <= 0) outOfRange(accepted, "the canvas must have a positive size");
    this.project(accepted, camera.orbitVolume(distance, perspective, size.x, size.y), perspective);
    matrices.write(accepted, this.M, camera.orbit(azimuth, elevation, distance));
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
    const volume = [l, r, b, t, n, f];
    if (!volume.every(isNumber) || !isBoolean(perspective))
      refuse(accepted, ...volume, perspective);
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
    writeBoxes(accepted, [l, r, b, t, n, f, perspective], [...this.volume, this.perspective]);
  }

  /**
   * Sets the canvas rectangle and the range of depth, and rewrites {@link T}.
   *
   * If `f` equals `n`, as it does by default, depth runs from `n` to `n + 1`, so that the mapping
   * can be reversed. A number that is not finite throws a RangeError and changes nothing.
   */
  setViewport(x: number, y: number, w: number, h: number, n: number = 0, f: number = 0): void {
    const accepted = "QSProjection3D.setViewport accepts (x, y, w, h, n?, f?)";
    const viewport = [x, y, w, h, n, f];
    checkAll(accepted, isNumber, ...viewport);
    if (!viewport.every(Number.isFinite)) outOfRange(accepted, "every number must be finite");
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
    const toClip = matrices.product(this.P, this.M);
    const corners = camera.cubeCorners();
    const [wx, wy, wz, w] = toClip[3];
    const inFront = corners.every((corner) => dot(new QSPt3f(wx, wy, wz), corner) + w > 0);
    const [low, high] = boundingBox(corners.map((corner) => camera.transformed(toClip, corner)));
    const zoom = 2 / Math.max(high.x - low.x, high.y - low.y);
    if (!(inFront && zoom > 0 && zoom < Infinity))
      outOfRange(accepted, "the unit cube must be in front of the eye, and have a size");
    const [x, y] = [(low.x + high.x) / 2, (low.y + high.y) / 2];
    const step = matrices.placement([zoom, zoom, 1], [0 - zoom * x, 0 - zoom * y, 0]);
    const fitted = matrices.product(step, this.P);
    matrices.write(accepted, S, step);
    matrices.write(accepted, this.P, fitted);
    const [l, r, b, t, n, f] = this.volume;
    this.volume = [...camera.zoomed(l, r, x, zoom), ...camera.zoomed(b, t, y, zoom), n, f];
    this.update();
  }

  /** As in the base class. It also rewrites {@link lvector}. */
  override setLightParameters(
    lightVector: QSPt3f,
    ambientLight: number,
    directedLight: number,
  ): void {
    super.setLightParameters(lightVector, ambientLight, directedLight);
    this.updateLight();
  }

  /** The canvas position of the centre of the unit cube. */
  override middle(): QSPt2f {
    return this.world3DToCanvas(new QSPt3f(0.5, 0.5, 0.5));
  }

  /** The corner of the unit cube with the least depth. Ties go as for `furthest`. */
  nearest(): QSPt3f {
    return camera.bestCorner((corner) => -this.world3DToCanvas3(corner).z);
  }

  /** The corner of the unit cube with the least canvas x. Ties go as for `furthest`. */
  left(): QSPt3f {
    return camera.bestCorner((corner) => -this.world3DToCanvas3(corner).x);
  }

  /** The corner of the unit cube with the greatest canvas x. Ties go as for `furthest`. */
  right(): QSPt3f {
    return camera.bestCorner((corner) => this.world3DToCanvas3(corner).x);
  }

  /** Maps a point of the floor, z = 0, by {@link T}. */
  world2DToCanvas(p: QSPt2f): QSPt2f {
    only("QSProjection3D.world2DToCanvas", "QSPt2f", isPt2f, p);
    return this.map(camera.transformed(this.T, this.map(p)));
  }

  /** Maps a point of the floor, z = 0, by {@link T}, with its depth. */
  world2DToCanvas3(p: QSPt2f): QSPt3f {
    only("QSProjection3D.world2DToCanvas3", "QSPt2f", isPt2f, p);
    return camera.transformed(this.T, this.map(p));
  }

  /** Maps a point by {@link T}, and drops the depth. */
  world3DToCanvas(p: QSPt3f): QSPt2f {
    only("QSProjection3D.world3DToCanvas", "QSPt3f", isPt3f, p);
    return this.map(camera.transformed(this.T, p));
  }

  /** Maps a point by {@link T}. In perspective, this is only meaningful in front of the eye. */
  world3DToCanvas3(p: QSPt3f): QSPt3f {
    return camera.transformed(this.T, only("QSProjection3D.world3DToCanvas3", "QSPt3f", isPt3f, p));
  }

  /**
   * The reverse of {@link world3DToCanvas3}. A singular {@link T} throws a RangeError.
   *
   * Each call inverts `T`. For many points, use {@link inv} and {@link worldTransformation}.
   */
  canvas3ToWorld3D(p: QSPt3f): QSPt3f {
    const member = "QSProjection3D.canvas3ToWorld3D";
    only(member, "QSPt3f", isPt3f, p);
    return camera.transformed(matrices.inverse(member, this.T), p);
  }

  private project(accepted: string, volume: number[], perspective: boolean): void {
    matrices.write(accepted, this.P, camera.projectionMatrix(accepted, volume, perspective));
    this.volume = volume;
    this.perspective = perspective;
  }

  private updateLight(): void {
    this.lvector = unit(camera.turned(this.M, this.m_light_vector));
  }

  private update(): void {
    const [x, y, w, h, n, f] = this.viewport;
    const toCanvas = camera.viewportMatrix([x, y, w, h, n, f === n ? n + 1 : f]);
    const whole = matrices.product(toCanvas, matrices.product(this.P, this.M));
    matrices.write("QSProjection3D.T must be a Matrix", this.T, whole);
    const toWorld = matrices.tryInverse(this.M);
    this.eye = toWorld ? camera.transformed(toWorld, new QSPt3f()) : new QSPt3f();
    this.dvector = toWorld ? unit(camera.turned(toWorld, new QSPt3f(0, 0, -1))) : new QSPt3f();
    const corners = camera.cubeCorners().map((corner) => camera.transformed(whole, corner));
    [this.bmin, this.bmax] = boundingBox(corners);
    this.updateLight();
  }
}
