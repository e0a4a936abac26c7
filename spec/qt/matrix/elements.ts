// Making matrices, and reading and setting their elements.
import type { Draw } from "../../core/Draw";
import { same } from "../../core/floats";
import { identity, rowOf, transposed } from "../../core/geometry";
import type { Operation } from "../../core/model";
import { onlyFor, thrownBy } from "../../core/operation";
import { QT6, type Release } from "../../core/releases";
import {
  asQreal,
  bool,
  double,
  indexBelow,
  int,
  invoke,
  list,
  member,
  Missing,
  qreal,
  real,
  text,
  type Type,
  type Value,
} from "../../core/types";
import { FLOAT_MATRICES } from "../changes";
import { elements, matrix3x3, operation, vector4D, type Numbers, type Qt } from "../types";
import { exactEquality, valueOperations } from "../value/valueSemantics";
import { COUNTING, elementsOf, isSpelled, matrix, values, type History } from "./history";

/** What lets a clause be written once for QMatrix4x4 and QMatrix3x3. */
interface Square<Plain extends Value> {
  size: number;
  type: Type<Plain, Qt.QMatrix4x4 | Qt.QMatrix3x3>;
  result: Numbers<Qt.QMatrix4x4 | Qt.QMatrix3x3>;
  of(rows: number[]): Plain;
  /** The elements, if the argument spells them out. */
  rows(given: Plain, release?: Release): number[] | undefined;
}

function eitherMatrix<Plain extends Value>({
  size,
  type,
  result,
  of,
  rows,
}: Square<Plain>): Operation[] {
  const { name } = type;
  const index = indexBelow(size);
  const counting = COUNTING.slice(0, size * size);
  const sample = of(counting);
  const when = ([given]: [Plain, ...unknown[]]): boolean => rows(given) !== undefined;
  return [
    operation(`${name}::${name}`, [], result, {
      overload: "default",
      clauses: {
        identity: {
          says: "With no argument, it is the identity.",
          ...onlyFor<[], number[]>([], identity(size)),
        },
      },
    }),
    operation(`${name}::${name}`, [list(double)], result, {
      overload: "values",
      cpp: `${name}::${name}(const float *values)`,
      draw: (draw) => [draw.many(size * size + draw.pick([0, 0, 1]), () => draw.double())],
      clauses: {
        "row-major": {
          says: "The numbers are given row by row.",
          holds: ([given], made, release) =>
            same(made, given.map((x) => asQreal(x, release)).slice(0, size * size)),
          examples: [[[counting], counting]],
        },
        longer: {
          says: `Only the first ${size * size} numbers are read.`,
          ...onlyFor<[number[]], number[]>([[...counting, 99]], counting),
        },
      },
    }),
    operation(`${name}.at`, [type, index, index], qreal, {
      cpp: `const float &${name}::operator()(int row, int column) const`,
      clauses: {
        "row-first": {
          says: "The row comes first, then the column.",
          when,
          holds: ([given, r, c], found, release) =>
            same(found, rows(given, release)![size * r + c]),
          examples: [[[sample, 0, 2], 3]],
        },
      },
    }),
    operation(`${name}.setAt`, [type, index, index, real], result, {
      mutates: true,
      cpp: `float &${name}::operator()(int row, int column)`,
    }),
    operation(`${name}.at`, [double], list(text), {
      portOnly: true,
      call: (api, i) => {
        const built = type.build(sample, api);
        return [
          (): unknown => built.at(i, 0),
          (): unknown => built.at(0, i),
          (): unknown => built.setAt(0, i, 1),
        ].map(thrownBy);
      },
      clauses: {
        range: {
          says: `A row or column that is not from 0 to ${size - 1} throws a RangeError.`,
          chosen: true,
          holds: ([i], errors) =>
            errors.every(
              (error) =>
                error === (Number.isInteger(i) && i >= 0 && i < size ? "nothing" : "RangeError"),
            ),
          examples: [[[size], ["RangeError", "RangeError", "RangeError"]]],
        },
      },
    }),
    ...["data", "constData"].map((method) =>
      operation(`${name}.${method}`, [type], list(qreal), {
        cpp:
          method === "data" ? `float *${name}::data()` : `const float *${name}::constData() const`,
        clauses: {
          "column-major": {
            says: "The elements come column by column.",
            when,
            holds: ([given], found, release) => same(found, transposed(rows(given, release)!)),
            examples: [[[sample], transposed(counting)]],
          },
        },
      }),
    ),
    operation(`${name}.copyDataTo`, [type], list(qreal), {
      cpp: `void ${name}::copyDataTo(float *values) const`,
      call: (_, built) => {
        const target = Array<number>(size * size).fill(0);
        invoke(built, "copyDataTo", [target]);
        return target;
      },
      clauses: {
        "row-major": {
          says: "The elements come row by row.",
          when,
          holds: ([given], found, release) => same(found, rows(given, release)!),
          examples: [[[sample], counting]],
        },
      },
    }),
    operation(`${name}.transposed`, [type], result, {
      clauses: {
        swaps: {
          says: "Rows become columns.",
          when,
          holds: ([given], found, release) => same(found, transposed(rows(given, release)!)),
          examples: [[[sample], transposed(counting)]],
        },
      },
    }),
    operation(`${name}.isIdentity`, [type], bool, {
      clauses: {
        elements: {
          says: "It is true just when the elements are exactly the identity's.",
          when,
          holds: ([given], found, release) =>
            found === rows(given, release)!.every((x, i) => x === identity(size)[i]),
          examples: [
            [[of(identity(size))], true],
            [[sample], false],
          ],
        },
      },
    }),
    operation(`${name}.setToIdentity`, [type], result, { mutates: true }),
    operation(`${name}.fill`, [type, real], result, { mutates: true }),
  ];
}

