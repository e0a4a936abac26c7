import type { Box } from "qmath3d";
import { number, refuse } from "../../support/errors";
import { blendFills, blendNormals, type Shares } from "../shading/blending";
import { bestCorner } from "../matrix/camera";
import { clipInto, clipShort } from "../clipping/calls";
import { Rectangle } from "../clipping/Rectangle";
import { clipPoint, clipSegment } from "../clipping/segment";
import { UnitCube } from "../clipping/UnitCube";
import { ClipResult, type ClippedPolygon } from "../clipping/ClipResult";
import { vertexShares } from "../shading/interpolation";
import {
  boundingBox,
  fanTriangle,
  polygonContains,
  polygonNormal,
  showsOneSide,
  winding,
} from "../geometry/polygons";
import type { QSGFill } from "../fill/QSGFill";
import { QSPt2f } from "../coord/QSPt2f";
import { QSPt3f } from "../coord/QSPt3f";
import { illuminate, lightLevel } from "../shading/light";
import { checkAll, checkCount, leading, only, outOfRange, writeItems } from "../value/arguments";
import { isArray, isBoolean, isFill, isNumber, isPt2f, isPt3f } from "../value/guards";
import { cross, dot, length, magnitude, unit } from "../geometry/vectors";

const CLIP_POLY2 =
  "QSProjection.clipPoly2 accepts (QSPt2f[], boolean[]?) or " +
  "(QSPt2f[], count, out[], { value }, maxout, outedges[]?, inedges[]?)";
const CLIP_POLY3 =
  "QSProjection.clipPoly3 accepts (QSPt3f[], boolean[]?) or " +
  "(QSPt3f[], count, out[], { value }, maxpoints, cube[2], outedges[]?, inedges[]?)";

/** The checked arguments that clipVertexNormals and clipVertexColors share, as shares. */
function sharesAt(accepted: string, ...args: unknown[]): Shares[] {
  const [input, inpoints, clip, clipoints, out] = args;
  if (!isArray(out)) refuse(accepted, out);
  const polygon = leading(accepted, isPt3f, input, inpoints);
  const points = leading(accepted, isPt3f, clip, clipoints);
  if (polygon.length === 0 && points.length > 0) outOfRange(accepted, "the polygon has no vertex");
  return vertexShares(polygon, points);
}

/**
 * The base of projections from the world to the canvas. It also clips and shades.
 *
 * A plot fills the unit square or cube of the world. On the canvas y points down, and depth grows
 * away from the viewer. A subclass supplies the five mappings.
 *
 * An array with a count is used as far as that count; a count past its end throws a RangeError.
 * An output array gets new objects, and grows if it is too short.
 */
export abstract class QSProjection {
  /** {@link ClipResult.Rejected}, under its C++ name. */
  static readonly Rejected: ClipResult.Rejected = ClipResult.Rejected;
  /** {@link ClipResult.Clipped}, under its C++ name. */
  static readonly Clipped: ClipResult.Clipped = ClipResult.Clipped;
  /** {@link ClipResult.Accepted}, under its C++ name. */
  static readonly Accepted: ClipResult.Accepted = ClipResult.Accepted;
  /** The enum of clipping results, under its C++ name. */
  static readonly ClipResult: typeof ClipResult = ClipResult;
  /** The double nearest to pi. */
  static readonly pi: number = Math.PI;

  /** Whether the light is on. It starts off. */
  protected m_light = false;
  /** The unit vector towards the light, in the world. It starts as (0, 0, 1). */
  protected m_light_vector: QSPt3f = new QSPt3f(0, 0, 1);
  /** The ambient level, from -50 to 50. It starts as 0. */
  protected m_ambient_light = 0;
  /** The directed level, from -50 to 50. It starts as 0. */
  protected m_directed_light = 0;

  /** @internal */
  protected clipRectangle: Rectangle = new Rectangle(0, 0, 1, 1);

  /** Degrees to radians: `deg * pi / 180`. */
  static degToRad(deg: number): number {
    return (number("QSProjection.degToRad", deg) * Math.PI) / 180;
  }

  /** Radians to degrees: `rad * 180 / pi`. */
  static radToDeg(rad: number): number {
    return (number("QSProjection.radToDeg", rad) * 180) / Math.PI;
  }

