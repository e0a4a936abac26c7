import { transpose } from "../../numeric/transpose";
import { arrayItems, isArray } from "../../support/arguments";
import { areNumbers, index, refuse } from "../../support/errors";
import { fromJsonForm, type JsonForm } from "../value/json";
import { isEitherMatrix, isMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { debugGrid, debugNumbers } from "../value/text";
import { QVector3D, isVector3D } from "../vector/QVector3D";
import { QVector4D, isVector4D } from "../vector/QVector4D";
import { GENERAL, IDENTITY, identityElements } from "./storage";

function isDoubleMatrix(value: unknown): value is QMatrix4x4 {
  return isEitherMatrix(value) && !isMatrix(value);
}

/**
 * Qt 4.8's 4x4 matrix, which holds doubles. It has only what that release's vectors reach:
 * construction from values, element access, {@link map}, and `vector.timesMatrix(matrix)`.
 */
export class QMatrix4x4 extends QtValue {
  /** @internal Column by column. */
  m = identityElements();
  /** @internal Whether no element has been set. Qt then maps a 3D point to itself. */
  untouched = true;

  /** The identity. */
  constructor();
  /** From an array of 16 numbers, row by row. Another count throws a RangeError. */
  constructor(values: ArrayLike<number>);
  /** From 16 numbers, row by row. */
  // prettier-ignore
  constructor(
    m11: number, m12: number, m13: number, m14: number,
    m21: number, m22: number, m23: number, m24: number,
    m31: number, m32: number, m33: number, m34: number,
    m41: number, m42: number, m43: number, m44: number,
  );
  /** A copy. */
  constructor(other: QMatrix4x4);
  constructor(...args: unknown[]) {
    super();
    const source = args.length === 1 ? args[0] : undefined;
    const rows = isArray(source) ? arrayItems("new QMatrix4x4", source, 16) : args;
    if (isDoubleMatrix(source)) {
      this.assign(source);
    } else if (areNumbers(rows, 16)) {
      this.m = transpose(rows, 4);
      this.untouched = false;
    } else if (args.length > 0) {
      refuse(
        "new QMatrix4x4 accepts (), 16 numbers, an array of them or a QMatrix4x4 of Qt 4.8",
        ...args,
      );
    }
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QMatrix4x4 {
    const matrix = new QMatrix4x4(fromJsonForm("QMatrix4x4", 16, json));
    if ((json as { flags?: unknown }).flags === IDENTITY) matrix.optimize();
    return matrix;
  }

  get className(): "QMatrix4x4" {
    return "QMatrix4x4";
  }

  /** @internal What error messages call it, since the other entries refuse it. */
  get errorName(): string {
    return "QMatrix4x4 of Qt 4.8";
  }

  /** `m(row, column)`. Throws a RangeError unless both are from 0 to 3. */
  at(row: number, column: number): number {
    return this.m[index("QMatrix4x4.at", row, 4) + 4 * index("QMatrix4x4.at", column, 4)];
  }

  /** `m(row, column) = value`, with the index rule of {@link at}. */
  setAt(row: number, column: number, value: number): void {
    if (typeof value !== "number")
      refuse("QMatrix4x4.setAt accepts three numbers", row, column, value);
    this.m[index("QMatrix4x4.setAt", row, 4) + 4 * index("QMatrix4x4.setAt", column, 4)] = value;
    this.untouched = false;
  }

  /**
   * `m * point`, with w = 1, divided by the resulting w. It is in doubles, and rounded to float32
   * once.
   */
  map(point: QVector3D): QVector3D;
  /** `m * vector`, in doubles, and rounded to float32 once. */
  map(vector: QVector4D): QVector4D;
  map(point: unknown): QVector3D | QVector4D {
    if (isVector4D(point)) return new QVector4D(...rowTimes(this.toTuple(), ...point.toTuple()));
    if (!isVector3D(point)) refuse("QMatrix4x4.map accepts (QVector3D) or (QVector4D)", point);
    if (this.untouched) return new QVector3D(point);
    const [x, y, z, w] = rowTimes(this.toTuple(), ...point.toTuple(), 1);
    return new QVector3D(x / w, y / w, z / w);
  }

  /** @internal Called after reading from a stream. Of Qt's flags, only Identity is carried. */
  optimize(): void {
    this.untouched = this.equals(new QMatrix4x4());
  }

  /** @internal A row vector times this matrix. */
  multiplyRow(x: number, y: number, z: number, w: number): [number, number, number, number] {
    return rowTimes(this.m, x, y, z, w);
  }

  /** `a = b`: copies the elements. Returns this matrix. */
  assign(other: QMatrix4x4): this {
    if (!isDoubleMatrix(other)) refuse("QMatrix4x4.assign accepts a QMatrix4x4 of Qt 4.8", other);
    this.m = other.m.slice();
    this.untouched = other.untouched;
    return this;
  }

  clone(): QMatrix4x4 {
    return new QMatrix4x4(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QMatrix4x4): boolean {
    if (!isDoubleMatrix(other)) refuse("QMatrix4x4.equals accepts a QMatrix4x4 of Qt 4.8", other);
    return this.m.every((element, i) => element === other.m[i]);
  }

  /** The elements, row by row. */
  toTuple(): number[] {
    return transpose(this.m, 4);
  }

  /** The elements, with flags of 0 for an untouched identity and 31 otherwise. */
  override toJSON(): JsonForm {
    return { ...super.toJSON(), flags: this.untouched ? IDENTITY : GENERAL };
  }

  toString(): string {
    return `QMatrix4x4(type:${this.untouched ? "Identity" : "General"}\n${debugGrid(this.toTuple(), 4)})`;
  }

  repr(): string {
    return `PySide6.QtGui.QMatrix4x4((${debugNumbers(this.toTuple())}))`;
  }
}

function rowTimes(
  m: number[],
  x: number,
  y: number,
  z: number,
  w: number,
): [number, number, number, number] {
  const column = (i: number): number => x * m[i] + y * m[i + 1] + z * m[i + 2] + w * m[i + 3];
  return [column(0), column(4), column(8), column(12)];
}
