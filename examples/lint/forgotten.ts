// Habits from QML that pass `tsc --strict` with the C++ classes. Each comment names the rules of
// rules.config.js that catch its line.
import { QVector3D, Qt } from "qmath3d";

const v = new QVector3D(1, 2, 3);

export const forgotten = [
  new QVector3D(-v.x, 0, 0), // no-unsafe-unary-minus, unbound-method
  new QVector3D(+v.x, 0, 0), // unbound-method
  { length: v.length }, // unbound-method
  `x is ${v.x}`, // restrict-template-expressions, unbound-method
  "x is " + v.x, // restrict-plus-operands, unbound-method
  !v.isNull ? 1 : 0, // no-unnecessary-condition
];

const q = Qt.vector3d(1, 2, 3);

export const correct = [
  new QVector3D(-v.x(), 0, 0),
  { length: v.length() },
  `x is ${v.x()}`,
  "x is " + v.x(),
  !v.isNull() ? 1 : 0,
  Qt.vector3d(-q.x, 0, 0),
];