  /**
   * Whether `pos` is inside a polygon of either winding, by the even-odd rule.
   *
   * A point on an edge or vertex is inside. Any NaN or infinite coordinate gives false.
   */
  static pointInPoly(pos: QSPt2f, pts: readonly QSPt2f[], npts: number): boolean {
    const accepted = "QSProjection.pointInPoly accepts (QSPt2f, QSPt2f[], count)";
    if (!isPt2f(pos)) refuse(accepted, pos, pts, npts);
    return polygonContains(leading(accepted, isPt2f, pts, npts), pos);
  }

  /** The dot product. */
  static dotProduct(p1: QSPt3f, p2: QSPt3f): number {
    checkAll("QSProjection.dotProduct accepts (QSPt3f, QSPt3f)", isPt3f, p1, p2);
    return dot(p1, p2);
  }

  /** The right-handed cross product. */
  static vectorProduct(p1: QSPt3f, p2: QSPt3f): QSPt3f {
    checkAll("QSProjection.vectorProduct accepts (QSPt3f, QSPt3f)", isPt3f, p1, p2);
    return cross(p1, p2);
  }

  /** The normal of the quad of the first four vertices: the polygon form with a count of 4. */
  static normal(vertices: readonly QSPt3f[], normalize?: boolean): QSPt3f;
  /**
   * The normal of a polygon, on the side from which its vertices run counter-clockwise.
   *
   * It has unit length or, if `normalize` is false, twice the polygon's area. The polygon may be
   * concave or warped. One with no area, or with a NaN or infinite coordinate, gives zero.
   */
  static normal(v: readonly QSPt3f[], npoints: number, normalize?: boolean): QSPt3f;
  static normal(v: readonly QSPt3f[], ...rest: unknown[]): QSPt3f {
    const accepted =
      "QSProjection.normal accepts (QSPt3f[4], boolean?) or (QSPt3f[], count, boolean?)";
    const [count, normalize = true] = isNumber(rest[0]) ? rest : [4, ...rest];
    if (!isBoolean(normalize)) refuse(accepted, v, ...rest);
    return polygonNormal(leading(accepted, isPt3f, v, count), normalize);
  }

  /** The unit vector along `vector`, however long or short. Zero, NaN or infinity gives zero. */
  static normalize(vector: QSPt3f): QSPt3f {
    return unit(only("QSProjection.normalize", "QSPt3f", isPt3f, vector));
  }

  /**
   * Writes the least and greatest corners of a polygon's bounding box to `cube`.
   *
   * Vertices with a NaN or infinite coordinate are left out. With no others, both corners are zero.
   */
  static getPoly3Cube(input: readonly QSPt3f[], inpoints: number, cube: QSPt3f[]): void {
    const accepted = "QSProjection.getPoly3Cube accepts (QSPt3f[], count, cube[])";
    if (!isArray(cube)) refuse(accepted, input, inpoints, cube);
    writeItems(cube, boundingBox(leading(accepted, isPt3f, input, inpoints)));
  }

  /**
   * As {@link clipLine2}, for the rectangle with a corner at `clip_pos` and the size `clip_area`.
   *
   * The size may be negative. A rectangle with a NaN side rejects everything.
   */
  static clipLine(p0: QSPt2f, p1: QSPt2f, clip_pos: QSPt2f, clip_area: QSPt2f): ClipResult {
    checkAll("QSProjection.clipLine accepts (4 QSPt2f)", isPt2f, p0, p1, clip_pos, clip_area);
    const { x, y } = clip_pos.plus(clip_area);
    if (Number.isNaN(x) || Number.isNaN(y)) return ClipResult.Rejected;
    return clipSegment(new Rectangle(clip_pos.x, clip_pos.y, x, y), p0, p1);
  }

  /**
   * Writes to `outnor` the normal at each point of `clip`, from those at the polygon's vertices.
   *
   * It is exact at a vertex, linear along an edge and smooth inside, for a concave polygon in any
   * plane too. The results are not normalized. It takes time `inpoints × clipoints`.
   */
  static clipVertexNormals(
    input: readonly QSPt3f[],
    inpoints: number,
    clip: readonly QSPt3f[],
    clipoints: number,
    innors: readonly QSPt3f[],
    outnor: QSPt3f[],
  ): void {
    const accepted =
      "QSProjection.clipVertexNormals accepts (QSPt3f[], count, QSPt3f[], count, QSPt3f[], out[])";
    const normals = leading(accepted, isPt3f, innors, inpoints);
    const shares = sharesAt(accepted, input, inpoints, clip, clipoints, outnor);
    shares.forEach((share, i) => (outnor[i] = blendNormals(normals, share)));
  }

