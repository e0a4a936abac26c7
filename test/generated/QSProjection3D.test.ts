// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It writes the identity. (chosen)
test("QSProjection3D::matrixI/identity", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection3D::matrixI()", [])).toEqual([
      1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
    ]);
  }
  await expectClause("QSProjection3D::matrixI/identity");
});

test("QSProjection3D::matrixI/exact", async () => {
  await expectClause("QSProjection3D::matrixI/exact");
});

test("QSProjection3D::copy/exact", async () => {
  await expectClause("QSProjection3D::copy/exact");
});

// A becomes A × B. Matrices are m[row][column] and map column vectors, so B acts first. (chosen)
test("QSProjection3D::multiply/order", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::multiply(Matrix4,Matrix4)", [
        [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1],
        [1, 0, 0, 3, 0, 1, 0, 3, 0, 0, 1, 3, 0, 0, 0, 1],
      ]),
    ).toEqual([2, 0, 0, 6, 0, 2, 0, 6, 0, 0, 2, 6, 0, 0, 0, 1]);
  }
  await expectClause("QSProjection3D::multiply/order");
});

test("QSProjection3D::multiply/exact", async () => {
  await expectClause("QSProjection3D::multiply/exact");
});

// It writes the inverse of its second argument to its first. (chosen)
test("QSProjection3D::inv/inverse", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::inv(Matrix4)", [[2, 0, 0, 1, 0, 2, 0, 1, 0, 0, 2, 1, 0, 0, 0, 1]]),
    ).toEqual([[0.5, 0, 0, -0.5, 0, 0.5, 0, -0.5, 0, 0, 0.5, -0.5, 0, 0, 0, 1]]);
  }
  await expectClause("QSProjection3D::inv/inverse");
});

// A matrix that is singular to within rounding, or not finite, throws a RangeError. (chosen)
test("QSProjection3D::inv/singular", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::inv(Matrix4)", [
        [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection3D::inv(Matrix4)", [[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]]),
    ).toEqual([[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]]);
  }
  await expectClause("QSProjection3D::inv/singular");
});

test("QSProjection3D::inv/exact", async () => {
  await expectClause("QSProjection3D::inv/exact");
});

// It translates. That acts after what the matrix already does: it multiplies on the left.
// (chosen)
test("QSProjection3D::applyT/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::applyT(Matrix4,number,number,number)", [
        [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1],
        3,
        3,
        3,
      ]),
    ).toEqual([2, 0, 0, 3, 0, 2, 0, 3, 0, 0, 2, 3, 0, 0, 0, 1]);
  }
  await expectClause("QSProjection3D::applyT/afterwards");
});

test("QSProjection3D::applyT/exact", async () => {
  await expectClause("QSProjection3D::applyT/exact");
});

// It scales about the origin. That acts after what the matrix already does: it multiplies on the
// left. (chosen)
test("QSProjection3D::applyS/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::applyS(Matrix4,number,number,number)", [
        [1, 0, 0, 3, 0, 1, 0, 3, 0, 0, 1, 3, 0, 0, 0, 1],
        2,
        2,
        2,
      ]),
    ).toEqual([2, 0, 0, 6, 0, 2, 0, 6, 0, 0, 2, 6, 0, 0, 0, 1]);
  }
  await expectClause("QSProjection3D::applyS/afterwards");
});

test("QSProjection3D::applyS/exact", async () => {
  await expectClause("QSProjection3D::applyS/exact");
});

// It turns about y, then x, then z, in degrees and right-handed. Right angles are exact. That
// acts after what the matrix already does: it multiplies on the left. (chosen)
test("QSProjection3D::applyR/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::applyR(Matrix4,number,number,number)", [
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
        90,
        90,
        0,
      ]),
    ).toEqual([0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1]);
  }
  await expectClause("QSProjection3D::applyR/afterwards");
});

test("QSProjection3D::applyR/exact", async () => {
  await expectClause("QSProjection3D::applyR/exact");
});

// It maps the cube from -1 to 1 onto the canvas rectangle, with +y at its top, and onto the
// depths from n to f. That acts after what the matrix already does: it multiplies on the left.
// (chosen)
test("QSProjection3D::applyViewport/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::applyViewport(Matrix4,number,number,number,number,number,number)", [
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
        10,
        20,
        200,
        100,
        0,
        1,
      ]),
    ).toEqual([100, 0, 0, 110, 0, -50, 0, 70, 0, 0, 0.5, 0.5, 0, 0, 0, 1]);
  }
  await expectClause("QSProjection3D::applyViewport/afterwards");
});

