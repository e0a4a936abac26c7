import { transpose } from "../../numeric/transpose";
import {
  type Named,
  arrayItems,
  isArray,
  writeItems,
  type NumberArray,
} from "../../support/arguments";
import { index, number, refuse } from "../../support/errors";
import { fromJsonForm } from "../value/json";
import { QtValue } from "../value/QtValue";
import { debugGrid, debugNumbers } from "../value/text";

/** A 3x3 matrix of float32, as normal matrices and quaternions use it. It has no arithmetic. */
export class QMatrix3x3 extends QtValue {
  /** @internal Column by column. */
  readonly m = new Float32Array([1, 0, 0, 0, 1, 0, 0, 0, 1]);

  /** The identity. */
  constructor();
  /** From nine numbers, row by row. Another count throws a RangeError. */
  constructor(values: ArrayLike<number>);
  /** A copy. */
  constructor(other: QMatrix3x3);
  constructor(...args: unknown[]) {
    super();
    const [source] = args;
    if (args.length === 1 && isMatrix3x3(source)) this.assign(source);
    else if (args.length === 1 && isArray(source))
      this.m.set(transpose(arrayItems("new QMatrix3x3", source, 9), 3));
    else if (args.length > 0)
      refuse("new QMatrix3x3 accepts (), an array of 9 numbers or (QMatrix3x3)", ...args);
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QMatrix3x3 {
    return new QMatrix3x3(fromJsonForm("QMatrix3x3", 9, json));
  }

  get className(): "QMatrix3x3" {
    return "QMatrix3x3";
  }

  /** `m(row, column)`. Throws a RangeError unless both are 0, 1 or 2. */
  at(row: number, column: number): number {
    return this.m[index("QMatrix3x3.at", row, 3) + 3 * index("QMatrix3x3.at", column, 3)];
  }

  /** `m(row, column) = value`, with the index rule of {@link at}. */
  setAt(row: number, column: number, value: number): void {
    if (typeof value !== "number")
      refuse("QMatrix3x3.setAt accepts three numbers", row, column, value);
    this.m[index("QMatrix3x3.setAt", row, 3) + 3 * index("QMatrix3x3.setAt", column, 3)] = value;
  }

  /** Whether the elements are exactly those of the identity. */
  isIdentity(): boolean {
    return this.equals(new QMatrix3x3());
  }

  /** Makes this the identity. */
  setToIdentity(): void {
    this.assign(new QMatrix3x3());
  }

  /** Sets every element to `value`. */
  fill(value: number): void {
    this.m.fill(number("QMatrix3x3.fill", value));
  }

  /** The matrix with rows and columns exchanged. */
  transposed(): QMatrix3x3 {
    return new QMatrix3x3(this.m);
  }

  /** The matrix's own elements, column by column. Writing to them changes the matrix. */
  data(): Float32Array {
    return this.m;
  }

  /** A copy of the elements, column by column, as WebGL takes them. */
  constData(): Float32Array {
    return this.m.slice();
  }

  /**
   * Writes the elements to `values`, row by row. A typed array that is too short throws a
   * RangeError.
   */
  copyDataTo(values: NumberArray): void {
    writeItems("QMatrix3x3.copyDataTo", values, this.toTuple());
  }

  /** `a = b`: copies the elements. Returns this matrix. */
  assign(other: QMatrix3x3): this {
    if (!isMatrix3x3(other)) refuse("QMatrix3x3.assign accepts (QMatrix3x3)", other);
    this.m.set(other.m);
    return this;
  }

  clone(): QMatrix3x3 {
    return new QMatrix3x3(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QMatrix3x3): boolean {
    if (!isMatrix3x3(other)) refuse("QMatrix3x3.equals accepts (QMatrix3x3)", other);
    return this.m.every((element, i) => element === other.m[i]);
  }

  /** The elements, row by row. */
  toTuple(): number[] {
    return transpose(this.m, 3);
  }

  toString(): string {
    return `QGenericMatrix<3, 3, float>(\n${debugGrid(this.toTuple(), 3)})`;
  }

  repr(): string {
    return `PySide6.QtGui.QMatrix3x3((${debugNumbers(this.toTuple())}))`;
  }
}

export function isMatrix3x3(value: unknown): value is QMatrix3x3 {
  return (value as Named)?.className === "QMatrix3x3";
}
