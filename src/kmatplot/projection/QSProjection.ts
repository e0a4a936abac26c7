import type { Box } from "qmath3d";
import { number, refuse } from "../../support/errors";
import { clipInto, clipShort } from "../clipping/calls";
import { ClipResult, type ClippedPolygon } from "../clipping/ClipResult";
import { Rectangle } from "../clipping/Rectangle";
import { clipPoint, clipSegment } from "../clipping/segment";
import { UnitCube } from "../clipping/UnitCube";
import { isCanvasPoint, type CanvasPoint } from "../coord/canvas";
import { QSPt2f, isPt2f } from "../coord/QSPt2f";
import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import { isFill, restyled, type QSGFill } from "../fill/QSGFill";
import { polygonNormal, turn, winding } from "../geometry/area";
import { isWholeCell, writeFanTriangle } from "../geometry/cells";
import { boundingBox, polygonContains, showsOneSide } from "../geometry/polygons";
import { cross, dot, length, unit } from "../geometry/vectors";
import type { LastInverse } from "../matrix/inverse";
import { FILLS, NORMALS, interpolate } from "../shading/blending";
import { illuminate, lightLevel } from "../shading/light";
import { counted, isBoolean, isNumber, outOfRange, writeItems } from "../value/arguments";
import { ALL_CORNERS, extremeCorner } from "./corners";

const CLIP_POLY2 =
  "QSProjection.clipPoly2 accepts (QSPt2f[], boolean[]?) or " +
  "(QSPt2f[], count, out[], { value }, maxout, outedges[]?, inedges[]?)";
const CLIP_POLY3 =
  "QSProjection.clipPoly3 accepts (QSPt3f[], boolean[]?) or " +
  "(QSPt3f[], count, out[], { value }, maxpoints, cube[2], outedges[]?, inedges[]?)";

const SHADE =
  "QSProjection.shade accepts (QSGFill, QSPt3f, canvas points?, QSGFill?) or " +
  "(QSGFill, QSPt3f, canvas points, count, QSGFill?)";

