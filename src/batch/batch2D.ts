/**
 * QVector2D's operations over interleaved Float32Arrays (x, y, x, y, …), with the same bits.
 *
 * The first array holds the points. Each other operand is an array of the same length, or one
 * vector for all points. The results go to `out`, which may be an input, or to a new array. An
 * array of the wrong length, or an `out` that partly overlaps an input, throws a RangeError before
 * anything is written.
 *
 * @module
 */
import { QVector2D } from "../qt/vector/QVector2D";
import { run } from "./run";

/** {@link QVector2D.length} of each point: one float a point. */
export function length(xy: Float32Array, out?: Float32Array): Float32Array {
  return run<QVector2D>(
    {
      name: "batch2D.length",
      size: 2,
      resultSize: 1,
      operands: [xy],
      kernel: "length2",
      scalar: (v) => v.length(),
    },
    out,
  );
}

/** {@link QVector2D.normalized} of each point. One that is too short gives zeros. */
export function normalized(xy: Float32Array, out?: Float32Array): Float32Array {
  return run<QVector2D>(
    {
      name: "batch2D.normalized",
      size: 2,
      resultSize: 2,
      operands: [xy],
      kernel: "normalized2",
      scalar: (v) => v.normalized(),
    },
    out,
  );
}

/** {@link QVector2D.dotProduct} of each pair: one float a point. */
export function dotProduct(
  a: Float32Array,
  b: Float32Array | QVector2D,
  out?: Float32Array,
): Float32Array {
  return run<QVector2D>(
    {
      name: "batch2D.dotProduct",
      size: 2,
      resultSize: 1,
      operands: [a, b],
      kernel: "dotProduct2",
      scalar: QVector2D.dotProduct,
    },
    out,
  );
}

/** {@link QVector2D.distanceToPoint} of each point: one float a point. */
export function distanceToPoint(
  xy: Float32Array,
  point: Float32Array | QVector2D,
  out?: Float32Array,
): Float32Array {
  return run<QVector2D>(
    {
      name: "batch2D.distanceToPoint",
      size: 2,
      resultSize: 1,
      operands: [xy, point],
      kernel: "distanceToPoint2",
      scalar: (v, p) => v.distanceToPoint(p),
    },
    out,
  );
}

/**
 * {@link QVector2D.distanceToLine} of each point: one float a point. The direction is not
 * normalized.
 */
export function distanceToLine(
  xy: Float32Array,
  point: Float32Array | QVector2D,
  direction: Float32Array | QVector2D,
  out?: Float32Array,
): Float32Array {
  return run<QVector2D>(
    {
      name: "batch2D.distanceToLine",
      size: 2,
      resultSize: 1,
      operands: [xy, point, direction],
      kernel: "distanceToLine2",
      scalar: (v, p, d) => v.distanceToLine(p, d),
    },
    out,
  );
}
