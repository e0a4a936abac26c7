// A 4x4 matrix from values of other kinds, and back.
import { qreal as f } from "#release";
import { arrayItems, isArrayLike } from "../../support/arguments";
import { areNumbers, refuse } from "../../support/errors";
import { QTransform, isTransform } from "../plane/transform/QTransform";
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
    if (isMatrix(source)) {
      matrix.flagBits = source.flagBits;
      return copyElements(m, source.m);
    }
    if (isMatrix3x3(source)) return void embed(m, source.m);
    if (isTransform(source)) return copyTransform(m, source);
  }
  refuse(
    "new QMatrix4x4 accepts (), 16 numbers, an array of them, (array, columns, rows), (QMatrix4x4), (QMatrix3x3) or (QTransform)",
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

// prettier-ignore
function copyTransform(m: Elements, t: QTransform): void {
  m[0] = f(t.m11()); m[4] = f(t.m21()); m[12] = f(t.m31());
  m[1] = f(t.m12()); m[5] = f(t.m22()); m[13] = f(t.m32());
  m[3] = f(t.m13()); m[7] = f(t.m23()); m[15] = f(t.m33());
}

/** The w of a column, seen from a float `distance` in front of the plane z = 0. */
function seenFrom(m: Elements, column: number, distance: number): number {
  const w = m[4 * column + 3];
  return distance === 0 ? w : f(w - f(m[4 * column + 2] * f(1 / distance)));
}

export function toTransform(m: Elements, distance: number): QTransform {
  // prettier-ignore
  return new QTransform(
    m[0],  m[1],  seenFrom(m, 0, distance),
    m[4],  m[5],  seenFrom(m, 1, distance),
    m[12], m[13], seenFrom(m, 3, distance),
  );
}