/**
 * The base of projections from the world to the canvas. It also clips and shades.
 *
 * ```ts
 * import { QSProjection, QSProjection3D, QSPt3f } from "qmath3d/kmatplot";
 *
 * const triangle = [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(0, 1, 0)];
 * QSProjection.normal(triangle); // => QSPt3f { x: 0, y: 0, z: 1 }
 * new QSProjection3D().clipPoly3(triangle).edges; // => [ true, false, true, true ]
 * ```
 *
 * A plot fills the unit square or cube of the world. On the canvas y points down, and depth grows
 * away from the viewer. A subclass supplies the five mappings.
 *
 * An array with a count is used as far as that count; a count past its end throws a RangeError.
 * Without a count, all of it is used. An output array gets new objects, and grows if it is too short.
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
  /** @internal */
  protected readonly lastInverseOfT: LastInverse = { of: [], inverse: [] };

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
   * A point on an edge or vertex is inside. Depth is ignored. A NaN or infinite x or y gives false.
   */
  static pointInPoly(pos: CanvasPoint, pts: readonly CanvasPoint[], npts?: number): boolean;
  /** The same with C++'s signature. */
  static pointInPoly(pos: QSPt2f, pts: readonly QSPt2f[], npts: number): boolean;
  static pointInPoly(pos: CanvasPoint, pts: readonly CanvasPoint[], npts?: number): boolean {
    const accepted = "QSProjection.pointInPoly accepts (canvas point, canvas points, count?)";
    if (!isCanvasPoint(pos)) refuse(accepted, pos, pts, npts);
    return polygonContains(pts, counted(accepted, isCanvasPoint, pts, npts), pos);
  }

  /** The dot product. */
  static dotProduct(p1: QSPt3f, p2: QSPt3f): number {
    if (!isPt3f(p1) || !isPt3f(p2))
      refuse("QSProjection.dotProduct accepts (QSPt3f, QSPt3f)", p1, p2);
    return dot(p1, p2);
  }

  /** The right-handed cross product. */
  static vectorProduct(p1: QSPt3f, p2: QSPt3f): QSPt3f {
    if (!isPt3f(p1) || !isPt3f(p2))
      refuse("QSProjection.vectorProduct accepts (QSPt3f, QSPt3f)", p1, p2);
    return cross(p1, p2);
  }

  /**
   * The normal of a quad or a triangle.
   *
   * As in C++, **only the first four vertices count**. For a longer polygon, pass its count.
   */
  static normal(vertices: readonly QSPt3f[], normalize?: boolean): QSPt3f;
  /**
   * The normal of a polygon, on the side from which its vertices run counter-clockwise.
   *
   * It has unit length or, if `normalize` is false, twice the polygon's area. The polygon may be
   * concave or warped. One with no area, or with a NaN or infinite coordinate, gives zero.
   */
  static normal(v: readonly QSPt3f[], npoints: number, normalize?: boolean): QSPt3f;
  static normal(v: readonly QSPt3f[], second?: unknown, third?: unknown): QSPt3f {
    const accepted =
      "QSProjection.normal accepts (QSPt3f[3 or 4], boolean?) or (QSPt3f[], count, boolean?)";
    const normalize = isNumber(second) ? third : second;
    if (!Array.isArray(v) || (normalize !== undefined && !isBoolean(normalize)))
      refuse(accepted, v, second, third);
    const count = isNumber(second) ? second : v.length > 3 ? 4 : 3;
    return polygonNormal(v, counted(accepted, isPt3f, v, count), normalize ?? true);
  }

  /** The unit vector along `vector`, however long or short. Zero, NaN or infinity gives zero. */
  static normalize(vector: QSPt3f): QSPt3f {
    if (!isPt3f(vector)) refuse("QSProjection.normalize accepts (QSPt3f)", vector);
    return unit(vector);
  }

  /**
   * The least and greatest corners of a polygon's bounding box, in `cube` or in a new array.
   *
   * Vertices with a NaN or infinite coordinate are left out. With no others, both corners are zero.
   */
  static getPoly3Cube(input: readonly QSPt3f[], cube?: QSPt3f[]): QSPt3f[];
  /** The same with C++'s signature. */
  static getPoly3Cube(input: readonly QSPt3f[], inpoints: number, cube: QSPt3f[]): void;
  static getPoly3Cube(
    input: readonly QSPt3f[],
    second?: unknown,
    third?: unknown,
  ): QSPt3f[] | void {
    const accepted =
      "QSProjection.getPoly3Cube accepts (QSPt3f[], cube[]?) or (QSPt3f[], count, cube[])";
    if (isNumber(second) && Array.isArray(third)) {
      writeItems(third, boundingBox(input, counted(accepted, isPt3f, input, second)));
      return;
    }
    if ((second !== undefined && !Array.isArray(second)) || third !== undefined)
      refuse(accepted, input, second, third);
    const box = boundingBox(input, counted(accepted, isPt3f, input));
    return second === undefined ? box : writeItems(second, box);
  }

  /**
   * As {@link clipLine2}, for the rectangle with a corner at `clip_pos` and the size `clip_area`.
   *
   * The size may be negative. A rectangle with a NaN side rejects everything.
   */
  static clipLine(p0: QSPt2f, p1: QSPt2f, clip_pos: QSPt2f, clip_area: QSPt2f): ClipResult {
    if (!isPt2f(p0) || !isPt2f(p1) || !isPt2f(clip_pos) || !isPt2f(clip_area))
      refuse("QSProjection.clipLine accepts (4 QSPt2f)", p0, p1, clip_pos, clip_area);
    const x = clip_pos.x + clip_area.x;
    const y = clip_pos.y + clip_area.y;
    if (Number.isNaN(x) || Number.isNaN(y)) return ClipResult.Rejected;
    return clipSegment(new Rectangle(clip_pos.x, clip_pos.y, x, y), p0, p1);
  }

  /**
   * The normal at each point of `clip`, from those at the polygon's vertices, in `outnor` or in a
   * new array.
   *
   * It is exact at a vertex, linear along an edge and smooth inside, for a concave polygon in any
   * plane too. No component leaves the range of the vertices'. The results are not normalized. It
   * takes time in proportion to vertices × points.
   */
  static clipVertexNormals(
    input: readonly QSPt3f[],
    clip: readonly QSPt3f[],
    innors: readonly QSPt3f[],
    outnor?: QSPt3f[],
  ): QSPt3f[];
  /** The same with C++'s signature. */
  static clipVertexNormals(
    input: readonly QSPt3f[],
    inpoints: number,
    clip: readonly QSPt3f[],
    clipoints: number,
    innors: readonly QSPt3f[],
    outnor: QSPt3f[],
  ): void;
  static clipVertexNormals(
    input: readonly QSPt3f[],
    b: unknown,
    c: unknown,
    d?: unknown,
    e?: unknown,
    f?: unknown,
  ): QSPt3f[] | void {
    return interpolate(NORMALS, input, b, c, d, e, f);
  }

  /**
   * The fill at each point of `clip`, as {@link clipVertexNormals} finds normals.
   *
   * All four channels are rounded, and none leaves the range of the vertices'. The style is that of
   * the heaviest vertex.
   */
  static clipVertexColors(
    input: readonly QSPt3f[],
    clip: readonly QSPt3f[],
    incol: readonly QSGFill[],
    outcol?: QSGFill[],
  ): QSGFill[];
  /** The same with C++'s signature. */
  static clipVertexColors(
    input: readonly QSPt3f[],
    inpoints: number,
    clip: readonly QSPt3f[],
    clipoints: number,
    incol: readonly QSGFill[],
    outcol: QSGFill[],
  ): void;
  static clipVertexColors(
    input: readonly QSPt3f[],
    b: unknown,
    c: unknown,
    d?: unknown,
    e?: unknown,
    f?: unknown,
  ): QSGFill[] | void {
    return interpolate(FILLS, input, b, c, d, e, f);
  }

  /**
   * Whether a polygon on the canvas shows its bottom: whether it runs clockwise on the screen.
   *
   * Depth is ignored. One with no area, or with a NaN or infinite x or y, gives false.
   */
  static isBottom(pts: readonly CanvasPoint[], npoints?: number): boolean;
  /** The same for a triangle. */
  static isBottom(p0: CanvasPoint, p1: CanvasPoint, p2: CanvasPoint): boolean;
  /** The polygon form with C++'s signatures. */
  static isBottom(pts: readonly QSPt2f[] | readonly QSPt3f[], npoints: number): boolean;
  /** The triangle form with C++'s signature. */
  static isBottom(p0: QSPt3f, p1: QSPt3f, p2: QSPt3f): boolean;
  static isBottom(a: unknown, b?: unknown, c?: unknown, surplus?: unknown): boolean {
    const accepted = "QSProjection.isBottom accepts (canvas points, count?) or (3 canvas points)";
    if (Array.isArray(a) && c === undefined)
      return winding(a, counted(accepted, isCanvasPoint, a, b)) > 0;
    if (!isCanvasPoint(a) || !isCanvasPoint(b) || !isCanvasPoint(c) || surplus !== undefined)
      refuse(accepted, a, b, c, surplus);
    return turn(a, b, c) > 0;
  }

  /**
   * Whether all the triangles that {@link triangulate1} makes of a canvas polygon show one side.
   *
   * Depth is ignored, and triangles with no area do not count. A concave polygon can fail without
   * being folded.
   */
  static isFlat(pts: readonly CanvasPoint[], npoints?: number): boolean;
  /** The same with C++'s signature. */
  static isFlat(pts: readonly QSPt3f[], npoints: number): boolean;
  static isFlat(pts: readonly CanvasPoint[], npoints?: number): boolean {
    const accepted = "QSProjection.isFlat accepts (canvas points, count?)";
    return showsOneSide(pts, counted(accepted, isCanvasPoint, pts, npoints));
  }

  /** Whether the first four numbers of a typed array are all finite. */
  static isCorrect(values: ArrayLike<number> & ArrayBufferView): boolean;
  /** Whether the first four points, or values, are all finite: whether a grid cell has no gap. */
  static isCorrect(quad: readonly QSPt3f[] | readonly number[]): boolean;
  static isCorrect(quad: ArrayLike<unknown>): boolean {
    return isWholeCell(
      "QSProjection.isCorrect accepts (QSPt3f[4]), (number[4]) or a typed array",
      quad,
    );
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
    if (
      !isNumber(triangleNumber) ||
      !Array.isArray(pts) ||
      !isNumber(npoints) ||
      !Array.isArray(triangle) ||
      !Array.isArray(edges)
    )
      refuse(accepted, triangleNumber, pts, npoints, triangle, edges);
    writeFanTriangle(accepted, triangleNumber, pts, npoints, triangle, edges);
  }

  /** Turns the light on or off. */
  setLight(enabled: boolean): void {
    if (!isBoolean(enabled)) refuse("QSProjection.setLight accepts (boolean)", enabled);
    this.m_light = enabled;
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
    const ambient = lightLevel(accepted, ambientLight);
    const directed = lightLevel(accepted, directedLight);
    const direction = unit(lightVector);
    if (length(direction) === 0) outOfRange(accepted, `${lightVector.toString()} is no direction`);
    this.m_light_vector = direction;
    this.m_ambient_light = ambient;
    this.m_directed_light = directed;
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
   * The three walls that meet there are behind the plot. A tie goes to a corner whose walls are
   * visible, and then to the least z, y and x.
   */
  furthest(): QSPt3f {
    return extremeCorner(this, ALL_CORNERS, "z", 1);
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
    if (!isPt2f(p1)) refuse("QSProjection.clipPoint2 accepts (QSPt2f)", p1);
    return clipPoint(this.clipRectangle, p1);
  }

  /**
   * Clips a segment to the clip rectangle, moving its ends only if the result is Clipped.
   *
   * One that only touches is clipped to that point. A NaN or infinite coordinate is Rejected.
   */
  clipLine2(p1: QSPt2f, p2: QSPt2f): ClipResult {
    if (!isPt2f(p1) || !isPt2f(p2))
      refuse("QSProjection.clipLine2 accepts (QSPt2f, QSPt2f)", p1, p2);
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
    out?: unknown,
    outpoints?: unknown,
    maxout?: unknown,
    outedges?: unknown,
    inedges?: unknown,
  ): ClippedPolygon<QSPt2f> | ClipResult {
    const region = this.clipRectangle;
    return arguments.length <= 2
      ? clipShort(CLIP_POLY2, region, input, second)
      : clipInto(CLIP_POLY2, region, input, second, out, outpoints, maxout, outedges, inedges);
  }

  /** Accepted if the point is in the unit cube or on its surface, and Rejected if not. */
  clipPoint3(pos: QSPt3f): ClipResult {
    if (!isPt3f(pos)) refuse("QSProjection.clipPoint3 accepts (QSPt3f)", pos);
    return clipPoint(new UnitCube(), pos);
  }

  /** As {@link clipLine2}, for the unit cube. */
  clipLine3(p1: QSPt3f, p2: QSPt3f): ClipResult {
    if (!isPt3f(p1) || !isPt3f(p2))
      refuse("QSProjection.clipLine3 accepts (QSPt3f, QSPt3f)", p1, p2);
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
    out?: unknown,
    outpoints?: unknown,
    maxpoints?: unknown,
    cube?: readonly QSPt3f[] | null,
    outedges?: unknown,
    inedges?: unknown,
  ): ClippedPolygon<QSPt3f> | ClipResult {
    const region = new UnitCube();
    if (arguments.length <= 2) return clipShort(CLIP_POLY3, region, input, second);
    if (cube !== null) counted(CLIP_POLY3, isPt3f, cube!, 2);
    return clipInto(
      CLIP_POLY3,
      region,
      input,
      second,
      out,
      outpoints,
      maxpoints,
      outedges,
      inedges,
    );
  }

  /**
   * Lights `fill` in place, for a polygon with this world normal and these canvas points.
   *
   * Red, green and blue are multiplied by `(ambient + 50 + (directed + 50) × cosine) / 100` and
   * held to 255; a negative cosine counts as 0. Alpha stays. If the polygon shows its bottom, the
   * normal is reversed, and `fill` first becomes a copy of the bottom fill, if there is one. With
   * no canvas points it shows its top. With the light off, nothing changes.
   *
   * The count may be left out, and the bottom fill then takes its place.
   */
  shade(
    fill: QSGFill,
    normal: QSPt3f,
    canvas_pts?: readonly CanvasPoint[] | null,
    npointsOrBottomFill?: number | QSGFill | null,
    bottomFill?: QSGFill | null,
  ): void;
  /** The same with C++'s signature. */
  shade(
    fill: QSGFill,
    normal: QSPt3f,
    canvas_pts: readonly QSPt2f[] | null,
    npoints: number,
    bottomFill: QSGFill | null,
  ): void;
  shade(
    fill: QSGFill,
    normal: QSPt3f,
    canvas_pts?: readonly CanvasPoint[] | null,
    fourth?: unknown,
    fifth?: unknown,
  ): void {
    const hasCount = isNumber(fourth) || fifth !== undefined;
    const bottomFill = (hasCount ? fifth : fourth) ?? null;
    if (!isFill(fill) || !isPt3f(normal) || (bottomFill !== null && !isFill(bottomFill)))
      refuse(SHADE, fill, normal, canvas_pts, fourth, fifth);
    const outline = canvas_pts ?? [];
    const count = counted(SHADE, isCanvasPoint, outline, hasCount ? fourth : undefined);
    if (!this.m_light) return;
    const isBack = winding(outline, count) > 0;
    const cosine = dot(unit(normal), this.m_light_vector);
    if (isBack && bottomFill !== null) fill.assign(bottomFill);
    illuminate(
      restyled(fill, fill.style),
      isBack ? -cosine : cosine,
      this.m_ambient_light,
      this.m_directed_light,
    );
  }
}
