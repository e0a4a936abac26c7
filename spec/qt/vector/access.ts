// Making vectors, reading and setting components, and converting them.
import { allZero, aroundFloat, f, isTie, same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { thrownBy } from "../../core/operation";
import { QT4_QVECTOR3D_PAGE } from "../../core/pages";
import { QT5_ON } from "../../core/releases";
import { bool, double, float, indexBelow, invoke, list, real, text } from "../../core/types";
import { isZeroIn, COMPONENTS, capitalized, labelOf, operation, point, pointF } from "../types";
import { VECTOR_KINDS, finite, type VectorKind } from "./kinds";
import { NEGATIVE_ZERO_IS_NULL, TIES_AWAY } from "../changes";

const replaced = (values: number[], i: number, value: number): number[] =>
  values.map((x, k) => (k === i ? value : x));

export function construction({ name, size, type, page, v }: VectorKind): Operation[] {
  const constructor = `${name}::${name}`;
  const sources = [point, pointF, ...VECTOR_KINDS.map((kind) => kind.type)];
  return [
    operation(constructor, [], type, {
      overload: "default",
      clauses: {
        null: {
          says: "With no argument, every component is 0.",
          page,
          holds: (_, made) => same(made, v()),
          examples: [[[], v()]],
        },
      },
    }),
    operation(constructor, Array<typeof real>(size).fill(real), type, {
      overload: "components",
      clauses: {
        "float-storage": {
          says: "Each component is stored as the nearest float32, so a double loses precision.",
          page: size === 3 ? QT4_QVECTOR3D_PAGE : undefined,
          aboutBits: true,
          holds: (given, made) => same(made, given.map(f)),
          examples: [[v(0.1, 16777217), v(0.10000000149011612, 16777216)]],
        },
        "not-finite": {
          says: "Qt 6 asks for finite components, but a release build stores NaN and infinities like any value.",
          when: (given) => !given.every(Number.isFinite),
          holds: (given, made) => same(made, given.map(f)),
          examples: [[v(NaN, -Infinity), v(NaN, -Infinity)]],
        },
      },
    }),
    ...sources.map((source, i) => {
      const label = labelOf(source);
      const sample = [1, 2, 3, 4].slice(0, Math.max(2, i));
      return operation(constructor, [source], type, {
        overload: label,
        clauses: {
          [`from-${label}`]: {
            says: `From a ${source.name}, it takes the coordinates that both have. Others are dropped, or set to 0.`,
            page: source === type ? undefined : page,
            when: ([given]) => finite(given.map(f)),
            holds: ([given], made) => same(made, v(...given).map(f)),
            examples: [[[sample], v(...sample)]],
          },
        },
      });
    }),
    ...VECTOR_KINDS.filter((kind) => kind.size < size).map((kind) =>
      operation(
        constructor,
        [kind.type, ...Array<typeof real>(size - kind.size).fill(real)],
        type,
        {
          overload: `extended-${kind.size}d`,
          clauses: {
            [`extends-${kind.size}d`]: {
              says: `From a ${kind.name} and numbers, the numbers are the remaining components.`,
              page,
              when: ([head, ...rest]) => finite(head, rest.map(f)),
              holds: ([head, ...rest], made) => same(made, [...head, ...rest].map(f)),
              examples: [[[kind.v(1, 2, 3), ...v(1, 2, 3, 4).slice(kind.size)], v(1, 2, 3, 4)]],
            },
          },
        },
      ),
    ),
  ];
}

export function access({ name, size, type, page, v }: VectorKind): Operation[] {
  const counting = v(1, 2, 3, 4);
  return [
    ...COMPONENTS.slice(0, size).flatMap((component, i) => [
      operation(`${name}.${component}`, [type], float, {
        clauses: {
          reads: {
            says: `It is the ${component} component.`,
            page,
            holds: ([a], result) => same(result, a[i]),
            examples: [[[counting], i + 1]],
          },
        },
      }),
      operation(`${name}.set${capitalized(component)}`, [type, real], type, {
        mutates: true,
        clauses: {
          sets: {
            says: `It sets ${component} and nothing else.`,
            page,
            when: ([a, value]) => finite(a, [f(value)]),
            holds: ([a, value], result) => same(result, replaced(a, i, f(value))),
            examples: [[[counting, 9], replaced(counting, i, 9)]],
          },
          "not-finite": {
            says: "A release build takes NaN and infinities like any value.",
            when: ([, value]) => !finite([f(value)]),
            holds: ([a, value], result) => same(result, replaced(a, i, f(value))),
            examples: [[[counting, NaN], replaced(counting, i, NaN)]],
          },
        },
      }),
    ]),
    operation(`${name}.at`, [type, indexBelow(size)], float, {
      releases: QT5_ON,
      cpp: `float ${name}::operator[](int) const`,
      clauses: {
        index: {
          says: `Indices 0 to ${size - 1} give the components in order.`,
          page,
          holds: ([a, i], result) => same(result, a[i]),
          examples: [[[counting, 1], 2]],
        },
      },
    }),
    operation(`${name}.setAt`, [type, indexBelow(size), real], type, {
      releases: QT5_ON,
      mutates: true,
      cpp: `float &${name}::operator[](int)`,
      clauses: {
        index: {
          says: "It sets the component at that index and nothing else.",
          page,
          holds: ([a, i, value], result) => same(result, replaced(a, i, f(value))),
          examples: [[[counting, 1, 9], replaced(counting, 1, 9)]],
        },
      },
    }),
    operation(`${name}.at`, [double], list(text), {
      portOnly: true,
      members: [`${name}.at`, `${name}.setAt`],
      call: (api, i) =>
        Object.entries({ at: [i], setAt: [i, 0] }).map(([method, args]) =>
          thrownBy(() => invoke(type.build(counting, api), method, args)),
        ),
      clauses: {
        range: {
          says: `An index must be from 0 to ${size - 1}. Any other, which C++ leaves undefined, throws a RangeError.`,
          chosen: true,
          holds: ([i], errors) =>
            errors.every(
              (error) =>
                error === (Number.isInteger(i) && i >= 0 && i < size ? "nothing" : "RangeError"),
            ),
          examples: [[[size], ["RangeError", "RangeError"]]],
          boundary: [[-1], [-0], [size - 1], [0.5], [NaN], [2 ** 32]],
        },
      },
    }),
    operation(`${name}.isNull`, [type], bool, {
      clauses: {
        zeros: {
          says: "It is true just when every component is exactly 0.",
          page,
          when: ([a]) => !a.some((x) => Object.is(x, -0)),
          holds: ([a], result) => result === allZero(a),
          examples: [
            [[v()], true],
            [[v(0, 1e-45)], false],
          ],
        },
        "negative-zero": {
          says: "-0 counts as zero.",
          releases: NEGATIVE_ZERO_IS_NULL.since,
          when: ([a]) => allZero(a),
          holds: (_, result) => result,
          examples: [[[v(-0)], true]],
        },
        "positive-zero-only": {
          says: "-0 does not count as zero, so a negated null vector is not null.",
          releases: NEGATIVE_ZERO_IS_NULL.before,
          when: ([a]) => allZero(a),
          holds: ([a], result) => result === same(a, v()),
          examples: [[[v(-0)], false]],
        },
      },
    }),
  ];
}

export function conversion({ name, size, type, page, v }: VectorKind): Operation[] {
  const tied = ([[x, y]]: number[][]): boolean => isTie(x) && isTie(y);
  return [
    operation(`${name}.toPoint`, [type], point, {
      clauses: {
        nearest: {
          says: "x and y are each rounded to the nearest integer, and other components are dropped.",
          // The page of QVector3D does not say how they become integers.
          page: size === 2 ? page : undefined,
          when: ([[x, y]]) => Math.abs(x) < 1e4 && Math.abs(y) < 1e4,
          holds: ([a], result) => result.every((c, i) => Math.abs(c - a[i]) <= 0.501),
          examples: [[[v(1.7, -2.2, 9, 9)], [2, -2]]],
          boundary: [0.5, 1.5, 2 ** 23].flatMap(aroundFloat).map((x) => [v(x, -x)]),
        },
        "ties-up": {
          says: "A tie goes up.",
          releases: TIES_AWAY.before,
          when: tied,
          holds: ([a], result) => result.every((c, i) => c === a[i] + 0.5),
          examples: [[[v(-1.5, 2.5)], [-1, 3]]],
        },
        "ties-away": {
          says: "A tie goes away from zero.",
          releases: TIES_AWAY.since,
          when: tied,
          holds: ([a], result) => result.every((c, i) => c === a[i] + Math.sign(a[i]) / 2),
          examples: [[[v(-1.5, 2.5)], [-2, 3]]],
        },
      },
    }),
    operation(`${name}.toPointF`, [type], pointF, {
      clauses: {
        drops: {
          says: "It is x and y, unchanged.",
          page,
          holds: ([a], result) => same(result, a.slice(0, 2)),
          examples: [[[v(1.5, 2, 3, 4)], [1.5, 2]]],
        },
      },
    }),
    ...VECTOR_KINDS.filter((kind) => kind.size !== size).map((kind) =>
      operation(`${name}.toVector${kind.size}D`, [type], kind.type, {
        clauses: {
          [kind.size < size ? "drops" : "zeroes"]: {
            says:
              kind.size < size ? "The last components are dropped." : "The added components are 0.",
            page,
            holds: ([a], result) => same(result, kind.v(...a)),
            examples: [[[v(1, 2, 3, 4)], kind.v(...v(1, 2, 3, 4))]],
          },
        },
      }),
    ),
    ...VECTOR_KINDS.filter((kind) => size === 4 && kind.size < 4).map((kind) =>
      operation(`${name}.toVector${kind.size}DAffine`, [type], kind.type, {
        clauses: {
          divides: {
            says: "The components are divided by w.",
            when: ([a]) => a[3] !== 0,
            holds: ([a], result) =>
              same(
                result,
                kind.v(...a).map((x) => f(x / a[3])),
              ),
            examples: [[[[2, 4, 6, 2]], kind.v(1, 2, 3)]],
          },
          "zero-w": {
            says: "A w of 0 gives the null vector. From Qt 5 on, so does -0.",
            when: ([a], release) => isZeroIn(release, a[3]),
            holds: (_, result) => same(result, kind.v()),
            examples: [[[[2, 4, 6, 0]], kind.v()]],
            boundary: [[[2, 4, 6, -0]], [[2, 4, 6, 1e-45]]],
          },
        },
      }),
    ),
  ];
}
