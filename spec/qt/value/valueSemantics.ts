// What every Qt value type has, written once.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy, type ClauseSource } from "../../core/operation";
import {
  bool,
  construct,
  double,
  invoke,
  itemShape,
  list,
  member,
  text,
  tuple,
  type Type,
  type Value,
} from "../../core/types";
import { labelOf, operation, type Numbers, type Qt } from "../types";
import { FLOAT_MATRICES, TEXT_TIES_AWAY, TIGHT_TEXT, ZERO_COMPONENTS } from "../changes";

export interface Sample<Plain> {
  /** A value, its tuple, and how Qt and PySide print it. */
  value: Plain;
  tuple: number[];
  debug: string;
  repr: string;
  json?: string;
  /** A value and its text in Qt 4.8, if that has more spaces. */
  spaced?: { value: Plain; debug: string };
  /** Its text in Qt 4.8, if that names the type of its numbers. */
  debugInDoubles?: string;
  textClauses?: Record<string, ClauseSource<[Plain], string>>;
  /** A value whose seventh digit is an exact tie, and its text under each rule. */
  tie?: { value: Plain; toEven: string; away: string };
}

/** Copying, tuples, JSON and text. `result` is the same class as it is read back. */
export function valueOperations<Plain extends Value>(
  type: Type<Plain, Qt.QtValue>,
  result: Numbers<Qt.QtValue>,
  sample: Sample<Plain>,
): Operation[] {
  const { name } = type;
  const { value, tie, spaced, debugInDoubles } = sample;
  const isTuple = ([given]: [Plain]): boolean => type.shape !== "calls" || same(given, value);
  const expected = (given: Plain): Value => (type.shape === "calls" ? sample.tuple : given);
  const numbers = list(double);
  // What JSON's own numbers lose, for a class whose numbers are not ints.
  const odd = sample.tuple.with(0, -0).with(1, NaN) as Value as Plain;
  const oddJson: [[Plain], [string, boolean]][] =
    type.shape === "calls" || itemShape(type.shape, 0) === "int"
      ? []
      : [[[odd], [JSON.stringify({ [name]: ["-0", "NaN", ...sample.tuple.slice(2)] }), true]]];
  return [
    operation(`${name}.clone`, [type], result, {
      clauses: {
        copy: {
          says: "The copy has the same numbers.",
          when: isTuple,
          holds: ([given], copy) => same(copy, expected(given)),
          examples: [[[value], sample.tuple]],
        },
      },
    }),
    operation(`${name}.assign`, [type, type], result, { mutates: true }),
    operation(`${name}.toString`, [type], text, {
      clauses: {
        debug: {
          says: "It is the text that qDebug() prints, without the trailing space. Numbers have six significant digits, and -0 prints as 0.",
          holds: (_, printed) =>
            /^Q\w+.*\([^]*\)$/.test(printed) && !/-0[,) ]|NaN|Infinity/.test(printed),
          releases: spaced && TIGHT_TEXT.since,
          examples: [[[value], sample.debug]],
          inDoubles: debugInDoubles ? [[[value], debugInDoubles]] : undefined,
        },
        ...(spaced && {
          spaced: {
            says: "A space follows each comma outside a QPoint, as it does not in later releases.",
            releases: TIGHT_TEXT.before,
            holds: (_, printed) => printed.includes(", "),
            examples: [[[spaced.value], spaced.debug]],
          },
        }),
        ...sample.textClauses,
        ...(tie && {
          "ties-to-even": {
            says: "An exact tie in the seventh digit goes to the even digit.",
            releases: TEXT_TIES_AWAY.before,
            ...onlyFor([tie.value], tie.toEven),
          },
          "ties-away": {
            says: "An exact tie in the seventh digit goes away from zero.",
            releases: TEXT_TIES_AWAY.since,
            ...onlyFor([tie.value], tie.away),
          },
        }),
      },
    }),
    operation(`${name}.toTuple`, [type], tuple(numbers, numbers, text), {
      portOnly: true,
      members: ["toTuple", "[iterator]", "className"].map((part) => `${name}.${part}`),
      call: (_, built) =>
        [built.toTuple(), [...built], built.className] as [number[], number[], string],
      clauses: {
        order: {
          says: "The tuple and iteration give the numbers in the constructor's order, and className names the class.",
          chosen: true,
          when: isTuple,
          holds: ([given], found) => same(found, [expected(given), expected(given), name]),
          examples: [[[value], [sample.tuple, sample.tuple, name]]],
        },
      },
    }),
    operation(`${name}.repr`, [type], text, {
      portOnly: true,
      clauses: {
        pyside: {
          says: "It is a PySide6 constructor call, with the numbers as PySide formats them.",
          chosen: true,
          holds: (_, printed) =>
            new RegExp(`^PySide6\\.Qt(Core|Gui)\\.${name}\\([-+\\deinfa., ()]+\\)$`).test(printed),
          examples: [[[value], sample.repr]],
        },
      },
    }),
    operation(`${name}.toJSON`, [type], tuple(text, bool), {
      portOnly: true,
      members: [`${name}.toJSON`, `${name}.fromJSON`],
      call: (api, built) => {
        const json = JSON.stringify(built);
        const back = invoke(member(api, name), "fromJSON", [JSON.parse(json)]) as Qt.QtValue;
        return [
          json,
          same(back.toTuple(), built.toTuple()) && back.toString() === built.toString(),
        ] as [string, boolean];
      },
      clauses: {
        lossless: {
          says: "JSON stands in for pickling: fromJSON gives back the same bits, with -0, NaN, infinities and a matrix's flags.",
          chosen: true,
          holds: (_, [json, survived]) => survived && json.startsWith(`{"${name}":[`),
          examples: [
            [[value], [sample.json ?? JSON.stringify({ [name]: sample.tuple }), true]],
            ...oddJson,
          ],
        },
      },
    }),
    operation(`${name}.valueOf`, [type], list(text), {
      portOnly: true,
      call: (api, built) =>
        [
          (): unknown => (built as unknown as number) + 1,
          (): unknown => construct(api, name, ["1", 2]),
          (): unknown => invoke(built, "equals", [built.toTuple()]),
        ].map(thrownBy),
      clauses: {
        refuses: {
          says: "What C++ would not compile throws a TypeError: a JavaScript operator, a string for a number, an array for a value.",
          chosen: true,
          holds: (_, errors) => errors.every((error) => error === "TypeError"),
          examples: [[[value], ["TypeError", "TypeError", "TypeError"]]],
        },
      },
    }),
  ];
}

