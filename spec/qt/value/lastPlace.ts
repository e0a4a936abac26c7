// The allowance for the double functions of the C library. glibc's are not always correctly
// rounded, and where they err depends on its version and on the processor, so no port can have its
// bits everywhere. The candidates centre on the package's value, which qSin and its kin put to Qt.
import { atan2Double, cosDouble, sinDouble } from "../../../src/numeric/double";
import { doubleBits, doubleFromBits, same } from "../../core/floats";
import type { Args, Tolerance } from "../../core/model";
import type { Value } from "../../core/types";

/** A double and those next to it. A zero, an infinity or NaN is exact, and stands alone. */
export function withNeighbours(x: number): number[] {
  if (x === 0 || !Number.isFinite(x)) return [x];
  return [x, doubleFromBits(doubleBits(x) - 1n), doubleFromBits(doubleBits(x) + 1n)];
}

/** What a C library may give for `atan2(y, x)`. */
export function atan2s(y: number, x: number): number[] {
  return withNeighbours(atan2Double(y, x));
}

/** What a C library may give for the sine and the cosine of one angle. */
export function sinesAndCosines(radians: number): [sine: number, cosine: number][] {
  const cosines = withNeighbours(cosDouble(radians));
  return withNeighbours(sinDouble(radians)).flatMap((sine) =>
    cosines.map((cosine): [number, number] => [sine, cosine]),
  );
}

/**
 * The tolerance of an operation that calls the C functions `calls`. `results` lists all that it can
 * give when each call is off by one ulp at most, and nothing else is accepted.
 */
export function lastPlaceTolerance<Given extends Args>(
  calls: string,
  results: (args: Given) => Value[],
): Tolerance {
  const tolerance = {
    statement: `glibc's ${calls} can be 1 ulp from the correctly rounded double, so the result may be any that such a change gives.`,
    always: true,
    accepts(args: Args, a: Value, b: Value): boolean {
      const possible = results(args as Given);
      return possible.some((one) => same(one, a)) && possible.some((one) => same(one, b));
    },
  };
  return tolerance;
}
