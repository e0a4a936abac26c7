// Quaternions as numbers: components, arithmetic and length.
import { allNear, aroundFloat, near, ordinary, same } from "../../core/floats";
import { cross, dot, norm, scaled, unit } from "../../core/geometry";
import { onlyFor } from "../../core/operation";
import { BEFORE_QT6, both, outside } from "../../core/releases";
import { asQreal, bool, qreal, real } from "../../core/types";
import { isZeroIn, capitalized, operation, quaternion, vector3D, vector4D } from "../types";
import { exactEquality, fuzzyEquality, valueOperations } from "../value/valueSemantics";
import { OPERATORS, bothForms } from "../vector/arithmetic";
import { tooShort } from "../vector/length";
import { ALWAYS_NORMALIZED, FLOAT_MATRICES, HYPOT_LENGTHS } from "../changes";

const ZEROS = [0, 0, 0, 0];
const conjugate = ([w, x, y, z]: number[]): number[] => [w, -x, -y, -z];

function hamilton([a, ...u]: number[], [b, ...v]: number[]): number[] {
  return [a * b - dot(u, v), ...cross(u, v).map((x, i) => x + a * v[i] + b * u[i])];
}

const KEEPING_NEAR_UNIT = both(HYPOT_LENGTHS.since, ALWAYS_NORMALIZED.before);

const isNearUnit = ([q]: [number[]]): boolean =>
  Math.abs(norm(q) - 1) > 1e-6 && Math.abs(norm(q) - 1) < 0.9e-5;

