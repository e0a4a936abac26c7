/**
 * QVector3D's operations over interleaved Float32Arrays (x, y, z, x, y, z, …), with the same bits.
 *
 * The first array holds the points. Each other operand is an array of the same length, or one
 * vector for all points. The results go to `out`, which may be an input, or to a new array. An
 * array of the wrong length, or an `out` that partly overlaps an input, throws a RangeError before
 * anything is written.
 *
 * @module
 */
import type { QMatrix4x4 } from "../qt/matrix/QMatrix4x4";
import { IDENTITY, ROTATION, ROTATION_2D, SCALE } from "../qt/matrix/storage";
import { fromWindow, toWindow } from "../qt/matrix/window";
import type { QRect } from "../qt/plane/QRect";
import { isMatrix } from "../qt/value/matrixGuards";
import { QVector3D, isVector3D } from "../qt/vector/QVector3D";
import { windowTransform } from "../qt/vector/arguments";
import { refuse } from "../support/errors";
import { run } from "./run";

/** {@link QVector3D.length} of each point: one float a point. */
export function length(xyz: Float32Array, out?: Float32Array): Float32Array {
  return run<QVector3D>(
    {
      name: "batch3D.length",
      size: 3,
      resultSize: 1,
      operands: [xyz],
      kernel: "length3",
      scalar: (v) => v.length(),
    },
    out,
  );
}

/** {@link QVector3D.normalized} of each point. One that is too short gives zeros. */
export function normalized(xyz: Float32Array, out?: Float32Array): Float32Array {
  return run<QVector3D>(
    {
      name: "batch3D.normalized",
      size: 3,
      resultSize: 3,
      operands: [xyz],
      kernel: "normalized3",
      scalar: (v) => v.normalized(),
    },
    out,
  );
}

/** {@link QVector3D.dotProduct} of each pair: one float a point. */
export function dotProduct(
  a: Float32Array,
  b: Float32Array | QVector3D,
  out?: Float32Array,
): Float32Array {
  return run<QVector3D>(
    {
      name: "batch3D.dotProduct",
      size: 3,
      resultSize: 1,
      operands: [a, b],
      kernel: "dotProduct3",
      scalar: QVector3D.dotProduct,
    },
    out,
  );
}

/** {@link QVector3D.distanceToPoint} of each point: one float a point. */
export function distanceToPoint(
  xyz: Float32Array,
  point: Float32Array | QVector3D,
  out?: Float32Array,
): Float32Array {
  return run<QVector3D>(
    {
      name: "batch3D.distanceToPoint",
      size: 3,
      resultSize: 1,
      operands: [xyz, point],
      kernel: "distanceToPoint3",
      scalar: (v, p) => v.distanceToPoint(p),
    },
    out,
  );
}

/**
 * {@link QVector3D.distanceToLine} of each point: one float a point. The direction is not
 * normalized.
 */
export function distanceToLine(
  xyz: Float32Array,
  point: Float32Array | QVector3D,
  direction: Float32Array | QVector3D,
  out?: Float32Array,
): Float32Array {
  return run<QVector3D>(
    {
      name: "batch3D.distanceToLine",
      size: 3,
      resultSize: 1,
      operands: [xyz, point, direction],
      kernel: "distanceToLine3",
      scalar: (v, p, d) => v.distanceToLine(p, d),
    },
    out,
  );
}

/** {@link QVector3D.crossProduct} of each pair. */
export function crossProduct(
  a: Float32Array,
  b: Float32Array | QVector3D,
  out?: Float32Array,
): Float32Array {
  return run<QVector3D>(
    {
      name: "batch3D.crossProduct",
      size: 3,
      resultSize: 3,
      operands: [a, b],
      kernel: "crossProduct",
      scalar: QVector3D.crossProduct,
    },
    out,
  );
}

/** Whether an optional third point was given: a vector, or an array with an output after it. */
function hasThirdPoint(rest: unknown[]): boolean {
  return rest.length > 1 || isVector3D(rest[0]);
}

/** {@link QVector3D.normal} of each pair of vectors. A third array is the output, not a point. */
export function normal(
  a: Float32Array,
  b: Float32Array | QVector3D,
  out?: Float32Array,
): Float32Array;
/** {@link QVector3D.normal} of each triangle. Pass null as `out` for a new array. */
export function normal(
  a: Float32Array,
  b: Float32Array | QVector3D,
  c: Float32Array | QVector3D,
  out: Float32Array | null,
): Float32Array;
export function normal(
  a: Float32Array,
  b: Float32Array | QVector3D,
  ...rest: unknown[]
): Float32Array {
  const third = hasThirdPoint(rest) ? [rest.shift() as Float32Array] : [];
  const kernel = third.length > 0 ? "triangleNormal" : "normal";
  return run<QVector3D>(
    {
      name: "batch3D.normal",
      size: 3,
      resultSize: 3,
      operands: [a, b, ...third],
      kernel,
      scalar: QVector3D.normal,
    },
    rest[0] as Float32Array,
  );
}

