// What no clause covers: aliasing, copies, error messages, and how values meet JavaScript.
import assert from "node:assert";
import { inspect } from "node:util";
import * as qt from "qmath3d";
import * as qt4 from "qmath3d/qt4.8";
import * as qt5 from "qmath3d/qt5.15";
import * as qt6_8 from "qmath3d/qt6.8";
import { Draw } from "../../../spec/core/Draw";
import { qtOperations } from "../../../spec/index";
import { matrix } from "../../../spec/qt/matrix/history";

const { QMatrix4x4, QPoint, QQuaternion, QRect, QVector2D, QVector3D, QVector4D } = qt;
const members = qtOperations.filter(({ direct, releases }) => direct && releases.includes("6.8"));
const snapshot = (values) => JSON.stringify(values);

function argumentsFor(operation) {
  const draw = new Draw(3, operation.signature, "6.8");
  return operation.draw(draw).map((value, i) => operation.args[i].build(value, qt));
}

test("qmath3d is the very module qmath3d/qt6.8", () => {
  expect(qt.QVector3D).toBe(qt6_8.QVector3D);
});

describe("every member", () => {
  test("that changes its receiver also works with the receiver as argument", () => {
    const binary = members.filter(
      ({ mutates, args }) => mutates && args.length === 2 && args[0].name === args[1].name,
    );
    expect(binary.length).toBeGreaterThan(30);
    for (const operation of binary) {
      const [value] = argumentsFor(operation);
      const apart = operation.call(qt, [value.clone(), value.clone()]);
      const method = operation.name.split(".")[1];
      const returned = value[method](value);
      if (/assign$/i.test(method)) assert.strictEqual(returned, value, operation.signature);
      assert.strictEqual(snapshot(value), snapshot(apart), operation.signature);
    }
  });
});

test.each([
  [
    () => new QVector3D(1, 2),
    TypeError,
    /accepts \(\), \(number, number, number\), \(QVector2D, number\).*got \(number, number\)$/,
  ],
  [() => new QVector3D("1", 2, 3), TypeError, /got \(string, number, number\)$/],
  [() => new QVector3D(1, 2, 3, 4), TypeError, /got \(number, number, number, number\)$/],
  [
    () => new QVector3D().at(3),
    RangeError,
    "QVector3D.at accepts a whole index from 0 to 2; got 3",
  ],
  [
    () => new QVector3D().plus(new QVector2D()),
    TypeError,
    "QVector3D.plus accepts (QVector3D); got (QVector2D)",
  ],
  [() => new QVector3D().plus(), TypeError, "got (undefined)"],
  [() => new QVector3D(undefined, undefined, undefined), TypeError, "got (undefined)"],
  [() => new QMatrix4x4().scale(2, undefined), TypeError, "QMatrix4x4.scale accepts"],
  [() => new QVector3D() + new QVector3D(), TypeError, "plus()"],
  [() => new QMatrix4x4().times(new QVector4D()), TypeError, "map() takes vectors"],
  [() => new QMatrix4x4([1, 2, 3]), RangeError, "an array of 16 numbers; got 3"],
  [() => new QMatrix4x4().copyDataTo(new Float32Array(9)), RangeError, "room for 16"],
  [() => qt.qFuzzyCompare(new QVector3D(), new QVector4D()), TypeError, "two of the same class"],
  [() => new QMatrix4x4().times(new qt4.QMatrix4x4()), TypeError, "got (QMatrix4x4 of Qt 4.8)"],
])("%s throws a clear error", (action, kind, message) => {
  expect(action).toThrow(kind);
  expect(action).toThrow(message);
});

test("components are ordinary properties", () => {
  assert.deepStrictEqual(new QVector3D(1, 2, 3), new QVector3D(1, 2, 3));
  assert.notDeepStrictEqual(new QVector3D(1, 2, 3), new QVector3D(1, 2, 4));
  assert.notDeepStrictEqual(new QMatrix4x4(), new QMatrix4x4().times(2));
  expect(Object.values(structuredClone(new QQuaternion(1, 2, 3, 4)))).toEqual([1, 2, 3, 4]);
});

test("Node's console and template strings show the QDebug text", () => {
  expect(inspect([new QVector3D(1, 0.1, -0), new QRect(1, 2, 3, 4)])).toBe(
    "[ QVector3D(1, 0.1, 0), QRect(1,2 3x4) ]",
  );
  expect(`${new QPoint(1, 2)}`).toBe("QPoint(1,2)");
});