test("QSProjection3D::applyViewport/exact", async () => {
  await expectClause("QSProjection3D::applyViewport/exact");
});

// It overwrites the matrix with that of glOrtho: the volume in front of an eye that looks along
// -z maps to the cube from -1 to 1. (chosen)
test("QSProjection3D::ortho/volume", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D::ortho(number,number,number,number,number,number)",
        [0, 2, 0, 4, 1, 3],
      ),
    ).toEqual([[1, 0, 0, -1, 0, 0.5, 0, -1, 0, 0, -1, -2, 0, 0, 0, 1]]);
  }
  await expectClause("QSProjection3D::ortho/volume");
});

// A volume that is empty or not finite throws a RangeError. (chosen)
test("QSProjection3D::ortho/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D::ortho(number,number,number,number,number,number)",
        [1, 1, 0, 4, 1, 3],
      ),
    ).toEqual([]);
    expect(
      call(
        qt,
        "QSProjection3D::ortho(number,number,number,number,number,number)",
        [0, 2, 0, 4, 1, 3],
      ),
    ).toEqual([[1, 0, 0, -1, 0, 0.5, 0, -1, 0, 0, -1, -2, 0, 0, 0, 1]]);
  }
  await expectClause("QSProjection3D::ortho/refuses");
});

test("QSProjection3D::ortho/exact", async () => {
  await expectClause("QSProjection3D::ortho/exact");
});

// It overwrites the matrix with that of glFrustum: the volume in front of an eye that looks
// along -z maps to the cube from -1 to 1. (chosen)
test("QSProjection3D::frustum/volume", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D::frustum(number,number,number,number,number,number)",
        [0, 2, 0, 4, 1, 3],
      ),
    ).toEqual([[1, 0, 1, 0, 0, 0.5, 1, 0, 0, 0, -2, -3, 0, 0, -1, 0]]);
  }
  await expectClause("QSProjection3D::frustum/volume");
});

// A volume that is empty or not finite, or whose near or far is not positive, throws a
// RangeError. (chosen)
test("QSProjection3D::frustum/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D::frustum(number,number,number,number,number,number)",
        [1, 1, 0, 4, 1, 3],
      ),
    ).toEqual([]);
    expect(
      call(
        qt,
        "QSProjection3D::frustum(number,number,number,number,number,number)",
        [0, 2, 0, 4, 1, 3],
      ),
    ).toEqual([[1, 0, 1, 0, 0, 0.5, 1, 0, 0, 0, -2, -3, 0, 0, -1, 0]]);
  }
  await expectClause("QSProjection3D::frustum/refuses");
});

test("QSProjection3D::frustum/exact", async () => {
  await expectClause("QSProjection3D::frustum/exact");
});

// It multiplies the matrix by the point as a column that ends in 1, and divides by the last
// coordinate. (chosen)
test("QSProjection3D::worldTransformation/homogeneous", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::worldTransformation(Matrix4,QSPt3f)", [
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2],
        [2, 4, 6],
      ]),
    ).toEqual([1, 2, 3]);
  }
  await expectClause("QSProjection3D::worldTransformation/homogeneous");
});

test("QSProjection3D::worldTransformation/exact", async () => {
  await expectClause("QSProjection3D::worldTransformation/exact");
});

// It prints a row a line with console.log, with tabs between the numbers. (chosen)
test("QSProjection3D::matrix_to_stdout/rows", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D::matrix_to_stdout(Matrix4)", [
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
      ]),
    ).toEqual("1\t0\t0\t0\n0\t1\t0\t0\n0\t0\t1\t0\n0\t0\t0\t1\n");
  }
  await expectClause("QSProjection3D::matrix_to_stdout/rows");
});

