// Wrong arguments, and outputs that are also inputs.
import { QPoint, QRect } from "qmath3d";
import * as K from "qmath3d/kmatplot";
import * as qt4 from "qmath3d/qt4.8";
import { points2, points3, solid } from "../support";

const { QSProjection: P, QSProjection2D: P2, QSProjection3D: P3, QSPt2f, QSPt3f, QSRectf } = K;

function scene() {
  return {
    flat: new P2(),
    deep: new P3(),
    two: points2("0.5,0.25 1.5,0.25 0.5,0.75"),
    three: points3("0.5,0.25,0 1.5,0.25,0 0.5,0.75,0"),
    fills: [solid(1, 2, 3), solid(4, 5, 6), solid(7, 8, 9)],
    out: ["untouched"],
    edges: ["untouched"],
    count: { value: -1 },
    canvas: new QSRectf(0, 0, 100, 100),
    singular: [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
  };
}

type Call = (s: ReturnType<typeof scene>) => unknown;

function refusals(kind: string, message: RegExp, calls: Call[]) {
  const named = calls.map((call) => [String(call).replace(/^.*?=>\s*/, ""), call] as const);
  test.each(named)(`%s throws a ${kind} and changes nothing`, (_, call) => {
    const given = scene();
    expect(() => call(given)).toThrow(
      expect.objectContaining({ name: kind, message: expect.stringMatching(message) }),
    );
    expect(given).toEqual(scene());
  });
}

refusals("RangeError", /^(new |to)?QS/, [
  (s) => s.flat.clipPoly2(s.two, 3, s.out, s.count, 3, s.edges),
  (s) => s.flat.clipPoly2(s.two, 4, s.out, s.count, 9, s.edges),
  (s) => s.flat.clipPoly2(s.two, -1, s.out, s.count, 9),
  (s) => s.flat.clipPoly2(s.two, 2.5, s.out, s.count, 9),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, s.count, NaN),
  (s) => s.flat.clipPoly2(s.two, [true, true]),
  (s) => s.deep.clipPoly3(s.three, 3, s.out, s.count, 3, null, s.edges),
  (s) => s.deep.clipPoly3(s.three, 3, s.out, s.count, 9, []),
  (s) => s.deep.setLightParameters(s.three[0], 51, 0),
  (s) => s.deep.setLightParameters(s.three[0], 10, -51),
  (s) => s.deep.setLightParameters(s.three[0], NaN, 0),
  (s) => s.deep.setLightParameters(new QSPt3f(), 10, 10),
  (s) => s.deep.shade(s.fills[0], s.three[0], s.two, 4, null),
  (s) => s.deep.setView(30, 30, 0.9, true, s.canvas),
  (s) => s.deep.setView(30, 30, 1e20, true, s.canvas),
  (s) => s.deep.setView(NaN, 30, 3, true, s.canvas),
  (s) => s.deep.setProjection(0, 1, 0, 1, 0, 1, true),
  (s) => s.deep.setViewport(0, 0, Infinity, 1),
  (s) => s.flat.setClipRect(2, 2, 3, NaN),
  (s) => P.pointInPoly(s.two[0], s.two, 4),
  (s) => P.normal(s.three.slice(1)),
  (s) => P.isCorrect(new Float64Array(s.three.length)),
  (s) => P.clipVertexColors(s.three, s.three, s.fills.slice(1), s.out),
  (s) => P.triangulate1(0.5, [...s.three, ...s.three], 6, s.out, s.edges),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, s.count, -1),
  (s) => s.deep.setView(30, 30, 3, true, new QSRectf(0, 0, 0, 9)),
  (s) => s.deep.setView(30, 30, 3, true, new QSRectf(0, 0, 9, 0)),
  (s) => s.deep.setProjection(0, 1, 0, 1, 1, 0, true),
  () => new K.QSGGradient().fill(5),
  (s) => P.normal(s.three, 4),
  (s) => P.getPoly3Cube(s.three, 4, s.out),
  (s) => P.isBottom(s.two, 4),
  (s) => P.isFlat(s.three, 4),
  (s) => P.isCorrect(s.three),
  (s) => P.triangulate1(1, s.three, 3, s.out, s.edges),
  (s) => P.triangulate1(0, s.three, 4, s.out, s.edges),
  (s) => P.clipVertexNormals(s.three, 3, s.three, 4, s.three, s.out),
  (s) => P.clipVertexNormals(s.three, 0, s.three, 1, s.three, s.out),
  (s) => P.clipVertexColors(s.three, 3, s.three, 3, s.fills.slice(1), s.out),
  (s) => P2.inv(s.flat.IT, s.singular),
  () => new K.QSGFill(2),
  () => new K.QSGGradient(5),
  () => new K.QSGGradient().fill(0.5),
  () => K.toQSGFill("constructor #000000"),
]);

