/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It writes the identity. (chosen)
testClause("QSProjection2D::matrixI/identity", "KMatplot", ({ QSProjection2D }) => {
  const matrix = [];
  QSProjection2D.matrixI(matrix);
  expect(matrix).toHold([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
});

// A becomes A × B. Matrices are m[row][column] and map column vectors, so B acts first. (chosen)
testClause("QSProjection2D::multiply/order", "KMatplot", ({ QSProjection2D }) => {
  const matrix = [
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 1],
  ];
  QSProjection2D.multiply(matrix, [
    [1, 0, 3],
    [0, 1, 3],
    [0, 0, 1],
  ]);
  expect(matrix).toHold([
    [2, 0, 6],
    [0, 2, 6],
    [0, 0, 1],
  ]);
});

// It writes the inverse of its second argument to its first. (chosen)
testClause("QSProjection2D::inv/inverse", "KMatplot", ({ QSProjection2D }) => {
  const result = [];
  QSProjection2D.inv(result, [
    [2, 0, 1],
    [0, 2, 1],
    [0, 0, 1],
  ]);
  expect(result).toHold([
    [0.5, 0, -0.5],
    [0, 0.5, -0.5],
    [0, 0, 1],
  ]);
});

// A matrix that is singular to within rounding, or not finite, throws a RangeError. (chosen)
testClause("QSProjection2D::inv/singular", "KMatplot", ({ QSProjection2D }) => {
  expect(() =>
    QSProjection2D.inv(
      [],
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
    ),
  ).toThrow(RangeError);

  const result = [];
  QSProjection2D.inv(result, [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
  expect(result).toHold([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
});

// It translates. That acts after what the matrix already does: it multiplies on the left. (chosen)
testClause("QSProjection2D::applyT/afterwards", "KMatplot", ({ QSProjection2D }) => {
  const matrix = [
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 1],
  ];
  QSProjection2D.applyT(matrix, 3, 3);
  expect(matrix).toHold([
    [2, 0, 3],
    [0, 2, 3],
    [0, 0, 1],
  ]);
});

// It scales about the origin. That acts after what the matrix already does: it multiplies on the
// left. (chosen)
testClause("QSProjection2D::applyS/afterwards", "KMatplot", ({ QSProjection2D }) => {
  const matrix = [
    [1, 0, 3],
    [0, 1, 3],
    [0, 0, 1],
  ];
  QSProjection2D.applyS(matrix, 2, 2);
  expect(matrix).toHold([
    [2, 0, 6],
    [0, 2, 6],
    [0, 0, 1],
  ]);
});

// It maps the unit square onto the canvas rectangle, with world y upwards: (0, 0) goes to (x, y +
// h). That acts after what the matrix already does: it multiplies on the left. (chosen)
testClause("QSProjection2D::applyViewport/afterwards", "KMatplot", ({ QSProjection2D }) => {
  const matrix = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  QSProjection2D.applyViewport(matrix, 10, 20, 200, 100);
  expect(matrix).toHold([
    [200, 0, 10],
    [0, -100, 120],
    [0, 0, 1],
  ]);
});

// It multiplies the matrix by the point as a column that ends in 1, and divides by the last
// coordinate. (chosen)
testClause(
  "QSProjection2D.worldTransformation/homogeneous",
  "KMatplot",
  ({ QSProjection2D, QSPt2f }) => {
    expect(
      new QSProjection2D().worldTransformation(
        [
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, 2],
        ],
        new QSPt2f(2, 4),
      ),
    ).toHold([1, 2]);
  },
);

// T and IT start as the identity, and the clip rectangle as the unit square. (chosen)
testClause("QSProjection2D::QSProjection2D/initial", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  expect(projection.T).toHold([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
  expect(projection.IT).toHold([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  projection.getClipRect(out, out2, out3, out4);
  expect(out.value).toBe(0);
  expect(out2.value).toBe(0);
  expect(out3.value).toBe(1);
  expect(out4.value).toBe(1);
});

// Each mapping from the canvas first sets IT to the inverse of T, so only T needs setting. (chosen)
testClause("QSProjection2D.IT/in-step", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  projection.canvas3ToWorld3D(new QSPt3f());
  expect(projection.IT).toHold([
    [0.125, 0, -0.25],
    [0, -0.25, 1.5],
    [0, 0, 1],
  ]);
});

// It takes any two opposite corners, and governs clipPoint2, clipLine2 and clipPoly2. A side may be
// infinite; NaN throws a RangeError. (chosen)
testClause("QSProjection2D.setClipRect/corners", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.setClipRect(8, 3, 2, Infinity);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  projection.getClipRect(out, out2, out3, out4);
  expect(out.value).toBe(2);
  expect(out2.value).toBe(3);
  expect(out3.value).toBe(8);
  expect(out4.value).toBe(Infinity);

  expect(() => new QSProjection2D().setClipRect(0, 0, NaN, 1)).toThrow(RangeError);
});

// It writes the least corner, and then the greatest. (chosen)
testClause("QSProjection2D.getClipRect/sorted", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.setClipRect(8, 6, 2, 3);
  const x1 = { value: 0 };
  const y1 = { value: 0 };
  const x2 = { value: 0 };
  const y2 = { value: 0 };
  projection.getClipRect(x1, y1, x2, y2);
  expect(x1.value).toBe(2);
  expect(y1.value).toBe(3);
  expect(x2.value).toBe(8);
  expect(y2.value).toBe(6);
});

// It maps one coordinate by itself, which is right for a T that only scales and translates.
// (chosen)
testClause("QSProjection2D.world2DToCanvasX/one-axis", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world2DToCanvasX(0.5)).toBe(6);
});

// It is the reverse of world2DToCanvasX. (chosen)
testClause("QSProjection2D.canvasXToWorld2D/reverses", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.canvasXToWorld2D(6)).toBe(0.5);
});

