import { doubleBits, floatBits } from "../../../spec/core/floats";
import type { Release } from "../../../spec/core/releases";
import { holdsFloat, itemShape, type Shape, type Value } from "../../../spec/core/types";

// Positions on a line on which neighbouring floats are 1 apart, and so are -0 and 0.
function floatPosition(value: number): number {
  const bits = floatBits(value);
  return bits >= 2 ** 31 ? 2 ** 31 - 1 - bits : bits;
}

function doublePosition(value: number): bigint {
  const bits = doubleBits(value);
  return bits >= 2n ** 63n ? 2n ** 63n - 1n - bits : bits;
}

/**
 * How many steps between neighbouring numbers of this precision separate two numbers. It is 0 only
 * for the same bits, at least 1 for a double that is no float, and infinite if they differ and
 * either is not finite.
 */
export function ulpsBetween(a: number, b: number, precision: "float" | "double" = "float"): number {
  if (Object.is(a, b)) return 0;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Infinity;
  if (precision === "double") return Math.abs(Number(doublePosition(a) - doublePosition(b)));
  return Math.max(1, Math.abs(floatPosition(a) - floatPosition(b)));
}

/** The largest distance between two results. Any difference but a float's is infinite. */
export function distance(shape: Shape, a: Value, b: Value, release: Release): number {
  if (typeof a === "object" && typeof b === "object") {
    if (a.length !== b.length) return Infinity;
    return a.reduce<number>(
      (largest, item, i) => Math.max(largest, distance(itemShape(shape, i), item, b[i], release)),
      0,
    );
  }
  if (shape === "int") return a === b ? 0 : Infinity;
  if (typeof a !== "number" || typeof b !== "number") return a === b ? 0 : Infinity;
  return ulpsBetween(a, b, holdsFloat(shape, release) ? "float" : "double");
}

/** The bins of an operation's histogram: the label and the largest distance in each. */
export const ULP_BINS: readonly (readonly [label: string, upTo: number])[] = [
  ["0", 0],
  ["1", 1],
  ["2", 2],
  ["3–4", 4],
  ["5–16", 16],
  ["17–256", 256],
  [">256", Number.MAX_VALUE],
  ["other", Infinity],
];

export function binOf(ulps: number): number {
  return ulps === 0 ? 0 : ULP_BINS.findIndex(([, upTo]) => ulps <= upTo);
}
