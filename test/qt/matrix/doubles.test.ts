// Qt 4.8's matrices and quaternions, which hold doubles, beside those of the other entries.
import * as qt from "qmath3d";
import * as qt4 from "qmath3d/qt4.8";

const make = ({ QMatrix4x4, QMatrix3x3, QQuaternion }) => [
  new QMatrix4x4(),
  new QMatrix3x3(),
  new QQuaternion(),
];

test.each([0, 1, 2])("the two kinds of value %i refuse each other", (i) => {
  const [floats, doubles] = [make(qt)[i], make(qt4)[i]];
  expect(() => floats.plus(doubles)).toThrow(`${doubles.className} of Qt 4.8`);
  expect(() => doubles.plus(floats)).toThrow(TypeError);
  expect(() => qt.qFuzzyCompare(floats, doubles)).toThrow(TypeError);
  expect(() => qt4.qFuzzyCompare(floats, doubles)).toThrow(TypeError);
});

test("the 4.8 entry's points, vectors and qFuzzyCompare take a matrix of floats", () => {
  const m = new qt.QMatrix4x4();
  expect(new qt4.QPointF(0.1, 0).timesMatrix(m).x()).toBe(Math.fround(0.1));
  expect(new qt4.QVector3D().project(m, m, new qt4.QRect(0, 0, 8, 6)).toTuple()).toEqual([
    4, 3, 0.5,
  ]);
  expect(qt4.qFuzzyCompare(m, m)).toBe(true);
});

test("data() of a 4.8 matrix is its own doubles", () => {
  const m = new qt4.QMatrix4x4();
  m.data()[12] = 0.1;
  expect([m.at(0, 3), m.constData().BYTES_PER_ELEMENT]).toEqual([0.1, 8]);
});

test("a 4.8 matrix keeps flags that it has, and forgets those that only Qt 5 has", () => {
  const back = (m) =>
    qt4.QMatrix4x4.fromJSON(JSON.parse(JSON.stringify(m)))
      .toString()
      .split("\n")[0];
  const [old, later] = [qt4, qt].map(({ QMatrix4x4 }) => new QMatrix4x4());
  for (const m of [old, later]) m.rotate(90, 0, 0, 1);
  expect([back(old), back(later)]).toEqual(["QMatrix4x4(type:Rotation", "QMatrix4x4(type:General"]);
});