  /**
   * Writes to `outcol` the fill at each point of `clip`, as {@link clipVertexNormals} does normals.
   *
   * All four channels are rounded and held to 0..255. The style is that of the heaviest vertex.
   */
  static clipVertexColors(
    input: readonly QSPt3f[],
    inpoints: number,
    clip: readonly QSPt3f[],
    clipoints: number,
    incol: readonly QSGFill[],
    outcol: QSGFill[],
  ): void {
    const accepted =
      "QSProjection.clipVertexColors accepts (QSPt3f[], count, QSPt3f[], count, QSGFill[], out[])";
    const fills = leading(accepted, isFill, incol, inpoints);
    const shares = sharesAt(accepted, input, inpoints, clip, clipoints, outcol);
    shares.forEach((share, i) => (outcol[i] = blendFills(fills, share)));
  }

  /**
   * Whether a polygon on the canvas shows its bottom: whether it runs clockwise on the screen.
   *
   * Depth is ignored. One with no area, or with a NaN or infinite x or y, gives false.
   */
  static isBottom(pts: readonly QSPt2f[] | readonly QSPt3f[], npoints: number): boolean;
  /** The same for a triangle. */
  static isBottom(p0: QSPt3f, p1: QSPt3f, p2: QSPt3f): boolean;
  static isBottom(...args: unknown[]): boolean {
    const accepted =
      "QSProjection.isBottom accepts (QSPt2f[], count), (QSPt3f[], count) or (3 QSPt3f)";
    const [pts, count] = args.length === 3 ? [args, 3] : args;
    const is = isArray(pts) && pts !== args && isPt2f(pts[0]) ? isPt2f : isPt3f;
    return winding(leading<QSPt2f | QSPt3f>(accepted, is, pts, count)) > 0;
  }

  /**
   * Whether all the triangles that {@link triangulate1} makes of a canvas polygon show one side.
   *
   * Those with no area do not count. A concave polygon can fail without being folded.
   */
  static isFlat(pts: readonly QSPt3f[], npoints: number): boolean {
    const accepted = "QSProjection.isFlat accepts (QSPt3f[], count)";
    return showsOneSide(leading(accepted, isPt3f, pts, npoints));
  }

  /** Whether the first four points, or values, are all finite: whether a grid cell has no gap. */
  static isCorrect(quad: readonly QSPt3f[] | readonly number[]): boolean {
    const accepted = "QSProjection.isCorrect accepts (QSPt3f[4]) or (number[4])";
    if (!isArray(quad)) refuse(accepted, quad);
    return isNumber(quad[0])
      ? leading(accepted, isNumber, quad, 4).every(Number.isFinite)
      : Number.isFinite(magnitude(leading(accepted, isPt3f, quad, 4)));
  }

  /**
   * Writes one triangle of the fan from the first vertex, and which of its edges are the polygon's.
   *
   * `triangleNumber` runs from 0 to `npoints - 3`; another throws a RangeError. The fan covers the
   * polygon exactly if all of it can be seen from the first vertex, as in any convex one.
   */
  static triangulate1(
    triangleNumber: number,
    pts: readonly QSPt3f[],
    npoints: number,
    triangle: QSPt3f[],
    edges: boolean[],
  ): void {
    const accepted = "QSProjection.triangulate1 accepts (index, QSPt3f[], count, out[], edges[])";
    if (!isNumber(triangleNumber) || ![pts, triangle, edges].every(isArray))
      refuse(accepted, triangleNumber, pts, npoints, triangle, edges);
    checkCount(accepted, npoints, pts.length);
    if (triangleNumber >>> 0 !== triangleNumber || triangleNumber > npoints - 3)
      outOfRange(accepted, `${npoints} vertices make no triangle number ${triangleNumber}`);
    const corners = leading(accepted, isPt3f, fanTriangle(pts, triangleNumber), 3);
    corners.forEach((corner, i) => (triangle[i] = corner.clone()));
    writeItems(edges, [triangleNumber === 0, true, triangleNumber === npoints - 3]);
  }

  /** Turns the light on or off. */
  setLight(enabled: boolean): void {
    this.m_light = only("QSProjection.setLight", "boolean", isBoolean, enabled);
  }