test("a value of another entry is accepted, and the receiver's release decides", () => {
  const sum = new qt5.QVector3D().plus(new QVector3D(1, 2, 3));
  expect(sum.length()).toBe(3.7416574954986572);
  expect(new QVector3D(sum).length()).toBe(3.741657257080078);
});

test("qFuzzyCompare of two QPointF is their fuzzy ==", () => {
  const near = (x) => qt.qFuzzyCompare(new qt.QPointF(1, 0), new qt.QPointF(x, 1e-13));
  expect([near(1 + 1e-13), near(1 + 1e-11)]).toEqual([true, false]);
});

test("QPoint cuts fractions as C++ does", () => {
  expect(new QPoint(1.9, -1.9).toTuple()).toEqual([1, -1]);
  expect(new QPoint(NaN, -0.5).toTuple()).toEqual([-(2 ** 31), 0]);
});

test("data() is the matrix's own storage, and constData() is a copy", () => {
  const m = new QMatrix4x4();
  m.constData()[12] = 9;
  const data = m.data();
  data[13] = 5;
  m.translate(1, 0, 0);
  expect(m.map(new QVector3D()).toTuple()).toEqual([1, 5, 0]);
  expect(data[12]).toBe(1);
  expect(m.clone().data()).not.toBe(data);
});

test("getAxisAndAngle fills four boxes as it fills a vector and a box", () => {
  const boxes = [{}, {}, {}, {}];
  new QQuaternion(0, 0, 1, 0).getAxisAndAngle(...boxes);
  expect(boxes.map(({ value }) => value)).toEqual([0, 1, 0, 180]);
});

test("a variant keeps its own copy, and gives copies", () => {
  const v = new QVector3D(1, 2, 3);
  const variant = v.toVariant();
  v.setX(9);
  variant.value(QVector3D).setY(9);
  expect(variant.value().toTuple()).toEqual([1, 2, 3]);
});

describe("JSON", () => {
  // Stored data: these texts must open, whole, in every later release.
  test.each([
    '{"QVector2D":[0.10000000149011612,"-0"]}',
    '{"QVector3D":["NaN","Infinity","-Infinity"]}',
    '{"QVector4D":[1,2,3,4]}',
    '{"QPoint":[1,-2]}',
    '{"QPointF":[0.1,1e+300]}',
    '{"QRect":[1,2,3,4]}',
    '{"QRectF":[0.1,2,3,4]}',
    '{"QQuaternion":[1,2,3,4]}',
    '{"QMatrix3x3":[1,2,3,4,5,6,7,8,9]}',
    '{"QMatrix4x4":[2,0,0,5,0,2,0,6,0,0,2,7,0,0,0,1],"flags":3}',
  ])("%s opens and is written back the same", (text) => {
    const json = JSON.parse(text);
    expect(JSON.stringify(qt[Object.keys(json)[0]].fromJSON(json))).toBe(text);
  });

  test("a matrix of any history keeps its flags", () => {
    const draw = new Draw(4, "json", "6.8");
    for (let i = 0; i < 6000; i++) {
      draw.family = draw.pick(["ordinary", "halves", "special", "bits"]);
      const m = matrix.build(matrix.draw(draw), qt);
      assert.strictEqual(
        QMatrix4x4.fromJSON(JSON.parse(JSON.stringify(m))).toString(),
        m.toString(),
      );
    }
  });

  test.each([
    [QVector3D, '{"QVector3D":[1,2,3]}', "parse the text first"],
    [QVector3D, { QVector2D: [1, 2] }, "no such array"],
    [QVector3D, { QVector3D: [1, 2] }, "got 2"],
    [QVector3D, { QVector3D: [1, null, 3] }, "item 1 is not a number"],
    [QVector3D, { QVector3D: [1, 2, "3"] }, "item 2 is not a number"],
    [QPoint, { QPoint: [1.5, 2] }, "32-bit integers; got 1.5"],
    [QMatrix4x4, { ...new QMatrix4x4().toJSON(), flags: 32 }, "flags from 0 to 31"],
    [QMatrix4x4, { ...new QMatrix4x4().times(2).toJSON(), flags: 0 }, 'leave "flags" out'],
  ])("%p refuses %j", (type, json, message) => {
    expect(() => type.fromJSON(json)).toThrow(message);
  });
});