// It starts orthographic and looking straight down: (x, y, z) maps to (x, 1 - y), at the depth 1
// - z. (chosen)
test("QSProjection3D::QSProjection3D/from-above", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection3D::QSProjection3D()", [])).toEqual([
      [
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
        [0, 1, 0, 1, -1, 0],
        false,
        [0, 0, 1, 1, 0, 1],
      ],
      [2, 0, 0, -1, 0, 2, 0, -1, 0, 0, -2, 1, 0, 0, 0, 1],
      [1, 0, 0, 0, 0, -1, 0, 1, 0, 0, -1, 1, 0, 0, 0, 1],
    ]);
  }
  await expectClause("QSProjection3D::QSProjection3D/from-above");
});

test("QSProjection3D::QSProjection3D/exact", async () => {
  await expectClause("QSProjection3D::QSProjection3D/exact");
});

// It sets P by frustum or ortho, and refuses what they refuse. T becomes viewport × P × M, so a
// change to M counts from here on. (chosen)
test("QSProjection3D.setProjection/composes", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D.setProjection(QSProjection3D,number,number,number,number,number,number,boolean)",
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [0, 1, 0, 1, 1, 2],
            true,
            [0, 0, 8, 8, 0, 1],
          ],
          -1,
          1,
          -1,
          1,
          1,
          3,
          false,
        ],
      ),
    ).toEqual([
      [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -2, 0, 0, 0, 1],
        [4, 0, 0, 2, 0, 0, -4, 6, 0, 0.5, 0, 0.25, 0, 0, 0, 1],
      ],
    ]);
    expect(
      call(
        qt,
        "QSProjection3D.setProjection(QSProjection3D,number,number,number,number,number,number,boolean)",
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [-1, 1, -1, 1, 1, 3],
            false,
            [0, 0, 8, 8, 0, 1],
          ],
          -1,
          1,
          -1,
          1,
          0,
          3,
          true,
        ],
      ),
    ).toEqual([]);
  }
  await expectClause("QSProjection3D.setProjection/composes");
});

test("QSProjection3D.setProjection/exact", async () => {
  await expectClause("QSProjection3D.setProjection/exact");
});

// It sets the viewport as applyViewport takes it, and rewrites T. If f equals n, as by default,
// depth runs from n to n + 1, so that T has an inverse. (chosen)
test("QSProjection3D.setViewport/depth", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D.setViewport(QSProjection3D,number,number,number,number,number,number)",
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [-1, 1, -1, 1, 1, 3],
            false,
            [0, 0, 8, 8, 0, 1],
          ],
          0,
          0,
          8,
          8,
          0,
          0,
        ],
      ),
    ).toEqual([
      [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 0],
        ],
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -2, 0, 0, 0, 1],
        [4, 0, 0, 2, 0, 0, -4, 6, 0, 0.5, 0, 0.25, 0, 0, 0, 1],
      ],
    ]);
  }
  await expectClause("QSProjection3D.setViewport/depth");
});

// A number that is not finite throws a RangeError. (chosen)
test("QSProjection3D.setViewport/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(
        qt,
        "QSProjection3D.setViewport(QSProjection3D,number,number,number,number,number,number)",
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [-1, 1, -1, 1, 1, 3],
            false,
            [0, 0, 8, 8, 0, 1],
          ],
          0,
          0,
          NaN,
          8,
          0,
          1,
        ],
      ),
    ).toEqual([]);
    expect(
      call(
        qt,
        "QSProjection3D.setViewport(QSProjection3D,number,number,number,number,number,number)",
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [-1, 1, -1, 1, 1, 3],
            false,
            [0, 0, 8, 8, 0, 1],
          ],
          0,
          0,
          8,
          8,
          0,
          1,
        ],
      ),
    ).toEqual([
      [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -2, 0, 0, 0, 1],
        [4, 0, 0, 2, 0, 0, -4, 6, 0, 0.5, 0, 0.25, 0, 0, 0, 1],
      ],
    ]);
  }
  await expectClause("QSProjection3D.setViewport/refuses");
});

test("QSProjection3D.setViewport/exact", async () => {
  await expectClause("QSProjection3D.setViewport/exact");
});

// The eye is at the distance from the cube's centre and looks at it, with z up. Azimuth is
// degrees counter-clockwise about z, from the -y side; elevation is degrees above the xy plane.
// The sphere round the cube just fits the canvas, and depths 0..1. (chosen)
test("QSProjection3D.setView/orbit", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.setView(number,number,number,boolean,QSRectf)", [
        0,
        0,
        2,
        false,
        [0, 0, 8, 8],
      ]),
    ).toEqual([
      [
        [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
        [
          -0.8660254037844386, 0.8660254037844386, -0.8660254037844386, 0.8660254037844386,
          1.1339745962155614, 2.8660254037844384,
        ],
        false,
        [0, 0, 8, 8, 0, 1],
      ],
    ]);
  }
  await expectClause("QSProjection3D.setView/orbit");
});