refusals("TypeError", / accepts .*; got \(/, [
  (s) => s.flat.clipPoly2(s.three),
  (s) => s.flat.clipPoly2([...s.two, null]),
  (s) => s.flat.clipPoly2(s.two, 3),
  (s) => s.flat.clipPoly2(s.two, [1, 1, 1]),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, 0, 9),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, s.count),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, s.count, 9, true),
  (s) => s.flat.clipPoly2(),
  (s) => s.deep.clipPoly3(s.two),
  (s) => s.deep.clipPoly3(s.three, 3, s.out, s.count, 9),
  (s) => s.flat.clipLine2(s.two[1], { x: 0, y: 0 }),
  (s) => s.flat.getClipRect(s.count, s.count, s.count),
  (s) => s.flat.world2DToCanvas(s.three[0]),
  (s) => s.flat.map([1, 2]),
  (s) => s.deep.setLight(1),
  (s) => s.deep.setView(30, 30, 3, true, new QRect(0, 0, 9, 9)),
  (s) => s.deep.setProjection(0, 1, 0, 1, 1, 2),
  (s) => s.deep.fit(),
  (s) => s.deep.shade(s.fills[0], s.three[0], s.two, s.fills[1], s.fills[2]),
  (s) => s.deep.shade(s.fills[0], s.three[0], s.two, "3"),
  (s) => s.deep.shade(s.fills[0], s.three[0], s.fills),
  (s) => s.deep.clipPoly3(s.three, 3, s.out, s.count, 9, s.two),
  (s) => s.flat.clipPoly2(s.two, undefined, s.out, s.count, 9),
  (s) => s.flat.clipPoly2(s.two, 3, {}, s.count, 9),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, {}, 9),
  (s) => s.flat.clipPoly2(s.two, 3, s.out, null, 9),
  (s) => s.flat.clipPoly2(s.two, null, s.out),
  (s) => s.deep.clipPoly3(s.three, null, s.out),
  (s) => s.canvas.setP1(1, 2),
  (s) => s.two[0].set(5),
  (s) => s.two[0].plus(s.three[0]),
  (s) => P.isBottom(...s.two, s.two[0]),
  (s) => P.isBottom(s.two, 3, 3),
  (s) => P.isBottom([s.two[0], new K.QSPt2()]),
  (s) => P.isFlat(s.two, "3"),
  (s) => P.isCorrect([...s.three, 1]),
  (s) => P.isCorrect([1, ...s.three]),
  () => P.isCorrect(new BigInt64Array(4)),
  () => P.isCorrect("1234"),
  (s) => P.getPoly3Cube(s.three, 3),
  (s) => P.getPoly3Cube(s.three, s.out, s.out),
  (s) => P.clipVertexNormals(s.three, s.three),
  (s) => P.clipVertexNormals(s.three, s.three, s.three, {}),
  (s) => P.clipVertexNormals(s.three, s.three, s.three, s.out, s.out),
  (s) => P.clipVertexNormals(s.three, s.three, s.three, s.out, undefined, s.out),
  (s) => P.clipVertexNormals(s.three, 3, s.three, 3, s.three),
  (s) => P.clipVertexNormals(s.three, 3, s.three, undefined, s.three, s.out),
  (s) => P.clipVertexNormals(s.three, undefined, s.three, 3, s.three, s.out),
  (s) => P.triangulate1(0, s.three, 3, {}, s.edges),
  (s) => P.triangulate1(0, s.three, "3", s.out, s.edges),
  (s) => P.triangulate1(0, s.three.with(2, null), 3, s.out, s.edges),
  (s) => P3.matrixI({ length: s.singular.length + 1 }),
  (s) => new K.QSGGradient().fill(0.5, s.fills[0].color),
  (s) => new K.QSGGradient(...s.fills),
  (s) => new K.QSGGradient(...s.fills, s.fills[0], s.fills[1], 0, 0),
  () => new K.QSGGradient(new K.QSGGradient(), 1),
  (s) => new K.QSGFill(s.fills[0], s.fills[0].color),
  (s) => new K.QSGFill(1, s.fills[0]),
  (s) => new K.QSGFill(1, s.fills[0].color, 1),
  (s) => new K.QSGColor(s.fills[0].color, 1),
  () => new K.QSGColor(1, 2, 3, "4"),
  () => new K.QSGColor(1, 2, 3, 4, 5),
  (s) => new QSRectf(s.canvas, 1),
  (s) => new QSRectf(...s.two),
  (s) => new QSRectf(s.two[0], s.two[1], true, 1),
  () => new QSRectf(new QRect(), 1),
  () => new QSRectf(1, 2, 3, 4, 5),
  () => new QSPt2f(new QPoint(), 1),
  () => new K.QSPt2(new QPoint(), 1),
  (s) => P.normal(s.three, 3, 1),
  (s) => P.triangulate1(0, s.three, 3, s.out),
  (s) => P3.applyT(s.deep.M, 1, 2),
  (s) => P3.multiply(s.deep.M, s.flat.T),
  (s) => P2.applyS(s.deep.M, 1, 2),
  (s) => P2.matrixI(s.deep.M),
  () => P.degToRad("90"),
  () => new QSPt2f("1", 2),
  () => new QSPt2f(1, 2, 3),
  () => new QSPt2f(null),
  () => new QSPt3f(new QSPt2f()),
  () => new K.QSPt2(1, 2, 3),
  () => new QSRectf(1, 2),
  () => new K.QSGColor(1, 2),
  () => new K.QSGFill(new K.QSGColor()),
  () => new K.QSGGradient(new K.QSGFill()),
  () => K.toQString("red"),
]);

