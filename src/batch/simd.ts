// Runs a kernel over arrays of any length, a piece at a time.
import { LENGTH_IS_HYPOT } from "#release";
import { wasmBytes } from "#wasm";
import type { Job } from "./job";
import { PARAMETERS, PIECE_POINTS, REGIONS, REGION_BYTES } from "./layout";

interface Engine {
  kernels: Record<string, (count: number, hypot: number) => number | undefined>;
  floats: Float32Array;
}

/** Undefined until first use, and null where WebAssembly or its SIMD is missing or forbidden. */
let engine: Engine | null | undefined;

function start(): Engine | null {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasmBytes()));
    return {
      kernels: exports as Engine["kernels"],
      floats: new Float32Array((exports.memory as WebAssembly.Memory).buffer),
    };
  } catch {
    return null;
  }
}

/**
 * Fills `length` floats from `start` with copies of `pattern`, doubling the filled part each time.
 */
function repeat(floats: Float32Array, start: number, length: number, pattern: number[]): void {
  floats.set(pattern, start);
  for (let filled = pattern.length; filled < length; filled *= 2) {
    floats.copyWithin(start + filled, start, start + Math.min(filled, length - filled));
  }
}

/** Does the job and gives true, or does nothing and gives false. */
export function runSimd(
  { kernel, size, resultSize, operands, parameters = [] }: Job,
  count: number,
  out: Float32Array,
): boolean {
  if (engine === undefined) engine = start();
  if (engine === null) return false;
  const { kernels, floats } = engine;
  floats.set(parameters, PARAMETERS / 4);
  for (let first = 0; first < count; first += PIECE_POINTS) {
    const points = Math.min(PIECE_POINTS, count - first);
    // Kernels work in place, so a single vector is laid out afresh for each piece.
    operands.forEach((operand, k) => {
      const region = (REGIONS + k * REGION_BYTES) / 4;
      if (ArrayBuffer.isView(operand))
        floats.set(operand.subarray(first * size, (first + points) * size), region);
      else repeat(floats, region, points * size, operand.toTuple());
    });
    const results = (kernels[kernel](points, Number(LENGTH_IS_HYPOT)) ?? REGIONS) / 4;
    out.set(floats.subarray(results, results + points * resultSize), first * resultSize);
  }
  return true;
}
