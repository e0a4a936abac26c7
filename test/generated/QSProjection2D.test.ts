// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It writes the identity. (chosen)
test("QSProjection2D::matrixI/identity", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection2D::matrixI()", [])).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  }
  await expectClause("QSProjection2D::matrixI/identity");
});

test("QSProjection2D::matrixI/exact", async () => {
  await expectClause("QSProjection2D::matrixI/exact");
});

test("QSProjection2D::copy/exact", async () => {
  await expectClause("QSProjection2D::copy/exact");
});

// A becomes A × B. Matrices are m[row][column] and map column vectors, so B acts first. (chosen)
test("QSProjection2D::multiply/order", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D::multiply(Matrix3,Matrix3)", [
        [2, 0, 0, 0, 2, 0, 0, 0, 1],
        [1, 0, 3, 0, 1, 3, 0, 0, 1],
      ]),
    ).toEqual([2, 0, 6, 0, 2, 6, 0, 0, 1]);
  }
  await expectClause("QSProjection2D::multiply/order");
});

test("QSProjection2D::multiply/exact", async () => {
  await expectClause("QSProjection2D::multiply/exact");
});

// It writes the inverse of its second argument to its first. (chosen)
test("QSProjection2D::inv/inverse", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection2D::inv(Matrix3)", [[2, 0, 1, 0, 2, 1, 0, 0, 1]])).toEqual([
      [0.5, 0, -0.5, 0, 0.5, -0.5, 0, 0, 1],
    ]);
  }
  await expectClause("QSProjection2D::inv/inverse");
});

// A matrix that is singular to within rounding, or not finite, throws a RangeError. (chosen)
test("QSProjection2D::inv/singular", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection2D::inv(Matrix3)", [[1, 2, 3, 4, 5, 6, 7, 8, 9]])).toEqual([]);
    expect(call(qt, "QSProjection2D::inv(Matrix3)", [[1, 0, 0, 0, 1, 0, 0, 0, 1]])).toEqual([
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
    ]);
  }
  await expectClause("QSProjection2D::inv/singular");
});

test("QSProjection2D::inv/exact", async () => {
  await expectClause("QSProjection2D::inv/exact");
});

// It translates. That acts after what the matrix already does: it multiplies on the left.
// (chosen)
test("QSProjection2D::applyT/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D::applyT(Matrix3,number,number)", [
        [2, 0, 0, 0, 2, 0, 0, 0, 1],
        3,
        3,
      ]),
    ).toEqual([2, 0, 3, 0, 2, 3, 0, 0, 1]);
  }
  await expectClause("QSProjection2D::applyT/afterwards");
});

test("QSProjection2D::applyT/exact", async () => {
  await expectClause("QSProjection2D::applyT/exact");
});

// It scales about the origin. That acts after what the matrix already does: it multiplies on the
// left. (chosen)
test("QSProjection2D::applyS/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D::applyS(Matrix3,number,number)", [
        [1, 0, 3, 0, 1, 3, 0, 0, 1],
        2,
        2,
      ]),
    ).toEqual([2, 0, 6, 0, 2, 6, 0, 0, 1]);
  }
  await expectClause("QSProjection2D::applyS/afterwards");
});

test("QSProjection2D::applyS/exact", async () => {
  await expectClause("QSProjection2D::applyS/exact");
});

// It maps the unit square onto the canvas rectangle, with world y upwards: (0, 0) goes to (x, y
// + h). That acts after what the matrix already does: it multiplies on the left. (chosen)
test("QSProjection2D::applyViewport/afterwards", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D::applyViewport(Matrix3,number,number,number,number)", [
        [1, 0, 0, 0, 1, 0, 0, 0, 1],
        10,
        20,
        200,
        100,
      ]),
    ).toEqual([200, 0, 10, 0, -100, 120, 0, 0, 1]);
  }
  await expectClause("QSProjection2D::applyViewport/afterwards");
});

test("QSProjection2D::applyViewport/exact", async () => {
  await expectClause("QSProjection2D::applyViewport/exact");
});

// It multiplies the matrix by the point as a column that ends in 1, and divides by the last
// coordinate. (chosen)
test("QSProjection2D.worldTransformation/homogeneous", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.worldTransformation(Matrix3,QSPt2f)", [
        [1, 0, 0, 0, 1, 0, 0, 0, 2],
        [2, 4],
      ]),
    ).toEqual([1, 2]);
  }
  await expectClause("QSProjection2D.worldTransformation/homogeneous");
});

