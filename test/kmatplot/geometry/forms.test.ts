// The calls without counts, and what else they take beyond C++'s signatures.
import { QSProjection as P, QSProjection3D, QSPt2f, QSPt3f } from "qmath3d/kmatplot";
import { points2, points3, rgba, solid } from "../support";

const CLOCKWISE = {
  "2D": points2("0,0 4,0 0,4"),
  "3D": points3("0,0,NaN 4,0,9 0,4,1e300"),
  mixed: [new QSPt2f(0, 0), new QSPt3f(4, 0, 9), new QSPt2f(0, 4)],
};

test.each(Object.entries(CLOCKWISE))(
  "canvas points may be %s, and depth is ignored",
  (_, points) => {
    const reversed = points.toReversed();
    expect([P.isBottom(points), P.isBottom(points, 3), P.isBottom(...points)]).toEqual([
      true,
      true,
      true,
    ]);
    expect([P.isBottom(reversed), P.isBottom(points, 2), P.isBottom(...reversed)]).toEqual([
      false,
      false,
      false,
    ]);
    const folded = [...points, points[1]];
    expect([P.isFlat(points), P.isFlat(folded), P.isFlat(folded, 3)]).toEqual([true, false, true]);
    const inside = new QSPt3f(1, 1, NaN);
    expect([P.pointInPoly(inside, points), P.pointInPoly(inside, points, 2)]).toEqual([
      true,
      false,
    ]);
  },
);

test("shade needs neither a count nor a bottom fill", () => {
  const projection = new QSProjection3D();
  projection.setLight(true);
  const [back, under] = [CLOCKWISE["3D"], solid(80, 0, 0)];
  const red = (...rest) => {
    const fill = solid(200, 0, 0);
    projection.shade(fill, new QSPt3f(0, 0, 1), ...rest);
    return rgba(fill)[0];
  };
  expect([red(), red(null), red(null, under), red([]), red(back, 2, under)]).toEqual([
    200, 200, 200, 200, 200,
  ]);
  expect([red(back), red(back, null), red(back, 3), red(back, 3, null)]).toEqual([
    100, 100, 100, 100,
  ]);
  expect([red(back, under), red(back, 3, under), red(back, undefined, under)]).toEqual([
    40, 40, 40,
  ]);
});

test("without counts, an output that is given is written and returned", () => {
  const triangle = points3("0,0,0 2,0,0 0,2,0");
  const fills = [solid(0, 0, 0), solid(8, 8, 8), solid(9, 9, 9)];
  for (const [call, wanted] of [
    [(...out) => P.getPoly3Cube(triangle, ...out), points3("0,0,0 2,2,0")],
    [
      (...out) => P.clipVertexNormals(triangle, points3("1,0,0"), triangle, ...out),
      points3("1,0,0"),
    ],
    [(...out) => P.clipVertexColors(triangle, points3("1,0,0"), fills, ...out), [solid(4, 4, 4)]],
  ]) {
    const out = [1, 2, "beyond"];
    expect(call(out)).toBe(out);
    expect(out).toEqual(Object.assign([1, 2, "beyond"], wanted));
    expect(call()).toEqual(wanted);
  }
});

test("with counts, what lies beyond them is neither read nor checked", () => {
  const [triangle, out] = [[...points3("0,0,0 2,0,0 0,2,0"), null], []];
  P.getPoly3Cube(triangle, 2, out);
  expect(out).toEqual(points3("0,0,0 2,0,0"));
  P.clipVertexNormals(triangle, 3, [new QSPt3f(0, 1, 0), null], 1, triangle, out);
  expect(out).toEqual(points3("0,1,0 2,0,0"));
  expect(P.normal([triangle[0], triangle[1], triangle[1], null], 3)).toEqual(new QSPt3f());
  expect(P.isBottom([triangle[0], triangle[1], triangle[1], null], 3)).toBe(false);
  expect(P.clipVertexNormals([], [], [])).toEqual([]);
});

test.each([Float32Array, Float64Array])("isCorrect takes the first four of a %p", (Typed) => {
  const row = Typed.of(1, 2, 3, 4, NaN);
  expect([P.isCorrect(row), P.isCorrect(row.subarray(1))]).toEqual([true, false]);
  expect(P.isCorrect(Int16Array.from(row))).toBe(true);
});
