// What the page of QMatrix4x4 says.
import { allNear, ordinary } from "../../core/floats";
import {
  applied,
  AXES,
  determinant,
  identity,
  mapped,
  norm,
  product,
  rowOf,
  transposed,
  turnedBy,
} from "../../core/geometry";
import type { ClauseSource } from "../../core/operation";
import { documentedIn, formula, numbersOf, type Addition } from "../documented";
import { COUNTING, elementsOf, isSpelled, values, type History } from "./history";

const STATED = [
  ...["identity", "row-major"].map((label) => `QMatrix4x4::QMatrix4x4/${label}`),
  "QVector4D.timesMatrix/row",
  ...[
    "at/row-first",
    "data/column-major",
    "constData/column-major",
    "copyDataTo/row-major",
    "transposed/swaps",
    "isIdentity/elements",
    "equals/no-tolerance",
    "notEquals/no-tolerance",
    "times/rows-by-columns",
    "mulAssign/rows-by-columns",
    "inverted/inverse",
    "inverted/singular",
    "invertible/reported",
    "normalMatrix/inverse-transpose",
    "translate/on-the-right",
    "scale/on-the-right",
    "viewport/window",
    "viewport/depth",
    "map/column",
    "mapVector/direction",
    "toTransform/drops-z",
    "toTransform/zero-distance",
  ].map((id) => `QMatrix4x4.${id}`),
];

const SAMPLE = values(COUNTING);
const AFFINE = values([2, 1, 1, 5, 1, 3, 1, 6, 1, 1, 4, 7, 0, 0, 0, 1]);
const NOTHING: History = [];

/** A clause on a member, whose receiver the formula sees as its elements, row by row. */
function onElements<Rest extends (number | number[] | History)[]>(
  call: string,
  label: string,
  says: string,
  example: [History, ...Rest],
  ideal: (m: number[], ...rest: Rest) => number | number[] | undefined,
): Addition {
  const signature = `QMatrix4x4.${call.replace("(", "(QMatrix4x4,").replace(",)", ")")}`;
  const spelled = (m: History, ...rest: Rest): ReturnType<typeof ideal> =>
    isSpelled(m) ? ideal(elementsOf(m), ...rest) : undefined;
  return [signature, label, formula(says, example, spelled)];
}

const isAffine = (m: number[]): boolean => rowOf(m, 3).every((x, i) => x === Number(i === 3));
const moving = (x: number, y: number, z = 0): number[] => [
  1,
  0,
  0,
  x,
  0,
  1,
  0,
  y,
  0,
  0,
  1,
  z,
  0,
  0,
  0,
  1,
];
const scaling = (x: number, y: number, z = 1): number[] => [
  x,
  0,
  0,
  0,
  0,
  y,
  0,
  0,
  0,
  0,
  z,
  0,
  0,
  0,
  0,
  1,
];

const access: Addition[] = [
  onElements(
    "row(number)",
    "elements",
    "It has the four elements of that row.",
    [SAMPLE, 1],
    rowOf,
  ),
  onElements(
    "column(number)",
    "elements",
    "It has the four elements of that column.",
    [SAMPLE, 1],
    (m, c) => rowOf(transposed(m), c),
  ),
  onElements(
    "setRow(number,QVector4D)",
    "elements",
    "That row takes the vector's components.",
    [SAMPLE, 1, [-1, -2, -3, -4]],
    (m, r, v) => m.map((x, i) => (i >> 2 === r ? v[i & 3] : x)),
  ),
  onElements(
    "setColumn(number,QVector4D)",
    "elements",
    "That column takes the vector's components.",
    [SAMPLE, 1, [-1, -2, -3, -4]],
    (m, c, v) => m.map((x, i) => ((i & 3) === c ? v[i >> 2] : x)),
  ),
  onElements(
    "setAt(number,number,number)",
    "row-first",
    "The element in that row and column takes the number.",
    [SAMPLE, 0, 2, -1],
    (m, r, c, x) => m.with(4 * r + c, x),
  ),
  onElements("fill(number)", "all", "Every element takes the number.", [SAMPLE, 7], (m, x) =>
    m.map(() => x),
  ),
  onElements("setToIdentity()", "identity", "It becomes the identity.", [SAMPLE], () =>
    identity(4),
  ),
  onElements(
    "toGenericMatrix()",
    "top-left",
    "As a QMatrix3x3, it is the first three rows and columns.",
    [SAMPLE],
    (m) => m.filter((_, i) => i < 12 && i % 4 < 3),
  ),
  [
    "QMatrix4x4::QMatrix4x4(QMatrix3x3)",
    "filled-out",
    formula(
      "A smaller matrix goes to the top left, and the identity supplies the rest.",
      [COUNTING.slice(0, 9)],
      (small: number[]) =>
        identity(4).map((x, i) => (i < 12 && i % 4 < 3 ? small[i - (i >> 2)] : x)),
    ),
  ],
  [
    "QMatrix4x4.isAffine(QMatrix4x4)",
    "last-row",
    {
      says: "It is true just when the last row is (0, 0, 0, 1).",
      when: ([m]) => isSpelled(m) && ordinary(elementsOf(m)),
      holds: ([m], found) => found === isAffine(elementsOf(m)),
      examples: [
        [[AFFINE], true],
        [[SAMPLE], false],
      ],
    } satisfies ClauseSource<[History], boolean> as never,
  ],
];