test("QSProjection2D.worldTransformation/exact", async () => {
  await expectClause("QSProjection2D.worldTransformation/exact");
});

// T and IT start as the identity, and the clip rectangle as the unit square. (chosen)
test("QSProjection2D::QSProjection2D/initial", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection2D::QSProjection2D()", [])).toEqual([
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
      [0, 0, 1, 1],
    ]);
  }
  await expectClause("QSProjection2D::QSProjection2D/initial");
});

test("QSProjection2D::QSProjection2D/exact", async () => {
  await expectClause("QSProjection2D::QSProjection2D/exact");
});

// Each mapping from the canvas first sets IT to the inverse of T, so only T needs setting.
// (chosen)
test("QSProjection2D.IT/in-step", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection2D.IT(QSProjection2D)", [[8, 0, 2, 0, -4, 6, 0, 0, 1]])).toEqual([
      [0.125, 0, -0.25, 0, -0.25, 1.5, 0, 0, 1],
    ]);
  }
  await expectClause("QSProjection2D.IT/in-step");
});

// It takes any two opposite corners, and governs clipPoint2, clipLine2 and clipPoly2. A side may
// be infinite; NaN throws a RangeError. (chosen)
test("QSProjection2D.setClipRect/corners", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.setClipRect(number,number,number,number)", [8, 3, 2, Infinity]),
    ).toEqual([[2, 3, 8, Infinity]]);
    expect(
      call(qt, "QSProjection2D.setClipRect(number,number,number,number)", [0, 0, NaN, 1]),
    ).toEqual([]);
  }
  await expectClause("QSProjection2D.setClipRect/corners");
});

test("QSProjection2D.setClipRect/exact", async () => {
  await expectClause("QSProjection2D.setClipRect/exact");
});

// It writes the least corner, and then the greatest. (chosen)
test("QSProjection2D.getClipRect/sorted", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection2D.getClipRect(ClipRect)", [[8, 6, 2, 3]])).toEqual([2, 3, 8, 6]);
  }
  await expectClause("QSProjection2D.getClipRect/sorted");
});

test("QSProjection2D.getClipRect/exact", async () => {
  await expectClause("QSProjection2D.getClipRect/exact");
});

// It maps one coordinate by itself, which is right for a T that only scales and translates.
// (chosen)
test("QSProjection2D.world2DToCanvasX/one-axis", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world2DToCanvasX(QSProjection2D,number)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        0.5,
      ]),
    ).toEqual(6);
  }
  await expectClause("QSProjection2D.world2DToCanvasX/one-axis");
});

test("QSProjection2D.world2DToCanvasX/exact", async () => {
  await expectClause("QSProjection2D.world2DToCanvasX/exact");
});

// It is the reverse of world2DToCanvasX. (chosen)
test("QSProjection2D.canvasXToWorld2D/reverses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.canvasXToWorld2D(QSProjection2D,number)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        6,
      ]),
    ).toEqual([0.5]);
  }
  await expectClause("QSProjection2D.canvasXToWorld2D/reverses");
});

test("QSProjection2D.canvasXToWorld2D/exact", async () => {
  await expectClause("QSProjection2D.canvasXToWorld2D/exact");
});

// It maps one coordinate by itself, which is right for a T that only scales and translates.
// (chosen)
test("QSProjection2D.world2DToCanvasY/one-axis", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world2DToCanvasY(QSProjection2D,number)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        0.5,
      ]),
    ).toEqual(4);
  }
  await expectClause("QSProjection2D.world2DToCanvasY/one-axis");
});

test("QSProjection2D.world2DToCanvasY/exact", async () => {
  await expectClause("QSProjection2D.world2DToCanvasY/exact");
});

// It is the reverse of world2DToCanvasY. (chosen)
test("QSProjection2D.canvasYToWorld2D/reverses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.canvasYToWorld2D(QSProjection2D,number)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        4,
      ]),
    ).toEqual([0.5]);
  }
  await expectClause("QSProjection2D.canvasYToWorld2D/reverses");
});

test("QSProjection2D.canvasYToWorld2D/exact", async () => {
  await expectClause("QSProjection2D.canvasYToWorld2D/exact");
});

// Depth and world z are the same number. (chosen)
test("QSProjection2D.world2DToCanvasZ/unchanged", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world2DToCanvasZ(QSProjection2D,number)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        0.25,
      ]),
    ).toEqual(0.25);
  }
  await expectClause("QSProjection2D.world2DToCanvasZ/unchanged");
});