// It maps one coordinate by itself, which is right for a T that only scales and translates.
// (chosen)
testClause("QSProjection2D.world2DToCanvasY/one-axis", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world2DToCanvasY(0.5)).toBe(4);
});

// It is the reverse of world2DToCanvasY. (chosen)
testClause("QSProjection2D.canvasYToWorld2D/reverses", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.canvasYToWorld2D(4)).toBe(0.5);
});

// Depth and world z are the same number. (chosen)
testClause("QSProjection2D.world2DToCanvasZ/unchanged", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world2DToCanvasZ(0.25)).toBe(0.25);
});

// Depth and world z are the same number. (chosen)
testClause("QSProjection2D.canvasZToWorld2D/unchanged", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.canvasZToWorld2D(0.25)).toBe(0.25);
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
testClause("QSProjection2D.world2DToCanvas/maps", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world2DToCanvas(new QSPt2f(0.5, 0.25))).toHold([6, 5]);
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
testClause("QSProjection2D.world2DToCanvas3/maps", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world2DToCanvas3(new QSPt2f(0.5, 0.25))).toHold([6, 5, 0]);
});

// T maps x and y, and z is the depth as it is. A 2D point has the depth 0. (chosen)
testClause("QSProjection2D.world2DToCanvas3/depth", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world2DToCanvas3(new QSPt2f(0.5, 0.25))).toHold([6, 5, 0]);
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
testClause("QSProjection2D.world3DToCanvas/maps", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world3DToCanvas(new QSPt3f(0.5, 0.25, 0.75))).toHold([6, 5]);
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
testClause("QSProjection2D.world3DToCanvas3/maps", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.world3DToCanvas3(new QSPt3f(0.5, 0.25, 0.75))).toHold([6, 5, 0.75]);
});

// If a subclass overrides it, the other three mappings to the canvas follow, unless they are
// overridden too. (chosen)
testClause("QSProjection2D.world3DToCanvas3/overridden", "KMatplot");

// It maps a canvas position and depth back to the world point that has them. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection2D.canvas3ToWorld3D/reverses", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.canvas3ToWorld3D(new QSPt3f(6, 5, 0.75))).toHold([0.5, 0.25, 0.75]);
});

// A T that is singular throws a RangeError. (chosen)
testClause("QSProjection2D.canvas3ToWorld3D/singular", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, 0, 6],
    [0, 0, 1],
  ];
  expect(() => projection.canvas3ToWorld3D(new QSPt3f(6, 5, 0.75))).toThrow(RangeError);

  const projection2 = new QSProjection2D();
  projection2.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection2.canvas3ToWorld3D(new QSPt3f(6, 5, 0.75))).toHold([0.5, 0.25, 0.75]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSProjection2D::matrixI/exact", "KMatplot"],
  ["QSProjection2D::copy/exact", "KMatplot"],
  ["QSProjection2D::multiply/exact", "KMatplot"],
  ["QSProjection2D::inv/exact", "KMatplot"],
  ["QSProjection2D::applyT/exact", "KMatplot"],
  ["QSProjection2D::applyS/exact", "KMatplot"],
  ["QSProjection2D::applyViewport/exact", "KMatplot"],
  ["QSProjection2D.worldTransformation/exact", "KMatplot"],
  ["QSProjection2D::QSProjection2D/exact", "KMatplot"],
  ["QSProjection2D.setClipRect/exact", "KMatplot"],
  ["QSProjection2D.getClipRect/exact", "KMatplot"],
  ["QSProjection2D.world2DToCanvasX/exact", "KMatplot"],
  ["QSProjection2D.canvasXToWorld2D/exact", "KMatplot"],
  ["QSProjection2D.world2DToCanvasY/exact", "KMatplot"],
  ["QSProjection2D.canvasYToWorld2D/exact", "KMatplot"],
  ["QSProjection2D.world2DToCanvasZ/exact", "KMatplot"],
  ["QSProjection2D.canvasZToWorld2D/exact", "KMatplot"],
  ["QSProjection2D.world2DToCanvas/exact", "KMatplot"],
  ["QSProjection2D.world2DToCanvas3/exact", "KMatplot"],
  ["QSProjection2D.world3DToCanvas/exact", "KMatplot"],
  ["QSProjection2D.world3DToCanvas3/exact", "KMatplot"],
  ["QSProjection2D.canvas3ToWorld3D/exact", "KMatplot"],
]);