/** `==` and `!=` for a class that compares without a tolerance. */
export function exactEquality(
  type: Numbers<unknown>,
  sample: number[],
  page?: string,
): Operation[] {
  const other = sample.map((x, i) => (i === sample.length - 1 ? x * (1 + 2 ** -22) : x));
  const hasOddNumbers = (pair: number[][]): boolean =>
    pair.some((value) => value.some((x) => Number.isNaN(x) || Object.is(x, -0)));
  return [true, false].map((equal) =>
    operation(`${type.name}.${equal ? "equals" : "notEquals"}`, [type, type], bool, {
      draw: (draw) => {
        const a = type.draw(draw);
        return [a, draw.chance(0.3) ? type.draw(draw) : draw.nudged(a)];
      },
      clauses: {
        "no-tolerance": {
          says: `It is ${equal} just when every pair of numbers is equal, with no tolerance.`,
          page,
          when: (pair) => !hasOddNumbers(pair),
          holds: ([a, b], result) => (result === equal) === a.every((x, i) => x === b[i]),
          examples: [
            [[sample, sample], equal],
            [[sample, other], !equal],
          ],
        },
        "zeros-and-nan": {
          says: "0 equals -0, and NaN equals nothing.",
          when: hasOddNumbers,
          holds: ([a, b], result) => (result === equal) === a.every((x, i) => x === b[i]),
          examples: [
            [[sample.map(() => 0), sample.map(() => -0)], equal],
            [[sample.map(() => NaN), sample.map(() => NaN)], !equal],
          ],
        },
      },
    }),
  );
}

/** `qFuzzyCompare` for a class of floats. */
export function fuzzyEquality(type: Numbers<unknown>, size: number, page?: string): Operation {
  const v = (x: number, y: number): number[] => [x, y, 1, 1].slice(0, size);
  const label = labelOf(type);
  // Qt 4.8 compares quaternions as doubles.
  const releases = type.name === "QQuaternion" ? FLOAT_MATRICES.since : undefined;
  const gap = (a: number[], b: number[]): number =>
    Math.max(...a.map((x, i) => Math.abs(x - b[i]) / Math.min(Math.abs(x), Math.abs(b[i]))));
  const onlyZerosDiffer = ([a, b]: number[][]): boolean =>
    a.every((x, i) => (x === b[i] && Number.isFinite(x)) || (x === 0 && Number.isFinite(b[i])));
  const aimAtZero = (draw: Draw): [number[], number[]] => [v(1, 0), v(1, draw.nudged([0])[0])];
  return operation("qFuzzyCompare", [type, type], bool, {
    overload: label,
    draw: (draw) => {
      const a = type.draw(draw);
      return [
        a,
        releases?.includes(draw.release) === false ? draw.nudgedDoubles(a) : draw.nudged(a),
      ];
    },
    clauses: {
      [`${label}-nearly-equal`]: {
        says: `Two ${type.name} match when they are equal but for a small error.`,
        releases,
        page,
        // The page does not say how small, so this asks only of the last bit and of plain differences.
        when: ([a, b]) =>
          [...a, ...b].every((x) => Math.abs(x) >= 0.1 && Math.abs(x) <= 10) &&
          (gap(a, b) < 1.2e-7 || gap(a, b) > 0.1),
        holds: ([a, b], result) => result === gap(a, b) < 0.1,
        examples: [
          [[v(1, 1.5), v(1, 1.5000001)], true],
          [[v(1, 1.5), v(1, 2)], false],
        ],
      },
      [`${label}-relative`]: {
        says: `Two ${type.name} match when each pair of components differs by no more than 1e-5 of the smaller.`,
        releases,
        when: ([a, b]) =>
          [...a, ...b].every((x) => Math.abs(x) > 1e-25 && Math.abs(x) < 1e25) &&
          Math.abs(gap(a, b) / 1e-5 - 1) > 0.01,
        holds: ([a, b], result) => result === gap(a, b) < 1e-5,
        examples: [
          [[v(1, 1e6), v(1, 1000005)], true],
          [[v(1, 1e-7), v(1, 1e-6)], false],
        ],
      },
      [`${label}-zero-strict`]: {
        says: `A zero component of a ${type.name} matches only zero.`,
        releases: ZERO_COMPONENTS.before,
        when: onlyZerosDiffer,
        holds: ([a, b], result) => result === a.every((x, i) => x === b[i]),
        examples: [[[v(1, 0), v(1, 1e-6)], false]],
        aim: aimAtZero,
      },
      [`${label}-zero-fuzzy`]: {
        says: `A zero component of a ${type.name} matches anything up to 1e-5.`,
        releases: ZERO_COMPONENTS.since,
        when: onlyZerosDiffer,
        holds: ([a, b], result) =>
          result === a.every((x, i) => Math.abs(x - b[i]) <= Math.fround(1e-5)),
        examples: [[[v(1, 0), v(1, 1e-6)], true]],
        aim: aimAtZero,
      },
    },
  });
}