// A distance below 1, a canvas without a positive size, or a number that is not finite throws a
// RangeError. (chosen)
test("QSProjection3D.setView/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.setView(number,number,number,boolean,QSRectf)", [
        0,
        0,
        0.5,
        true,
        [0, 0, 8, 8],
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection3D.setView(number,number,number,boolean,QSRectf)", [
        0,
        0,
        2,
        false,
        [0, 0, 8, 8],
      ]),
    ).toEqual([
      [
        [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
        [
          -0.8660254037844386, 0.8660254037844386, -0.8660254037844386, 0.8660254037844386,
          1.1339745962155614, 2.8660254037844384,
        ],
        false,
        [0, 0, 8, 8, 0, 1],
      ],
    ]);
  }
  await expectClause("QSProjection3D.setView/refuses");
});

test("QSProjection3D.setView/exact", async () => {
  await expectClause("QSProjection3D.setView/exact");
});

// It zooms and pans until the unit cube is centred in the viewport and as large as fits,
// undistorted. S is that step: P becomes S × P, and the view volume follows. (chosen)
test("QSProjection3D.fit/fills", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.fit(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([
      [
        [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [-0.5, 0.5, -0.5, 0.5, 1, 3],
            false,
            [0, 0, 8, 8, 0, 1],
          ],
          [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1, -2, 0, 0, 0, 1],
          [8, 0, 0, 0, 0, 0, -8, 8, 0, 0.5, 0, 0.25, 0, 0, 0, 1],
        ],
      ],
    ]);
  }
  await expectClause("QSProjection3D.fit/fills");
});

// A cube that is not wholly in front of the eye, or that maps to a point, throws a RangeError.
// (chosen)
test("QSProjection3D.fit/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.fit(QSProjection3D)", [
        [
          [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          true,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection3D.fit(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([
      [
        [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
        [
          [
            [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
            [-0.5, 0.5, -0.5, 0.5, 1, 3],
            false,
            [0, 0, 8, 8, 0, 1],
          ],
          [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1, -2, 0, 0, 0, 1],
          [8, 0, 0, 0, 0, 0, -8, 8, 0, 0.5, 0, 0.25, 0, 0, 0, 1],
        ],
      ],
    ]);
  }
  await expectClause("QSProjection3D.fit/refuses");
});

test("QSProjection3D.fit/exact", async () => {
  await expectClause("QSProjection3D.fit/exact");
});

test("QSProjection3D.getProjection/exact", async () => {
  await expectClause("QSProjection3D.getProjection/exact");
});

test("QSProjection3D.getViewport/exact", async () => {
  await expectClause("QSProjection3D.getViewport/exact");
});

// It is where the viewer is, in the world. Each setter of the view rewrites it, and nothing
// reads it. (chosen)
test("QSProjection3D.eye/meaning", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.eye(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([0.5, -1.5, 0.5]);
  }
  await expectClause("QSProjection3D.eye/meaning");
});

test("QSProjection3D.eye/exact", async () => {
  await expectClause("QSProjection3D.eye/exact");
});

// It is the unit vector along which the viewer looks, in the world. Each setter of the view
// rewrites it, and nothing reads it. (chosen)
test("QSProjection3D.dvector/meaning", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.dvector(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([0, 1, 0]);
  }
  await expectClause("QSProjection3D.dvector/meaning");
});

test("QSProjection3D.dvector/exact", async () => {
  await expectClause("QSProjection3D.dvector/exact");
});

// It is the least canvas x, y and depth of the unit cube's corners in front of the eye. Each
// setter of the view rewrites it, and nothing reads it. (chosen)
test("QSProjection3D.bmin/meaning", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.bmin(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([2, 2, 0.25]);
  }
  await expectClause("QSProjection3D.bmin/meaning");
});

test("QSProjection3D.bmin/exact", async () => {
  await expectClause("QSProjection3D.bmin/exact");
});

// It is the greatest canvas x, y and depth of the unit cube's corners in front of the eye. Each
// setter of the view rewrites it, and nothing reads it. (chosen)
test("QSProjection3D.bmax/meaning", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.bmax(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([6, 6, 0.75]);
  }
  await expectClause("QSProjection3D.bmax/meaning");
});