/**
 * {@link QVector3D.distanceToPlane} of each point, for a point and a unit normal: one float a
 * point.
 */
export function distanceToPlane(
  xyz: Float32Array,
  point: Float32Array | QVector3D,
  normal: Float32Array | QVector3D,
  out?: Float32Array,
): Float32Array;
/** The same for the plane of three points. */
export function distanceToPlane(
  xyz: Float32Array,
  a: QVector3D,
  b: QVector3D,
  c: QVector3D,
  out?: Float32Array,
): Float32Array;
/** The same for a triangle of each point's own. Pass null as `out` for a new array. */
export function distanceToPlane(
  xyz: Float32Array,
  a: Float32Array | QVector3D,
  b: Float32Array | QVector3D,
  c: Float32Array | QVector3D,
  out: Float32Array | null,
): Float32Array;
export function distanceToPlane(
  xyz: Float32Array,
  a: Float32Array | QVector3D,
  b: Float32Array | QVector3D,
  ...rest: unknown[]
): Float32Array {
  const third = hasThirdPoint(rest) ? [rest.shift() as Float32Array] : [];
  const kernel = third.length > 0 ? "distanceToTriangle" : "distanceToPlane";
  const scalar = (v: QVector3D, p: QVector3D, q: QVector3D, r: QVector3D): number =>
    v.distanceToPlane(p, q, r);
  return run<QVector3D>(
    {
      name: "batch3D.distanceToPlane",
      size: 3,
      resultSize: 1,
      operands: [xyz, a, b, ...third],
      kernel,
      scalar,
    },
    rest[0] as Float32Array,
  );
}

function transform(
  member: string,
  kernel: string,
  parameters: number[],
  scalar: (point: QVector3D) => QVector3D,
  xyz: Float32Array,
  out?: Float32Array,
): Float32Array {
  return run(
    {
      name: `batch3D.${member}`,
      size: 3,
      resultSize: 3,
      operands: [xyz],
      kernel,
      parameters,
      scalar,
    },
    out,
  );
}

function flagsOf(member: string, matrix: QMatrix4x4, xyz: unknown): number {
  return isMatrix(matrix)
    ? matrix.flagBits
    : refuse(`batch3D.${member} accepts (QMatrix4x4, Float32Array, out?)`, matrix, xyz);
}

/** {@link QMatrix4x4.map} of each point, with the shortcuts of the matrix's flags. */
export function map(matrix: QMatrix4x4, xyz: Float32Array, out?: Float32Array): Float32Array {
  const flags = flagsOf("map", matrix, xyz);
  const kernel =
    flags === IDENTITY
      ? "unchanged"
      : flags < ROTATION_2D
        ? "mapDiagonal"
        : flags < ROTATION
          ? "mapPlanar"
          : "mapGeneral";
  return transform("map", kernel, [...matrix.m], (point) => matrix.map(point), xyz, out);
}

/** {@link QMatrix4x4.mapVector} of each direction: no translation or perspective. */
export function mapVector(matrix: QMatrix4x4, xyz: Float32Array, out?: Float32Array): Float32Array {
  const flags = flagsOf("mapVector", matrix, xyz);
  const kernel =
    flags < SCALE ? "unchanged" : flags < ROTATION_2D ? "mapVectorDiagonal" : "mapVectorGeneral";
  return transform(
    "mapVector",
    kernel,
    [...matrix.m],
    (vector) => matrix.mapVector(vector),
    xyz,
    out,
  );
}

/** {@link QVector3D.project} of each point. The matrices are multiplied once. */
export function project(
  xyz: Float32Array,
  modelView: QMatrix4x4,
  projection: QMatrix4x4,
  viewport: QRect,
  out?: Float32Array,
): Float32Array {
  const whole = windowTransform(
    "batch3D.project, after its points,",
    modelView,
    projection,
    viewport,
  );
  return transform(
    "project",
    "project",
    [...whole.m, ...viewport],
    (point) => toWindow(whole.m, point, viewport),
    xyz,
    out,
  );
}

/** {@link QVector3D.unproject} of each point. The matrices are multiplied and inverted once. */
export function unproject(
  xyz: Float32Array,
  modelView: QMatrix4x4,
  projection: QMatrix4x4,
  viewport: QRect,
  out?: Float32Array,
): Float32Array {
  const inverse = windowTransform(
    "batch3D.unproject, after its points,",
    modelView,
    projection,
    viewport,
  ).inverted();
  return transform(
    "unproject",
    "unproject",
    [...inverse.m, ...viewport],
    (point) => fromWindow(inverse.m, point, viewport),
    xyz,
    out,
  );
}
