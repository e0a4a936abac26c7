// The arithmetic of qmath.h and its neighbours.
import { aroundDouble, f, isTie } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, type ClauseSource } from "../../core/operation";
import { QT6 } from "../../core/releases";
import { bool, double, float, int, real, type Type } from "../../core/types";
import { TIES_AWAY } from "../changes";
import { operation } from "../types";
import { exponentials } from "./exponentials";
import { QTMATH_PAGE as page, floatOverload, trigonometry } from "./trigonometry";

const unordered = ([a, b]: number[]): boolean => !(a < b || b < a);

const comparing = [
  operation("qAbs", [double], double, {
    cpp: "template <typename T> T qAbs(const T &)",
    clauses: {
      "negative-zero": { says: "It keeps the sign of -0.", ...onlyFor<[number], number>([-0], -0) },
    },
  }),
  ...(["qMin", "qMax"] as const).map((name, i) =>
    operation(name, [double, double], double, {
      cpp: `template <typename T> const T &${name}(const T &, const T &)`,
      clauses: {
        unordered: {
          says: `Where neither number is less than the other, as with a NaN or two zeros, it gives the ${["second", "first"][i]}.`,
          when: unordered,
          holds: (pair, found) => Object.is(found, pair[1 - i]),
          examples: [
            [[NaN, 1], [1, NaN][i]],
            [[1, NaN], [NaN, 1][i]],
            [[-0, 0], [0, -0][i]],
          ],
        },
      },
    }),
  ),
  operation("qBound", [double, double, double], double, {
    cpp: "template <typename T> const T &qBound(const T &, const T &, const T &)",
    clauses: {
      "value-in-the-middle": {
        says: "The arguments are the least, the value and the greatest.",
        when: ([min, value, max]) => min <= max && !Number.isNaN(value),
        holds: ([min, value, max], found) => found === Math.min(Math.max(value, min), max),
        examples: [[[0, 7, 5], 5]],
      },
      "falls-to-least": {
        says: "It gives the least for a NaN, and where the least is above the greatest.",
        when: ([min, value, max]) => Number.isNaN(value) || (min > max && value > max),
        holds: ([min], found) => Object.is(found, min),
        examples: [
          [[1, NaN, 5], 1],
          [[5, 3, 1], 5],
        ],
      },
    },
  }),
  ...["qIsNaN", "qIsInf", "qIsFinite"].map((name) =>
    operation(name, [double], bool, {
      draw: (draw) => [draw.chance(0.3) ? draw.pick([NaN, Infinity, -Infinity]) : draw.double()],
    }),
  ),
];

function toWhole(name: string, says: string, ideal: (x: number) => number): Operation {
  return operation(name, [double], int, {
    cpp: `template <typename T> int ${name}(T)`,
    clauses: {
      whole: {
        says,
        page,
        when: ([x]) => Math.abs(x) < 2e9,
        holds: ([x], found) => found === ideal(x),
        examples: [[[-1.5], name === "qFloor" ? -2 : -1]],
        boundary: [2 ** 31, 2 ** 31 - 1, -(2 ** 31), 1, -1].flatMap(aroundDouble).map((x) => [x]),
      },
      "out-of-range": {
        says: "NaN and what does not fit an int, which C++ leaves undefined, give -2147483648 on x86-64.",
        when: ([x]) => !(Math.abs(x) < 2 ** 31),
        holds: (_, found) => found === -(2 ** 31),
        examples: [[[3e9], -(2 ** 31)]],
      },
    },
  });
}

/** The result crosses as a double, which holds it exactly wherever C++ defines it. */
function round64(name: string, type: Type<number, number>): Operation {
  return operation(name, [type], double, {
    cpp: `qint64 qRound64(${type.cpp})`,
    clauses: {
      "beyond-int": {
        says: "A whole number that is too large for an int is kept.",
        when: ([x]) => x === f(x) && Math.abs(x) >= 2 ** 31 && Math.abs(x) < 2 ** 52,
        holds: ([x], found) => found === x,
        examples: [[[-1e10], -1e10]],
        boundary: [0.5, -0.5, 2 ** 23, 2 ** 52, -(2 ** 53), 2 ** 63]
          .flatMap(aroundDouble)
          .map((x) => [x]),
      },
      "ties-up": {
        says: "A tie goes up.",
        releases: TIES_AWAY.before,
        when: ([x]) => isTie(x),
        holds: ([x], found) => found === x + 0.5,
        examples: [[[-2.5], -2]],
      },
      "ties-away": {
        says: "A tie goes away from zero.",
        releases: TIES_AWAY.since,
        when: ([x]) => isTie(x),
        holds: ([x], found) => found === x + Math.sign(x) / 2,
        examples: [[[-2.5], -3]],
      },
    },
  });
}

