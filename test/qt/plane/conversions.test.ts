// C++'s implicit conversions, which the spec's types leave out: a fraction for an int, and a class of
// ints for its class of doubles. Each call must give what it gives for the converted argument.
import assert from "node:assert";
import * as qt from "qmath3d";
import * as qt4_8 from "qmath3d/qt4.8";
import * as qt5_15 from "qmath3d/qt5.15";
import * as qt6_11 from "qmath3d/qt6.11";
import { Draw } from "../../../spec/core/Draw";
import { plane } from "../../../spec/qt/plane/index";
import { line, margins, polygon, size } from "../../../spec/qt/plane/types";
import { point, rect } from "../../../spec/qt/types";

const INT_TYPES = new Map(
  [point, size, margins, rect, line, polygon].map((type) => [`${type.name}F`, type]),
);
const isPolygon = ({ className }) => className.startsWith("QPolygon");
const direct = plane.filter(({ direct, releases }) => direct && releases.includes("6.8"));

/** Calls `check` for each argument that `chosen` picks, with a way to call with another in its place. */
function eachArgument(chosen, check) {
  let count = 0;
  for (const operation of direct) {
    operation.args.forEach((type, i) => {
      if (!chosen(type, i, operation)) return;
      count++;
      const draw = new Draw(5, operation.signature, "6.8");
      draw.family = "integers";
      for (let round = 0; round < 20; round++) {
        const args = operation.draw(draw);
        const callWith = (value) => {
          const built = args.map((arg, k) => (k === i ? value : operation.args[k].build(arg, qt)));
          return operation.result.read(operation.call(qt, built));
        };
        check(callWith, { type, given: args[i], draw, signature: operation.signature });
      }
    });
  }
  return count;
}

test("a fraction given for an int is cut towards zero", () => {
  const isCoordinate = (type, _, operation) =>
    type.cpp === "int" && (!isPolygon(operation) || operation.name.includes("translate"));
  const count = eachArgument(isCoordinate, (callWith, { given, signature }) =>
    assert.deepStrictEqual(
      callWith(given + (given < 0 ? -0.75 : 0.75)),
      callWith(given),
      signature,
    ),
  );
  expect(count).toBeGreaterThan(70);
});

test("a class of ints is accepted wherever its class of doubles is", () => {
  const isWidened = (type, i, { name, args }) =>
    INT_TYPES.has(type.name) &&
    (i > 0 || name.includes("::")) &&
    args[0] !== INT_TYPES.get(type.name) &&
    !/^Q\w*[^F]\./.test(name);
  const count = eachArgument(isWidened, (callWith, { type, draw, signature }) => {
    const ints = INT_TYPES.get(type.name)!;
    const value = ints.draw(draw);
    assert.deepStrictEqual(
      callWith(ints.build(value, qt)),
      callWith(type.build(value, qt)),
      signature,
    );
  });
  expect(count).toBeGreaterThan(90);
});

test("a class of doubles is never narrowed, as it is not in C++", () => {
  const whole = new qt.QPoint(1, 2);
  const half = new qt.QPointF(0.5, 0.5);
  for (const narrowing of [
    () => whole.addAssign(half),
    () => new qt.QSize(1, 2).subAssign(new qt.QSizeF(1, 2)),
    () => new qt.QMargins().addAssign(new qt.QMarginsF()),
    () => new qt.QRect().addAssign(new qt.QMarginsF()),
    () => new qt.QRect().contains(half),
    () => new qt.QLine(whole, half),
    () => new qt.QPolygon([half]),
    () => new qt.QPolygon().append(new qt.QPolygonF()),
    () => new qt.QPolygonF().swap(new qt.QPolygon()),
    () => new qt.QLineF().intersects(new qt.QLineF(), whole),
    () => qt.qFuzzyCompare(whole, whole),
    () => qt.qFuzzyCompare(half, new qt.QSizeF()),
    () => qt.qFuzzyIsNull(whole),
  ])
    expect(narrowing).toThrow(TypeError);
  expect(whole.toTuple()).toEqual([1, 2]);
});

test("qFuzzyCompare follows its own entry's release, whichever entry made the values", () => {
  const far = ({ QPointF }) => [new QPointF(1000, 0), new QPointF(1000.0000000001, 0)];
  expect(qt.qFuzzyCompare(...far(qt4_8))).toBe(true);
  expect(qt4_8.qFuzzyCompare(...far(qt))).toBe(false);

  const tiny = ({ QVector2D }) => [new QVector2D(1, 0), new QVector2D(1, 1e-6)];
  expect(qt6_11.qFuzzyCompare(...tiny(qt5_15))).toBe(true);
  expect(qt5_15.qFuzzyCompare(...tiny(qt6_11))).toBe(false);
});

test.each([...INT_TYPES.keys()].flatMap((name) => [name, name.slice(0, -1)]))(
  "%s copies itself, and refuses a surplus or an undefined argument",
  (name) => {
    const type = INT_TYPES.get(name) ?? INT_TYPES.get(`${name}F`)!;
    const plain = type === polygon ? [[1, 2]] : [1, 2, 3, 4].slice(0, type.shape.tuple.length);
    const original = new qt[name](type.build(plain, qt));
    const copy = new qt[name](original);
    original.assign(new qt[name]());
    expect(copy.toTuple()).toEqual(plain.flat());
    for (const args of [[undefined], [copy, 1, 1], [1, 2, 3, 4, 5], [1, 2, 3], [copy, copy]])
      expect(() => new qt[name](...args)).toThrow(`new ${name} accepts`);
  },
);
