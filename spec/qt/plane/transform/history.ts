// A QTransform argument is the list of calls that builds it from the identity, because Qt's results
// depend on that history and not only on the elements.
import type { Draw } from "../../../core/Draw";
import { construct, invoke, member, type Api, type Type } from "../../../core/types";
import { valueType, type Qt } from "../../types";

export type Call = [name: string, ...numbers: number[]];
export type History = readonly Call[];

export const QTRANSFORM_PAGE = "QTransform Class, Qt 5.15 documentation";

export const ELEMENTS = ["m11", "m12", "m13", "m21", "m22", "m23", "m31", "m32", "m33"];
export const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** A QTransform as a result: its elements, row by row. */
export const transformElements = valueType<Qt.QTransform>(
  "QTransform",
  "double",
  ELEMENTS,
  (draw) => draw.many(9, () => draw.double()),
);

function applyCall(t: Qt.QTransform, [name, ...numbers]: Call, api: Api): Qt.QTransform {
  if (name === "values") return construct(api, "QTransform", numbers);
  if (name.startsWith("from"))
    return invoke(member(api, "QTransform"), name, numbers) as Qt.QTransform;
  const args = numbers.length > 2 ? [construct(api, "QTransform", numbers)] : numbers;
  const result = invoke(t, name, args) as Qt.QTransform;
  return RETURNING.has(name) ? result : t;
}

/** The calls whose result replaces the transform. The others act on it. */
const RETURNING = new Set(["times", "inverted", "adjoint", "transposed"]);

/**
 * The angles of a history. On these glibc's sine and cosine are correctly rounded, so that what
 * follows can be held to the bit. `rotate` itself is judged on all angles.
 */
export const EXACT_ANGLES = [0, 90, -90, 180, -180, 270, -270, 360, 30, 45, -60, 17.5, 123, 5e-11];

/** Distances from the identity's element, on both sides of what the type ignores. */
const SLIGHT = [0, -0, 5e-13, -1e-12, 2e-12];

/** An element or a factor: mostly any number, and sometimes `neutral` or nearly so. */
export function drawNear(draw: Draw, neutral: number): number {
  if (!draw.chance(0.15)) return draw.double();
  return neutral === 0 ? draw.pick(SLIGHT) : neutral + draw.pick(SLIGHT);
}

/** Two arguments of a step, which does nothing if both are `neutral`. */
export function drawPair(draw: Draw, neutral: number): [number, number] {
  if (draw.chance(0.1)) return [neutral, neutral];
  return [drawNear(draw, neutral), drawNear(draw, neutral)];
}

/** For each element, the rank of the least type that uses it. */
const RANKS = [2, 3, 4, 3, 2, 4, 1, 1, 4];

/** Nine elements of a type up to `rank`. The others are the identity's, or nearly so. */
function drawElements(draw: Draw, rank: number): number[] {
  const slight = draw.chance(0.3);
  return IDENTITY.map((neutral, i) => {
    if (RANKS[i] <= rank) return drawNear(draw, neutral);
    return slight && draw.chance(0.5) ? neutral + 5e-13 : neutral;
  });
}

function drawValues(draw: Draw, highest: number): number[] {
  const rank = draw.chance(0.5) ? highest : draw.integer(0, highest);
  const all = drawElements(draw, rank);
  return highest === 4 && (rank === 4 || draw.chance(0.5)) ? all : all.filter((_, i) => i % 3 < 2);
}

function drawCall(draw: Draw, name: string, highest: number): Call {
  switch (name) {
    case "values":
    case "times":
    case "mulAssign":
      return [name, ...drawValues(draw, highest)];
    case "translate":
    case "fromTranslate":
    case "shear":
      return [name, ...drawPair(draw, 0)];
    case "scale":
    case "fromScale":
      return [name, ...drawPair(draw, 1)];
    case "rotate":
      return [name, draw.pick(EXACT_ANGLES)];
    case "tilt":
      return ["rotate", draw.pick(EXACT_ANGLES), draw.integer(0, 1)];
    case "multiply":
      return ["mulAssign", drawNear(draw, 1)];
    case "addAssign":
      return [name, drawNear(draw, 0)];
    default:
      return [name];
  }
}

/** Each type's way to start, and the calls that may follow without raising it. */
const SHIFTS = ["translate", "translate", "times", "mulAssign", "inverted", "type"];
const SCALINGS = [...SHIFTS, "scale", "scale"];
const AFFINE = [...SCALINGS, "rotate", "rotate", "shear"];
const ANY = [
  ...AFFINE,
  "tilt",
  "multiply",
  "multiply",
  "addAssign",
  "adjoint",
  "transposed",
  "reset",
];
const PALETTES = [
  { highest: 1, starts: ["fromTranslate", "translate", "values"], calls: SHIFTS },
  { highest: 2, starts: ["fromScale", "scale", "values"], calls: SCALINGS },
  { highest: 3, starts: ["rotate", "shear", "values", "values"], calls: AFFINE },
  { highest: 4, starts: ["values", "values", "values", "tilt", "fromScale"], calls: ANY },
];

function drawHistory(draw: Draw, palette: number): History {
  if (draw.chance(0.05)) return [];
  const { highest, starts, calls } = PALETTES[palette];
  return draw.many(draw.pick([1, 1, 2, 2, 3]), (i) =>
    drawCall(draw, draw.pick(i === 0 ? starts : calls), highest),
  );
}

/** A history that cannot end in a projective transform. */
export function drawAffine(draw: Draw): History {
  return drawHistory(draw, draw.pick([0, 1, 1, 2, 2]));
}

export const transform: Type<History, Qt.QTransform> = {
  name: "QTransform",
  cpp: "QTransform",
  shape: "calls",
  draw: (draw) => drawHistory(draw, draw.pick([0, 1, 2, 3, 3])),
  build: (history, api) =>
    history.reduce(
      (built, call) => applyCall(built, call, api),
      construct<Qt.QTransform>(api, "QTransform", []),
    ),
  read: (built) => spelled(transformElements.read(built)),
};

/** The history that gives six or nine elements, row by row, to the constructor. */
export function spelled(rows: readonly number[]): History {
  return [["values", ...rows]];
}

/** The nine elements of a history that spells them out, so that a clause can speak of them. */
export function elementsOf(history: History): number[] | undefined {
  if (history.length === 0) return IDENTITY;
  if (history.length > 1 || history[0][0] !== "values") return undefined;
  const [, ...m] = history[0];
  return m.length === 9 ? m : [m[0], m[1], 0, m[2], m[3], 0, m[4], m[5], 1];
}

/** Whether arithmetic on these is exact. */
export function areSmall(numbers: readonly number[] | undefined): boolean {
  return numbers?.every((x) => Number.isInteger(x * 2) && Math.abs(x) <= 100) ?? false;
}

/** Whether a history spells out small halves. */
export function isSmall(history: History): boolean {
  return areSmall(elementsOf(history));
}

/** A history for which {@link isSmall} holds. */
export function drawSmall(draw: Draw, count = draw.pick([6, 9])): History {
  return spelled(draw.many(count, () => draw.integer(-4, 4)));
}

/** Equality of numbers, whatever the signs of their zeros. */
export function equal(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((x, i) => x === b[i]);
}
