// What no clause covers: arrays as sources, and vectors in text.
import { QVector2D, QVector3D, QVector4D } from "qmath3d";

test("a vector is made from any array of its length, and keeps none of it", () => {
  const values = new Float64Array([0.1, 2, 3]);
  const made = new QVector3D(values);
  values[1] = 9;
  expect(made.toTuple()).toEqual([0.10000000149011612, 2, 3]);
  expect(new QVector2D(new Int16Array([1, -2])).toTuple()).toEqual([1, -2]);
  expect(new QVector4D({ length: 4, 0: 1, 1: 2, 2: 3, 3: 4 }).toTuple()).toEqual([1, 2, 3, 4]);
});

test.each([
  [() => new QVector3D([1, 2]), RangeError, "new QVector3D accepts an array of 3 numbers; got 2"],
  [() => new QVector2D([1, 2, 3]), RangeError, "an array of 2 numbers; got 3"],
  [() => new QVector3D([1, "2", 3]), TypeError, "an array of 3 numbers; got (string)"],
  [() => new QVector4D(Array(4)), TypeError, "got (undefined)"],
  [() => new QVector2D(new BigInt64Array(2)), TypeError, "got (bigint)"],
  [() => new QVector3D("123"), TypeError, "got (string)"],
  [() => new QVector3D([1, 2, 3], 4), TypeError, "got (Array, number)"],
  [() => "at " + new QVector3D(), TypeError, "toString()"],
])("%s throws a clear error", (action, kind, message) => {
  expect(action).toThrow(kind);
  expect(action).toThrow(message);
});