function flagsOf(built: Qt.QMatrix4x4): string {
  return /type:(.*)/.exec(invoke(built, "toString") as string)?.[1] ?? "";
}

/** The calls whose effect on the flags no history shows, each with the arguments it is given. */
const FLAG_CALLS: Record<string, (other: unknown, zeros: unknown) => unknown[]> = {
  times: (other) => [other],
  mulAssign: (other) => [other],
  assign: (other) => [other],
  plus: (other) => [other],
  minus: (other) => [other],
  negated: () => [],
  dividedBy: () => [1],
  fill: () => [0],
  setAt: () => [0, 0, 0],
  setRow: (_, zeros) => [0, zeros],
  setColumn: (_, zeros) => [0, zeros],
  data: () => [],
  constData: () => [],
  setToIdentity: () => [],
};
const FLAG_NAMES = [
  "Identity",
  "Translation",
  "Scale",
  "Rotation2D",
  "Rotation",
  "Perspective",
  "General",
] as const;
const KEEPING_FLAGS = ["times", "mulAssign", "assign", "constData", "setToIdentity"];

function nearlyEqualPair(draw: Draw): [History, History] {
  const rows = draw.many(16, () => draw.float());
  const history = matrix.draw(draw);
  return draw.chance(0.7)
    ? [
        values(rows),
        values(
          FLOAT_MATRICES.since.includes(draw.release)
            ? draw.nudged(rows)
            : draw.nudgedDoubles(rows),
        ),
      ]
    : [history, [...history, ["scale", draw.pick([1, 1.000001, 1.001])]]];
}