  /**
   * Sets the direction towards the light, in the world, and the two levels.
   *
   * The vector is normalized, and the levels lose any fraction. A level outside -50..50, or a
   * vector that is zero or not finite, throws a RangeError and changes nothing.
   */
  setLightParameters(lightVector: QSPt3f, ambientLight: number, directedLight: number): void {
    const accepted = "QSProjection.setLightParameters accepts (QSPt3f, ambient, directed)";
    if (!isPt3f(lightVector) || !isNumber(ambientLight) || !isNumber(directedLight))
      refuse(accepted, lightVector, ambientLight, directedLight);
    const levels = [ambientLight, directedLight].map((level) => lightLevel(accepted, level));
    const direction = unit(lightVector);
    if (length(direction) === 0) outOfRange(accepted, `${lightVector.toString()} is no direction`);
    this.m_light_vector = direction;
    [this.m_ambient_light, this.m_directed_light] = levels;
  }

  /** Whether the light is on. */
  light(): boolean {
    return this.m_light;
  }

  /** The unit vector towards the light, in the world. */
  lightVector(): QSPt3f {
    return this.m_light_vector.clone();
  }

  /** The ambient level, from -50 to 50. */
  ambientLight(): number {
    return this.m_ambient_light;
  }

  /** The directed level, from -50 to 50. */
  directedLight(): number {
    return this.m_directed_light;
  }

  /** Maps a point of the 2D world to the canvas, with its depth. */
  abstract world2DToCanvas3(p: QSPt2f): QSPt3f;

  /** Maps a point of the 2D world to the canvas. */
  abstract world2DToCanvas(p: QSPt2f): QSPt2f;

  /** Maps a point of the 3D world to the canvas, with its depth. */
  abstract world3DToCanvas3(p: QSPt3f): QSPt3f;

  /** Maps a point of the 3D world to the canvas. */
  abstract world3DToCanvas(p: QSPt3f): QSPt2f;

  /** Maps a canvas position and depth back to the world. */
  abstract canvas3ToWorld3D(p: QSPt3f): QSPt3f;

  /** Drops z. Nothing is transformed. */
  map(pos: QSPt3f): QSPt2f;
  /** Adds a z of 0. Nothing is transformed. */
  map(pos: QSPt2f): QSPt3f;
  map(pos: QSPt2f | QSPt3f): QSPt2f | QSPt3f {
    if (isPt3f(pos)) return new QSPt2f(pos.x, pos.y);
    if (isPt2f(pos)) return new QSPt3f(pos.x, pos.y, 0);
    refuse("QSProjection.map accepts (QSPt3f) or (QSPt2f)", pos);
  }

  /**
   * The corner of the unit cube, in the world, that has the greatest depth on the canvas.
   *
   * The three walls that meet there are behind the plot. A tie goes to the least z, then y, then x.
   */
  furthest(): QSPt3f {
    return bestCorner((corner) => this.world3DToCanvas3(corner).z);
  }

  /** The canvas position of the centre of the unit square. */
  middle(): QSPt2f {
    return this.world2DToCanvas(new QSPt2f(0.5, 0.5));
  }

  /**
   * Accepted if the point is in the clip rectangle or on its boundary, and Rejected if not.
   *
   * The rectangle is the unit square unless {@link QSProjection2D.setClipRect} has changed it.
   */
  clipPoint2(p1: QSPt2f): ClipResult {
    return clipPoint(this.clipRectangle, only("QSProjection.clipPoint2", "QSPt2f", isPt2f, p1));
  }

  /**
   * Clips a segment to the clip rectangle, moving its ends only if the result is Clipped.
   *
   * One that only touches is clipped to that point. A NaN or infinite coordinate is Rejected.
   */
  clipLine2(p1: QSPt2f, p2: QSPt2f): ClipResult {
    checkAll("QSProjection.clipLine2 accepts (QSPt2f, QSPt2f)", isPt2f, p1, p2);
    return clipSegment(this.clipRectangle, p1, p2);
  }

