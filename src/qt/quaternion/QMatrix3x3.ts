import {
  QREAL_IS_DOUBLE,
  type QrealArray,
  qrealArray,
  qreal as f,
  qrealDot as dot3,
} from "#release";
import { transpose } from "../../numeric/transpose";
import {
  arrayItems,
  isArrayLike,
  roomFor,
  type Named,
  type NumberArray,
} from "../../support/arguments";
import { index, number, refuse } from "../../support/errors";
import { refuseReadOnlyView } from "../../support/writing";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugGrid, debugNumbers } from "../value/text";
import {
  addElements,
  areEqual,
  areIdentity,
  copyElements,
  copyTransposed,
  divideElements,
  scaleElements,
  type Elements,
} from "./elements";

/**
 * A 3x3 matrix of float32, as normal matrices and quaternions use it. In `qmath3d/qt4.8` it holds
 * doubles, and does not mix with those of the other entries.
 *
 * ```ts
 * import { QMatrix3x3 } from "qmath3d";
 *
 * const shear = new QMatrix3x3([1, 2, 0, 0, 1, 0, 0, 0, 1]);
 * shear.times(shear).at(0, 1); // => 4
 * shear.transposed().at(1, 0); // => 2
 * ```
 */
export class QMatrix3x3 extends QtValue {
  /** @internal */
  declare m: Elements;

