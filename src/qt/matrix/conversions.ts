// A 4x4 matrix from values of other kinds, and back.
import { f } from "../../numeric/float";
import { arrayItems, isArrayLike } from "../../support/arguments";
import { areNumbers, refuse } from "../../support/errors";
import { copyElements, copyTransposed } from "../quaternion/elements";
import { isMatrix3x3 } from "../quaternion/QMatrix3x3";
import { isMatrix } from "../value/matrixGuards";
import { GENERAL, embed, type Elements, type Storage } from "./storage";

/** The constructor's forms that take arguments. `matrix` holds the identity. */
export function construct(matrix: Storage, args: unknown[]): void {
  const { m } = matrix;
  const source = args[0];
  matrix.flagBits = GENERAL;
  if (areNumbers(args, 16)) return copyTransposed(m, args, 4);
  if (isArrayLike(source)) {
    if (args.length === 1)
      return copyTransposed(m, arrayItems("new QMatrix4x4", source, 16, Infinity), 4);
    if (args.length === 3) return copyColumns(m, source, side(args[1]), side(args[2]));
  } else if (args.length === 1) {
    if (isMatrix3x3(source)) return void embed(m, source.m);
    if (isMatrix(source)) {
      matrix.flagBits = source.flagBits;
      return copyElements(m, source.m);
    }
  }
  refuse(
    "new QMatrix4x4 accepts (), 16 numbers, an array of them, (array, columns, rows), (QMatrix4x4) or (QMatrix3x3)",
    ...args,
  );
}

function side(count: unknown): number {
  if (typeof count !== "number")
    refuse("new QMatrix4x4 accepts numbers of columns and rows", count);
  if (count >>> 0 === count) return count;
  throw new RangeError(`new QMatrix4x4 accepts whole counts of columns and rows; got ${count}`);
}

function copyColumns(m: Elements, values: ArrayLike<unknown>, columns: number, rows: number): void {
  const items = arrayItems("new QMatrix4x4", values, columns * rows, Infinity);
  for (let c = 0; c < Math.min(columns, 4); c++)
    for (let r = 0; r < Math.min(rows, 4); r++) m[4 * c + r] = f(items[rows * c + r]);
}