export const quaternionAlgebra = [
  operation("QQuaternion::QQuaternion", [], quaternion, {
    overload: "default",
    clauses: {
      identity: {
        says: "With no argument, it is the identity.",
        ...onlyFor<[], number[]>([], [1, 0, 0, 0]),
      },
    },
  }),
  operation("QQuaternion::QQuaternion", [real, real, real, real], quaternion, {
    overload: "components",
    clauses: {
      "scalar-first": {
        says: "The scalar comes first.",
        holds: (given, made, release) =>
          same(
            made,
            given.map((x) => asQreal(x, release)),
          ),
        examples: [
          [
            [1, 2, 3, 4],
            [1, 2, 3, 4],
          ],
        ],
      },
    },
  }),
  operation("QQuaternion::QQuaternion", [real, vector3D], quaternion, {
    overload: "parts",
  }),
  operation("QQuaternion::QQuaternion", [vector4D], quaternion, {
    overload: "vector4d",
    clauses: {
      "scalar-last": {
        says: "From a QVector4D, the scalar is w.",
        holds: ([[x, y, z, w]], made) => same(made, [w, x, y, z]),
        examples: [[[[1, 2, 3, 4]], [4, 1, 2, 3]]],
      },
    },
  }),
  ...["scalar", "x", "y", "z"].flatMap((part) => [
    operation(`QQuaternion.${part}`, [quaternion], qreal),
    operation(`QQuaternion.set${capitalized(part)}`, [quaternion, real], quaternion, {
      mutates: true,
    }),
  ]),
  operation("QQuaternion.vector", [quaternion], vector3D),
  operation("QQuaternion.setVector", [quaternion, vector3D], quaternion, {
    mutates: true,
    overload: "vector",
  }),
  operation("QQuaternion.setVector", [quaternion, real, real, real], quaternion, {
    mutates: true,
    overload: "xyz",
  }),
  operation("QQuaternion.toVector4D", [quaternion], vector4D),
  ...(
    [
      ["isNull", 0],
      ["isIdentity", 1],
    ] as const
  ).map(([method, scalar]) =>
    operation(`QQuaternion.${method}`, [quaternion], bool, {
      clauses: {
        components: {
          says: `It is true just for (${scalar}, 0, 0, 0), with zeros of either sign. Qt 4.8 does not count -0.`,
          holds: ([q], found, release) =>
            found === q.every((x, i) => (i === 0 && scalar === 1 ? x === 1 : isZeroIn(release, x))),
          examples: [
            [[[scalar, 0, 0, 0]], true],
            [[[scalar, 0, 0, 1e-45]], false],
          ],
          boundary: [2, -0].flatMap((x) =>
            [0, 1, 2, 3].map((i): [number[]] => [[scalar, 0, 0, 0].with(i, x)]),
          ),
        },
      },
    }),
  ),
  ...OPERATORS.flatMap(([plain, assigning], i) =>
    bothForms(plain, assigning).map(([method, mutates]) =>
      i < 2
        ? operation(`QQuaternion.${method}`, [quaternion, quaternion], quaternion, {
            mutates,
          })
        : operation(`QQuaternion.${method}`, [quaternion, real], quaternion, {
            mutates,
            overload: "number",
          }),
    ),
  ),
  ...bothForms("times", "mulAssign").map(([method, mutates]) =>
    operation(`QQuaternion.${method}`, [quaternion, quaternion], quaternion, {
      mutates,
      overload: "quaternion",
      clauses: {
        hamilton: {
          says: "It is Hamilton's product, by a formula of eight multiplications that rounds differently from the textbook's.",
          when: ([p, q]) => ordinary(p, q),
          holds: ([p, q], found) => allNear(found, hamilton(p, q), 2 * norm(p) * norm(q)),
          // The sum that the formula halves overflows, or its half is no float.
          boundary: [
            [
              [-5.9976957e18, 3.5632454e19, 11426731, -10927025],
              [-2380088576, 1655943680, -8.9700715e18, 0],
            ],
            [
              [-0, -1.17549435e-38, -1e-6, -1e-45],
              [-16777216, -1, 1.17549435e-38, -1e-45],
            ],
          ],
          examples: [
            [
              [
                [1, 2, 3, 4],
                [5, 6, 7, 8],
              ],
              [-60, 12, 30, 24],
            ],
          ],
        },
      },
    }),
  ),
  operation("QQuaternion.negated", [quaternion], quaternion),
  operation("QQuaternion.conjugated", [quaternion], quaternion, {
    clauses: {
      vector: {
        says: "The vector part changes sign.",
        holds: ([q], found) => same(found, conjugate(q)),
        examples: [[[[1, 2, 3, 4]], [1, -2, -3, -4]]],
      },
    },
  }),
  operation("QQuaternion.conjugate", [quaternion], quaternion, { releases: BEFORE_QT6 }),
  operation("QQuaternion.inverted", [quaternion], quaternion, {
    clauses: {
      inverse: {
        says: "It is the conjugate over the squared length.",
        when: ([q]) => ordinary(q) && norm(q) > 0,
        holds: ([q], found) => allNear(found, scaled(conjugate(q), 1 / dot(q, q))),
        examples: [[[[1, 1, 1, 1]], [0.25, -0.25, -0.25, -0.25]]],
      },
      short: {
        says: "A quaternion no longer than 1e-6 gives all zeros.",
        when: ([q]) => norm(q) < 0.999e-6,
        holds: (_, found) => same(found, ZEROS),
        examples: [[[[5e-7, 0, 0, 0]], ZEROS]],
        boundary: aroundFloat(1e-6).map((w) => [[w, 0, 0, 0]]),
      },
    },
  }),
  operation("QQuaternion::dotProduct", [quaternion, quaternion], qreal),
  operation("QQuaternion.lengthSquared", [quaternion], qreal),
  operation("QQuaternion.length", [quaternion], qreal, {
    clauses: {
      euclidean: {
        says: "It is the root of the sum of squares.",
        when: ([q]) => ordinary(q),
        holds: ([q], found) => near(found, norm(q)),
        examples: [[[[1, 1, 1, 1]], 2]],
      },
      overflows: {
        says: "The sum is in float32, so it overflows early.",
        releases: both(FLOAT_MATRICES.since, HYPOT_LENGTHS.before),
        ...onlyFor<[number[]], number>([[2 ** 64, 0, 0, 0]], Infinity),
      },
      scaled: {
        says: "The sum is scaled, so it does not overflow early.",
        releases: HYPOT_LENGTHS.since,
        ...onlyFor<[number[]], number>([[2 ** 64, 0, 0, 0]], 2 ** 64),
      },
    },
  }),
  ...bothForms("normalized", "normalize").map(([method, mutates]) =>
    operation(`QQuaternion.${method}`, [quaternion], quaternion, {
      mutates,
      clauses: {
        unit: {
          says: "It gives the quaternion of length 1 with the same proportions.",
          when: ([q]) => ordinary(q) && norm(q) > 0,
          holds: ([q], found) => allNear(found, unit(q), 8),
          examples: [[[[2, 2, 2, 2]], [0.5, 0.5, 0.5, 0.5]]],
        },
        short: {
          says: `A quaternion no longer than 1e-5 (1e-6 before Qt 6) ${mutates ? "stays as it is" : "gives all zeros"}.`,
          when: ([q], release) => norm(q) < 0.999 * tooShort(release),
          holds: ([q], found) => same(found, mutates ? q : ZEROS),
          examples: [[[[5e-7, 0, 0, 0]], mutates ? [5e-7, 0, 0, 0] : ZEROS]],
          boundary: [1e-5, 1e-6, 1 + 1e-5, 1 - 1e-5]
            .flatMap(aroundFloat)
            .map((w) => [[w, 0, 0, 0]]),
        },
        "near-unit-kept": {
          says: "A length of 1.000005 counts as 1, so the quaternion is left as it is.",
          releases: KEEPING_NEAR_UNIT,
          when: isNearUnit,
          holds: ([q], found) => same(found, q),
          examples: [[[[1.000005, 0, 0, 0]], [1.000005, 0, 0, 0]]],
        },
        "near-unit-scaled": {
          says: "A length of 1.000005 does not count as 1, so the quaternion is scaled.",
          releases: outside(KEEPING_NEAR_UNIT),
          when: isNearUnit,
          holds: (_, found) => Math.abs(norm(found) - 1) < 5e-7,
          examples: [[[[1.000005, 0, 0, 0]], [1, 0, 0, 0]]],
        },
      },
    }),
  ),
  ...exactEquality(quaternion, [1, 2, 3, 4]),
  fuzzyEquality(quaternion, 4),
  ...valueOperations(quaternion, quaternion, {
    value: [1, 2, 3, 4],
    tuple: [1, 2, 3, 4],
    debug: "QQuaternion(scalar:1, vector:(2, 3, 4))",
    repr: "PySide6.QtGui.QQuaternion(1.000000, 2.000000, 3.000000, 4.000000)",
  }),
];