/** An upper 3x3 that passes all of optimize()'s tests for a rotation, or all but one. */
// prettier-ignore
const ALMOST_RIGID = [
  ...[1, 2, 3, 5, 6, 7].map((coupling) => identity(3).map((x, i) => (i === coupling ? 1e-7 : x))),
  [0, -1, 0, 1, 0, 0, 0, 0, 1], [0, 1, 0, 1, 0, 0, 0, 0, 1], [0, -1, 0, 1, 0, 0, 0, 0, 2],
  [1, 1, 0, 0, 1, 0, 0, 0, 1], [1, 0, 0, 1, 1, 0, 0, 0, 1], [0.5, -1, 0, 1, 0, 0, 0, 0, 1],
  [0, 0, 1, 1, 0, 0, 0, 1, 0], [0, 0, 1, 0, 1, 0, 1, 0, 0],
  [1, 0, 0, 0, 0, -1, 0, 1, 0], [1, 1, 0, 0, 0, -1, 0, 1, 0],
  [1, 0, 0, 0, 1, 0, 1, 0, 1], [1, 0, 0, 0, 1, 0, 0, 1, 1], [1, 0, 1, 0, 1, 0, 0, 0, 1],
].map(([a, b, c, d, e, g, h, i, j]) => [a, b, c, 0, d, e, g, 0, h, i, j, 0, 0, 0, 0, 1]);

/** The identity with each element changed in turn. */
const ONE_CHANGED = identity(4).map((x, i) => identity(4).with(i, x + 2));

const IDENTITY_GRID =
  "\n         1         0         0         \n         0         1         0         \n         0         0         1         \n";
const MOVED: History = [["translate", 1, 2, 3]];
const COUNTING_GRID = [0, 1, 2, 3].map(
  (r) =>
    `${rowOf(COUNTING, r)
      .map((x) => String(x).padStart(10))
      .join("")}         \n`,
);