type Sides = Record<string, ClauseSource<number[], number>>;

/** The clauses of `qHypot` for each count of numbers. */
const SIDES: Record<number, Sides> = {
  2: {
    "infinity-wins": {
      says: "Of two numbers, an infinity gives Infinity even beside a NaN.",
      ...onlyFor<number[], number>([NaN, -Infinity], Infinity),
      // Each side of where the algorithm rescales, and of where it gives up on the shorter side.
      boundary: [1e-320, 1e-300, 1e-160, 1e-138, 1, 1e153, 1e155, 1e308].flatMap((x) =>
        [1, 0.7, 0.3, 1e-8, 1e-17].map((ratio) => [x, x * ratio]),
      ),
    },
  },
  3: {
    "three-infinity": {
      says: "Of three numbers, an infinity gives NaN, as libstdc++'s hypot does.",
      ...onlyFor<number[], number>([Infinity, 1, 1], NaN),
      boundary: [
        [0, NaN, 0],
        [0, 0, 0],
      ],
    },
  },
  4: {
    "many-infinity": {
      says: "Of four or more numbers, an infinity gives Infinity even beside a NaN.",
      ...onlyFor<number[], number>([NaN, 1, Infinity, 1], Infinity),
      boundary: [
        [0, 0, 0, 0],
        [0, NaN, 0, 0],
      ],
    },
  },
  5: {},
};

function hypotenuses(name: string, side: Type<number, number>, result: typeof side): Operation[] {
  const templates: Record<string, string | undefined> = {
    2: "template <typename Tx, typename Ty> auto qHypot(Tx, Ty)",
    3: "template <typename Tx, typename Ty, typename Tz> auto qHypot(Tx, Ty, Tz)",
  };
  return Object.entries(SIDES).map(([count, clauses]) =>
    operation(name, Array<typeof side>(+count).fill(side), result, {
      overload: count,
      releases: QT6,
      cpp: templates[count] ?? "template <typename F, typename... Fs> auto qHypot(F, Fs...)",
      clauses,
    }),
  );
}

/** A conversion of angles, which is one product with `factor`. */
function conversions(name: string, factor: number, examples: [number, number][]): Operation[] {
  const [[x, result], [floatX, floatResult]] = examples;
  return [
    operation(name, [double], double, {
      clauses: {
        "one-product": {
          says: "It is one product with a rounded constant, not a product and then a quotient.",
          aboutBits: true,
          holds: ([angle], found) => Object.is(found, angle * factor),
          examples: [[[x], result]],
        },
      },
    }),
    operation(`${name}Float`, [real], float, {
      clauses: {
        "float-constant": {
          says: "The constant is rounded to a float before the product.",
          aboutBits: true,
          holds: ([angle], found) => Object.is(found, f(f(angle) * f(factor))),
          examples: [[[floatX], floatResult]],
        },
      },
    }),
  ];
}

export const qmath: Operation[] = [
  ...comparing,
  toWhole("qFloor", "It is the greatest integer that is not above the number.", Math.floor),
  toWhole("qCeil", "It is the least integer that is not below the number.", Math.ceil),
  operation("qSqrt", [double], double, { cpp: "template <typename T> auto qSqrt(T)" }),
  floatOverload("qSqrt", [real], [[2], Math.SQRT2]),
  ...hypotenuses("qHypot", double, double),
  ...hypotenuses("qHypotFloat", real, float),
  ...conversions("qDegreesToRadians", Math.PI / 180, [
    [3, 0.05235987755982989],
    [180, 3.1415927],
  ]),
  ...conversions("qRadiansToDegrees", 180 / Math.PI, [
    [1, 57.29577951308232],
    [1.7, 97.40283],
  ]),
  ...trigonometry,
  ...exponentials,
  operation("qFabs", [double], double, {
    cpp: "template <typename T> auto qFabs(T)",
    clauses: {
      "negative-zero": { says: "It gives 0 for -0.", ...onlyFor<[number], number>([-0], 0) },
    },
  }),
  round64("qRound64", double),
  round64("qRound64Float", real),
  operation("qQNaN", [], double, {
    clauses: { value: { says: "It is a NaN.", ...onlyFor<[], number>([], NaN) } },
  }),
  operation("qInf", [], double, {
    clauses: { value: { says: "It is positive infinity.", ...onlyFor<[], number>([], Infinity) } },
  }),
];
