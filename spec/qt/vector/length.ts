// Dot products, lengths and normalizing.
import {
  allNear,
  allZero,
  aroundFloat,
  f,
  near,
  ordinary,
  same,
  stepFloat,
} from "../../core/floats";
import { dot, norm, unit } from "../../core/geometry";
import type { Operation } from "../../core/model";
import type { ClauseSource } from "../../core/operation";
import { both, type Release } from "../../core/releases";
import { float, qreal } from "../../core/types";
import { operation } from "../types";
import type { VectorKind } from "./kinds";
import { FLOAT_VECTORS, HYPOT_LENGTHS } from "../changes";

export function floatDot(a: number[], b: number[]): number {
  return a.map((x, i) => f(x * b[i])).reduce((sum, term) => f(sum + term));
}

/** The length up to which a release will not normalize. */
export function tooShort(release: Release): number {
  return HYPOT_LENGTHS.since.includes(release) ? 1e-5 : 1e-6;
}

/** Qt 6's rule for each size, with a vector whose length shows it. */
function hypotClause({ size }: VectorKind): ClauseSource<[number[]], number> {
  const shared = {
    releases: HYPOT_LENGTHS.since,
    aboutBits: true,
    when: ([a]: [number[]]): boolean => a.every(Number.isFinite) && !allZero(a),
  } as const;
  if (size === 2) {
    return {
      ...shared,
      says: "It is the C library's hypotf: the root of the sum of squares in doubles, rounded once.",
      holds: ([a], result) => result === f(norm(a)),
      examples: [[[[1, 3]], 3.1622777]],
    };
  }
  if (size === 3) {
    return {
      ...shared,
      says: "It is libstdc++'s hypot: the components are divided by the largest, and each step is in float32.",
      holds: ([a], result): boolean => {
        const largest = Math.max(...a.map(Math.abs));
        const ratios = a.map((x) => f(x / largest));
        return result === f(largest * f(Math.sqrt(floatDot(ratios, ratios))));
      },
      examples: [[[[1, 2, 3]], 3.741657257080078]],
    };
  }
  return {
    ...shared,
    says: "It is Qt's own running-scale sum in float32, which neither overflows nor underflows on the way.",
    when: ([a]) => norm(a) > 1e-37 && norm(a) < 1e38,
    holds: ([a], result) => near(result, norm(a)),
    examples: [[[[1, 0, 3, 1]], 3.3166246]],
  };
}

export function lengths(kind: VectorKind): Operation[] {
  const { name, size, type, page, v } = kind;
  return [
    operation(`${name}::dotProduct`, [type, type], float, {
      clauses: {
        sum: {
          says: "It is the sum of the component products.",
          page,
          when: ([a, b]) => ordinary(a, b),
          holds: ([a, b], result) => near(result, dot(a, b), norm(a) * norm(b)),
          examples: [[[v(1, 2), v(3, -4)], -5]],
        },
        "float-steps": {
          says: "Every product and every partial sum is rounded to float32, from x onwards.",
          aboutBits: true,
          holds: ([a, b], result) => same(result, floatDot(a, b)),
          examples: [[[v(4097, -4096), v(4097, 4098)], 0]],
        },
      },
    }),
    operation(`${name}.lengthSquared`, [type], float, {
      clauses: {
        "own-dot": {
          says: "It is the dot product of the vector with itself.",
          page,
          when: ([a]) => ordinary(a),
          holds: ([a], result) => near(result, dot(a, a)),
          examples: [[[v(3, -4)], 25]],
        },
        overflow: {
          says: "It overflows once a square is too large for float32.",
          when: ([a]) => norm(a) > 2e19,
          holds: (_, result) => result === Infinity,
          examples: [[[v(1e20)], Infinity]],
        },
      },
    }),
    operation(`${name}.length`, [type], qreal, {
      clauses: {
        euclidean: {
          says: "It is the distance from the origin.",
          page,
          when: ([a]) => ordinary(a),
          holds: ([a], result) => near(result, norm(a)),
          examples: [
            [[v(3, -4)], 5],
            [[v()], 0],
          ],
        },
        "root-of-float": {
          says: "It is the double root of the float32 lengthSquared, so it overflows and underflows early.",
          releases: FLOAT_VECTORS.before,
          aboutBits: true,
          holds: ([a], result) => same(result, Math.sqrt(floatDot(a, a))),
          examples: [
            [[v(1, 1)], Math.SQRT2],
            [[v(1e20)], Infinity],
            [[v(1e-30)], 0],
          ],
        },
        "double-sum": {
          says: "The squares are summed in doubles, and the root is rounded once.",
          releases: both(FLOAT_VECTORS.since, HYPOT_LENGTHS.before),
          aboutBits: true,
          holds: ([a], result) => same(result, f(norm(a))),
          examples: [[[v(1, 2, 3)], size === 2 ? 2.236068 : 3.7416574954986572]],
          // A hypot function gives infinity for these, and differs on almost nothing else.
          boundary: [[v(NaN, Infinity)], [v(Infinity, NaN)]],
        },
        hypot: hypotClause(kind),
        infinite: {
          says:
            size === 3
              ? "An infinite component gives NaN."
              : "An infinite component gives infinity, even beside a NaN.",
          releases: HYPOT_LENGTHS.since,
          when: ([a]) => Math.abs(a[0]) === Infinity,
          holds: (_, result) => same(result, size === 3 ? NaN : Infinity),
          examples: [size === 3 ? [[v(Infinity, 1, 1)], NaN] : [[v(Infinity, NaN)], Infinity]],
          boundary: [[v(0, NaN)], [v(NaN, Infinity)]],
        },
      },
    }),
  ];
}