export const matrixElements = [
  ...eitherMatrix<History>({
    size: 4,
    type: matrix,
    result: elements,
    of: values,
    rows: (given, release) => (isSpelled(given) ? elementsOf(given, release) : undefined),
  }),
  operation("QMatrix4x4::QMatrix4x4", [matrix3x3], elements, {
    overload: "3x3",
    cpp: "template <int N, int M> QMatrix4x4::QMatrix4x4(QGenericMatrix<N, M, float>)",
  }),
  operation("QMatrix4x4.toGenericMatrix", [matrix], matrix3x3, {
    cpp: "template <int N, int M> QGenericMatrix<N, M, float> QMatrix4x4::toGenericMatrix() const",
  }),
  ...["row", "column"].map((method) =>
    operation(`QMatrix4x4.${method}`, [matrix, indexBelow(4)], vector4D),
  ),
  ...["setRow", "setColumn"].map((method) =>
    operation(`QMatrix4x4.${method}`, [matrix, indexBelow(4), vector4D], elements, {
      mutates: true,
    }),
  ),
  operation("QMatrix4x4.isAffine", [matrix], bool),
  operation("QMatrix4x4.optimize", [matrix], text, {
    cpp: "void QMatrix4x4::optimize()",
    call: (_, built) => {
      invoke(built, "optimize");
      return flagsOf(built);
    },
    clauses: {
      "rotation-is-general": {
        says: "The flags are worked out from the elements, but only a translation and a scale are found.",
        releases: FLOAT_MATRICES.before,
        ...onlyFor<[History], string>([[["rotate", 30, 0, 0, 1]]], "General"),
        boundary: ONE_CHANGED.map((rows) => [values(rows)]),
      },
      "rotation-gains-scale": {
        says: "The flags are worked out from the elements. A float32 rotation is not of unit length to 1e-12, so it gains Scale.",
        aboutBits: true,
        releases: FLOAT_MATRICES.since,
        ...onlyFor<[History], string>([[["rotate", 30, 0, 0, 1]]], "Scale,Rotation2D"),
        boundary: [...ALMOST_RIGID, ...ONE_CHANGED].map((rows) => [values(rows)]),
      },
    },
  }),
  operation("QMatrix4x4.flags", [matrix], int, {
    releases: QT6,
    cpp: "QMatrix4x4::Flags QMatrix4x4::flags() const",
    clauses: {
      history: {
        says: "They record the calls, not the elements: a translation by nothing sets Translation.",
        ...onlyFor<[History], number>([[["translate", 0, 0, 0]]], 1),
      },
    },
  }),
  operation("QMatrix4x4::Flag", [], list(int), {
    releases: QT6,
    cpp: "enum QMatrix4x4::Flag",
    members: FLAG_NAMES.map((name) => `QMatrix4x4.${name}`),
    call(api) {
      if (!("General" in member(api, "QMatrix4x4"))) throw new Missing("QMatrix4x4.General");
      return FLAG_NAMES.map((name) => api.QMatrix4x4[name]);
    },
  }),
  operation("QMatrix4x4.flagsAfter", [matrix, text, matrix], text, {
    cpp: null,
    members: ["QMatrix4x4.data", "QMatrix4x4.setAt"],
    draw: (draw) => [matrix.draw(draw), draw.pick(Object.keys(FLAG_CALLS)), matrix.draw(draw)],
    call: (api, built, method, other) => {
      const result = invoke(
        built,
        method,
        FLAG_CALLS[method](other, vector4D.build([0, 0, 0, 0], api)),
      );
      return flagsOf(result instanceof built.constructor ? (result as Qt.QMatrix4x4) : built);
    },
    clauses: {
      general: {
        says: "Setting elements, doing arithmetic on them, and even calling data() make a matrix General.",
        when: ([, method]) => !KEEPING_FLAGS.includes(method),
        holds: (_, flags) => flags === "General",
        examples: [[[MOVED, "data", []], "General"]],
      },
      "product-is-general": {
        says: "A product is General, unless one factor is a matrix that no call has touched.",
        releases: FLOAT_MATRICES.before,
        ...onlyFor<[History, string, History], string>([MOVED, "times", [["scale", 2]]], "General"),
      },
      product: {
        says: "A product has the flags of both factors.",
        releases: FLOAT_MATRICES.since,
        ...onlyFor<[History, string, History], string>(
          [MOVED, "times", [["scale", 2]]],
          "Translation,Scale",
        ),
      },
    },
  }),
  ...[true, false].map((equal) =>
    operation(`QMatrix4x4.${equal ? "equals" : "notEquals"}`, [matrix, matrix], bool, {
      cpp: `bool QMatrix4x4::operator${equal ? "==" : "!="}(QMatrix4x4) const`,
      draw: nearlyEqualPair,
      clauses: {
        "no-tolerance": {
          says: `It is ${equal} just when every pair of elements is equal. Flags play no part.`,
          when: ([a, b]) => isSpelled(a) && isSpelled(b),
          holds: ([a, b], found, release) =>
            (found === equal) ===
            elementsOf(a, release).every((x, i) => x === elementsOf(b, release)[i]),
          examples: [
            [[[], values(identity(4))], equal],
            [[[], values(COUNTING)], !equal],
          ],
        },
      },
    }),
  ),
  operation("qFuzzyCompare", [matrix, matrix], bool, {
    overload: "matrix4x4",
    draw: nearlyEqualPair,
  }),
  ...valueOperations(matrix, elements, {
    value: values(COUNTING),
    tuple: COUNTING,
    debug: `QMatrix4x4(type:General\n${COUNTING_GRID.join("")})`,
    repr: `PySide6.QtGui.QMatrix4x4((${COUNTING.join(", ")}))`,
    json: `{"QMatrix4x4":[${COUNTING}],"flags":31}`,
  }),

  ...eitherMatrix<number[]>({
    size: 3,
    type: matrix3x3,
    result: matrix3x3,
    of: (rows) => rows,
    rows: (given) => given,
  }),
  ...exactEquality(matrix3x3, COUNTING.slice(0, 9)).map((compared, i) => ({
    ...compared,
    cpp: `bool QMatrix3x3::operator${i === 0 ? "==" : "!="}(QMatrix3x3) const`,
  })),
  ...valueOperations(matrix3x3, matrix3x3, {
    value: identity(3),
    tuple: identity(3),
    debug: `QGenericMatrix<3, 3, float>(${IDENTITY_GRID})`,
    debugInDoubles: `QGenericMatrix<3, 3, double>(${IDENTITY_GRID})`,
    repr: "PySide6.QtGui.QMatrix3x3((1, 0, 0, 0, 1, 0, 0, 0, 1))",
  }),
];
