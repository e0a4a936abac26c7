import { QML_BOOLEAN_IS_NUMBER, QML_ROTATES_BY_QUATERNION } from "#release";
import { QMatrix4x4 } from "../qt/matrix/QMatrix4x4";
import { isQuaternion } from "../qt/quaternion/QQuaternion";
import { isMatrix } from "../qt/value/matrixGuards";
import { isVector3D, type QVector3D } from "../qt/vector/QVector3D";
import { isVector4D } from "../qt/vector/QVector4D";
import { refuseReadOnlyView } from "../support/writing";
import { argument, countOf, real } from "./arguments";
import { fuzzyEquals } from "./fuzzyEquals";
import { properties, type Access, type Properties } from "./properties";
import { QmlPoint } from "./QmlPoint";
import { QmlQuaternion } from "./QmlQuaternion";
import { QmlRect } from "./QmlRect";
import { QmlValue, cppOf } from "./QmlValue";
import { QmlVector3d } from "./QmlVector3d";
import { QmlVector4d } from "./QmlVector4d";
import { shortExponents, shortestNumber } from "./text";

function elements(): Properties {
  const table: Record<string, Access<QMatrix4x4>> = {};
  for (let row = 0; row < 4; row++) {
    for (let column = 0; column < 4; column++) {
      table[`m${row + 1}${column + 1}`] = {
        get: (matrix) => matrix.at(row, column),
        set: (matrix, value) => matrix.setAt(row, column, value),
      };
    }
  }
  return properties(table);
}

function changed(matrix: QmlMatrix4x4): QMatrix4x4 {
  refuseReadOnlyView(matrix);
  return matrix.writableCpp;
}

const PROPERTIES = /* @__PURE__ */ elements();

/**
 * QML's `matrix4x4`, over a {@link QMatrix4x4}. `Qt.matrix4x4` makes one.
 *
 * `translate`, `rotate`, `scale` and `lookAt` change it in place, and multiply on the right. Like the
 * C++ class, it takes shortcuts by the calls that built it. Writing an element rounds it to float32
 * and ends those shortcuts; reading one does not.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const m = Qt.matrix4x4();
 * m.translate(Qt.vector3d(5, 0, 0));
 * m.rotate(90, Qt.vector3d(0, 0, 1));
 * m.times(Qt.vector3d(1, 0, 0)); // => QVector3D(5, 1, 0)
 * m.m14; // => 5
 * ```
 */
export class QmlMatrix4x4 extends QmlValue<QMatrix4x4> {
  /** @internal */
  static readonly typeName = "matrix4x4";

  /** Row 1, column 1. */
  declare m11: number;
  /** Row 1, column 2. */
  declare m12: number;
  /** Row 1, column 3. */
  declare m13: number;
  /** Row 1, column 4: the translation along x. */
  declare m14: number;
  /** Row 2, column 1. */
  declare m21: number;
  /** Row 2, column 2. */
  declare m22: number;
  /** Row 2, column 3. */
  declare m23: number;
  /** Row 2, column 4: the translation along y. */
  declare m24: number;
  /** Row 3, column 1. */
  declare m31: number;
  /** Row 3, column 2. */
  declare m32: number;
  /** Row 3, column 3. */
  declare m33: number;
  /** Row 3, column 4: the translation along z. */
  declare m34: number;
  /** Row 4, column 1. */
  declare m41: number;
  /** Row 4, column 2. */
  declare m42: number;
  /** Row 4, column 3. */
  declare m43: number;
  /** Row 4, column 4. */
  declare m44: number;

  /** @internal */
  constructor(cpp = new QMatrix4x4()) {
    super(cpp, PROPERTIES);
  }

  /** Multiplies by a translation. */
  translate(vector: QmlVector3d): void {
    changed(this).translate(argument(QmlVector3d, "matrix4x4.translate", vector, arguments.length));
  }

  /** Multiplies by a counter-clockwise rotation in degrees. The axis need not be of unit length. */
  rotate(angle: number, axis: QmlVector3d): void;
  /**
   * Multiplies by a quaternion's rotation. It is not normalized here.
   *
   * @since QML has it in Qt 6.4 and not in 5.15.
   */
  rotate(quaternion: QmlQuaternion): void;
  rotate(...args: unknown[]): void {
    const member = "matrix4x4.rotate";
    if (countOf(args) < 2 && (QML_ROTATES_BY_QUATERNION || isQuaternion(cppOf(args[0])))) {
      changed(this).rotate(argument(QmlQuaternion, member, args[0], args.length));
    } else {
      const angle = real(member, args[0], args.length);
      changed(this).rotate(angle, argument(QmlVector3d, member, args[1], args.length - 1));
    }
  }

