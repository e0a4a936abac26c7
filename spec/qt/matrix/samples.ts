// Fixed inputs for each of Qt's shortcuts. Random histories spread too thinly over them for a
// hundred recorded cases to show every rounding.
import { Draw } from "../../core/Draw";
import type { History } from "./history";
import { DEFAULT_RELEASE } from "../../core/releases";

/** A number of three decimals, so no float, and near enough to 1 that no term swamps another. */
export function awkward(draw: Draw): number {
  return (draw.pick([1, -1]) * draw.integer(500, 2000)) / 1000;
}

/** A matrix of each kind: moved, scaled, both, turned about z, rigid, affine and general. */
function kinds(draw: Draw): History[] {
  const numbers = (count: number): number[] => draw.many(count, () => awkward(draw));
  return [
    [["translate", ...numbers(3)]],
    [["scale", ...numbers(3)]],
    [
      ["translate", ...numbers(3)],
      ["scale", ...numbers(3)],
    ],
    [
      ["translate", ...numbers(3)],
      ["rotate", 40 * awkward(draw), 0, 0, 1],
      ["scale", ...numbers(3)],
    ],
    [
      ["translate", ...numbers(3)],
      ["rotate", 40 * awkward(draw), ...numbers(3)],
    ],
    [
      ["rotate", 40 * awkward(draw), ...numbers(3)],
      ["scale", ...numbers(3)],
    ],
    [["values", ...numbers(16)]],
  ];
}

/** `rounds` inputs for each kind of matrix. */
export function forEachKind<Args>(
  rounds: number,
  args: (matrix: History, draw: Draw) => Args,
): Args[] {
  const draw = new Draw(1, "kinds", DEFAULT_RELEASE);
  return draw.many(rounds, () => kinds(draw).map((matrix) => args(matrix, draw))).flat() as Args[];
}

/** Ints on both sides of 2^24, where floats stop holding them and their halves. */
export function wideInts(draw: Draw, count: number): number[] {
  const limit = draw.pick([2 ** 23, 2 ** 26]);
  return draw.many(count, () => draw.integer(-limit, limit));
}
