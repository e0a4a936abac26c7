// What the page of QQuaternion says.
import { allZero, ordinary } from "../../core/floats";
import { cross, dot, norm, scaled, turnedBy, unit } from "../../core/geometry";
import type { ClauseSource } from "../../core/operation";
import { documentedIn, formula, type Addition } from "../documented";
import { capitalized } from "../types";

const STATED = [
  ...[
    "QQuaternion/identity",
    "QQuaternion/scalar-first",
    "fromEulerAngles/order",
    "fromRotationMatrix/same-rotation",
    "fromAxes/images",
    "rotationTo/shortest",
    "slerp/ends",
    "slerp/shorter-way",
    "nlerp/ends",
    "nlerp/shorter-way",
  ].map((id) => `QQuaternion::${id}`),
  ...[
    "conjugated/vector",
    "inverted/inverse",
    "length/euclidean",
    "normalized/unit",
    "normalize/unit",
    "equals/no-tolerance",
    "notEquals/no-tolerance",
    "rotatedVector/rotates",
    "toEulerAngles/inverse",
    "toRotationMatrix/same-rotation",
    "getAxes/images",
  ].map((id) => `QQuaternion.${id}`),
  "qFuzzyCompare/quaternion-nearly-equal",
];

type Numbers = number[];

const [Q, OTHER, NULL] = [
  [1, 2, 3, 4],
  [8, 7, 6, 5],
  [0, 0, 0, 0],
];

/** The signature of a member, from its name and the types of its parameters. */
function member(name: string, ...parameters: string[]): string {
  return `QQuaternion.${name}(${["QQuaternion", ...parameters]})`;
}

const access: Addition[] = [
  ...["scalar", "x", "y", "z"].flatMap((part, i): Addition[] => [
    [member(part), "reads", formula(`It is the ${part} component.`, [Q], (q: Numbers) => q[i])],
    [
      member(`set${capitalized(part)}`, "number"),
      "writes",
      formula(`It sets the ${part} component, and no other.`, [Q, 9], (q: Numbers, x: number) =>
        q.with(i, x),
      ),
    ],
  ]),
  [member("vector"), "reads", formula("It has x, y and z.", [Q], (q: Numbers) => q.slice(1))],
  [
    member("setVector", "QVector3D"),
    "from-vector",
    formula(
      "It sets x, y and z from a vector, and keeps the scalar.",
      [Q, [7, 8, 9]],
      (q: Numbers, v: Numbers) => [q[0], ...v],
    ),
  ],
  [
    member("setVector", "number", "number", "number"),
    "from-numbers",
    formula<[Numbers, ...Numbers]>(
      "It sets x, y and z, and keeps the scalar.",
      [Q, 7, 8, 9],
      (q, ...v) => [q[0], ...v],
    ),
  ],
  [
    "QQuaternion::QQuaternion(number,QVector3D)",
    "scalar-and-vector",
    formula("It has that scalar and that vector.", [1, [2, 3, 4]], (s: number, v: Numbers) => [
      s,
      ...v,
    ]),
  ],
  ...Object.entries({ isNull: NULL, isIdentity: [1, 0, 0, 0] }).map(([name, wanted]): Addition => [
    member(name),
    "exactly",
    {
      says: `It is true just for (${wanted.join(", ")}).`,
      when: ([q]) => ordinary(q) && !q.some((x) => Object.is(x, -0)),
      holds: ([q], found) => found === q.every((x, i) => x === wanted[i]),
      examples: [
        [[wanted], true],
        [[Q], false],
      ],
    } satisfies ClauseSource<[Numbers], boolean> as never,
  ]),
];

const SUMS = [
  ["plus", "addAssign", "sum", 1],
  ["minus", "subAssign", "difference", -1],
] as const;