  /**
   * Clips a polygon, concave or not, to the clip rectangle, and returns what is left.
   *
   * `edges[i]` says whether to draw the edge from vertex `i` to the next. Edges that clipping makes
   * are not drawn, and that includes those which join separate pieces. A polygon that only touches
   * the rectangle from outside, or has a NaN or infinite coordinate, is Rejected.
   */
  clipPoly2(points: readonly QSPt2f[], edges?: readonly boolean[] | null): ClippedPolygon<QSPt2f>;
  /**
   * The same with C++'s signature. The outputs are written only if the result is Clipped.
   *
   * A result of more than `maxout` vertices throws a RangeError and writes nothing. The outputs may
   * be the same arrays as the inputs.
   */
  clipPoly2(
    input: readonly QSPt2f[],
    inpoints: number,
    out: QSPt2f[],
    outpoints: Box<number>,
    maxout: number,
    outedges?: boolean[] | null,
    inedges?: readonly boolean[] | null,
  ): ClipResult;
  clipPoly2(
    input: readonly QSPt2f[],
    second?: unknown,
    ...rest: unknown[]
  ): ClippedPolygon<QSPt2f> | ClipResult {
    return rest.length === 0
      ? clipShort(CLIP_POLY2, this.clipRectangle, input, second)
      : clipInto(CLIP_POLY2, this.clipRectangle, [input, second, ...rest]);
  }

  /** Accepted if the point is in the unit cube or on its surface, and Rejected if not. */
  clipPoint3(pos: QSPt3f): ClipResult {
    return clipPoint(new UnitCube(), only("QSProjection.clipPoint3", "QSPt3f", isPt3f, pos));
  }

  /** As {@link clipLine2}, for the unit cube. */
  clipLine3(p1: QSPt3f, p2: QSPt3f): ClipResult {
    checkAll("QSProjection.clipLine3 accepts (QSPt3f, QSPt3f)", isPt3f, p1, p2);
    return clipSegment(new UnitCube(), p1, p2);
  }

  /** As {@link clipPoly2}, for the unit cube. A polygon that lies in a wall is inside. */
  clipPoly3(points: readonly QSPt3f[], edges?: readonly boolean[] | null): ClippedPolygon<QSPt3f>;
  /**
   * The same with C++'s signature. The outputs are written only if the result is Clipped.
   *
   * `cube` is the polygon's bounding box from {@link getPoly3Cube}, or null. The result does not
   * depend on it. A result of more than `maxpoints` vertices throws a RangeError.
   */
  clipPoly3(
    input: readonly QSPt3f[],
    inpoints: number,
    out: QSPt3f[],
    outpoints: Box<number>,
    maxpoints: number,
    cube: readonly QSPt3f[] | null,
    outedges?: boolean[] | null,
    inedges?: readonly boolean[] | null,
  ): ClipResult;
  clipPoly3(
    input: readonly QSPt3f[],
    second?: unknown,
    ...rest: unknown[]
  ): ClippedPolygon<QSPt3f> | ClipResult {
    if (rest.length === 0) return clipShort(CLIP_POLY3, new UnitCube(), input, second);
    const [cube] = rest.splice(3, 1);
    if (cube !== null) leading(CLIP_POLY3, isPt3f, cube, 2);
    return clipInto(CLIP_POLY3, new UnitCube(), [input, second, ...rest]);
  }

  /**
   * Lights `fill` in place, for a polygon with this world normal and these canvas points.
   *
   * Red, green and blue are multiplied by `(ambient + 50 + (directed + 50) × cosine) / 100` and
   * held to 255; a negative cosine counts as 0. Alpha stays. If the polygon shows its bottom, the
   * normal is reversed, and `fill` first becomes a copy of `bottomFill` unless that is null.
   * With the light off, nothing changes.
   */
  shade(
    fill: QSGFill,
    normal: QSPt3f,
    canvas_pts: readonly QSPt2f[] | null,
    npoints: number,
    bottomFill: QSGFill | null,
  ): void {
    const accepted =
      "QSProjection.shade accepts (QSGFill, QSPt3f, QSPt2f[], count, QSGFill | null)";
    if (!isFill(fill) || !isPt3f(normal) || (bottomFill !== null && !isFill(bottomFill)))
      refuse(accepted, fill, normal, canvas_pts, npoints, bottomFill);
    const outline = leading(accepted, isPt2f, canvas_pts === null ? [] : canvas_pts, npoints);
    if (!this.m_light) return;
    const isBack = winding(outline) > 0;
    const cosine = dot(unit(normal), this.m_light_vector);
    if (isBack && bottomFill) fill.assign(bottomFill);
    illuminate(fill.color, isBack ? -cosine : cosine, this.m_ambient_light, this.m_directed_light);
  }
}
