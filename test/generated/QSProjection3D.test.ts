/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It writes the identity. (chosen)
testClause("QSProjection3D::matrixI/identity", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [];
  QSProjection3D.matrixI(matrix);
  expect(matrix).toHold([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
});

// A becomes A × B. Matrices are m[row][column] and map column vectors, so B acts first. (chosen)
testClause("QSProjection3D::multiply/order", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [
    [2, 0, 0, 0],
    [0, 2, 0, 0],
    [0, 0, 2, 0],
    [0, 0, 0, 1],
  ];
  QSProjection3D.multiply(matrix, [
    [1, 0, 0, 3],
    [0, 1, 0, 3],
    [0, 0, 1, 3],
    [0, 0, 0, 1],
  ]);
  expect(matrix).toHold([
    [2, 0, 0, 6],
    [0, 2, 0, 6],
    [0, 0, 2, 6],
    [0, 0, 0, 1],
  ]);
});

// It writes the inverse of its second argument to its first. (chosen)
testClause("QSProjection3D::inv/inverse", "KMatplot", ({ QSProjection3D }) => {
  const result = [];
  QSProjection3D.inv(result, [
    [2, 0, 0, 1],
    [0, 2, 0, 1],
    [0, 0, 2, 1],
    [0, 0, 0, 1],
  ]);
  expect(result).toHold([
    [0.5, 0, 0, -0.5],
    [0, 0.5, 0, -0.5],
    [0, 0, 0.5, -0.5],
    [0, 0, 0, 1],
  ]);
});

// A matrix that is singular to within rounding, or not finite, throws a RangeError. (chosen)
testClause("QSProjection3D::inv/singular", "KMatplot", ({ QSProjection3D }) => {
  expect(() =>
    QSProjection3D.inv(
      [],
      [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
        [9, 10, 11, 12],
        [13, 14, 15, 16],
      ],
    ),
  ).toThrow(RangeError);

  const result = [];
  QSProjection3D.inv(result, [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
  expect(result).toHold([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
});

// It translates. That acts after what the matrix already does: it multiplies on the left. (chosen)
testClause("QSProjection3D::applyT/afterwards", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [
    [2, 0, 0, 0],
    [0, 2, 0, 0],
    [0, 0, 2, 0],
    [0, 0, 0, 1],
  ];
  QSProjection3D.applyT(matrix, 3, 3, 3);
  expect(matrix).toHold([
    [2, 0, 0, 3],
    [0, 2, 0, 3],
    [0, 0, 2, 3],
    [0, 0, 0, 1],
  ]);
});

// It scales about the origin. That acts after what the matrix already does: it multiplies on the
// left. (chosen)
testClause("QSProjection3D::applyS/afterwards", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [
    [1, 0, 0, 3],
    [0, 1, 0, 3],
    [0, 0, 1, 3],
    [0, 0, 0, 1],
  ];
  QSProjection3D.applyS(matrix, 2, 2, 2);
  expect(matrix).toHold([
    [2, 0, 0, 6],
    [0, 2, 0, 6],
    [0, 0, 2, 6],
    [0, 0, 0, 1],
  ]);
});

// It turns about y, then x, then z, in degrees and right-handed. Right angles are exact. That acts
// after what the matrix already does: it multiplies on the left. (chosen)
testClause("QSProjection3D::applyR/afterwards", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  QSProjection3D.applyR(matrix, 90, 90, 0);
  expect(matrix).toHold([
    [0, 0, 1, 0],
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 0, 1],
  ]);
});

// It maps the cube from -1 to 1 onto the canvas rectangle, with +y at its top, and onto the depths
// from n to f. That acts after what the matrix already does: it multiplies on the left. (chosen)
testClause("QSProjection3D::applyViewport/afterwards", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  QSProjection3D.applyViewport(matrix, 10, 20, 200, 100, 0, 1);
  expect(matrix).toHold([
    [100, 0, 0, 110],
    [0, -50, 0, 70],
    [0, 0, 0.5, 0.5],
    [0, 0, 0, 1],
  ]);
});