  /** Multiplies by a scale: one factor for all three axes, or one for each. */
  scale(factors: number | QmlVector3d): void;
  /** Multiplies by a scale. All three are needed: given two, QML takes the first for every axis. */
  scale(x: number, y: number, z: number): void;
  scale(...args: unknown[]): void {
    const member = "matrix4x4.scale";
    const [first] = args;
    if (args.length >= 3 && !(countOf(args) === 1 && isVector3D(cppOf(first)))) {
      const factor = (i: number): number => real(member, args[i], args.length);
      changed(this).scale(factor(0), factor(1), factor(2));
    } else if (typeof first === "number" || (QML_BOOLEAN_IS_NUMBER && typeof first === "boolean")) {
      changed(this).scale(Number(first));
    } else {
      changed(this).scale(argument(QmlVector3d, member, first, args.length));
    }
  }

  /** Multiplies by a view from `eye` towards `center`. Does nothing if they nearly coincide. */
  lookAt(eye: QmlVector3d, center: QmlVector3d, up: QmlVector3d): void {
    const vector = (value: unknown): QVector3D =>
      argument(QmlVector3d, "matrix4x4.lookAt", value, arguments.length - 2);
    changed(this).lookAt(vector(eye), vector(center), vector(up));
  }

  /** The product, which applies `operand` first; or each element times a number. */
  times(operand: QmlMatrix4x4 | number): QmlMatrix4x4;
  /** Maps a point: it takes w = 1, and divides by the resulting w without a guard. */
  times(point: QmlVector3d): QmlVector3d;
  /** The full product with a column vector, with no division. */
  times(vector: QmlVector4d): QmlVector4d;
  times(operand: unknown): QmlMatrix4x4 | QmlVector3d | QmlVector4d {
    const cpp = cppOf(operand);
    if (isVector3D(cpp)) return new QmlVector3d(this.cpp.map(cpp));
    if (isVector4D(cpp) || Array.isArray(operand)) {
      const vector = argument(QmlVector4d, "matrix4x4.times", operand, arguments.length);
      return new QmlVector4d(this.cpp.map(vector));
    }
    const factor = isMatrix(cpp) ? cpp : real("matrix4x4.times", operand, arguments.length);
    return new QmlMatrix4x4(this.cpp.times(factor));
  }

  /** The sum, element by element. */
  plus(other: QmlMatrix4x4): QmlMatrix4x4 {
    const cpp = argument(QmlMatrix4x4, "matrix4x4.plus", other, arguments.length);
    return new QmlMatrix4x4(this.cpp.plus(cpp));
  }

  /** The difference, element by element. */
  minus(other: QmlMatrix4x4): QmlMatrix4x4 {
    const cpp = argument(QmlMatrix4x4, "matrix4x4.minus", other, arguments.length);
    return new QmlMatrix4x4(this.cpp.minus(cpp));
  }

  /**
   * Row `i`, counted from 0. A fraction is cut off. Outside 0 to 3 it throws a RangeError, where QML
   * reads stray memory.
   */
  row(i: number): QmlVector4d {
    return new QmlVector4d(this.cpp.row(real("matrix4x4.row", i, arguments.length) | 0));
  }

  /**
   * Column `i`, counted from 0. A fraction is cut off. Outside 0 to 3 it throws a RangeError, where QML
   * reads stray memory.
   */
  column(i: number): QmlVector4d {
    return new QmlVector4d(this.cpp.column(real("matrix4x4.column", i, arguments.length) | 0));
  }

  /** The determinant. It is exactly 1 if only rotations and translations built the matrix. */
  determinant(): number {
    return this.cpp.determinant();
  }

  /** The inverse, or the identity if the determinant is exactly 0. */
  inverted(): QmlMatrix4x4 {
    return new QmlMatrix4x4(this.cpp.inverted());
  }

  /** The matrix with rows and columns exchanged. */
  transposed(): QmlMatrix4x4 {
    return new QmlMatrix4x4(this.cpp.transposed());
  }

  /**
   * Maps a point of the plane z = 0, in doubles.
   *
   * @since QML has it from Qt 6.5.
   */
  map(point: QmlPoint): QmlPoint {
    return new QmlPoint(this.cpp.map(argument(QmlPoint, "matrix4x4.map", point, arguments.length)));
  }

  /**
   * The bounds of a mapped rectangle.
   *
   * @since QML has it from Qt 6.5.
   */
  mapRect(rect: QmlRect): QmlRect {
    const cpp = argument(QmlRect, "matrix4x4.mapRect", rect, arguments.length);
    return new QmlRect(this.cpp.mapRect(cpp));
  }

  /**
   * Without `epsilon`, {@link qFuzzyCompare}: a relative test, which is strict at zero. With it,
   * whether no element differs by more than its magnitude; a NaN then counts as equal.
   */
  fuzzyEquals(other: QmlMatrix4x4, epsilon?: number): boolean;
  fuzzyEquals(...args: unknown[]): boolean {
    return fuzzyEquals(QmlMatrix4x4, this.cpp, args);
  }

  /** The elements row by row. Unlike the other types, each has all the digits of its double. */
  override toString(): string {
    return `QMatrix4x4(${shortExponents(this.cpp.toTuple().map(shortestNumber).join(", "))})`;
  }
}
