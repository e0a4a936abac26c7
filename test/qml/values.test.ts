// What real QML cannot judge: conversion, mixing entries, Node's view of a value, and messages.
import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import * as qt from "qmath3d";
import { computed, reactive, readonly, ref, shallowReadonly } from "vue";
import { ENTRIES } from "../../src/conformance/subjects/entries";
import { METHODS, PROPERTIES } from "./members";

const { Qt, toQml, QMatrix4x4, QPoint, QVector3D } = qt;
const { "5.15": qt5, "6.4": qt6_4 } = ENTRIES;

const CLASSES = {
  vector2d: "QVector2D",
  vector3d: "QVector3D",
  vector4d: "QVector4D",
  quaternion: "QQuaternion",
  matrix4x4: "QMatrix4x4",
  point: "QPointF",
  size: "QSizeF",
  rect: "QRectF",
};

afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(CLASSES))("%s", (type, className) => {
  const numbers = PROPERTIES[type].map((_, i) => i + 0.1);
  const [first] = PROPERTIES[type];
  const qml = () => Qt[type](...numbers);
  const cpp = () => new qt[className](...numbers);

  test("toCpp gives a copy", () => {
    const value = qml();
    const copy = value.toCpp();
    value[first] = 9;
    expect(copy).toStrictEqual(cpp());
  });

  test("toQml gives a copy", () => {
    const original = cpp();
    const value = toQml(original);
    expect(value).toStrictEqual(qml());
    value[first] = 9;
    expect(original).toStrictEqual(cpp());
  });

  test("toQml brings a value into its own entry", () => {
    expect(qt5.toQml(cpp()).toCpp()).toBeInstanceOf(qt5[className]);
  });

  test("Node shows it, compares it and clones it by its content", () => {
    const other = qml();
    expect(inspect(other)).toBe(`${other}`);
    deepStrictEqual(other, qml());
    expect(JSON.stringify(structuredClone(other))).toBe(JSON.stringify(other));
    other[first] = 9;
    notDeepStrictEqual(other, qml());
  });

  test("it works behind a Proxy", () => {
    const value = qml();
    const proxy = new Proxy(value, {});
    expect([{ ...proxy }, `${proxy}`, proxy.toCpp()]).toEqual([{ ...value }, `${value}`, cpp()]);
    proxy[first] = 9;
    expect(value[first]).toBe(9);
  });

  test("Vue follows a write to it", () => {
    const held = ref(qml());
    const text = computed(() => `${held.value}`);
    expect(text.value).toBe(`${qml()}`);
    held.value[first] = 9;
    expect(text.value).toContain(`${className}(9, `);
  });

  test("frozen, it can be read and not changed", () => {
    const frozen = Object.freeze(qml());
    expect(() => Reflect.set(frozen, first, 9)).toThrow(TypeError);
    expect(frozen.toCpp()).toStrictEqual(cpp());
  });

  test("Object.assign makes no two values share their numbers", () => {
    const [to, from] = [qt6_4.Qt[type](...numbers), qt6_4.Qt[type](...numbers)];
    Object.assign(to, from)[first] = 9;
    expect(from[first]).toBe(qml()[first]);
  });

  test("a wrong count names the function and what it takes", () => {
    expect(() => Qt[type](1, 2, 3, 4, 5)).toThrow(
      new TypeError(
        `Qt.${type} accepts ${numbers.length} numbers; got (number, number, number, number, number)`,
      ),
    );
  });
});

const sample = (type) =>
  type in PROPERTIES ? Qt[type](...PROPERTIES[type].map((_, i) => 1 + i * i)) : 2;

test.each([Object.freeze, readonly, shallowReadonly, reactive])(
  "behind %p, every method gives the plain result, or else throws and changes nothing",
  (wrap: (value) => unknown) => {
    jest.spyOn(console, "warn").mockImplementation(() => {});
    for (const { type, name, parameters } of METHODS) {
      const [plain, own] = [sample(type), sample(type)];
      const expected = plain[name](...parameters.map(sample));
      const args = parameters.map((one) => (one in PROPERTIES ? wrap(sample(one)) : 2));
      const call = () => wrap(own)![name](...args);
      const isRefused = expected === undefined && wrap !== reactive;
      if (isRefused) expect(call).toThrow(TypeError);
      else expect(JSON.stringify(call())).toBe(JSON.stringify(expected));
      expect(`${own}`).toBe(`${isRefused ? sample(type) : plain}`);
    }
  },
);