// It overwrites the matrix with that of glOrtho: the volume in front of an eye that looks along -z
// maps to the cube from -1 to 1. (chosen)
testClause("QSProjection3D::ortho/volume", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [];
  QSProjection3D.ortho(matrix, 0, 2, 0, 4, 1, 3);
  expect(matrix).toHold([
    [1, 0, 0, -1],
    [0, 0.5, 0, -1],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
});

// A volume that is empty or not finite throws a RangeError. (chosen)
testClause("QSProjection3D::ortho/refuses", "KMatplot", ({ QSProjection3D }) => {
  expect(() => QSProjection3D.ortho([], 1, 1, 0, 4, 1, 3)).toThrow(RangeError);

  const matrix = [];
  QSProjection3D.ortho(matrix, 0, 2, 0, 4, 1, 3);
  expect(matrix).toHold([
    [1, 0, 0, -1],
    [0, 0.5, 0, -1],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
});

// It overwrites the matrix with that of glFrustum: the volume in front of an eye that looks along
// -z maps to the cube from -1 to 1. (chosen)
testClause("QSProjection3D::frustum/volume", "KMatplot", ({ QSProjection3D }) => {
  const matrix = [];
  QSProjection3D.frustum(matrix, 0, 2, 0, 4, 1, 3);
  expect(matrix).toHold([
    [1, 0, 1, 0],
    [0, 0.5, 1, 0],
    [0, 0, -2, -3],
    [0, 0, -1, 0],
  ]);
});

// A volume that is empty or not finite, or whose near or far is not positive, throws a RangeError.
// (chosen)
testClause("QSProjection3D::frustum/refuses", "KMatplot", ({ QSProjection3D }) => {
  expect(() => QSProjection3D.frustum([], 1, 1, 0, 4, 1, 3)).toThrow(RangeError);

  const matrix = [];
  QSProjection3D.frustum(matrix, 0, 2, 0, 4, 1, 3);
  expect(matrix).toHold([
    [1, 0, 1, 0],
    [0, 0.5, 1, 0],
    [0, 0, -2, -3],
    [0, 0, -1, 0],
  ]);
});

// It multiplies the matrix by the point as a column that ends in 1, and divides by the last
// coordinate. (chosen)
testClause(
  "QSProjection3D::worldTransformation/homogeneous",
  "KMatplot",
  ({ QSProjection3D, QSPt3f }) => {
    expect(
      QSProjection3D.worldTransformation(
        [
          [1, 0, 0, 0],
          [0, 1, 0, 0],
          [0, 0, 1, 0],
          [0, 0, 0, 2],
        ],
        new QSPt3f(2, 4, 6),
      ),
    ).toHold([1, 2, 3]);
  },
);

// It prints a row a line with console.log, with tabs between the numbers. (chosen)
testClause("QSProjection3D::matrix_to_stdout/rows", "KMatplot", () => {
  // QSProjection3D.matrix_to_stdout([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]) gives
  // "1\t0\t0\t0\n0\t1\t0\t0\n0\t0\t1\t0\n0\t0\t0\t1\n".
});

// It starts orthographic and looking straight down: (x, y, z) maps to (x, 1 - y), at the depth 1 -
// z. (chosen)
testClause("QSProjection3D::QSProjection3D/from-above", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  expect(projection.P).toHold([
    [2, 0, 0, -1],
    [0, 2, 0, -1],
    [0, 0, -2, 1],
    [0, 0, 0, 1],
  ]);
  expect(projection.T).toHold([
    [1, 0, 0, 0],
    [0, -1, 0, 1],
    [0, 0, -1, 1],
    [0, 0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection.M).toHold([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection.getViewport(out8, out9, out10, out11, out12, out13);
  expect(out.value).toBe(0);
  expect(out2.value).toBe(1);
  expect(out3.value).toBe(0);
  expect(out4.value).toBe(1);
  expect(out5.value).toBe(-1);
  expect(out6.value).toBe(0);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(1);
  expect(out11.value).toBe(1);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);
});

// It sets P by frustum or ortho, and refuses what they refuse. T becomes viewport × P × M, so a
// change to M counts from here on. (chosen)
testClause("QSProjection3D.setProjection/composes", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(0, 1, 0, 1, 1, 2, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  expect(projection.P).toHold([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
  expect(projection.T).toHold([
    [4, 0, 0, 2],
    [0, 0, -4, 6],
    [0, 0.5, 0, 0.25],
    [0, 0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection.getViewport(out8, out9, out10, out11, out12, out13);
  expect(out.value).toBe(-1);
  expect(out2.value).toBe(1);
  expect(out3.value).toBe(-1);
  expect(out4.value).toBe(1);
  expect(out5.value).toBe(1);
  expect(out6.value).toBe(3);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);

  const projection2 = new QSProjection3D();
  projection2.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection2.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection2.setViewport(0, 0, 8, 8, 0, 1);
  expect(() => projection2.setProjection(-1, 1, -1, 1, 0, 3, true)).toThrow(RangeError);
});

// It sets the viewport as applyViewport takes it, and rewrites T. If f equals n, as by default,
// depth runs from n to n + 1, so that T has an inverse. (chosen)
testClause("QSProjection3D.setViewport/depth", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  projection.setViewport(0, 0, 8, 8, 0, 0);
  expect(projection.P).toHold([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
  expect(projection.T).toHold([
    [4, 0, 0, 2],
    [0, 0, -4, 6],
    [0, 0.5, 0, 0.25],
    [0, 0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection.getViewport(out8, out9, out10, out11, out12, out13);
  expect(out.value).toBe(-1);
  expect(out2.value).toBe(1);
  expect(out3.value).toBe(-1);
  expect(out4.value).toBe(1);
  expect(out5.value).toBe(1);
  expect(out6.value).toBe(3);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(0);
});

// A number that is not finite throws a RangeError. (chosen)
testClause("QSProjection3D.setViewport/refuses", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(() => projection.setViewport(0, 0, NaN, 8, 0, 1)).toThrow(RangeError);

  const projection2 = new QSProjection3D();
  projection2.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection2.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection2.setViewport(0, 0, 8, 8, 0, 1);
  projection2.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection2.P).toHold([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
  expect(projection2.T).toHold([
    [4, 0, 0, 2],
    [0, 0, -4, 6],
    [0, 0.5, 0, 0.25],
    [0, 0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection2.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection2.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection2.getViewport(out8, out9, out10, out11, out12, out13);
  expect(out.value).toBe(-1);
  expect(out2.value).toBe(1);
  expect(out3.value).toBe(-1);
  expect(out4.value).toBe(1);
  expect(out5.value).toBe(1);
  expect(out6.value).toBe(3);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);
});

// The eye is at the distance from the cube's centre and looks at it, with z up. Azimuth is degrees
// counter-clockwise about z, from the -y side; elevation is degrees above the xy plane. The sphere
// round the cube just fits the canvas, and depths 0..1. (chosen)
testClause("QSProjection3D.setView/orbit", "KMatplot", ({ QSProjection3D, QSRectf }) => {
  const projection = new QSProjection3D();
  projection.setView(0, 0, 2, false, new QSRectf(0, 0, 8, 8));
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection.getViewport(out8, out9, out10, out11, out12, out13);
  expect(out.value).toBe(-0.8660254037844386);
  expect(out2.value).toBe(0.8660254037844386);
  expect(out3.value).toBe(-0.8660254037844386);
  expect(out4.value).toBe(0.8660254037844386);
  expect(out5.value).toBe(1.1339745962155614);
  expect(out6.value).toBe(2.8660254037844384);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);
});

// A distance below 1, a canvas without a positive size, or a number that is not finite throws a
// RangeError. (chosen)
testClause("QSProjection3D.setView/refuses", "KMatplot", ({ QSProjection3D, QSRectf }) => {
  expect(() => new QSProjection3D().setView(0, 0, 0.5, true, new QSRectf(0, 0, 8, 8))).toThrow(
    RangeError,
  );

  const projection = new QSProjection3D();
  projection.setView(0, 0, 2, false, new QSRectf(0, 0, 8, 8));
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection.getViewport(out8, out9, out10, out11, out12, out13);
  expect(out.value).toBe(-0.8660254037844386);
  expect(out2.value).toBe(0.8660254037844386);
  expect(out3.value).toBe(-0.8660254037844386);
  expect(out4.value).toBe(0.8660254037844386);
  expect(out5.value).toBe(1.1339745962155614);
  expect(out6.value).toBe(2.8660254037844384);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);
});

// It zooms and pans until the unit cube is centred in the viewport and as large as fits,
// undistorted. S is that step: P becomes S × P, and the view volume follows. (chosen)
testClause("QSProjection3D.fit/fills", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  const matrix = [];
  projection.fit(matrix);
  expect(projection.P).toHold([
    [2, 0, 0, 0],
    [0, 2, 0, 0],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
  expect(projection.T).toHold([
    [8, 0, 0, 0],
    [0, 0, -8, 8],
    [0, 0.5, 0, 0.25],
    [0, 0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection.getViewport(out8, out9, out10, out11, out12, out13);
  expect(matrix).toHold([
    [2, 0, 0, 0],
    [0, 2, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
  expect(out.value).toBe(-0.5);
  expect(out2.value).toBe(0.5);
  expect(out3.value).toBe(-0.5);
  expect(out4.value).toBe(0.5);
  expect(out5.value).toBe(1);
  expect(out6.value).toBe(3);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);
});

// A cube that is not wholly in front of the eye, or that maps to a point, throws a RangeError.
// (chosen)
testClause("QSProjection3D.fit/refuses", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(() => projection.fit([])).toThrow(RangeError);

  const projection2 = new QSProjection3D();
  projection2.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection2.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection2.setViewport(0, 0, 8, 8, 0, 1);
  const matrix = [];
  projection2.fit(matrix);
  expect(projection2.P).toHold([
    [2, 0, 0, 0],
    [0, 2, 0, 0],
    [0, 0, -1, -2],
    [0, 0, 0, 1],
  ]);
  expect(projection2.T).toHold([
    [8, 0, 0, 0],
    [0, 0, -8, 8],
    [0, 0.5, 0, 0.25],
    [0, 0, 0, 1],
  ]);
  const out = { value: 0 };
  const out2 = { value: 0 };
  const out3 = { value: 0 };
  const out4 = { value: 0 };
  const out5 = { value: 0 };
  const out6 = { value: 0 };
  const out7 = { value: 0 };
  projection2.getProjection(out, out2, out3, out4, out5, out6, out7);
  expect(projection2.M).toHold([
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ]);
  const out8 = { value: 0 };
  const out9 = { value: 0 };
  const out10 = { value: 0 };
  const out11 = { value: 0 };
  const out12 = { value: 0 };
  const out13 = { value: 0 };
  projection2.getViewport(out8, out9, out10, out11, out12, out13);
  expect(matrix).toHold([
    [2, 0, 0, 0],
    [0, 2, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
  expect(out.value).toBe(-0.5);
  expect(out2.value).toBe(0.5);
  expect(out3.value).toBe(-0.5);
  expect(out4.value).toBe(0.5);
  expect(out5.value).toBe(1);
  expect(out6.value).toBe(3);
  expect(out7.value).toBe(false);
  expect(out8.value).toBe(0);
  expect(out9.value).toBe(0);
  expect(out10.value).toBe(8);
  expect(out11.value).toBe(8);
  expect(out12.value).toBe(0);
  expect(out13.value).toBe(1);
});

// It is where the viewer is, in the world. Each setter of the view rewrites it, and nothing reads
// it. (chosen)
testClause("QSProjection3D.eye/meaning", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.eye).toHold([0.5, -1.5, 0.5]);
});

// It is the unit vector along which the viewer looks, in the world. Each setter of the view
// rewrites it, and nothing reads it. (chosen)
testClause("QSProjection3D.dvector/meaning", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.dvector).toHold([0, 1, 0]);
});

// It is the least canvas x, y and depth of the unit cube's corners in front of the eye. Each setter
// of the view rewrites it, and nothing reads it. (chosen)
testClause("QSProjection3D.bmin/meaning", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.bmin).toHold([2, 2, 0.25]);
});

// It is the greatest canvas x, y and depth of the unit cube's corners in front of the eye. Each
// setter of the view rewrites it, and nothing reads it. (chosen)
testClause("QSProjection3D.bmax/meaning", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.bmax).toHold([6, 6, 0.75]);
});

// It is the unit vector towards the light, in the eye's axes. setLightParameters and each setter of
// the view rewrite it, and nothing reads it. (chosen)
testClause("QSProjection3D.lvector/meaning", "KMatplot", ({ QSProjection2D, QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  const projection2 = new QSProjection2D();
  projection2.setLight(true);
  projection.setLightParameters(projection2.lightVector(), 0, 0);
  expect(projection.lvector).toHold([0, 1, 0]);
});

// It is the corner of the unit cube, in the world, with the greatest depth. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection3D.furthest/corner", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, 0],
    [0, 0, 1, 0],
    [-0.25, -1, 0.5, -2],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.furthest()).toHold([1, 1, 0]);
});

// The three walls that meet there are visible: the cube covers none of them from the viewer.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection3D.furthest/walls", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, 0.5],
    [0, 1, 0, 0.5],
    [0, 0, 1, -5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.furthest()).toHold([1, 1, 0]);
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
testClause("QSProjection3D.furthest/in-front", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, -0.375],
    [0, 0, 1, -0.5],
    [-0.25, -1, 0.5, 0.375],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.furthest()).toHold([1, 1, 0]);
});

// It is the corner of the unit cube, in the world, with the least depth. (chosen)
testClause("QSProjection3D.nearest/corner", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, 0],
    [0, 0, 1, 0],
    [-0.25, -1, 0.5, -2],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.nearest()).toHold([0, 0, 1]);
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
testClause("QSProjection3D.nearest/in-front", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, -0.375],
    [0, 0, 1, -0.5],
    [-0.25, -1, 0.5, 0.375],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.nearest()).toHold([0, 1, 1]);
});

// It is the corner of the unit cube, in the world, with the least canvas x. (chosen)
testClause("QSProjection3D.left/corner", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, 0],
    [0, 0, 1, 0],
    [-0.25, -1, 0.5, -2],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.left()).toHold([0, 1, 0]);
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
testClause("QSProjection3D.left/in-front", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, -0.375],
    [0, 0, 1, -0.5],
    [-0.25, -1, 0.5, 0.375],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.left()).toHold([0, 1, 1]);
});

