// What no clause covers: the TypeScript form of QTransform.
import { QPointF, QPolygon, QPolygonF, QRect, QRectF, QTransform, Qt } from "qmath3d";

/** Its elements are those of a projective transform, but it remembers being a scaling. */
const remembering = () => QTransform.fromScale(2, 2).mulAssign(3);
const point = new QPointF(1, 1);

test.each([
  ["clone", (t) => t.clone()],
  ["the constructor", (t) => new QTransform(t)],
  ["assign", (t) => new QTransform().assign(t)],
  ["JSON", (t) => QTransform.fromJSON(JSON.parse(JSON.stringify(t)))],
  ["a variant", (t) => t.toVariant().value()],
])("%s keeps the remembered type", (_, copyOf) => {
  expect(copyOf(remembering()).map(point).toTuple()).toEqual([6, 6]);
});

test("JSON without a type is read as the constructor reads nine numbers", () => {
  const read = QTransform.fromJSON({ QTransform: remembering().toTuple() });
  expect(read.map(point).toTuple()).toEqual([2, 2]);
});

test.each([{ type: 2 }, { pending: 2 }, { type: 3, pending: 0 }, { type: 0, pending: "2" }])(
  "JSON with %j is refused",
  (state) => {
    const json = { QTransform: new QTransform().toTuple(), ...state };
    expect(() => QTransform.fromJSON(json)).toThrow(/"type" and "pending" together/);
  },
);

test("printing changes no later result", () => {
  const printed = new QTransform(1, 0, 0, 0, 1, 0, 0, 0, 1);
  expect(printed.toString()).toMatch("TxNone");
  expect(printed.mulAssign(2).type()).toBe(QTransform.TxProject);
});

test.each([
  [
    [2, 0, 0, 3, 5, 7],
    [4, 0, 0, 0, 9, 0, 15, 28, 1],
  ],
  [
    [1, 2, 3, 4, 5, 6],
    [7, 10, 0, 15, 22, 0, 28, 40, 1],
  ],
  [
    [1, 2, 3, 4, 5, 6, 7, 8, 9],
    [30, 36, 42, 66, 81, 96, 102, 126, 150],
  ],
])("%j multiplies itself in place", (elements, squared) => {
  const t = new QTransform(...elements);
  expect(t.mulAssign(t).toTuple()).toEqual(squared);
});

test("a QRectF or a QPolygon stands for a quad, as in C++", () => {
  for (const quad of [new QRectF(1, 2, 3, 4), new QPolygon(new QRect(1, 2, 3, 4))]) {
    const t = new QTransform();
    expect(QTransform.squareToQuad(quad, t)).toBe(true);
    expect(t.map(point).toTuple()).toEqual([4, 6]);
  }
});

test.each([
  ["translate", [1]],
  ["scale", ["2", 2]],
  ["shear", [1, null]],
  ["rotate", ["30"]],
  ["rotate", [30, "z"]],
  ["rotateRadians", [1, Qt.YAxis, "far"]],
  ["setMatrix", [1, 2, 3, 4, 5, 6]],
  ["mulAssign", [point]],
  ["times", [point]],
  ["addAssign", [new QTransform()]],
  ["assign", [[1, 0, 0, 1, 0, 0]]],
  ["inverted", [true]],
  ["map", [1, 2]],
  ["map", [point, point]],
  ["map", [new QRect()]],
  ["mapInt", [1, 2, { value: 0 }]],
  ["mapRect", [point]],
  ["mapToPolygon", [new QRectF()]],
])("%s refuses %j by name, and changes nothing", (name, args) => {
  const t = remembering();
  expect(() => t[name](...args)).toThrow(`QTransform.${name} accepts`);
  expect(t).toEqual(remembering());
});

test("an axis that is none of the three is a RangeError", () => {
  expect(() => new QTransform().rotate(30, 3)).toThrow(RangeError);
});

test.each([1, 5, 7, 10])("the constructor refuses %d numbers", (count) => {
  expect(() => new QTransform(...Array(count).fill(1))).toThrow("new QTransform accepts");
});

test("quadToQuad checks both quads before it writes", () => {
  const t = remembering();
  const quad = new QPolygonF(new QRectF(1, 2, 3, 4));
  expect(() => QTransform.quadToQuad(quad, point, t)).toThrow("QTransform.quadToQuad accepts");
  expect(t).toEqual(remembering());
});