test("a method that refuses an argument names itself", () => {
  for (const { type, name, parameters } of METHODS) {
    const refused = parameters.map((_, i) => parameters.map(sample).with(i, new QPoint()));
    for (const args of refused)
      expect(() => sample(type)[name](...args)).toThrow(`${type}.${name} accepts no C++ class`);
  }
});

test("a matrix keeps its flags through conversions and between entries", () => {
  const rotation = new QMatrix4x4();
  rotation.rotate(30, 0, 0, 1);
  expect(new QMatrix4x4(rotation.toTuple()).determinant()).not.toBe(1);
  expect(toQml(rotation).toCpp().determinant()).toBe(1);
  expect(qt5.Qt.matrix4x4().times(toQml(rotation)).determinant()).toBe(1);
});

test("a value of another entry is an argument like any other, and the receiver does the arithmetic", () => {
  const sum = qt6_4.Qt.vector3d(5e-6, 0, 0).plus(qt5.Qt.vector3d(0, 0, 0));
  expect(`${sum.normalized()}`).toBe("QVector3D(0, 0, 0)");
  const older = qt5.Qt.vector3d(0, 0, 0).plus(sum);
  expect(`${older.normalized()}`).toBe("QVector3D(1, 0, 0)");
});

test("the 5.15 entry has the methods that QML gained later", () => {
  const halfTurn = qt5.Qt.quaternion(0, 0, 0, 1);
  const matrix = qt5.Qt.matrix4x4();
  matrix.rotate(halfTurn);
  expect(`${halfTurn.times(qt5.Qt.vector3d(1, 2, 3))}`).toBe("QVector3D(-1, -2, 3)");
  expect(`${matrix.map(qt5.Qt.point(1, 2))}`).toBe("QPointF(-1, -2)");
  expect(`${matrix.mapRect(qt5.Qt.rect(1, 2, 3, 4))}`).toBe("QRectF(-4, -6, 3, 4)");
});

test.each([
  [() => Qt.vector3d(1, 2, 3).plus(), "vector3d.plus was given too few arguments"],
  [() => Qt.vector3d(1, 2, 3).plus(1), "vector3d.plus accepts a vector3d; got (number)"],
  [() => qt6_4.Qt.matrix4x4().rotate(90), "matrix4x4.rotate accepts a quaternion; got (number)"],
  [() => Qt.matrix4x4().map("1,2"), "matrix4x4.map accepts a point; got (string)"],
  [() => Qt.matrix4x4().mapRect(1), "matrix4x4.mapRect accepts a rect; got (number)"],
  [
    () => Qt.vector3d(1, 2, 3).times(new QMatrix4x4()),
    "vector3d.times accepts no C++ class: convert it with toQml(); got (QMatrix4x4)",
  ],
  [
    () => Qt.vector3d(1, 2, 3).plus(new QVector3D()),
    "vector3d.plus accepts no C++ class: convert it with toQml(); got (QVector3D)",
  ],
  [
    () => Qt.matrix4x4(new Float32Array(16)),
    "Qt.matrix4x4 accepts (), 16 numbers, or a plain array of 16 numbers; got (Float32Array)",
  ],
  [
    () => qt.Quaternion.fromAxisAndAngle(new QVector3D(0, 1, 0), 30),
    "Quaternion.fromAxisAndAngle accepts no C++ class: convert it with toQml(); got (QVector3D)",
  ],
  [
    () => qt.Quaternion.lookAt(Qt.vector3d(0, 1, 0)),
    "Quaternion.lookAt was given too few arguments",
  ],
  [() => (Qt.rect(1, 2, 3, 4).right = 9), 'The property "right" is read-only'],
  [() => toQml(new QPoint()), /^toQml accepts one QVector2D, .* or QRectF; got \(QPoint\)$/],
])("%s throws a TypeError", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([-1, 4])("row and column %i throw a RangeError", (i) => {
  expect(() => Qt.matrix4x4().row(i)).toThrow(RangeError);
  expect(() => Qt.matrix4x4().column(i)).toThrow(RangeError);
});

test("a default that stands in for an argument is reported, as QML reports it", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  Qt.vector2d(1, 2).plus("3,4");
  qt5.Qt.vector2d(1, 2).plus(3);
  Qt.vector2d(1, 2).plus("3");
  const text =
    "vector2d.plus accepts a vector2d; like QML, it uses QVector2D(0, 0) for this argument";
  expect(warn.mock.calls).toEqual([[text], [text]]);
});