test("QSProjection3D.bmax/exact", async () => {
  await expectClause("QSProjection3D.bmax/exact");
});

// It is the unit vector towards the light, in the eye's axes. setLightParameters and each setter
// of the view rewrite it, and nothing reads it. (chosen)
test("QSProjection3D.lvector/meaning", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.lvector(QSProjection3D,Light)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [true, [0, 0, 1], 0, 0],
      ]),
    ).toEqual([0, 1, 0]);
  }
  await expectClause("QSProjection3D.lvector/meaning");
});

test("QSProjection3D.lvector/exact", async () => {
  await expectClause("QSProjection3D.lvector/exact");
});

// It is the corner of the unit cube, in the world, with the greatest depth. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection3D.furthest/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.furthest(QSProjection3D)", [
        [
          [1, -0.5, 0.25, 0, 0, 0, 1, 0, -0.25, -1, 0.5, -2, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([1, 1, 0]);
  }
  await expectClause("QSProjection3D.furthest/corner");
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
test("QSProjection3D.furthest/in-front", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.furthest(QSProjection3D)", [
        [
          [1, -0.5, 0.25, -0.375, 0, 0, 1, -0.5, -0.25, -1, 0.5, 0.375, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          true,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([1, 1, 0]);
  }
  await expectClause("QSProjection3D.furthest/in-front");
});

test("QSProjection3D.furthest/exact", async () => {
  await expectClause("QSProjection3D.furthest/exact");
});

// It is the corner of the unit cube, in the world, with the least depth. (chosen)
test("QSProjection3D.nearest/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.nearest(QSProjection3D)", [
        [
          [1, -0.5, 0.25, 0, 0, 0, 1, 0, -0.25, -1, 0.5, -2, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([0, 0, 1]);
  }
  await expectClause("QSProjection3D.nearest/corner");
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
test("QSProjection3D.nearest/in-front", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.nearest(QSProjection3D)", [
        [
          [1, -0.5, 0.25, -0.375, 0, 0, 1, -0.5, -0.25, -1, 0.5, 0.375, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          true,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([0, 1, 1]);
  }
  await expectClause("QSProjection3D.nearest/in-front");
});

test("QSProjection3D.nearest/exact", async () => {
  await expectClause("QSProjection3D.nearest/exact");
});

// It is the corner of the unit cube, in the world, with the least canvas x. (chosen)
test("QSProjection3D.left/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.left(QSProjection3D)", [
        [
          [1, -0.5, 0.25, 0, 0, 0, 1, 0, -0.25, -1, 0.5, -2, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([0, 1, 0]);
  }
  await expectClause("QSProjection3D.left/corner");
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
test("QSProjection3D.left/in-front", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.left(QSProjection3D)", [
        [
          [1, -0.5, 0.25, -0.375, 0, 0, 1, -0.5, -0.25, -1, 0.5, 0.375, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          true,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([0, 1, 1]);
  }
  await expectClause("QSProjection3D.left/in-front");
});

test("QSProjection3D.left/exact", async () => {
  await expectClause("QSProjection3D.left/exact");
});

// It is the corner of the unit cube, in the world, with the greatest canvas x. (chosen)
test("QSProjection3D.right/corner", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.right(QSProjection3D)", [
        [
          [1, -0.5, 0.25, 0, 0, 0, 1, 0, -0.25, -1, 0.5, -2, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([1, 0, 1]);
  }
  await expectClause("QSProjection3D.right/corner");
});

// With the eye inside or beside the cube, only the corners in front of it are ranked. (chosen)
test("QSProjection3D.right/in-front", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.right(QSProjection3D)", [
        [
          [1, -0.5, 0.25, -0.375, 0, 0, 1, -0.5, -0.25, -1, 0.5, 0.375, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          true,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([1, 1, 1]);
  }
  await expectClause("QSProjection3D.right/in-front");
});

test("QSProjection3D.right/exact", async () => {
  await expectClause("QSProjection3D.right/exact");
});

// It is the canvas position of the centre of the unit cube. (chosen)
test("QSProjection3D.middle/centre", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.middle(QSProjection3D)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
      ]),
    ).toEqual([4, 4]);
  }
  await expectClause("QSProjection3D.middle/centre");
});

test("QSProjection3D.middle/exact", async () => {
  await expectClause("QSProjection3D.middle/exact");
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection3D.world2DToCanvas/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.world2DToCanvas(QSProjection3D,QSPt2f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [0.5, 0.25],
      ]),
    ).toEqual([4, 6]);
  }
  await expectClause("QSProjection3D.world2DToCanvas/maps");
});