const SUMS = [
  ["plus", "addAssign", "sum", 1],
  ["minus", "subAssign", "difference", -1],
] as const;

const arithmetic: Addition[] = [
  ...SUMS.flatMap(([plain, assigning, result, sign]) =>
    [plain, assigning].map((member) =>
      onElements(
        `${member}(QMatrix4x4)`,
        "elementwise",
        `Each element is the ${result} of the two in its place.`,
        [SAMPLE, values(COUNTING.map((x) => 3 * x))],
        (a, b) => (isSpelled(b) ? a.map((x, i) => x + sign * elementsOf(b)[i]) : undefined),
      ),
    ),
  ),
  ...["times", "mulAssign"].map((member) =>
    onElements(
      `${member}(number)`,
      "scales",
      "Each element is multiplied by the number.",
      [SAMPLE, 3],
      (m, k) => m.map((x) => x * k),
    ),
  ),
  ...["dividedBy", "divAssign"].map((member) =>
    onElements(
      `${member}(number)`,
      "scales",
      "Each element is divided by the number.",
      [SAMPLE, 4 as number],
      (m, k) => (k === 0 ? undefined : m.map((x) => x / k)),
    ),
  ),
  onElements("negated()", "elementwise", "Each element changes sign.", [SAMPLE], (m) =>
    m.map((x) => -x),
  ),
  onElements(
    "determinant()",
    "of-affine",
    "For an affine matrix, it is the determinant of the first three rows and columns.",
    [AFFINE],
    (m) => (isAffine(m) && m.every(Number.isInteger) ? determinant(m) : undefined),
  ),
];

const STEP = "It multiplies on the right by";

const steps: Addition[] = [
  onElements(
    "translate(number,number)",
    "in-plane",
    `${STEP} a translation that leaves z alone.`,
    [SAMPLE, 2, 3],
    (m, x, y) => product(m, moving(x, y)),
  ),
  onElements(
    "translate(number,number,number)",
    "by-numbers",
    `${STEP} a translation by x, y and z.`,
    [SAMPLE, 2, 3, 4],
    (m, x, y, z) => product(m, moving(x, y, z)),
  ),
  onElements(
    "scale(number)",
    "uniform",
    `${STEP} a scale of x, y and z alike.`,
    [SAMPLE, 2],
    (m, k) => product(m, scaling(k, k, k)),
  ),
  onElements(
    "scale(number,number)",
    "in-plane",
    `${STEP} a scale that leaves z alone.`,
    [SAMPLE, 2, 3],
    (m, x, y) => product(m, scaling(x, y)),
  ),
  onElements(
    "scale(number,number,number)",
    "by-numbers",
    `${STEP} a scale of x, y and z.`,
    [SAMPLE, 2, 3, 4],
    (m, x, y, z) => product(m, scaling(x, y, z)),
  ),
  onElements(
    "rotate(QQuaternion)",
    "unit",
    `${STEP} the rotation of a unit quaternion.`,
    [SAMPLE, [0.5, 0.5, 0.5, 0.5]],
    (m, q) => {
      const columns = AXES.flatMap((axis) => [...turnedBy(q, axis), 0]);
      // An element of a rotation is a difference of terms up to 1 in size, however small it is.
      const isPlain = Math.abs(norm(q) - 1) < 1e-7 && m.every((x) => Math.abs(x) <= 1e2);
      return isPlain ? product(m, transposed([...columns, 0, 0, 0, 1])) : undefined;
    },
  ),
];

