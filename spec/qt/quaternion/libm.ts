// The only tolerances of the spec. glibc before 2.41 has an asinf, acosf and atan2f that can be one
// ulp from the correctly rounded float, which the port gives. They apply only where the judge or
// the subject runs on such a library.
import { FLOAT_MIN, floatBits, same } from "../../core/floats";
import type { Tolerance } from "../../core/model";

/** One ulp of radians is up to two of degrees; below the normal floats it is up to 115. */
function sameAngle(a: number, b: number): boolean {
  return (
    same(a, b) ||
    (Number.isFinite(a + b) &&
      (Math.abs(floatBits(a) - floatBits(b)) <= 2 || Math.abs(a - b) <= 115 * FLOAT_MIN))
  );
}

export const eulerTolerance: Tolerance = {
  statement: "asinf and atan2f may be 1 ulp off, so each angle may differ by 2 ulps.",
  accepts: (_, a, b) => (a as number[]).every((angle, i) => sameAngle(angle, (b as number[])[i])),
};

export const axisAngleTolerance: Tolerance = {
  statement:
    "acosf or atan2f may be 1 ulp off, so the angle may differ by 2 ulps. The axis may not.",
  accepts: (_, a, b) => {
    const [[axis, angle], [otherAxis, otherAngle]] = [a, b] as [number[], number][];
    return same(axis, otherAxis) && sameAngle(angle, otherAngle);
  },
};

export const slerpTolerance: Tolerance = {
  statement:
    "acosf may be 1 ulp off, so each component may differ by 2^-21 of the two that it blends.",
  accepts: (args, a, b) => {
    const [from, to, found, other] = [args[0], args[1], a, b] as number[][];
    const allowed = (i: number): number =>
      2 ** -21 * (Math.abs(from[i]) + Math.abs(to[i])) + 2 * FLOAT_MIN;
    return found.every((x, i) => same(x, other[i]) || Math.abs(x - other[i]) <= allowed(i));
  },
};
