// What no clause covers: buffers, refused forms, and the copies and flags of Qt 4.8's matrix.
import { QMatrix3x3, QMatrix4x4, QRect, QTransform, QVector3D, QVector4D } from "qmath3d";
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

test.each([
  [QMatrix4x4, 4],
  [qt4.QMatrix4x4, 4],
  [QMatrix3x3, 3],
])("a %p refuses the first index past its size", (Matrix, size) => {
  const m = new Matrix();
  const line = new QVector4D();
  for (const action of [
    () => m.at(size, 0),
    () => m.at(0, size),
    () => m.setAt(size, 0, 1),
    () => m.setAt(0, size, 1),
    ...(m.setRow ? [() => m.setRow(size, line), () => m.setColumn(size, line)] : []),
  ])
    expect(action).toThrow(`a whole index from 0 to ${size - 1}; got ${size}`);
});

test("fromJSON refuses flags that deny any one element", () => {
  const [I, T, S, Z, R, P] = [0, 1, 2, 4, 8, 16];
  // The least flags under which each element may differ from the identity's, in rows.
  const needs = [S, Z, R, T, Z, S, R, T, R, R, S, T, P, P, P, P];
  const opens = (i, flags) => {
    const json = { QMatrix4x4: new QMatrix4x4().toTuple().with(i, 7), flags };
    try {
      return QMatrix4x4.fromJSON(json).toTuple()[i] === 7;
    } catch {
      return false;
    }
  };
  expect(needs.map((_, i) => [I, T, S, Z, R, P].find((flags) => opens(i, flags)))).toEqual(needs);
  expect(opens(3, S | Z | R)).toBe(false);
});

test("no result has more elements than its size", () => {
  const turned = new QMatrix4x4();
  turned.rotate(30, 1, 2, 3);
  const normal = turned.normalMatrix();
  const results = [normal, normal.plus(normal), normal.dividedBy(2), normal.times(normal)];
  expect(results.map((m) => m.data().length)).toEqual([9, 9, 9, 9]);
});

describe("Qt 4.8's matrix", () => {
  test("with a scale and a translation, maps each axis by its own", () => {
    const rows = [2, 0, 0, 10, 0, 3, 0, 20, 0, 0, 4, 30, 0, 0, 0, 1];
    const m = new qt4.QMatrix4x4(rows);
    m.optimize();
    expect(m.map(new qt4.QVector3D(1, 2, 3)).toTuple()).toEqual([12, 26, 42]);
  });

  test("that is not optimized stays so through its JSON", () => {
    const m = new qt4.QMatrix4x4(new qt4.QMatrix4x4().toTuple());
    expect(`${qt4.QMatrix4x4.fromJSON(m.toJSON())}`).toContain("type:General");
  });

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