/** A clause on a call that starts from the identity, which `holds` sees as a map of points. */
function fromIdentity<Rest extends (number | number[])[]>(
  call: string,
  label: string,
  says: string,
  [example, result]: [Rest, number[]],
  when: (...rest: Rest) => boolean,
  holds: (m: number[], ...rest: Rest) => boolean,
): Addition {
  const clause: ClauseSource<[History, ...Rest], number[]> = {
    says,
    when: ([m, ...rest]) => m.length === 0 && ordinary(numbersOf(rest)) && when(...rest),
    holds: ([, ...rest], found) => holds(found, ...rest),
    examples: [[[NOTHING, ...example], result]],
    aim: (draw) => [
      NOTHING,
      ...(example.map((arg) =>
        typeof arg === "number"
          ? arg + draw.between(0, 0.5)
          : arg.map((x) => x + draw.integer(0, 1)),
      ) as Rest),
    ],
  };
  return [`QMatrix4x4.${call.replace("(", "(QMatrix4x4,")}`, label, clause as never];
}

function turnsAbout(m: number[], degrees: number, axis: number[]): boolean {
  const cosine = (m[0] + m[5] + m[10] - 1) / 2;
  const isAngle = Math.abs(cosine - Math.cos((degrees * Math.PI) / 180)) < 1e-4;
  return isAngle && allNear(applied(m, [...axis, 0]), [...axis, 0], 16 * norm(axis));
}

const TURNS = "It is a rotation that keeps the axis, by the angle in degrees.";
const QUARTER_TURN = [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const isTurn = (degrees: number, axis: number[]): boolean =>
  Math.abs(degrees) <= 720 && norm(axis) > 0.1;

const views: Addition[] = [
  fromIdentity<[number, number[]]>(
    "rotate(number,QVector3D)",
    "about-vector",
    TURNS,
    [[90, [0, 0, 1]], QUARTER_TURN],
    isTurn,
    turnsAbout,
  ),
  fromIdentity<number[]>(
    "rotate(number,number,number,number)",
    "about-numbers",
    TURNS,
    [[90, 0, 0, 1], QUARTER_TURN],
    (degrees, ...axis) => isTurn(degrees, axis),
    (m, degrees, ...axis) => turnsAbout(m, degrees, axis),
  ),
  fromIdentity<[number[]]>(
    "viewport(QRectF)",
    "rect",
    "It takes the cube from -1 to 1 to the rectangle, with depth from 0 to 1.",
    [[[2, 4, 6, 8]], [3, 0, 0, 5, 0, 4, 0, 8, 0, 0, 0.5, 0.5, 0, 0, 0, 1]],
    () => true,
    (m, [x, y, w, h]) =>
      allNear(
        [...mapped(m, [-1, -1, -1]), ...mapped(m, [1, 1, 1])],
        [x, y, 0, x + w, y + h, 1],
        1 + norm([x, y, w, h]),
      ),
  ),
  ...["QRect", "QRectF"].map((type) =>
    fromIdentity<[number[]]>(
      `ortho(${type})`,
      `${type.slice(1).toLowerCase()}-window`,
      "The rectangle is the window, and the near and far planes are -1 and 1.",
      [[[2, 4, 4, 8]], [0.5, 0, 0, -2, 0, -0.25, 0, 2, 0, 0, -1, 0, 0, 0, 0, 1]],
      ([x, y, w, h]) => Math.min(w, h) >= 1 && norm([x, y]) < 50 * Math.min(w, h),
      (m, [x, y, w, h]) =>
        allNear(
          [...mapped(m, [x, y, 1]), ...mapped(m, [x + w, y + h, -1])].map(Math.abs),
          [1, 1, 1, 1, 1, 1],
          100,
        ),
    ),
  ),
];

const mapping: Addition[] = [
  onElements(
    "map(QVector3D)",
    "affine",
    "An affine matrix is multiplied by the point, as a column with w = 1.",
    [AFFINE, [1, 2, 3]],
    (m, p) => (isAffine(m) ? mapped(m, p) : undefined),
  ),
  onElements(
    "mapRect(QRectF)",
    "affine",
    "It is the upright rectangle around the four mapped corners.",
    [AFFINE, [1, 2, 3, 4]],
    (m, [x, y, w, h]) => {
      if (!isAffine(m) || w <= 0 || h <= 0) return undefined;
      const corners = [x, x + w].flatMap((cx) => [y, y + h].map((cy) => mapped(m, [cx, cy, 0])));
      const [low, high] = [Math.min, Math.max].map((pick) =>
        [0, 1].map((i) => pick(...corners.map((p) => p[i]))),
      );
      return [...low, high[0] - low[0], high[1] - low[1]];
    },
  ),
];

export const withMatrixPage = documentedIn("QMatrix4x4 Class, Qt 5.15 documentation", STATED, [
  ...access,
  ...arithmetic,
  ...steps,
  ...views,
  ...mapping,
]);