  /** The identity. */
  constructor();
  /** From the first nine numbers of an array, row by row. A shorter one throws a RangeError. */
  constructor(values: ArrayLike<number>);
  /** A copy. */
  constructor(other: QMatrix3x3);
  constructor(source?: unknown, surplus?: unknown) {
    super();
    // Made as identityElements() makes a 4x4 matrix's, for the same reasons.
    this.m = Array<number>(1, -0, 0, 0, 1, 0, 0, 0, 1);
    this.m[1] = 0;
    if (arguments.length > 0) convert(this, arguments.length, source, surplus);
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QMatrix3x3 {
    return new QMatrix3x3(fromJsonForm("QMatrix3x3", 9, json));
  }

  get className(): "QMatrix3x3" {
    return "QMatrix3x3";
  }

  /** @internal Qt 4.8's do, so its entry and the others refuse each other's. */
  get holdsDoubles(): boolean {
    return QREAL_IS_DOUBLE;
  }

  /** `m(row, column)`. Throws a RangeError unless both are 0, 1 or 2. */
  at(row: number, column: number): number {
    return this.m[index("QMatrix3x3.at", row, 3) + 3 * index("QMatrix3x3.at", column, 3)];
  }

  /** `m(row, column) = value`, with the index rule of {@link at}. */
  setAt(row: number, column: number, value: number): void {
    if (typeof value !== "number")
      refuse("QMatrix3x3.setAt accepts three numbers", row, column, value);
    writable(this)[index("QMatrix3x3.setAt", row, 3) + 3 * index("QMatrix3x3.setAt", column, 3)] =
      f(value);
  }

  /** Whether the elements are exactly those of the identity. */
  isIdentity(): boolean {
    return areIdentity(this.m, 3);
  }

  /** Makes this the identity. */
  setToIdentity(): void {
    this.assign(new QMatrix3x3());
  }

  /** Sets every element to `value`. */
  fill(value: number): void {
    writable(this).fill(f(number("QMatrix3x3.fill", value)));
  }

  /** The matrix with rows and columns exchanged. */
  transposed(): QMatrix3x3 {
    const result = new QMatrix3x3();
    copyTransposed(result.m, this.m, 3);
    return result;
  }

  /** The matrix's own elements, column by column. Writing to them changes the matrix. */
  data(): QrealArray {
    const m = writable(this);
    return Array.isArray(m) ? (this.m = qrealArray(m)) : (m as QrealArray);
  }

  /** A copy of the elements, column by column, as WebGL takes them. */
  constData(): QrealArray {
    return qrealArray(this.m);
  }

  /**
   * Writes the elements to `values`, row by row. A typed array that is too short throws a
   * RangeError.
   */
  copyDataTo(values: NumberArray): void {
    copyTransposed(roomFor("QMatrix3x3.copyDataTo", values, 9), this.m, 3);
  }

  /** `a + b`, element by element. */
  plus(other: QMatrix3x3): QMatrix3x3 {
    if (!isMatrix3x3(other)) refuse("QMatrix3x3.plus accepts (QMatrix3x3)", other);
    const sum = new QMatrix3x3();
    addElements(sum.m, this.m, 1, other.m);
    return sum;
  }

  /** `a - b`, element by element. */
  minus(other: QMatrix3x3): QMatrix3x3 {
    if (!isMatrix3x3(other)) refuse("QMatrix3x3.minus accepts (QMatrix3x3)", other);
    const difference = new QMatrix3x3();
    addElements(difference.m, this.m, -1, other.m);
    return difference;
  }

  /** `-a`. Every sign flips, so 0 becomes -0. */
  negated(): QMatrix3x3 {
    return this.times(-1);
  }

  /**
   * `a * b`, which applies `b` first; or `a * k`. Each sum of the matrix product starts from 0, so
   * none is -0.
   */
  times(operand: QMatrix3x3 | number): QMatrix3x3 {
    const product = new QMatrix3x3();
    if (typeof operand === "number") scaleElements(product.m, this.m, operand);
    else if (isMatrix3x3(operand)) multiply(product.m, this.m, operand.m);
    else refuse("QMatrix3x3.times accepts (QMatrix3x3) or (number)", operand);
    return product;
  }

  /** `a / k`. Zero gives infinities or NaN. */
  dividedBy(divisor: number): QMatrix3x3 {
    const quotient = new QMatrix3x3();
    divideElements(quotient.m, this.m, number("QMatrix3x3.dividedBy", divisor));
    return quotient;
  }

  /** `a += b`: {@link plus} in place. Returns this matrix. */
  addAssign(other: QMatrix3x3): this {
    return this.assign(this.plus(other));
  }

  /** `a -= b`: {@link minus} in place. Returns this matrix. */
  subAssign(other: QMatrix3x3): this {
    return this.assign(this.minus(other));
  }

  /** `a *= k`. As in Qt, the factor cannot be a matrix. Returns this matrix. */
  mulAssign(factor: number): this {
    scaleElements(writable(this), this.m, number("QMatrix3x3.mulAssign", factor));
    return this;
  }

  /** `a /= k`: {@link dividedBy} in place. Returns this matrix. */
  divAssign(divisor: number): this {
    return this.assign(this.dividedBy(divisor));
  }

  /** `a = b`: copies the elements. Returns this matrix. */
  assign(other: QMatrix3x3): this {
    if (!isMatrix3x3(other)) refuse("QMatrix3x3.assign accepts (QMatrix3x3)", other);
    copyElements(writable(this), other.m);
    return this;
  }

  clone(): QMatrix3x3 {
    return new QMatrix3x3().assign(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QMatrix3x3): boolean {
    if (!isMatrix3x3(other)) refuse("QMatrix3x3.equals accepts (QMatrix3x3)", other);
    return areEqual(this.m, other.m);
  }

  /** The elements, row by row. */
  toTuple(): number[] {
    return transpose(this.m, 3);
  }

  toString(): string {
    return `QGenericMatrix<3, 3, ${QREAL_IS_DOUBLE ? "double" : "float"}>(\n${debugGrid(this.toTuple(), 3)})`;
  }

  repr(): string {
    return `PySide6.QtGui.QMatrix3x3((${debugNumbers(this.toTuple())}))`;
  }
}

/** The elements, for a change. Throws if the matrix is frozen or read-only. */
function writable(matrix: QMatrix3x3): Elements {
  refuseReadOnlyView(matrix);
  const { m } = matrix;
  return (matrix.m = m);
}

/** The constructor's forms that take an argument. */
function convert(matrix: QMatrix3x3, count: number, source: unknown, surplus: unknown): void {
  if (count === 1 && isArrayLike(source))
    copyTransposed(matrix.m, arrayItems("new QMatrix3x3", source, 9, Infinity), 3);
  else if (count === 1 && isMatrix3x3(source)) matrix.assign(source);
  else refuse("new QMatrix3x3 accepts (), an array of 9 numbers or (QMatrix3x3)", source, surplus);
}

function multiply(out: Elements, a: Elements, b: Elements): void {
  for (let c = 0; c < 9; c += 3)
    for (let r = 0; r < 3; r++)
      out[c + r] = 0 + dot3(a[r], b[c], a[3 + r], b[c + 1], a[6 + r], b[c + 2]);
}

export function isMatrix3x3(value: unknown): value is QMatrix3x3 {
  return (
    (value as Named)?.className === "QMatrix3x3" &&
    (value as QMatrix3x3).holdsDoubles === QREAL_IS_DOUBLE
  );
}