// It is the corner of the unit cube, in the world, with the greatest canvas x. (chosen)
testClause("QSProjection3D.right/corner", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, 0],
    [0, 0, 1, 0],
    [-0.25, -1, 0.5, -2],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.right()).toHold([1, 0, 1]);
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
testClause("QSProjection3D.right/in-front", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, -0.5, 0.25, -0.375],
    [0, 0, 1, -0.5],
    [-0.25, -1, 0.5, 0.375],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, true);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.right()).toHold([1, 1, 1]);
});

// It is the canvas position of the centre of the unit cube. (chosen)
testClause("QSProjection3D.middle/centre", "KMatplot", ({ QSProjection3D }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.middle()).toHold([4, 4]);
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
testClause("QSProjection3D.world2DToCanvas/maps", "KMatplot", ({ QSProjection3D, QSPt2f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.world2DToCanvas(new QSPt2f(0.5, 0.25))).toHold([4, 6]);
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
testClause("QSProjection3D.world2DToCanvas3/maps", "KMatplot", ({ QSProjection3D, QSPt2f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.world2DToCanvas3(new QSPt2f(0.5, 0.25))).toHold([4, 6, 0.375]);
});

// A 2D point lies on the floor, at z = 0. Depth grows away from the viewer. (chosen)
testClause("QSProjection3D.world2DToCanvas3/depth", "KMatplot", ({ QSProjection3D, QSPt2f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.world2DToCanvas3(new QSPt2f(0.5, 0.25))).toHold([4, 6, 0.375]);
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
testClause("QSProjection3D.world3DToCanvas/maps", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.world3DToCanvas(new QSPt3f(0.5, 0.25, 0.75))).toHold([4, 3]);
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
testClause("QSProjection3D.world3DToCanvas3/maps", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.world3DToCanvas3(new QSPt3f(0.5, 0.25, 0.75))).toHold([4, 3, 0.375]);
});

// If a subclass overrides it, the other three mappings to the canvas follow, unless they are
// overridden too. (chosen)
testClause("QSProjection3D.world3DToCanvas3/overridden", "KMatplot");

// It maps a canvas position and depth back to the world point that has them. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection3D.canvas3ToWorld3D/reverses", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection.canvas3ToWorld3D(new QSPt3f(4, 3, 0.375))).toHold([0.5, 0.25, 0.75]);
});

// A T that is singular throws a RangeError. (chosen)
testClause("QSProjection3D.canvas3ToWorld3D/singular", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const projection = new QSProjection3D();
  projection.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection.setViewport(0, 0, 0, 8, 0, 1);
  expect(() => projection.canvas3ToWorld3D(new QSPt3f(4, 3, 0.375))).toThrow(RangeError);

  const projection2 = new QSProjection3D();
  projection2.M = [
    [1, 0, 0, -0.5],
    [0, 0, 1, -0.5],
    [0, -1, 0, -1.5],
    [0, 0, 0, 1],
  ];
  projection2.setProjection(-1, 1, -1, 1, 1, 3, false);
  projection2.setViewport(0, 0, 8, 8, 0, 1);
  expect(projection2.canvas3ToWorld3D(new QSPt3f(4, 3, 0.375))).toHold([0.5, 0.25, 0.75]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSProjection3D::matrixI/exact", "KMatplot"],
  ["QSProjection3D::copy/exact", "KMatplot"],
  ["QSProjection3D::multiply/exact", "KMatplot"],
  ["QSProjection3D::inv/exact", "KMatplot"],
  ["QSProjection3D::applyT/exact", "KMatplot"],
  ["QSProjection3D::applyS/exact", "KMatplot"],
  ["QSProjection3D::applyR/exact", "KMatplot"],
  ["QSProjection3D::applyViewport/exact", "KMatplot"],
  ["QSProjection3D::ortho/exact", "KMatplot"],
  ["QSProjection3D::frustum/exact", "KMatplot"],
  ["QSProjection3D::worldTransformation/exact", "KMatplot"],
  ["QSProjection3D::QSProjection3D/exact", "KMatplot"],
  ["QSProjection3D.setProjection/exact", "KMatplot"],
  ["QSProjection3D.setViewport/exact", "KMatplot"],
  ["QSProjection3D.setView/exact", "KMatplot"],
  ["QSProjection3D.fit/exact", "KMatplot"],
  ["QSProjection3D.getProjection/exact", "KMatplot"],
  ["QSProjection3D.getViewport/exact", "KMatplot"],
  ["QSProjection3D.eye/exact", "KMatplot"],
  ["QSProjection3D.dvector/exact", "KMatplot"],
  ["QSProjection3D.bmin/exact", "KMatplot"],
  ["QSProjection3D.bmax/exact", "KMatplot"],
  ["QSProjection3D.lvector/exact", "KMatplot"],
  ["QSProjection3D.furthest/exact", "KMatplot"],
  ["QSProjection3D.nearest/exact", "KMatplot"],
  ["QSProjection3D.left/exact", "KMatplot"],
  ["QSProjection3D.right/exact", "KMatplot"],
  ["QSProjection3D.middle/exact", "KMatplot"],
  ["QSProjection3D.world2DToCanvas/exact", "KMatplot"],
  ["QSProjection3D.world2DToCanvas3/exact", "KMatplot"],
  ["QSProjection3D.world3DToCanvas/exact", "KMatplot"],
  ["QSProjection3D.world3DToCanvas3/exact", "KMatplot"],
  ["QSProjection3D.canvas3ToWorld3D/exact", "KMatplot"],
]);