const arithmetic: Addition[] = [
  ...SUMS.flatMap(([plain, assigning, result, sign]) =>
    [plain, assigning].map((name): Addition => [
      member(name, "QQuaternion"),
      "componentwise",
      formula(
        `Each component is the ${result} of the two in its place.`,
        [Q, OTHER],
        (a: Numbers, b: Numbers) => a.map((x, i) => x + sign * b[i]),
      ),
    ]),
  ),
  ...["times", "mulAssign"].map((name): Addition => [
    member(name, "number"),
    "scales",
    formula("Each component is multiplied by the number.", [Q, 3], scaled),
  ]),
  ...["dividedBy", "divAssign"].map((name): Addition => [
    member(name, "number"),
    "scales",
    formula("Each component is divided by the number.", [Q, 4], (q: Numbers, k: number) =>
      k === 0 ? undefined : scaled(q, 1 / k),
    ),
  ]),
  [
    member("negated"),
    "componentwise",
    formula("Each of the four components changes sign.", [Q], (q: Numbers) => scaled(q, -1)),
  ],
  [
    "QQuaternion::dotProduct(QQuaternion,QQuaternion)",
    "sum",
    formula("It is the sum of the four products of components.", [Q, OTHER], dot),
  ],
  [
    member("lengthSquared"),
    "sum",
    formula("It is the sum of the squares of the components.", [Q], (q: Numbers) => dot(q, q)),
  ],
  ...["inverted", "normalized", "normalize"].map((name): Addition => [
    member(name),
    "null",
    {
      says: "A null quaternion gives a null one.",
      when: ([q]) => allZero(q),
      holds: (_, found) => allZero(found),
      examples: [[[NULL], NULL]],
    } satisfies ClauseSource<[Numbers], Numbers> as never,
  ]),
];

const isUnit = (q: Numbers): boolean => Math.abs(norm(q) - 1) < 1e-4;
const areClose = (a: Numbers, b: Numbers): boolean => a.every((x, i) => Math.abs(x - b[i]) < 1e-3);
const PROBE = [0.48, 0.6, 0.64];
const THIRD_TURN = [0.5, 0.5, 0.5, 0.5];

function rotatesAbout(q: Numbers, axis: Numbers, degrees: number): boolean {
  const cosine = 2 * q[0] * q[0] - 1;
  const keepsAxis = areClose(turnedBy(q, unit(axis)), unit(axis));
  return isUnit(q) && keepsAxis && areClose([cosine], [Math.cos((degrees * Math.PI) / 180)]);
}

const isTurn = (axis: Numbers, degrees: number): boolean =>
  ordinary(axis) && norm(axis) > 0.1 && Math.abs(degrees) <= 720;
const TURNS = "It is of length 1, keeps the axis, and turns by the angle in degrees.";

const rotations: Addition[] = [
  ...["times", "mulAssign"].map((name): Addition => [
    member(name, "QQuaternion"),
    "composes",
    {
      says: "The product of two rotations is the one followed by the other.",
      when: (pair) => pair.every(isUnit),
      holds: ([a, b], found) =>
        [
          [a, b],
          [b, a],
        ].some(([last, first]) =>
          areClose(turnedBy(found, PROBE), turnedBy(last, turnedBy(first, PROBE))),
        ),
      examples: [
        [
          [THIRD_TURN, THIRD_TURN],
          [-0.5, 0.5, 0.5, 0.5],
        ],
      ],
    } satisfies ClauseSource<[Numbers, Numbers], Numbers> as never,
  ]),
  [
    "QQuaternion::fromAxisAndAngle(QVector3D,number)",
    "about-vector",
    {
      says: TURNS,
      when: ([axis, degrees]) => isTurn(axis, degrees),
      holds: ([axis, degrees], found) => rotatesAbout(found, axis, degrees),
      examples: [
        [
          [[0, 0, 2], 0],
          [1, 0, 0, 0],
        ],
      ],
    } satisfies ClauseSource<[Numbers, number], Numbers> as never,
  ],
  [
    "QQuaternion::fromAxisAndAngle(number,number,number,number)",
    "about-numbers",
    {
      says: TURNS,
      when: (given) => isTurn(given.slice(0, 3), given[3]),
      holds: (given, found) => rotatesAbout(found, given.slice(0, 3), given[3]),
      examples: [
        [
          [0, 0, 2, 0],
          [1, 0, 0, 0],
        ],
      ],
    } satisfies ClauseSource<Numbers, Numbers> as never,
  ],
  [
    "QQuaternion::fromDirection(QVector3D,QVector3D)",
    "collinear",
    {
      says: "If up is null or lies along the direction, another is found, so the result is still a rotation.",
      when: ([forward, up]) =>
        ordinary(forward, up) && norm(forward) > 0.1 && norm(cross(forward, up)) === 0,
      holds: (_, found) => isUnit(found),
      examples: [
        [
          [
            [0, 0, 2],
            [0, 0, 3],
          ],
          [1, 0, 0, 0],
        ],
      ],
    } satisfies ClauseSource<[Numbers, Numbers], Numbers> as never,
  ],
];

export const withQuaternionPage = documentedIn("QQuaternion Class, Qt 5.15 documentation", STATED, [
  ...access,
  ...arithmetic,
  ...rotations,
]);
