// Each change in QML's value types from one release to the next, beside those in their arithmetic.
// The script of test/qml checks them against real QML, so they affect no operation of the spec.
import { change, type Change } from "../core/change";
import type { Release } from "../core/releases";

function inQml(release: Release, says: string, ...example: Change["example"]): Change {
  return change(release, { says, affects: /^$/, example });
}

/** A statement as text that gives its value, or the name of what it throws. */
function attempt(statement: string): string {
  return `try { ${statement} } catch (error) { error.name }`;
}

const NULL = "Qt.vector3d(0, 0, 0)";
const TINY = "Qt.vector2d(1e-6, 0)";

export const QML_SHORT_EXPONENTS = inQml(
  "5.9",
  "The text of a QML vector, quaternion or matrix has no leading zero in an exponent.",
  TINY,
  "QVector2D(1e-06, 0)",
  "QVector2D(1e-6, 0)",
);

export const QML_PADDED_EXPONENTS = inQml(
  "5.12",
  "An exponent in the text of a QML value has at least two digits again.",
  TINY,
  "QVector2D(1e-6, 0)",
  "QVector2D(1e-06, 0)",
);

export const QML_NO_NEW_PROPERTY = inQml(
  "5.12",
  "A write to a property that a QML value lacks fails, and so throws in strict code. Before, it is ignored.",
  `Reflect.set(${NULL}, "w", 1)`,
  "true",
  "false",
);

export const QML_GUARDED_DIVISION = inQml(
  "6.4",
  "A QML vector3d `times` a matrix gives the null vector where w comes out as 0.",
  "Qt.vector3d(1, 2, 3).times(Qt.matrix4x4().times(0))",
  "QVector3D(nan, nan, nan)",
  "QVector3D(0, 0, 0)",
);

export const QML_DROPPED_UNDEFINED = inQml(
  "6.4",
  "QML passes over `undefined` at the end of a call's arguments, and `Qt.matrix4x4` converts the items of its array to numbers.",
  `${NULL}.fuzzyEquals(Qt.vector3d(1, 2, 3), undefined)`,
  "true",
  "false",
);

export const QML_REFUSED_ARGUMENTS = inQml(
  "6.4",
  "QML throws for an argument that it cannot convert. Before, it warns and uses the null vector or the identity.",
  attempt(`${NULL}.plus(1)`),
  "QVector3D(0, 0, 0)",
  '"TypeError"',
);

export const QML_ROUND_NUMBERS = inQml(
  "6.4",
  "The text of a QML matrix has 1e+05 for 100000.",
  "Qt.matrix4x4().times(1e5).toString().split(',')[0]",
  '"QMatrix4x4(100000"',
  '"QMatrix4x4(1e+05"',
);

export const QML_CONVERTED_OBJECTS = inQml(
  "6.5",
  'Where a value is due, QML takes the properties of any object, or text such as "1,2,3".',
  attempt(`${NULL}.plus({ y: 2 })`),
  '"TypeError"',
  "QVector3D(0, 2, 0)",
);

export const QML_CONVERTED_WRITES = inQml(
  "6.5",
  "Whatever is written to a property of a QML value is converted as JavaScript does. Before, what is not a number is mostly ignored.",
  'Object.assign(Qt.point(1, 2), { x: "abc" }).x',
  "1",
  "NaN",
);

export const QML_GUARDED_EDGES = inQml(
  "6.8",
  "A write to an edge of a QML rect, which is read-only, throws.",
  attempt("Qt.rect(1, 2, 3, 4).right = 9"),
  "9",
  '"TypeError"',
);

export const QML_TOLERATED_TEXT = inQml(
  "6.8",
  "Where a value is due and QML cannot read the text given, it warns and uses the null vector or the identity. A matrix's `scale` takes a boolean as a number.",
  attempt(`${NULL}.plus("abc")`),
  '"TypeError"',
  "QVector3D(0, 0, 0)",
);