test("joining a value to text with + is refused, and the error names toString()", () => {
  for (const Value of [
    QSPt2f,
    QSPt3f,
    K.QSPt2,
    K.QSPt3,
    QSRectf,
    K.QSGColor,
    K.QSGFill,
    K.QSGGradient,
  ]) {
    expect(() => "at " + new Value()).toThrow(/has no operators: .*toString\(\)/);
    expect(`at ${new Value()}`).toBe("at " + new Value().toString());
  }
});

test("a singular T is named in the error of each mapping from the canvas", () => {
  const { flat, deep, singular } = scene();
  flat.T = singular;
  deep.setViewport(0, 0, 0, 100);
  expect(() => flat.canvasXToWorld2D(1)).toThrow(/canvasXToWorld2D: the transform is singular/);
  expect(() => deep.canvas3ToWorld3D(new QSPt3f())).toThrow(/the transform is singular/);
});

test("clipPoly2 reads only as far as its count, and may write over its inputs", () => {
  const { flat, two, count } = scene();
  const [points, edges] = [
    [...two, "beyond the count"],
    [false, true, true],
  ];
  expect(flat.clipPoly2(points, 3, points, count, 4, edges, edges)).toBe(K.ClipResult.Clipped);
  expect([points, edges, count]).toEqual([
    points2("0.5,0.25 1,0.25 1,0.5 0.5,0.75"),
    [false, false, true, true],
    { value: 4 },
  ]);
});

test("interpolation and the matrix statics may write over their inputs", () => {
  const normals = points3("1,0,0 0,1,0 0,0,1");
  const { three } = scene();
  P.clipVertexNormals(three, 3, [...three].reverse(), 3, normals, normals);
  expect(normals).toEqual(points3("0,0,1 0,1,0 1,0,0"));
  const m = [
    [2, 0, 1],
    [0, 2, 0],
    [0, 0, 1],
  ];
  P2.multiply(m, m);
  P2.inv(m, m);
  P2.copy(m, m);
  expect(m).toEqual([
    [0.25, 0, -0.75],
    [0, 0.25, 0],
    [0, 0, 1],
  ]);
});

test("nothing that is returned or kept is an alias", () => {
  const { flat, deep, two, three, fills } = scene();
  const inside = points2("0,0 1,0 0,1");
  const [cube, triangle, colors, normals] = [[], [], [], []];
  P.getPoly3Cube(three, 1, cube);
  P.triangulate1(0, three, 3, triangle, []);
  P.clipVertexColors(three, 3, three, 3, fills, colors);
  P.clipVertexNormals(three, 3, three, 3, three, normals);
  const rect = new QSRectf(two[0], two[1]);
  const gradient = new K.QSGGradient(fills[0], fills[1], fills[2], fills[0], fills[1]);
  const objects = [
    [two, three, inside, cube, triangle, normals, rect.pos, rect.size, rect.p1(), rect.topLeft()],
    [flat.clipPoly2(two).points, flat.clipPoly2(inside).points, deep.clipPoly3(three).points],
    [deep.lightVector(), deep.lightVector(), deep.m_light_vector, deep.furthest(), deep.furthest()],
    [...fills, ...colors, gradient.fill(0), gradient.fill(0)].map((fill) => fill.color),
    [K.QSGFill.transparentFill, K.QSGFill.transparentFill],
  ].flat(2);
  expect(new Set(objects).size).toBe(objects.length);
});

test("points and rectangles of any release go in, and those of the default one come out", () => {
  expect(new QSPt2f(new qt4.QPoint(1, 2)).point()).toStrictEqual(new QPoint(1, 2));
  expect(new QSRectf(new qt4.QRect(1, 2, 3, 4)).rect()).toStrictEqual(new QRect(1, 2, 3, 4));
});

test("arguments that C++ gives a default may be left out", () => {
  expect([new QSPt2f(1), new QSPt3f(1, 2)]).toEqual([new QSPt2f(1, 0), new QSPt3f(1, 2, 0)]);
  expect(P.normal(points3("0,0,0 2,0,0 2,2,0 0,2,0"))).toEqual(new QSPt3f(0, 0, 1));
  expect(new K.QSGGradient().type()).toBe(K.QSGGradient.GDefault);
  const { M } = new P3();
  P3.applyViewport(M, 0, 0, 2, 2);
  expect(M[2]).toEqual([0, 0, 0.5, 0.5]);
});
