import { transpose } from "../../numeric/transpose";
import { arrayItems, isArrayLike } from "../../support/arguments";
import { areNumbers, index, refuse } from "../../support/errors";
import { refuseReadOnlyView } from "../../support/writing";
import { areEqual } from "../quaternion/elements";
import { fromJsonForm, type JsonForm } from "../value/json";
import { isEitherMatrix, isMatrix } from "../value/matrixGuards";
import { QtValue } from "../value/QtValue";
import { debugGrid, debugNumbers } from "../value/text";
import { QVector3D, isVector3D } from "../vector/QVector3D";
import { QVector4D, isVector4D } from "../vector/QVector4D";
import { classify } from "./classify";
import {
  GENERAL,
  IDENTITY,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  flagNames,
  identityElements,
} from "./storage";

function isDoubleMatrix(value: unknown): value is QMatrix4x4 {
  return isEitherMatrix(value) && !isMatrix(value);
}

/**
 * Qt 4.8's 4x4 matrix, which holds doubles. It has only what that release's vectors reach:
 * construction from values, element access, {@link map}, and `vector.timesMatrix(matrix)`.
 *
 * ```ts
 * import { QMatrix4x4, QVector3D } from "qmath3d/qt4.8";
 *
 * const shift = new QMatrix4x4();
 * shift.setAt(0, 3, 0.1);
 * shift.at(0, 3); // => 0.1
 * shift.map(new QVector3D(1, 2, 3)); // => QVector3D(1.1, 2, 3)
 * ```
 */
export class QMatrix4x4 extends QtValue {
  /** @internal Column by column. */
  declare m: number[];
  /** @internal Identity until an element is set. Only a stream or JSON gives Translation or Scale. */
  declare kind: number;

  /** The identity. */
  constructor();
  /** From the first 16 numbers of an array, row by row. A shorter one throws a RangeError. */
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
    this.m = identityElements();
    this.kind = IDENTITY;
    if (args.length > 0) construct(this, args);
  }

  /** Reads what `toJSON` wrote. Anything else throws a TypeError. */
  static fromJSON(json: unknown): QMatrix4x4 {
    const matrix = new QMatrix4x4(fromJsonForm("QMatrix4x4", 16, json));
    const { flags } = json as { flags?: unknown };
    if (typeof flags === "number" && flags < ROTATION_2D) matrix.optimize();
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
    const i = index("QMatrix4x4.setAt", row, 4) + 4 * index("QMatrix4x4.setAt", column, 4);
    refuseReadOnlyView(this);
    this.kind = GENERAL;
    this.m[i] = value;
  }

  /**
   * `m * point`, with w = 1, divided by the resulting w. It is in doubles, and rounded to float32
   * once.
   */
  map(point: QVector3D): QVector3D;
  /** `m * vector`, in doubles, and rounded to float32 once. */
  map(vector: QVector4D): QVector4D;
  map(point: unknown): QVector3D | QVector4D {
    if (isVector3D(point)) return mapPosition(this, point);
    if (!isVector4D(point)) refuse("QMatrix4x4.map accepts (QVector3D) or (QVector4D)", point);
    const { m } = this;
    const w = point.wp;
    return new QVector4D(
      dotRow(m, 0, point, w),
      dotRow(m, 1, point, w),
      dotRow(m, 2, point, w),
      dotRow(m, 3, point, w),
    );
  }

  /** @internal Called after reading from a stream. Qt 4.8 finds no rotation. */
  optimize(): void {
    const flags = classify(this.m);
    this.kind = flags < ROTATION_2D ? flags : GENERAL;
  }

  /** @internal Component `c` of a row vector times this matrix. */
  dotColumn(c: number, row: QVector3D | QVector4D, w: number): number {
    const { m } = this;
    const i = 4 * c;
    return row.xp * m[i] + row.yp * m[i + 1] + row.zp * m[i + 2] + w * m[i + 3];
  }

  /** `a = b`: copies the elements. Returns this matrix. */
  assign(other: QMatrix4x4): this {
    if (!isDoubleMatrix(other)) refuse("QMatrix4x4.assign accepts a QMatrix4x4 of Qt 4.8", other);
    this.m = other.m.slice();
    this.kind = other.kind;
    return this;
  }

  clone(): QMatrix4x4 {
    return new QMatrix4x4().assign(this);
  }

  /** `a == b`, with no tolerance: 0 equals -0, and NaN equals nothing. */
  equals(other: QMatrix4x4): boolean {
    if (!isDoubleMatrix(other)) refuse("QMatrix4x4.equals accepts a QMatrix4x4 of Qt 4.8", other);
    return areEqual(this.m, other.m);
  }

  /** The elements, row by row. */
  toTuple(): number[] {
    return transpose(this.m, 4);
  }

  /** The elements and the flags, which are numbered as in Qt 5. */
  override toJSON(): JsonForm {
    return { ...super.toJSON(), flags: this.kind };
  }

  toString(): string {
    return `QMatrix4x4(type:${flagNames(this.kind)}\n${debugGrid(this.toTuple(), 4)})`;
  }

  repr(): string {
    return `PySide6.QtGui.QMatrix4x4((${debugNumbers(this.toTuple())}))`;
  }
}

/** The constructor's forms that take arguments. */
function construct(matrix: QMatrix4x4, args: unknown[]): void {
  const source = args.length === 1 ? args[0] : undefined;
  if (isDoubleMatrix(source)) return void matrix.assign(source);
  let rows: ArrayLike<number>;
  if (isArrayLike(source)) rows = arrayItems("new QMatrix4x4", source, 16, Infinity);
  else if (areNumbers(args, 16)) rows = args;
  else
    refuse(
      "new QMatrix4x4 accepts (), 16 numbers, an array of them or a QMatrix4x4 of Qt 4.8",
      ...args,
    );
  for (let r = 0; r < 4; r++) for (let c = 0; c < 4; c++) matrix.m[4 * c + r] = rows[4 * r + c];
  matrix.kind = GENERAL;
}

function dotRow(m: number[], r: number, column: QVector3D | QVector4D, w: number): number {
  return column.xp * m[r] + column.yp * m[4 + r] + column.zp * m[8 + r] + w * m[12 + r];
}

function mapPosition({ m, kind }: QMatrix4x4, point: QVector3D): QVector3D {
  if (kind === GENERAL) {
    const w = dotRow(m, 3, point, 1);
    return new QVector3D(
      dotRow(m, 0, point, 1) / w,
      dotRow(m, 1, point, 1) / w,
      dotRow(m, 2, point, 1) / w,
    );
  }
  const x = kind & SCALE ? point.xp * m[0] : point.xp;
  const y = kind & SCALE ? point.yp * m[5] : point.yp;
  const z = kind & SCALE ? point.zp * m[10] : point.zp;
  return kind & TRANSLATION
    ? new QVector3D(x + m[12], y + m[13], z + m[14])
    : new QVector3D(x, y, z);
}