test("QSProjection2D.world2DToCanvasZ/exact", async () => {
  await expectClause("QSProjection2D.world2DToCanvasZ/exact");
});

// Depth and world z are the same number. (chosen)
test("QSProjection2D.canvasZToWorld2D/unchanged", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.canvasZToWorld2D(QSProjection2D,number)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        0.25,
      ]),
    ).toEqual(0.25);
  }
  await expectClause("QSProjection2D.canvasZToWorld2D/unchanged");
});

test("QSProjection2D.canvasZToWorld2D/exact", async () => {
  await expectClause("QSProjection2D.canvasZToWorld2D/exact");
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection2D.world2DToCanvas/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world2DToCanvas(QSProjection2D,QSPt2f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [0.5, 0.25],
      ]),
    ).toEqual([6, 5]);
  }
  await expectClause("QSProjection2D.world2DToCanvas/maps");
});

test("QSProjection2D.world2DToCanvas/exact", async () => {
  await expectClause("QSProjection2D.world2DToCanvas/exact");
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection2D.world2DToCanvas3/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world2DToCanvas3(QSProjection2D,QSPt2f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [0.5, 0.25],
      ]),
    ).toEqual([6, 5, 0]);
  }
  await expectClause("QSProjection2D.world2DToCanvas3/maps");
});

// T maps x and y, and z is the depth as it is. A 2D point has the depth 0. (chosen)
test("QSProjection2D.world2DToCanvas3/depth", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world2DToCanvas3(QSProjection2D,QSPt2f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [0.5, 0.25],
      ]),
    ).toEqual([6, 5, 0]);
  }
  await expectClause("QSProjection2D.world2DToCanvas3/depth");
});

test("QSProjection2D.world2DToCanvas3/exact", async () => {
  await expectClause("QSProjection2D.world2DToCanvas3/exact");
});

// It maps a world point to the canvas, without its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection2D.world3DToCanvas/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world3DToCanvas(QSProjection2D,QSPt3f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [0.5, 0.25, 0.75],
      ]),
    ).toEqual([6, 5]);
  }
  await expectClause("QSProjection2D.world3DToCanvas/maps");
});

test("QSProjection2D.world3DToCanvas/exact", async () => {
  await expectClause("QSProjection2D.world3DToCanvas/exact");
});

// It maps a world point to the canvas, with its depth. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection2D.world3DToCanvas3/maps", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world3DToCanvas3(QSProjection2D,QSPt3f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [0.5, 0.25, 0.75],
      ]),
    ).toEqual([6, 5, 0.75]);
  }
  await expectClause("QSProjection2D.world3DToCanvas3/maps");
});

test("QSProjection2D.world3DToCanvas3/exact", async () => {
  await expectClause("QSProjection2D.world3DToCanvas3/exact");
});

// If a subclass overrides it, the other three mappings to the canvas follow, unless they are
// overridden too. (chosen)
test("QSProjection2D.world3DToCanvas3/overridden", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.world3DToCanvas3(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [10, 20, 30],
      ]),
    ).toEqual([
      [11, 22],
      [11, 22, 30],
      [11, 22],
    ]);
  }
  await expectClause("QSProjection2D.world3DToCanvas3/overridden");
});

// It maps a canvas position and depth back to the world point that has them. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection2D.canvas3ToWorld3D/reverses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.canvas3ToWorld3D(QSProjection2D,QSPt3f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [6, 5, 0.75],
      ]),
    ).toEqual([[0.5, 0.25, 0.75]]);
  }
  await expectClause("QSProjection2D.canvas3ToWorld3D/reverses");
});

// A T that is singular throws a RangeError. (chosen)
test("QSProjection2D.canvas3ToWorld3D/singular", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection2D.canvas3ToWorld3D(QSProjection2D,QSPt3f)", [
        [8, 0, 2, 0, 0, 6, 0, 0, 1],
        [6, 5, 0.75],
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection2D.canvas3ToWorld3D(QSProjection2D,QSPt3f)", [
        [8, 0, 2, 0, -4, 6, 0, 0, 1],
        [6, 5, 0.75],
      ]),
    ).toEqual([[0.5, 0.25, 0.75]]);
  }
  await expectClause("QSProjection2D.canvas3ToWorld3D/singular");
});

test("QSProjection2D.canvas3ToWorld3D/exact", async () => {
  await expectClause("QSProjection2D.canvas3ToWorld3D/exact");
});
