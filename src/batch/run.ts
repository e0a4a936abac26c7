// Checks a job's arrays, then carries it out by SIMD if it can and by the classes if not.
import { QVector2D, isVector2D } from "../qt/vector/QVector2D";
import { QVector3D, isVector3D } from "../qt/vector/QVector3D";
import { refuse } from "../support/errors";
import type { Job, Vector } from "./job";
import { runSimd } from "./simd";

function isFloats(value: unknown): value is Float32Array {
  return (value as Float32Array | null | undefined)?.[Symbol.toStringTag] === "Float32Array";
}

function overlapsPartly(a: Float32Array, b: Float32Array): boolean {
  if (a.buffer !== b.buffer || (a.byteOffset === b.byteOffset && a.length === b.length))
    return false;
  return a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
}

/** Gives the number of points. */
function check({ name, size, resultSize, operands }: Job, out: unknown): number {
  const [points] = operands;
  const isVector = size === 2 ? isVector2D : isVector3D;
  if (
    !isFloats(points) ||
    !operands.every((operand) => isFloats(operand) || isVector(operand)) ||
    !(out == null || isFloats(out))
  ) {
    const others =
      operands.length > 1 ? `, then ${operands.length - 1} more or QVector${size}D` : "";
    refuse(
      `${name} accepts its points as a Float32Array${others}, and a Float32Array as output`,
      ...operands,
      out,
    );
  }
  const count = points.length / size;
  if (!Number.isInteger(count))
    throw new RangeError(`${name} needs ${size} floats a point; got ${points.length} floats`);
  if (out && out.length !== count * resultSize) {
    throw new RangeError(
      `${name} needs an output of ${count * resultSize} floats; got ${out.length}`,
    );
  }
  for (const operand of operands.filter(isFloats)) {
    if (operand.length !== points.length)
      throw new RangeError(
        `${name} needs arrays of one length; got ${points.length} and ${operand.length}`,
      );
    if (out && overlapsPartly(operand, out))
      throw new RangeError(
        `${name} needs an output that is one of its inputs, or apart from them; they partly overlap`,
      );
  }
  return count;
}

/** Sets `vector` to the point of `floats` that starts at `at`. */
function load(vector: Vector, floats: Float32Array, at: number, size: number): void {
  vector.xp = floats[at];
  vector.yp = floats[at + 1];
  if (size === 3) (vector as QVector3D).zp = floats[at + 2];
}

function runScalar(
  { size, resultSize, operands, scalar }: Job,
  count: number,
  out: Float32Array,
): void {
  // Each operand gets one vector of this release, and those of arrays are refilled for each point.
  const Type = size === 2 ? QVector2D : QVector3D;
  const vectors = operands.map((operand) => (isFloats(operand) ? new Type() : new Type(operand)));
  const arrays = operands.filter(isFloats);
  const refilled = vectors.filter((_, k) => isFloats(operands[k]));
  const [a, b, c, d] = vectors;
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < arrays.length; k++) load(refilled[k], arrays[k], i * size, size);
    const result = scalar(a, b, c, d);
    if (typeof result === "number") {
      out[i] = result;
    } else {
      out[i * resultSize] = result.xp;
      out[i * resultSize + 1] = result.yp;
      if (resultSize === 3) out[i * 3 + 2] = (result as QVector3D).zp;
    }
  }
}

export function run<V extends Vector>(job: Job<V>, out?: Float32Array | null): Float32Array {
  const count = check(job, out);
  const results = out ?? new Float32Array(count * job.resultSize);
  if (!runSimd(job, count, results)) runScalar(job, count, results);
  return results;
}