export function normalizing(
  { name, size, type, page, v }: VectorKind,
  method: "normalize" | "normalized",
): Operation {
  const inPlace = method === "normalize";
  const offUnit = (a: number[]): number => Math.abs(norm(a) - 1);
  const along = (xs: number[]): [number[]][] => xs.map((x) => [v(x)]);
  return operation(`${name}.${method}`, [type], type, {
    mutates: inPlace || undefined,
    clauses: {
      unit: {
        says: "It gives the vector of length 1 in the same direction.",
        page,
        when: ([a]) => norm(a) > 1e-4 && norm(a) < 1e18 && offUnit(a) > 2e-5,
        holds: ([a], result) => allNear(result, unit(a), 1),
        examples: [[[v(3, -4)], v(0.6, -0.8)]],
      },
      null: {
        says: inPlace ? "A null vector stays as it is." : "A null vector gives the null vector.",
        page,
        when: ([a]) => allZero(a),
        holds: (_, result) => allZero(result),
        examples: [[[v()], v()]],
      },
      "near-unit": {
        says: "A vector of very nearly unit length is left as it is.",
        page,
        // The page gives no threshold, so this asks only what every release does.
        when: ([a]) => offUnit(a) < 4e-13,
        holds: ([a], result) => same(result, a),
        examples: [[[v(1, 5e-7)], v(1, 5e-7)]],
      },
      "near-unit-threshold": {
        says: "A length counts as 1 within 1e-5 in Qt 6, and within 5e-13 before. A vector that is further off is scaled.",
        when: ([a], release) =>
          offUnit(a) < (HYPOT_LENGTHS.since.includes(release) ? 0.95e-5 : 4e-13),
        holds: ([a], result) => same(result, a),
        // Just inside the narrower threshold, and just outside the wider one.
        examples: [
          [[v(1, 8e-7)], v(1, 8e-7)],
          [[v(1.000011)], v(1)],
        ],
        boundary: [
          ...along([1 + 1e-5, 1 - 1e-5].flatMap(aroundFloat)),
          ...aroundFloat(1e-6).map((y): [number[]] => [v(1, y)]),
        ],
        aim: (draw) => [draw.withLength(size, 1 + draw.between(-1e-5, 1e-5))],
      },
      "near-unit-wide": {
        says: "A length of 1.000005 counts as 1, so the vector is left as it is.",
        releases: HYPOT_LENGTHS.since,
        when: ([a]) => offUnit(a) > 1e-6 && offUnit(a) < 0.95e-5,
        holds: ([a], result) => same(result, a),
        examples: [
          [[v(1.000005)], v(1.000005)],
          [[v(1.000009)], v(1.000009)],
        ],
      },
      "near-unit-narrow": {
        says: "A length of 1.000005 does not count as 1, so the vector is scaled.",
        releases: HYPOT_LENGTHS.before,
        when: ([a]) => offUnit(a) > 1e-6 && offUnit(a) < 0.95e-5,
        holds: (_, result) => offUnit(result) < 2e-7,
        examples: [[[v(1.000005)], v(1)]],
      },
      tiny: {
        says: `A vector that is not null, but is no longer than 1e-5 (1e-6 before Qt 6), ${inPlace ? "stays as it is" : "gives the null vector"}.`,
        contradicts: page,
        when: ([a], release) => !allZero(a) && norm(a) < 0.999 * tooShort(release),
        holds: ([a], result) => same(result, inPlace ? a : v()),
        examples: [
          [[v(9e-7)], inPlace ? v(9e-7) : v()],
          [[v(2 ** -16)], v(1)],
        ],
        boundary: along([1e-5, 1e-6].flatMap(aroundFloat)),
      },
      "short-refused": {
        says: "A length between 1e-6 and 1e-5 is too short to normalize.",
        releases: HYPOT_LENGTHS.since,
        when: ([a]) => norm(a) > 1.001e-6 && norm(a) < 0.999e-5,
        holds: ([a], result) => same(result, inPlace ? a : v()),
        examples: [[[v(5e-6)], inPlace ? v(5e-6) : v()]],
      },
      "short-scaled": {
        says: "A length between 1e-6 and 1e-5 is long enough to normalize.",
        releases: HYPOT_LENGTHS.before,
        when: ([a]) => norm(a) > 1.001e-6 && norm(a) < 0.999e-5,
        holds: ([a], result) => allNear(result, unit(a), 1),
        examples: [[[v(5e-6)], v(1)]],
      },
      "double-quotient": {
        says: "Each component is divided by the double length, and rounded once.",
        releases: HYPOT_LENGTHS.before,
        aboutBits: true,
        when: ([a]) => norm(a) > 2e-6 && offUnit(a) > 1e-12,
        holds: ([a], result) =>
          same(
            result,
            a.map((x) => f(x / norm(a))),
          ),
        examples: [[[v(1, 3)], v(0.31622776, 0.9486833)]],
      },
      "float-quotient": {
        says: "Each component is divided by the float32 length.",
        releases: HYPOT_LENGTHS.since,
        aboutBits: true,
        when: ([a]) => ordinary(a) && norm(a) > 1e-4 && offUnit(a) > 2e-5,
        holds: ([a], result) =>
          [-3, -2, -1, 0, 1, 2, 3].some((steps) =>
            same(
              result,
              a.map((x) => f(x / stepFloat(norm(a), steps))),
            ),
          ),
        examples: [[[v(1, 3)], v(0.31622776, 0.94868326)]],
      },
    },
  });
}
