// A QMatrix4x4 argument is the list of calls that builds it from the identity, because Qt's results
// depend on that history and not only on the elements.
import type { Draw } from "../../core/Draw";
import { f, ordinary } from "../../core/floats";
import { identity } from "../../core/geometry";
import { QT5_ON, type Release } from "../../core/releases";
import { construct, invoke, type Api, type Type } from "../../core/types";
import { ANGLES_IN_HISTORIES } from "../gaps";
import { EXACT_ANGLES } from "../plane/transform/history";
import { elements, type Qt } from "../types";
import { FLOAT_MATRICES } from "../changes";

export type Call = [name: string, ...numbers: number[]];
export type History = readonly Call[];

function applyCall(matrix: Qt.QMatrix4x4, [name, ...numbers]: Call, api: Api): Qt.QMatrix4x4 {
  if (name === "values") return construct(api, "QMatrix4x4", numbers);
  if (name === "inverted" || name === "transposed") return invoke(matrix, name) as Qt.QMatrix4x4;
  if (name === "rotateQuaternion")
    invoke(matrix, "rotate", [construct(api, "QQuaternion", numbers)]);
  else if (name === "lookAt")
    invoke(
      matrix,
      name,
      [0, 3, 6].map((i) => construct(api, "QVector3D", numbers.slice(i, i + 3))),
    );
  else invoke(matrix, name, numbers);
  return matrix;
}

const DIAGONAL = [
  "translate",
  "translate",
  "scale",
  "scale",
  "ortho",
  "flipCoordinates",
  "inverted",
  "optimize",
];
const PLANAR = [...DIAGONAL, "rotateZ", "rotateZ", "rotateZ"];
const RIGID = [
  "translate",
  "rotate",
  "rotate",
  "rotateZ",
  "rotateQuaternion",
  "lookAt",
  "inverted",
];
const ANY = [
  ...PLANAR,
  ...RIGID,
  "values",
  "values",
  "frustum",
  "perspective",
  "viewport",
  "transposed",
];

/** An axis that is often one of the three that Qt has a shortcut for. */
export function drawAxis(draw: Draw): number[] {
  const only = draw.integer(0, 5);
  return draw.components(3).map((x, i) => (only < 3 && i !== only ? 0 : x));
}

/**
 * An angle in degrees. Where sines are doubles, it is one on which glibc rounds them correctly, so
 * that what follows can be held to the bit. `rotate` and `perspective` are judged on all angles.
 */
function drawAngle(draw: Draw): number {
  return ANGLES_IN_HISTORIES.releases.includes(draw.release)
    ? draw.pick(EXACT_ANGLES)
    : draw.angle();
}

function drawCall(draw: Draw, name: string): Call {
  const numbers = (count: number): number[] => draw.many(count, () => draw.double());
  switch (name) {
    case "values":
      return [name, ...numbers(16)];
    case "translate":
      return [name, ...numbers(draw.pick([2, 3, 3]))];
    case "scale":
      return [name, ...numbers(draw.pick([1, 2, 3, 3]))];
    case "rotate":
      return [name, drawAngle(draw), ...drawAxis(draw)];
    case "rotateZ":
      return ["rotate", drawAngle(draw), 0, 0, draw.pick([1, -1])];
    case "rotateQuaternion":
      return [name, ...draw.qreals(draw.components(4))];
    case "perspective":
      return [name, drawAngle(draw), ...numbers(3)];
    case "lookAt":
      return [name, ...numbers(9)];
    case "ortho":
    case "frustum":
    case "viewport":
      return [name, ...numbers(6)];
    default:
      return [name];
  }
}

function drawHistory(draw: Draw): History {
  if (draw.chance(0.2)) return draw.chance(0.2) ? [] : [drawCall(draw, "values")];
  const palette = draw.pick([DIAGONAL, PLANAR, RIGID, ANY, ANY]);
  const calls = QT5_ON.includes(draw.release)
    ? palette
    : palette.filter((name) => name !== "viewport");
  return draw.many(draw.integer(1, 4), () => drawCall(draw, draw.pick(calls)));
}

/** A matrix and an angle to turn it by. Only the identity has an allowance for sines in doubles. */
export function drawTurned(draw: Draw): [History, number] {
  if (ANGLES_IN_HISTORIES.releases.includes(draw.release) && draw.chance(0.4))
    return [[], draw.angle()];
  return [drawHistory(draw), drawAngle(draw)];
}

export const matrix: Type<History, Qt.QMatrix4x4> = {
  name: "QMatrix4x4",
  cpp: "QMatrix4x4",
  shape: "calls",
  draw: drawHistory,
  build: (history, api) =>
    history.reduce(
      (built, call) => applyCall(built, call, api),
      construct<Qt.QMatrix4x4>(api, "QMatrix4x4", []),
    ),
  read: (built) => values(elements.read(built)),
};

/** The history that gives these elements, row by row, to the constructor. */
export function values(rows: readonly number[]): History {
  return [["values", ...rows]];
}

/** Whether a history spells out its elements, so that a clause can speak of them. */
export function isSpelled(history: History): boolean {
  return history.length === 0 || (history.length === 1 && history[0][0] === "values");
}

/** The elements of a spelled history, row by row. */
export function elementsOf(history: History, release?: Release): number[] {
  if (history.length === 0) return identity(4);
  const [, ...rows] = history[0];
  return release && FLOAT_MATRICES.before.includes(release) ? rows : rows.map(f);
}

/** Whether a history spells out small whole numbers, on which float arithmetic is exact. */
export function isWhole(history: History): boolean {
  return isSpelled(history) && areWhole(elementsOf(history));
}

export function areWhole(numbers: readonly number[]): boolean {
  return ordinary(numbers) && numbers.every((x) => Number.isInteger(x) && Math.abs(x) <= 20);
}

export function drawWhole(draw: Draw, count: number): number[] {
  return draw.many(count, () => draw.integer(-4, 4));
}

/** 1 to 16, row by row. */
export const COUNTING = Array.from({ length: 16 }, (_, i) => i + 1);