test("QSProjection3D.world2DToCanvas/exact", async () => {
  await expectClause("QSProjection3D.world2DToCanvas/exact");
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection3D.world2DToCanvas3/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.world2DToCanvas3(QSProjection3D,QSPt2f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [0.5, 0.25],
      ]),
    ).toEqual([4, 6, 0.375]);
  }
  await expectClause("QSProjection3D.world2DToCanvas3/maps");
});

// A 2D point lies on the floor, at z = 0. Depth grows away from the viewer. (chosen)
test("QSProjection3D.world2DToCanvas3/depth", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.world2DToCanvas3(QSProjection3D,QSPt2f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [0.5, 0.25],
      ]),
    ).toEqual([4, 6, 0.375]);
  }
  await expectClause("QSProjection3D.world2DToCanvas3/depth");
});

test("QSProjection3D.world2DToCanvas3/exact", async () => {
  await expectClause("QSProjection3D.world2DToCanvas3/exact");
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection3D.world3DToCanvas/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.world3DToCanvas(QSProjection3D,QSPt3f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [0.5, 0.25, 0.75],
      ]),
    ).toEqual([4, 3]);
  }
  await expectClause("QSProjection3D.world3DToCanvas/maps");
});

test("QSProjection3D.world3DToCanvas/exact", async () => {
  await expectClause("QSProjection3D.world3DToCanvas/exact");
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection3D.world3DToCanvas3/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.world3DToCanvas3(QSProjection3D,QSPt3f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [0.5, 0.25, 0.75],
      ]),
    ).toEqual([4, 3, 0.375]);
  }
  await expectClause("QSProjection3D.world3DToCanvas3/maps");
});

test("QSProjection3D.world3DToCanvas3/exact", async () => {
  await expectClause("QSProjection3D.world3DToCanvas3/exact");
});

// If a subclass overrides it, the other three mappings to the canvas follow, unless they are
// overridden too. (chosen)
test("QSProjection3D.world3DToCanvas3/overridden", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.world3DToCanvas3(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [10, 20, 30],
      ]),
    ).toEqual([
      [11, 22],
      [11, 22, 30],
      [11, 22],
    ]);
  }
  await expectClause("QSProjection3D.world3DToCanvas3/overridden");
});

// It maps a canvas position and depth back to the world point that has them. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection3D.canvas3ToWorld3D/reverses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.canvas3ToWorld3D(QSProjection3D,QSPt3f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [4, 3, 0.375],
      ]),
    ).toEqual([[0.5, 0.25, 0.75]]);
  }
  await expectClause("QSProjection3D.canvas3ToWorld3D/reverses");
});

// A T that is singular throws a RangeError. (chosen)
test("QSProjection3D.canvas3ToWorld3D/singular", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection3D.canvas3ToWorld3D(QSProjection3D,QSPt3f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 0, 8, 0, 1],
        ],
        [4, 3, 0.375],
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection3D.canvas3ToWorld3D(QSProjection3D,QSPt3f)", [
        [
          [1, 0, 0, -0.5, 0, 0, 1, -0.5, 0, -1, 0, -1.5, 0, 0, 0, 1],
          [-1, 1, -1, 1, 1, 3],
          false,
          [0, 0, 8, 8, 0, 1],
        ],
        [4, 3, 0.375],
      ]),
    ).toEqual([[0.5, 0.25, 0.75]]);
  }
  await expectClause("QSProjection3D.canvas3ToWorld3D/singular");
});

test("QSProjection3D.canvas3ToWorld3D/exact", async () => {
  await expectClause("QSProjection3D.canvas3ToWorld3D/exact");
});
