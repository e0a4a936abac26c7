// What no clause covers: buffers, refused forms, and the copies and flags of Qt 4.8's matrix.
import { QMatrix4x4, QRect, QTransform, QVector3D } from "qmath3d";
import * as qt4 from "qmath3d/qt4.8";

const COUNTING = Array.from({ length: 16 }, (_, i) => i + 1);

test("a longer buffer is read and written only at its start", () => {
  const m = new QMatrix4x4([...COUNTING, "not read"]);
  const target = new Float32Array(18).fill(-1);
  m.copyDataTo(target);
  expect([...target]).toEqual([...COUNTING, -1, -1]);
});

test("copyDataTo grows a plain array, and can write rows over the matrix's own columns", () => {
  const m = new QMatrix4x4(COUNTING);
  const grown = [];
  m.copyDataTo(grown);
  m.copyDataTo(m.data());
  expect([grown, [...m.data()]]).toEqual([COUNTING, COUNTING]);
});

test("a QTransform converts for != as it does for ==", () => {
  const t = new QTransform().translate(1, 2);
  expect([new QMatrix4x4(t).notEquals(t), new QMatrix4x4().notEquals(t)]).toEqual([false, true]);
});

const v = new QVector3D(1, 2, 3);

test.each([
  [(m) => m.translate(v, 1), TypeError],
  [(m) => m.translate(1, 2, 3, 4), TypeError],
  [(m) => m.scale(1, 2, 3, 4), TypeError],
  [(m) => m.rotate(90, v, 1), TypeError],
  [(m) => m.rotate(90, 1, 2, 3, 4), TypeError],
  [(m) => m.projectedRotate(90, 1, 2), TypeError],
  [(m) => m.ortho(new QRect(1, 2, 3, 4), 1), TypeError],
  [(m) => m.viewport(0, 0, 8, 6, undefined, 1), TypeError],
  [(m) => m.perspective(45, 1, 1, 9, 0), TypeError],
  [() => new QMatrix4x4(COUNTING, 4), TypeError],
  [() => new QMatrix4x4(COUNTING, 4, 5), RangeError],
  [() => new QMatrix4x4(COUNTING, -4, -4), RangeError],
  [() => new QMatrix4x4(COUNTING, 1.5, 2), RangeError],
])("%s is refused, and changes nothing", (action, kind) => {
  const m = new QMatrix4x4();
  expect(() => action(m)).toThrow(kind);
  expect(m).toEqual(new QMatrix4x4());
});

describe("Qt 4.8's matrix", () => {
  test.each([
    ["clone", (m) => m.clone()],
    ["the constructor", (m) => new qt4.QMatrix4x4(m)],
    ["assign", (m) => new qt4.QMatrix4x4(COUNTING).assign(m)],
  ])("%s copies the elements and the flags, and shares nothing", (_, copyOf) => {
    const original = new qt4.QMatrix4x4();
    const copy = copyOf(original);
    expect(`${copy}`).toContain("type:Identity");
    original.setAt(0, 1, 0.1);
    expect(copy.at(0, 1)).toBe(0);
    expect(copyOf(original).at(0, 1)).toBe(0.1);
    expect(`${copyOf(original)}`).toContain("type:General");
  });

  // A shortcut has no products with zero, so an infinity does not spread. Scale alone keeps -0.
  test.each([
    ["Identity", [1, 0, 0, 0, 0, 1, 0, 0], [Infinity, 1, -0]],
    ["Translation", [1, 0, 0, 0, 0, 1, 0, 5], [Infinity, 6, 0]],
    ["Scale", [1, 0, 0, 0, 0, 3, 0, 0], [Infinity, 3, -0]],
    ["Translation,Scale", [1, 0, 0, 0, 0, 3, 0, 5], [Infinity, 8, 0]],
    ["General", [0, -1, 0, 0, 1, 0, 0, 0], [NaN, NaN, NaN]],
  ])("read from a stream as %s, maps by that, and so does its JSON", (name, rows, mapped) => {
    const written = new qt4.QMatrix4x4([...rows, 0, 0, 1, 0, 0, 0, 0, 1]);
    const read = new qt4.QDataStream(new qt4.QDataStream().write(written).bytes()).read(
      qt4.QMatrix4x4,
    );
    for (const m of [read, qt4.QMatrix4x4.fromJSON(JSON.parse(JSON.stringify(read)))]) {
      expect(`${m}`).toContain(`type:${name}\n`);
      expect(m.map(new qt4.QVector3D(Infinity, 1, -0)).toTuple()).toEqual(mapped);
    }
  });
});
