// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// The light starts off, along +z, with both levels at 0. (chosen)
test("QSProjection::QSProjection/light-off", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::QSProjection()", [])).toEqual([false, [0, 0, 1], 0, 0]);
  }
  await expectClause("QSProjection::QSProjection/light-off");
});

test("QSProjection::QSProjection/exact", async () => {
  await expectClause("QSProjection::QSProjection/exact");
});

// It turns the light on or off. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
test("QSProjection.setLight/switches", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.setLight(Light,boolean)", [[true, [0, 0, 1], 10, -20], false]),
    ).toEqual([false, [0, 0, 1], 10, -20]);
  }
  await expectClause("QSProjection.setLight/switches");
});

test("QSProjection.setLight/exact", async () => {
  await expectClause("QSProjection.setLight/exact");
});

// It sets the light's direction, which is a unit vector, and its two levels, which are ints from
// -50 to 50. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.setLightParameters/stores", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.setLightParameters(Light,QSPt3f,number,number)", [
        [true, [0, 0, 1], 0, 0],
        [0.6, 0, 0.8],
        -50,
        50,
      ]),
    ).toEqual([true, [true, [0.6, 0, 0.8], -50, 50]]);
  }
  await expectClause("QSProjection.setLightParameters/stores");
});

// The vector may have any length: it is normalized. (chosen)
test("QSProjection.setLightParameters/normalizes", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.setLightParameters(Light,QSPt3f,number,number)", [
        [true, [0, 0, 1], 0, 0],
        [3, 0, 4],
        -50,
        50,
      ]),
    ).toEqual([true, [true, [0.6, 0, 0.8], -50, 50]]);
  }
  await expectClause("QSProjection.setLightParameters/normalizes");
});

// A level outside -50..50, or a vector that is zero or not finite, throws a RangeError and
// changes nothing. (chosen)
test("QSProjection.setLightParameters/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.setLightParameters(Light,QSPt3f,number,number)", [
        [true, [0, 0, 1], 10, -20],
        [1, 0, 0],
        0,
        51,
      ]),
    ).toEqual([false, [true, [0, 0, 1], 10, -20]]);
    expect(
      call(qt, "QSProjection.setLightParameters(Light,QSPt3f,number,number)", [
        [true, [0, 0, 1], 10, -20],
        [0, 0, 0],
        0,
        0,
      ]),
    ).toEqual([false, [true, [0, 0, 1], 10, -20]]);
  }
  await expectClause("QSProjection.setLightParameters/refuses");
});

test("QSProjection.setLightParameters/exact", async () => {
  await expectClause("QSProjection.setLightParameters/exact");
});

// It says whether the light is on. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
test("QSProjection.light/stored", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.light(Light)", [[true, [0, 0, 5], 10, -20]])).toEqual(true);
  }
  await expectClause("QSProjection.light/stored");
});

test("QSProjection.light/exact", async () => {
  await expectClause("QSProjection.light/exact");
});

// It is the light's direction, normalized. (documented in QSProjection Class Reference, KMatplot
// 0.4 documentation)
test("QSProjection.lightVector/stored", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.lightVector(Light)", [[true, [0, 0, 5], 10, -20]])).toEqual([
      0, 0, 1,
    ]);
  }
  await expectClause("QSProjection.lightVector/stored");
});

test("QSProjection.lightVector/exact", async () => {
  await expectClause("QSProjection.lightVector/exact");
});

// It is the ambient level. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
test("QSProjection.ambientLight/stored", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.ambientLight(Light)", [[true, [0, 0, 5], 10, -20]])).toEqual(10);
  }
  await expectClause("QSProjection.ambientLight/stored");
});

test("QSProjection.ambientLight/exact", async () => {
  await expectClause("QSProjection.ambientLight/exact");
});

// It is the directed level. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
test("QSProjection.directedLight/stored", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.directedLight(Light)", [[true, [0, 0, 5], 10, -20]])).toEqual(
      -20,
    );
  }
  await expectClause("QSProjection.directedLight/stored");
});

test("QSProjection.directedLight/exact", async () => {
  await expectClause("QSProjection.directedLight/exact");
});

// Red, green and blue are multiplied by (ambient + 50) / 100 + (directed + 50) / 100 × the
// cosine between the normal and the light vector, which points towards the light. A negative
// cosine counts as 0. They are rounded and held to 255; alpha and the style stay. (chosen)
test("QSProjection.shade/lambert", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[],QSGFill[])", [
        [true, [0, 0, 1], 0, 0],
        [1, 200, 100, 0, 77],
        [0, 0, 1],
        [
          [0, 0],
          [0, 1],
          [1, 0],
        ],
        [],
      ]),
    ).toEqual([1, 200, 100, 0, 77]);
    expect(
      call(qt, "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[],QSGFill[])", [
        [true, [0, 0, 1], 0, 0],
        [1, 200, 100, 0, 77],
        [1, 0, 0],
        [
          [0, 0],
          [0, 1],
          [1, 0],
        ],
        [],
      ]),
    ).toEqual([1, 100, 50, 0, 77]);
    expect(
      call(qt, "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[],QSGFill[])", [
        [true, [0, 0, 1], 50, 50],
        [1, 200, 100, 0, 77],
        [0, 0, 1],
        [
          [0, 0],
          [0, 1],
          [1, 0],
        ],
        [],
      ]),
    ).toEqual([1, 255, 200, 0, 77]);
  }
  await expectClause("QSProjection.shade/lambert");
});

// If the canvas points show the bottom, the normal is reversed, and bottomFill takes the fill's
// place unless it is null. (chosen)
test("QSProjection.shade/back-face", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[],QSGFill[])", [
        [true, [0, 0, 1], 0, 0],
        [1, 200, 100, 0, 77],
        [0, 0, 1],
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        [[1, 0, 0, 80, 255]],
      ]),
    ).toEqual([1, 0, 0, 40, 255]);
  }
  await expectClause("QSProjection.shade/back-face");
});

// With the light off the fill stays as it is, on a back face too. (chosen)
test("QSProjection.shade/light-off", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[],QSGFill[])", [
        [false, [0, 0, 1], 0, 0],
        [1, 200, 100, 0, 77],
        [0, 0, 1],
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        [[1, 0, 0, 80, 255]],
      ]),
    ).toEqual([1, 200, 100, 0, 77]);
  }
  await expectClause("QSProjection.shade/light-off");
});

test("QSProjection.shade/exact", async () => {
  await expectClause("QSProjection.shade/exact");
});

// It writes one interpolated value for each point. A point at a vertex gets that vertex's own.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection::clipVertexNormals/at-vertices", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexNormals(QSPt3f[],QSPt3f[],QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 2],
          [0, 0, 2],
        ],
        [
          [2, 0, 2],
          [0, 0, 0],
        ],
        [
          [0, 0, 1],
          [1, 0, 0],
          [1, 0, 0],
          [0, 0, 1],
        ],
      ]),
    ).toEqual([
      [1, 0, 0],
      [0, 0, 1],
    ]);
  }
  await expectClause("QSProjection::clipVertexNormals/at-vertices");
});

// Along an edge it is linear between the edge's two ends. The result is not normalized. (chosen)
test("QSProjection::clipVertexNormals/along-edges", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexNormals(QSPt3f[],QSPt3f[],QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 2],
          [0, 0, 2],
        ],
        [[0.5, 0, 0]],
        [
          [0, 0, 1],
          [1, 0, 0],
          [1, 0, 0],
          [0, 0, 1],
        ],
      ]),
    ).toEqual([[0.25, 0, 0.75]]);
  }
  await expectClause("QSProjection::clipVertexNormals/along-edges");
});

// No channel or component leaves the range of the vertices' own, in a concave or folded polygon
// too. (chosen)
test("QSProjection::clipVertexNormals/in-range", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexNormals(QSPt3f[],QSPt3f[],QSPt3f[])", [
        [
          [-0.01, -0.01, 4],
          [0.02, -0.01, -6],
          [0.02, 0.02, 13],
          [-0.01, 0.02, -6],
        ],
        [[0, 0.01, 0]],
        [
          [0, 0, 1],
          [1, 0, 0],
          [1, 0, 0],
          [0, 0, 1],
        ],
      ]),
    ).toEqual([[0, 0, 1]]);
  }
  await expectClause("QSProjection::clipVertexNormals/in-range");
});

// Values that change only across a wall do so evenly, however tall it is. (chosen)
test("QSProjection::clipVertexNormals/mixed-magnitudes", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexNormals(QSPt3f[],QSPt3f[],QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 1e200],
          [0, 0, 1e200],
        ],
        [[1, 0, 1]],
        [
          [0, 0, 1],
          [1, 0, 0],
          [1, 0, 0],
          [0, 0, 1],
        ],
      ]),
    ).toEqual([[0.5, 0, 0.5]]);
  }
  await expectClause("QSProjection::clipVertexNormals/mixed-magnitudes");
});

// Inside it uses mean value coordinates in the polygon's plane, which suit concave polygons and
// reproduce a linear field. A polygon with no area uses its nearest edge. (chosen)
test("QSProjection::clipVertexNormals/inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexNormals(QSPt3f[],QSPt3f[],QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 2],
          [0, 0, 2],
        ],
        [[1, 0, 1]],
        [
          [0, 0, 1],
          [1, 0, 0],
          [1, 0, 0],
          [0, 0, 1],
        ],
      ]),
    ).toEqual([[0.5, 0, 0.5]]);
  }
  await expectClause("QSProjection::clipVertexNormals/inside");
});

test("QSProjection::clipVertexNormals/exact", async () => {
  await expectClause("QSProjection::clipVertexNormals/exact");
});

// It writes one interpolated value for each point. A point at a vertex gets that vertex's own.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection::clipVertexColors/at-vertices", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexColors(QSPt3f[],QSPt3f[],QSGFill[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 2],
          [0, 0, 2],
        ],
        [
          [2, 0, 2],
          [0, 0, 0],
        ],
        [
          [1, 0, 0, 0, 0],
          [1, 200, 100, 0, 40],
          [1, 200, 100, 0, 40],
          [1, 0, 0, 0, 0],
        ],
      ]),
    ).toEqual([
      [1, 200, 100, 0, 40],
      [1, 0, 0, 0, 0],
    ]);
  }
  await expectClause("QSProjection::clipVertexColors/at-vertices");
});

// Along an edge it is linear between the edge's two ends. All four channels are rounded, and the
// style is that of the heaviest vertex. (chosen)
test("QSProjection::clipVertexColors/along-edges", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexColors(QSPt3f[],QSPt3f[],QSGFill[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 2],
          [0, 0, 2],
        ],
        [[0.5, 0, 0]],
        [
          [1, 0, 0, 0, 0],
          [1, 200, 100, 0, 40],
          [1, 200, 100, 0, 40],
          [1, 0, 0, 0, 0],
        ],
      ]),
    ).toEqual([[1, 50, 25, 0, 10]]);
  }
  await expectClause("QSProjection::clipVertexColors/along-edges");
});

// No channel or component leaves the range of the vertices' own, in a concave or folded polygon
// too. (chosen)
test("QSProjection::clipVertexColors/in-range", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexColors(QSPt3f[],QSPt3f[],QSGFill[])", [
        [
          [-0.01, -0.01, 4],
          [0.02, -0.01, -6],
          [0.02, 0.02, 13],
          [-0.01, 0.02, -6],
        ],
        [[0, 0.01, 0]],
        [
          [1, 0, 0, 0, 0],
          [1, 200, 100, 0, 40],
          [1, 200, 100, 0, 40],
          [1, 0, 0, 0, 0],
        ],
      ]),
    ).toEqual([[1, 0, 0, 0, 0]]);
  }
  await expectClause("QSProjection::clipVertexColors/in-range");
});

// Values that change only across a wall do so evenly, however tall it is. (chosen)
test("QSProjection::clipVertexColors/mixed-magnitudes", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexColors(QSPt3f[],QSPt3f[],QSGFill[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 1e200],
          [0, 0, 1e200],
        ],
        [[1, 0, 1]],
        [
          [1, 0, 0, 0, 0],
          [1, 200, 100, 0, 40],
          [1, 200, 100, 0, 40],
          [1, 0, 0, 0, 0],
        ],
      ]),
    ).toEqual([[1, 100, 50, 0, 20]]);
  }
  await expectClause("QSProjection::clipVertexColors/mixed-magnitudes");
});

// Inside it uses mean value coordinates in the polygon's plane, which suit concave polygons and
// reproduce a linear field. A polygon with no area uses its nearest edge. (chosen)
test("QSProjection::clipVertexColors/inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexColors(QSPt3f[],QSPt3f[],QSGFill[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 0, 2],
          [0, 0, 2],
        ],
        [[1, 0, 1]],
        [
          [1, 0, 0, 0, 0],
          [1, 200, 100, 0, 40],
          [1, 200, 100, 0, 40],
          [1, 0, 0, 0, 0],
        ],
      ]),
    ).toEqual([[1, 100, 50, 0, 20]]);
  }
  await expectClause("QSProjection::clipVertexColors/inside");
});

test("QSProjection::clipVertexColors/exact", async () => {
  await expectClause("QSProjection::clipVertexColors/exact");
});

// Rejected is 0, Clipped is 1 and Accepted is 2. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
test("QSProjection::ClipResult/numbers", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::ClipResult()", [])).toEqual([0, 1, 2, 0, 1, 2, 0, 1, 2]);
  }
  await expectClause("QSProjection::ClipResult/numbers");
});

// A point in the clip rectangle is Accepted, and any other is Rejected. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.clipPoint2/inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoint2(ClipRect,QSPt2f)", [
        [2, 3, 8, 6],
        [4, 4],
      ]),
    ).toEqual(2);
    expect(
      call(qt, "QSProjection.clipPoint2(ClipRect,QSPt2f)", [
        [2, 3, 8, 6],
        [0.5, 0.5],
      ]),
    ).toEqual(0);
  }
  await expectClause("QSProjection.clipPoint2/inside");
});

// The boundary is inside. (chosen)
test("QSProjection.clipPoint2/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoint2(ClipRect,QSPt2f)", [
        [0, 0, 1, 1],
        [1, 0],
      ]),
    ).toEqual(2);
  }
  await expectClause("QSProjection.clipPoint2/boundary");
});

test("QSProjection.clipPoint2/exact", async () => {
  await expectClause("QSProjection.clipPoint2/exact");
});

// A point in the unit cube is Accepted, and any other is Rejected. (chosen)
test("QSProjection.clipPoint3/inside", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.clipPoint3(QSPt3f)", [[0.5, 0.5, 0.5]])).toEqual(2);
    expect(call(qt, "QSProjection.clipPoint3(QSPt3f)", [[0.5, 0.5, 2]])).toEqual(0);
  }
  await expectClause("QSProjection.clipPoint3/inside");
});

// The surface is inside. (chosen)
test("QSProjection.clipPoint3/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.clipPoint3(QSPt3f)", [[1, 0, 1]])).toEqual(2);
  }
  await expectClause("QSProjection.clipPoint3/boundary");
});

test("QSProjection.clipPoint3/exact", async () => {
  await expectClause("QSProjection.clipPoint3/exact");
});

// Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they
// were. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.clipLine2/untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [0, 0],
        [1, 0.5],
      ]),
    ).toEqual([2, [0, 0], [1, 0.5]]);
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [2, 0],
        [3, 1],
      ]),
    ).toEqual([0, [2, 0], [3, 1]]);
  }
  await expectClause("QSProjection.clipLine2/untouched");
});

// A segment that is partly inside is Clipped to that part. One that misses is Rejected.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.clipLine2/part-inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [2, 0.5],
        [-1, 0.5],
      ]),
    ).toEqual([1, [1, 0.5], [0, 0.5]]);
  }
  await expectClause("QSProjection.clipLine2/part-inside");
});

// A clipped segment keeps its direction. (chosen)
test("QSProjection.clipLine2/direction", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [2, 0.5],
        [-1, 0.5],
      ]),
    ).toEqual([1, [1, 0.5], [0, 0.5]]);
  }
  await expectClause("QSProjection.clipLine2/direction");
});

// The boundary is inside, and clipped ends are within it exactly. A segment that only touches is
// clipped to that point. (chosen)
test("QSProjection.clipLine2/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [1, 0.5],
        [1, -2],
      ]),
    ).toEqual([1, [1, 0.5], [1, 0]]);
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [0, 2],
        [2, 0],
      ]),
    ).toEqual([1, [1, 1], [1, 1]]);
  }
  await expectClause("QSProjection.clipLine2/boundary");
});

// A segment with a NaN or infinite coordinate is Rejected. (chosen)
test("QSProjection.clipLine2/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [0.5, 0.5],
        [Infinity, 0.5],
      ]),
    ).toEqual([0, [0.5, 0.5], [Infinity, 0.5]]);
    expect(
      call(qt, "QSProjection.clipLine2(ClipRect,QSPt2f,QSPt2f)", [
        [0, 0, 1, 1],
        [0.5, NaN],
        [0.5, 0.5],
      ]),
    ).toEqual([0, [0.5, NaN], [0.5, 0.5]]);
  }
  await expectClause("QSProjection.clipLine2/gap");
});

test("QSProjection.clipLine2/exact", async () => {
  await expectClause("QSProjection.clipLine2/exact");
});

// Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they
// were. (chosen)
test("QSProjection.clipLine3/untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [0, 0, 0.5],
        [1, 0.5, 0.5],
      ]),
    ).toEqual([2, [0, 0, 0.5], [1, 0.5, 0.5]]);
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [2, 0, 0.5],
        [3, 1, 0.5],
      ]),
    ).toEqual([0, [2, 0, 0.5], [3, 1, 0.5]]);
  }
  await expectClause("QSProjection.clipLine3/untouched");
});

// A segment that is partly inside is Clipped to that part. One that misses is Rejected. (chosen)
test("QSProjection.clipLine3/part-inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [2, 0.5, 0.5],
        [-1, 0.5, 0.5],
      ]),
    ).toEqual([1, [1, 0.5, 0.5], [0, 0.5, 0.5]]);
  }
  await expectClause("QSProjection.clipLine3/part-inside");
});

// A clipped segment keeps its direction. (chosen)
test("QSProjection.clipLine3/direction", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [2, 0.5, 0.5],
        [-1, 0.5, 0.5],
      ]),
    ).toEqual([1, [1, 0.5, 0.5], [0, 0.5, 0.5]]);
  }
  await expectClause("QSProjection.clipLine3/direction");
});

// The boundary is inside, and clipped ends are within it exactly. A segment that only touches is
// clipped to that point. (chosen)
test("QSProjection.clipLine3/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [1, 0.5, 0.5],
        [1, -2, 0.5],
      ]),
    ).toEqual([1, [1, 0.5, 0.5], [1, 0, 0.5]]);
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [0, 2, 0.5],
        [2, 0, 0.5],
      ]),
    ).toEqual([1, [1, 1, 0.5], [1, 1, 0.5]]);
  }
  await expectClause("QSProjection.clipLine3/boundary");
});

// A segment with a NaN or infinite coordinate is Rejected. (chosen)
test("QSProjection.clipLine3/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [0.5, 0.5, 0.5],
        [Infinity, 0.5, 0.5],
      ]),
    ).toEqual([0, [0.5, 0.5, 0.5], [Infinity, 0.5, 0.5]]);
    expect(
      call(qt, "QSProjection.clipLine3(QSPt3f,QSPt3f)", [
        [0.5, NaN, 0.5],
        [0.5, 0.5, 0.5],
      ]),
    ).toEqual([0, [0.5, NaN, 0.5], [0.5, 0.5, 0.5]]);
  }
  await expectClause("QSProjection.clipLine3/gap");
});

test("QSProjection.clipLine3/exact", async () => {
  await expectClause("QSProjection.clipLine3/exact");
});

// Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they
// were. (chosen)
test("QSProjection::clipLine/untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [0, 0],
        [1, 0.5],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([2, [0, 0], [1, 0.5]]);
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [2, 0],
        [3, 1],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([0, [2, 0], [3, 1]]);
  }
  await expectClause("QSProjection::clipLine/untouched");
});

// A segment that is partly inside is Clipped to that part. One that misses is Rejected. (chosen)
test("QSProjection::clipLine/part-inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [2, 0.5],
        [-1, 0.5],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([1, [1, 0.5], [0, 0.5]]);
  }
  await expectClause("QSProjection::clipLine/part-inside");
});

// A clipped segment keeps its direction. (chosen)
test("QSProjection::clipLine/direction", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [2, 0.5],
        [-1, 0.5],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([1, [1, 0.5], [0, 0.5]]);
  }
  await expectClause("QSProjection::clipLine/direction");
});

// The boundary is inside, and clipped ends are within it exactly. A segment that only touches is
// clipped to that point. (chosen)
test("QSProjection::clipLine/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [1, 0.5],
        [1, -2],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([1, [1, 0.5], [1, 0]]);
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [0, 2],
        [2, 0],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([1, [1, 1], [1, 1]]);
  }
  await expectClause("QSProjection::clipLine/boundary");
});

// A segment with a NaN or infinite coordinate is Rejected. (chosen)
test("QSProjection::clipLine/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [0.5, 0.5],
        [Infinity, 0.5],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([0, [0.5, 0.5], [Infinity, 0.5]]);
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [0.5, NaN],
        [0.5, 0.5],
        [0, 0],
        [1, 1],
      ]),
    ).toEqual([0, [0.5, NaN], [0.5, 0.5]]);
  }
  await expectClause("QSProjection::clipLine/gap");
});

// clip_pos is a corner of the rectangle, and clip_area its size, which may be negative. (chosen)
test("QSProjection::clipLine/area", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipLine(QSPt2f,QSPt2f,QSPt2f,QSPt2f)", [
        [0, 4],
        [9, 4],
        [8, 6],
        [-6, -3],
      ]),
    ).toEqual([1, [2, 4], [8, 4]]);
  }
  await expectClause("QSProjection::clipLine/area");
});

test("QSProjection::clipLine/exact", async () => {
  await expectClause("QSProjection::clipLine/exact");
});

// Clipped writes the vertices, their count and their flags. Accepted and Rejected write no
// vertex. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.clipPoly2/untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[],number)", [
        [0, 0, 1, 1],
        [
          [0.5, 0.25],
          [1.5, 0.25],
          [0.5, 0.75],
        ],
        [],
        4,
      ]),
    ).toEqual([
      [
        1,
        4,
        [
          [0.5, 0.25],
          [1, 0.25],
          [1, 0.5],
          [0.5, 0.75],
        ],
        [true, false, true, true],
      ],
    ]);
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[],number)", [
        [0, 0, 1, 1],
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        [],
        0,
      ]),
    ).toEqual([[2, -1, [], []]]);
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[],number)", [
        [0, 0, 1, 1],
        [
          [2, 0],
          [3, 0],
          [2, 1],
        ],
        [],
        0,
      ]),
    ).toEqual([[0, -1, [], []]]);
  }
  await expectClause("QSProjection.clipPoly2/untouched");
});

// Accepted and Rejected leave the count and the flags as they were. (chosen)
test("QSProjection.clipPoly2/count-untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[],number)", [
        [0, 0, 1, 1],
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        [],
        0,
      ]),
    ).toEqual([[2, -1, [], []]]);
  }
  await expectClause("QSProjection.clipPoly2/count-untouched");
});

// A Clipped result with more vertices than there is room for throws a RangeError. Only the final
// count matters. (chosen)
test("QSProjection.clipPoly2/room", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[],number)", [
        [0, 0, 1, 1],
        [
          [0.5, 0.25],
          [1.5, 0.25],
          [0.5, 0.75],
        ],
        [],
        3,
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[],number)", [
        [0, 0, 1, 1],
        [
          [0.5, 0.25],
          [1.5, 0.25],
          [0.5, 0.75],
        ],
        [],
        4,
      ]),
    ).toEqual([
      [
        1,
        4,
        [
          [0.5, 0.25],
          [1, 0.25],
          [1, 0.5],
          [0.5, 0.75],
        ],
        [true, false, true, true],
      ],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/room");
});

test("QSProjection.clipPoly2/exact", async () => {
  await expectClause("QSProjection.clipPoly2/exact");
});

// What is left is the part of the polygon in the clip rectangle: it has that part's area.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.clipPoly2/intersection", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [-1, -1],
          [2, -1],
          [2, 2],
          [-1, 2],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ],
      [false, false, false, false],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/intersection");
});

// The edges to draw are what is inside of the polygon's own, less those that inedges turns off.
// Edges made by clipping are not drawn. (documented in QSProjection Class Reference, KMatplot
// 0.4 documentation)
test("QSProjection.clipPoly2/edges-to-draw", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0.5, 0.25],
          [1.5, 0.25],
          [0.5, 0.75],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25],
        [1, 0.25],
        [1, 0.5],
        [0.5, 0.75],
      ],
      [true, false, true, true],
    ]);
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0.5, 0.25],
          [1.5, 0.25],
          [0.5, 0.75],
        ],
        [true, false, true],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25],
        [1, 0.25],
        [1, 0.5],
        [0.5, 0.75],
      ],
      [true, false, false, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/edges-to-draw");
});

// Flag i is for the edge from vertex i to the next. The vertices keep their order. (chosen)
test("QSProjection.clipPoly2/edge-order", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0.5, 0.25],
          [1.5, 0.25],
          [0.5, 0.75],
        ],
        [false, true, true],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25],
        [1, 0.25],
        [1, 0.5],
        [0.5, 0.75],
      ],
      [false, false, true, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/edge-order");
});

// The short form returns what is left whatever the result: all of an Accepted polygon, and
// nothing of a Rejected one. (chosen)
test("QSProjection.clipPoly2/short-form", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
        [],
      ]),
    ).toEqual([
      2,
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      [true, true, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/short-form");
});

// The boundary is inside. A Clipped polygon has at least three vertices, each within the
// boundary exactly, and none the same as the next. (chosen)
test("QSProjection.clipPoly2/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0.5, 0.5],
          [1, 0],
          [2, 0.5],
          [1, 1],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.5],
        [1, 0],
        [1, 1],
      ],
      [true, false, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/boundary");
});

// A polygon that touches the boundary from outside, or wraps round a corner without entering, is
// Rejected. (chosen)
test("QSProjection.clipPoly2/only-touching", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0.5, 1],
          [1, 1],
          [1, 0.5],
          [2, 0.5],
          [2, 2],
          [0.5, 2],
        ],
        [],
      ]),
    ).toEqual([0, [], []]);
  }
  await expectClause("QSProjection.clipPoly2/only-touching");
});

// A concave polygon that is cut into pieces stays one outline. The pieces are joined along the
// boundary by edges that are not drawn. (chosen)
test("QSProjection.clipPoly2/pieces", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0, 0.5],
          [0.25, 1.5],
          [0.5, 0.5],
          [1, 1.5],
          [0, 2.5],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0, 0.5],
        [0.125, 1],
        [0.375, 1],
        [0.5, 0.5],
        [0.75, 1],
        [0, 1],
      ],
      [true, false, true, true, false, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly2/pieces");
});

// A polygon with a NaN or infinite coordinate is Rejected. (chosen)
test("QSProjection.clipPoly2/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly2(ClipRect,QSPt2f[],boolean[])", [
        [0, 0, 1, 1],
        [
          [0, 0],
          [1, 0],
          [NaN, 1],
        ],
        [],
      ]),
    ).toEqual([0, [], []]);
  }
  await expectClause("QSProjection.clipPoly2/gap");
});

test("QSProjection.clipPoly2/exact-short", async () => {
  await expectClause("QSProjection.clipPoly2/exact-short");
});

// Clipped writes the vertices, their count and their flags. Accepted and Rejected write no
// vertex. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection.clipPoly3/untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[],number)", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [],
        4,
      ]),
    ).toEqual([
      [
        1,
        4,
        [
          [0.5, 0.25, 0.5],
          [1, 0.25, 0.5],
          [1, 0.5, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [true, false, true, true],
      ],
    ]);
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[],number)", [
        [
          [0, 0, 0.5],
          [1, 0, 0.5],
          [0, 1, 0.5],
        ],
        [],
        0,
      ]),
    ).toEqual([[2, -1, [], []]]);
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[],number)", [
        [
          [2, 0, 0.5],
          [3, 0, 0.5],
          [2, 1, 0.5],
        ],
        [],
        0,
      ]),
    ).toEqual([[0, -1, [], []]]);
  }
  await expectClause("QSProjection.clipPoly3/untouched");
});

// Accepted and Rejected leave the count and the flags as they were. (chosen)
test("QSProjection.clipPoly3/count-untouched", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[],number)", [
        [
          [0, 0, 0.5],
          [1, 0, 0.5],
          [0, 1, 0.5],
        ],
        [],
        0,
      ]),
    ).toEqual([[2, -1, [], []]]);
  }
  await expectClause("QSProjection.clipPoly3/count-untouched");
});

// A Clipped result with more vertices than there is room for throws a RangeError. Only the final
// count matters. (chosen)
test("QSProjection.clipPoly3/room", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[],number)", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [],
        3,
      ]),
    ).toEqual([]);
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[],number)", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [],
        4,
      ]),
    ).toEqual([
      [
        1,
        4,
        [
          [0.5, 0.25, 0.5],
          [1, 0.25, 0.5],
          [1, 0.5, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [true, false, true, true],
      ],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/room");
});

test("QSProjection.clipPoly3/exact", async () => {
  await expectClause("QSProjection.clipPoly3/exact");
});

// It clips to the cube from (0, 0, 0) to (1, 1, 1): a level polygon within its height keeps the
// area that is over the unit square. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
test("QSProjection.clipPoly3/unit-cube", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25, 0.5],
        [1, 0.25, 0.5],
        [1, 0.5, 0.5],
        [0.5, 0.75, 0.5],
      ],
      [true, false, true, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/unit-cube");
});

// The edges to draw are what is inside of the polygon's own, less those that inedges turns off.
// Edges made by clipping are not drawn. (documented in QSProjection Class Reference, KMatplot
// 0.4 documentation)
test("QSProjection.clipPoly3/edges-to-draw", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25, 0.5],
        [1, 0.25, 0.5],
        [1, 0.5, 0.5],
        [0.5, 0.75, 0.5],
      ],
      [true, false, true, true],
    ]);
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [true, false, true],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25, 0.5],
        [1, 0.25, 0.5],
        [1, 0.5, 0.5],
        [0.5, 0.75, 0.5],
      ],
      [true, false, false, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/edges-to-draw");
});

// Flag i is for the edge from vertex i to the next. The vertices keep their order. (chosen)
test("QSProjection.clipPoly3/edge-order", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [false, true, true],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.25, 0.5],
        [1, 0.25, 0.5],
        [1, 0.5, 0.5],
        [0.5, 0.75, 0.5],
      ],
      [false, false, true, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/edge-order");
});

// The short form returns what is left whatever the result: all of an Accepted polygon, and
// nothing of a Rejected one. (chosen)
test("QSProjection.clipPoly3/short-form", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0, 0, 0.5],
          [1, 0, 0.5],
          [0, 1, 0.5],
        ],
        [],
      ]),
    ).toEqual([
      2,
      [
        [0, 0, 0.5],
        [1, 0, 0.5],
        [0, 1, 0.5],
      ],
      [true, true, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/short-form");
});

// The boundary is inside. A Clipped polygon has at least three vertices, each within the
// boundary exactly, and none the same as the next. (chosen)
test("QSProjection.clipPoly3/boundary", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0.5, 0.5, 0.5],
          [1, 0, 0.5],
          [2, 0.5, 0.5],
          [1, 1, 0.5],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0.5, 0.5, 0.5],
        [1, 0, 0.5],
        [1, 1, 0.5],
      ],
      [true, false, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/boundary");
});

// A polygon that touches the boundary from outside, or wraps round a corner without entering, is
// Rejected. (chosen)
test("QSProjection.clipPoly3/only-touching", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0.5, 1, 0.5],
          [1, 1, 0.5],
          [1, 0.5, 0.5],
          [2, 0.5, 0.5],
          [2, 2, 0.5],
          [0.5, 2, 0.5],
        ],
        [],
      ]),
    ).toEqual([0, [], []]);
  }
  await expectClause("QSProjection.clipPoly3/only-touching");
});

// A concave polygon that is cut into pieces stays one outline. The pieces are joined along the
// boundary by edges that are not drawn. (chosen)
test("QSProjection.clipPoly3/pieces", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0, 0.5, 0.5],
          [0.25, 1.5, 0.5],
          [0.5, 0.5, 0.5],
          [1, 1.5, 0.5],
          [0, 2.5, 0.5],
        ],
        [],
      ]),
    ).toEqual([
      1,
      [
        [0, 0.5, 0.5],
        [0.125, 1, 0.5],
        [0.375, 1, 0.5],
        [0.5, 0.5, 0.5],
        [0.75, 1, 0.5],
        [0, 1, 0.5],
      ],
      [true, false, true, true, false, true],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/pieces");
});

// A polygon with a NaN or infinite coordinate is Rejected. (chosen)
test("QSProjection.clipPoly3/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],boolean[])", [
        [
          [0, 0, 0.5],
          [1, 0, 0.5],
          [NaN, 1, 0.5],
        ],
        [],
      ]),
    ).toEqual([0, [], []]);
  }
  await expectClause("QSProjection.clipPoly3/gap");
});

test("QSProjection.clipPoly3/exact-short", async () => {
  await expectClause("QSProjection.clipPoly3/exact-short");
});

// The cube argument is taken to be the polygon's bounding box from getPoly3Cube. It may be null,
// and the result does not depend on it. (chosen)
test("QSProjection.clipPoly3/cube-argument", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.clipPoly3(QSPt3f[],QSPt3f[])", [
        [
          [0.5, 0.25, 0.5],
          [1.5, 0.25, 0.5],
          [0.5, 0.75, 0.5],
        ],
        [
          [5, 5, 5],
          [6, 6, 6],
        ],
      ]),
    ).toEqual([
      [
        [0.5, 0.25, 0.5],
        [1, 0.25, 0.5],
        [1, 0.5, 0.5],
        [0.5, 0.75, 0.5],
      ],
      [
        [0.5, 0.25, 0.5],
        [1, 0.25, 0.5],
        [1, 0.5, 0.5],
        [0.5, 0.75, 0.5],
      ],
    ]);
  }
  await expectClause("QSProjection.clipPoly3/cube-argument");
});

// It is the double nearest to pi. (chosen)
test("QSProjection::pi/nearest", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::pi()", [])).toEqual(3.141592653589793);
  }
  await expectClause("QSProjection::pi/nearest");
});

test("QSProjection::pi/exact", async () => {
  await expectClause("QSProjection::pi/exact");
});

// It is deg × pi / 180, multiplying first. (documented in qsprojection.h Source File, KMatplot
// 0.4 documentation)
test("QSProjection::degToRad/converts", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::degToRad(number)", [180])).toEqual(3.141592653589793);
  }
  await expectClause("QSProjection::degToRad/converts");
});

test("QSProjection::degToRad/exact", async () => {
  await expectClause("QSProjection::degToRad/exact");
});

// It is rad × 180 / pi, multiplying first. (documented in qsprojection.h Source File, KMatplot
// 0.4 documentation)
test("QSProjection::radToDeg/converts", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::radToDeg(number)", [3.141592653589793])).toEqual(180);
  }
  await expectClause("QSProjection::radToDeg/converts");
});

test("QSProjection::radToDeg/exact", async () => {
  await expectClause("QSProjection::radToDeg/exact");
});

// It keeps x and y, and transforms nothing. (documented in qsprojection.h Source File, KMatplot
// 0.4 documentation)
test("QSProjection.map/drops-z", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.map(QSPt3f)", [[1, 2, 3]])).toEqual([1, 2]);
  }
  await expectClause("QSProjection.map/drops-z");
});

test("QSProjection.map/exact-3D", async () => {
  await expectClause("QSProjection.map/exact-3D");
});

// It adds a z of 0, and transforms nothing. (chosen)
test("QSProjection.map/adds-z", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.map(QSPt2f)", [[1, 2]])).toEqual([1, 2, 0]);
  }
  await expectClause("QSProjection.map/adds-z");
});

test("QSProjection.map/exact-2D", async () => {
  await expectClause("QSProjection.map/exact-2D");
});

// It is the dot product. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
test("QSProjection::dotProduct/sum", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::dotProduct(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [4, -5, 6],
      ]),
    ).toEqual(12);
  }
  await expectClause("QSProjection::dotProduct/sum");
});

test("QSProjection::dotProduct/exact", async () => {
  await expectClause("QSProjection::dotProduct/exact");
});

// It is the cross product of the first with the second. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection::vectorProduct/cross", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::vectorProduct(QSPt3f,QSPt3f)", [
        [1, 2, 3],
        [4, 5, 6],
      ]),
    ).toEqual([-3, 6, -3]);
  }
  await expectClause("QSProjection::vectorProduct/cross");
});

test("QSProjection::vectorProduct/exact", async () => {
  await expectClause("QSProjection::vectorProduct/exact");
});

// It is the vector of length 1 in the same direction. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
test("QSProjection::normalize/unit", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::normalize(QSPt3f)", [[3, 0, 4]])).toEqual([0.6, 0, 0.8]);
    expect(call(qt, "QSProjection::normalize(QSPt3f)", [[0, 1e300, 0]])).toEqual([0, 1, 0]);
  }
  await expectClause("QSProjection::normalize/unit");
});

// A vector that is zero, or not finite, gives zero. (chosen)
test("QSProjection::normalize/no-direction", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::normalize(QSPt3f)", [[0, 0, 0]])).toEqual([0, 0, 0]);
  }
  await expectClause("QSProjection::normalize/no-direction");
});

test("QSProjection::normalize/exact", async () => {
  await expectClause("QSProjection::normalize/exact");
});

// It is perpendicular to the polygon, and of unit length if normalize is set. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection::normal/perpendicular", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::normal(QSPt3f[],boolean)", [
        [
          [0, 0, 0],
          [2, 1, 0],
          [4, 0, 0],
          [2, 4, 0],
        ],
        true,
      ]),
    ).toEqual([0, 0, 1]);
  }
  await expectClause("QSProjection::normal/perpendicular");
});

// It points to the side from which the vertices run counter-clockwise. Without normalize, its
// length is twice the area. (chosen)
test("QSProjection::normal/right-handed", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::normal(QSPt3f[],boolean)", [
        [
          [0, 0, 0],
          [2, 1, 0],
          [4, 0, 0],
          [2, 4, 0],
        ],
        false,
      ]),
    ).toEqual([0, 0, 12]);
  }
  await expectClause("QSProjection::normal/right-handed");
});

// A level polygon has the same normal at any height, and however its x and y are stretched.
// (chosen)
test("QSProjection::normal/mixed-magnitudes", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::normal(QSPt3f[],boolean)", [
        [
          [0, 0, 1e200],
          [1, 0, 1e200],
          [1, 1, 1e200],
          [0, 1, 1e200],
        ],
        true,
      ]),
    ).toEqual([0, 0, 1]);
  }
  await expectClause("QSProjection::normal/mixed-magnitudes");
});

// A polygon with no area, or with a NaN or infinite coordinate, gives zero. (chosen)
test("QSProjection::normal/degenerate", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::normal(QSPt3f[],boolean)", [
        [
          [0, 0, 0],
          [1, 1, 1],
          [2, 2, 2],
        ],
        true,
      ]),
    ).toEqual([0, 0, 0]);
  }
  await expectClause("QSProjection::normal/degenerate");
});

test("QSProjection::normal/exact", async () => {
  await expectClause("QSProjection::normal/exact");
});

// A quad's normal is the cross product of its diagonals, so a warped quad has one too. (chosen)
test("QSProjection::normal/diagonals", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::normal(QSPt3f,QSPt3f,QSPt3f,QSPt3f,boolean)", [
        [0, 0, 0],
        [2, 0, 0],
        [2, 1, 0],
        [0, 1, 0],
        false,
      ]),
    ).toEqual([0, 0, 4]);
  }
  await expectClause("QSProjection::normal/diagonals");
});

test("QSProjection::normal/exact-quad", async () => {
  await expectClause("QSProjection::normal/exact-quad");
});

// It is true for a point that the outline goes round once, and false for one that it does not go
// round. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
test("QSProjection::pointInPoly/inside", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [0, 0],
        [
          [-1, 0],
          [0, -1],
          [1, 0],
          [0, 1],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [3, 3],
        [
          [0, 0],
          [4, 0],
          [1, 1],
          [2, 2],
          [0, 2],
          [0, 1],
          [-1, 4],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::pointInPoly/inside");
});

// A point on an edge or vertex is inside. Any other is inside if the outline goes round it an
// odd number of times. (chosen)
test("QSProjection::pointInPoly/even-odd", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [0.5, 0.5],
        [
          [-1, 0],
          [0, -1],
          [1, 0],
          [0, 1],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [0, 0],
        [
          [-1, 0],
          [0, -1],
          [1, 0],
          [0, 1],
          [-1, 0],
          [0, -1],
          [1, 0],
          [0, 1],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::pointInPoly/even-odd");
});

// A vertex that is far away does not blur the outline near the others. (chosen)
test("QSProjection::pointInPoly/mixed-magnitudes", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [3, 0.5],
        [
          [1e200, 1e200],
          [0, 1],
          [0, 0],
          [1, 0],
        ],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [3, 2.5],
        [
          [1e200, 1e200],
          [0, 1],
          [0, 0],
          [1, 0],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSProjection::pointInPoly/mixed-magnitudes");
});

// Any NaN or infinite coordinate gives false. (chosen)
test("QSProjection::pointInPoly/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[])", [
        [0, 0],
        [
          [-1, 0],
          [0, -1],
          [1, 0],
          [0, 1],
          [NaN, 1],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::pointInPoly/gap");
});

test("QSProjection::pointInPoly/exact", async () => {
  await expectClause("QSProjection::pointInPoly/exact");
});

// It writes the polygon's bounding box. (documented in QSProjection Class Reference, KMatplot
// 0.4 documentation)
test("QSProjection::getPoly3Cube/bounding-box", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::getPoly3Cube(QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 1, 0],
          [4, 0, 0],
          [2, 4, 0],
        ],
      ]),
    ).toEqual([
      [0, 0, 0],
      [4, 4, 0],
    ]);
  }
  await expectClause("QSProjection::getPoly3Cube/bounding-box");
});

// The least corner comes first. Vertices that are not finite are left out, and with no others
// both corners are zero. (chosen)
test("QSProjection::getPoly3Cube/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::getPoly3Cube(QSPt3f[])", [
        [
          [1, 2, 3],
          [NaN, 9, 9],
          [2, 1, 3],
        ],
      ]),
    ).toEqual([
      [1, 1, 3],
      [2, 2, 3],
    ]);
    expect(call(qt, "QSProjection::getPoly3Cube(QSPt3f[])", [[]])).toEqual([
      [0, 0, 0],
      [0, 0, 0],
    ]);
  }
  await expectClause("QSProjection::getPoly3Cube/gap");
});

test("QSProjection::getPoly3Cube/exact", async () => {
  await expectClause("QSProjection::getPoly3Cube/exact");
});

// The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is
// ignored, and no area counts as the top. (chosen)
test("QSProjection::isBottom/clockwise-2D", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isBottom(QSPt2f[])", [
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::isBottom(QSPt2f[])", [
        [
          [0, 0],
          [0, 1],
          [1, 0],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::isBottom/clockwise-2D");
});

// Stretching x or y, by however much, does not change the side that shows. (chosen)
test("QSProjection::isBottom/mixed-magnitudes-2D", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isBottom(QSPt2f[])", [
        [
          [0, 0],
          [1.0715086071862673e301, 0],
          [0, 9.332636185032189e-302],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSProjection::isBottom/mixed-magnitudes-2D");
});

test("QSProjection::isBottom/exact-2D", async () => {
  await expectClause("QSProjection::isBottom/exact-2D");
});

// The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is
// ignored, and no area counts as the top. (chosen)
test("QSProjection::isBottom/clockwise-3D", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isBottom(QSPt3f[])", [
        [
          [0, 0, 0],
          [1, 0, 5],
          [0, 1, 0],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::isBottom(QSPt3f[])", [
        [
          [0, 0, 0],
          [0, 1, 0],
          [1, 0, 5],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::isBottom/clockwise-3D");
});

// Stretching x or y, by however much, does not change the side that shows. (chosen)
test("QSProjection::isBottom/mixed-magnitudes-3D", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isBottom(QSPt3f[])", [
        [
          [0, 0, 0],
          [1.0715086071862673e301, 0, 0],
          [0, 9.332636185032189e-302, 0],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSProjection::isBottom/mixed-magnitudes-3D");
});

test("QSProjection::isBottom/exact-3D", async () => {
  await expectClause("QSProjection::isBottom/exact-3D");
});

// The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is
// ignored, and no area counts as the top. (chosen)
test("QSProjection::isBottom/clockwise-triangle", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isBottom(QSPt3f,QSPt3f,QSPt3f)", [
        [0, 0, 0],
        [1, 0, 5],
        [0, 1, 0],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::isBottom(QSPt3f,QSPt3f,QSPt3f)", [
        [0, 0, 0],
        [0, 1, 0],
        [1, 0, 5],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::isBottom/clockwise-triangle");
});

test("QSProjection::isBottom/exact-triangle", async () => {
  await expectClause("QSProjection::isBottom/exact-triangle");
});

// It is true if all of the polygon's triangles show the same side. (documented in QSProjection
// Class Reference, KMatplot 0.4 documentation)
test("QSProjection::isFlat/one-side", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isFlat(QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 1, 0],
          [0, 1, 0],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::isFlat(QSPt3f[])", [
        [
          [0, 0, 0],
          [1, 0, 0],
          [0, 1, 0],
          [1, 1, 0],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::isFlat/one-side");
});

// The triangles are triangulate1's, less those with no area. So a concave polygon can fail
// without being folded. (chosen)
test("QSProjection::isFlat/fan", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isFlat(QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 1, 0],
          [4, 0, 0],
          [2, 4, 0],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::isFlat/fan");
});

test("QSProjection::isFlat/exact", async () => {
  await expectClause("QSProjection::isFlat/exact");
});

// It is true if every number of the four is finite: the grid cell has no gap in its data.
// (chosen)
test("QSProjection::isCorrect/finite-pts", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isCorrect(QSPt3f[])", [
        [
          [1, 2, 3],
          [1, 2, 3],
          [1, 2, 3],
          [1, 2, 3],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSProjection::isCorrect(QSPt3f[])", [
        [
          [1, 2, 3],
          [1, 2, 3],
          [1, 2, 3],
          [1, NaN, 3],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSProjection::isCorrect/finite-pts");
});

test("QSProjection::isCorrect/exact-pts", async () => {
  await expectClause("QSProjection::isCorrect/exact-pts");
});

// It is true if every number of the four is finite: the grid cell has no gap in its data.
// (chosen)
test("QSProjection::isCorrect/finite-values", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection::isCorrect(number[])", [[1, 1, 1, 1]])).toEqual(true);
    expect(call(qt, "QSProjection::isCorrect(number[])", [[1, 1, 1, Infinity]])).toEqual(false);
  }
  await expectClause("QSProjection::isCorrect/finite-values");
});

test("QSProjection::isCorrect/exact-values", async () => {
  await expectClause("QSProjection::isCorrect/exact-values");
});

// Triangle k is vertices 0, k + 1 and k + 2, and its edges are flagged where they are the
// polygon's own. A k outside 0..npoints - 3 throws a RangeError. (chosen)
test("QSProjection::triangulate1/fan", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::triangulate1(number,QSPt3f[])", [
        1,
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 1, 0],
          [0, 1, 0],
        ],
      ]),
    ).toEqual([
      [
        [
          [0, 0, 0],
          [2, 1, 0],
          [0, 1, 0],
        ],
        [false, true, true],
      ],
    ]);
    expect(
      call(qt, "QSProjection::triangulate1(number,QSPt3f[])", [
        2,
        [
          [0, 0, 0],
          [2, 0, 0],
          [2, 1, 0],
          [0, 1, 0],
        ],
      ]),
    ).toEqual([]);
  }
  await expectClause("QSProjection::triangulate1/fan");
});

test("QSProjection::triangulate1/exact", async () => {
  await expectClause("QSProjection::triangulate1/exact");
});

// The count may be left out, and a canvas point may have a depth or not. (chosen)
test("QSProjection::isBottom/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isBottom(QSPt2f[*])", [
        [
          [0, 0],
          [2, 0],
          [0, 2],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSProjection::isBottom/uncounted");
});

test("QSProjection::isBottom/exact-uncounted", async () => {
  await expectClause("QSProjection::isBottom/exact-uncounted");
});

// The count may be left out, and a canvas point may have a depth or not. (chosen)
test("QSProjection::isFlat/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::isFlat(QSPt3f[*])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [0, 2, 0],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSProjection::isFlat/uncounted");
});

test("QSProjection::isFlat/exact-uncounted", async () => {
  await expectClause("QSProjection::isFlat/exact-uncounted");
});

// The count may be left out, and a canvas point may have a depth or not. (chosen)
test("QSProjection::pointInPoly/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::pointInPoly(QSPt2f,QSPt2f[*])", [
        [0.5, 0.5],
        [
          [0, 0],
          [2, 0],
          [0, 2],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSProjection::pointInPoly/uncounted");
});

test("QSProjection::pointInPoly/exact-uncounted", async () => {
  await expectClause("QSProjection::pointInPoly/exact-uncounted");
});

// The count may be left out, and a canvas point may have a depth or not. So may the bottom fill
// be left out. (chosen)
test("QSProjection.shade/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.shade(Light,QSGFill,QSPt3f,QSPt2f[*],QSGFill[])", [
        [true, [0, 0, 1], 0, 0],
        [1, 200, 100, 0, 255],
        [0, 0, 1],
        [
          [0, 0],
          [2, 0],
          [0, 2],
        ],
        [],
      ]),
    ).toEqual([1, 100, 50, 0, 255]);
  }
  await expectClause("QSProjection.shade/uncounted");
});

test("QSProjection.shade/exact-uncounted", async () => {
  await expectClause("QSProjection.shade/exact-uncounted");
});

// The counts may be left out, and then the output too: it is returned. (chosen)
test("QSProjection::getPoly3Cube/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::getPoly3Cube(QSPt3f[*])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [0, 2, 0],
        ],
      ]),
    ).toEqual([
      [0, 0, 0],
      [2, 2, 0],
    ]);
  }
  await expectClause("QSProjection::getPoly3Cube/uncounted");
});

test("QSProjection::getPoly3Cube/exact-uncounted", async () => {
  await expectClause("QSProjection::getPoly3Cube/exact-uncounted");
});

// The counts may be left out, and then the output too: it is returned. (chosen)
test("QSProjection::clipVertexNormals/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexNormals(QSPt3f[*],QSPt3f[*],QSPt3f[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [0, 2, 0],
        ],
        [[1, 0, 0]],
        [
          [0, 0, 0],
          [2, 0, 0],
          [0, 2, 0],
        ],
      ]),
    ).toEqual([[1, 0, 0]]);
  }
  await expectClause("QSProjection::clipVertexNormals/uncounted");
});

test("QSProjection::clipVertexNormals/exact-uncounted", async () => {
  await expectClause("QSProjection::clipVertexNormals/exact-uncounted");
});

// The counts may be left out, and then the output too: it is returned. (chosen)
test("QSProjection::clipVertexColors/uncounted", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::clipVertexColors(QSPt3f[*],QSPt3f[*],QSGFill[])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [0, 2, 0],
        ],
        [[1, 0, 0]],
        [
          [1, 0, 0, 0, 255],
          [1, 8, 4, 2, 255],
          [1, 9, 9, 9, 255],
        ],
      ]),
    ).toEqual([[1, 4, 2, 1, 255]]);
  }
  await expectClause("QSProjection::clipVertexColors/uncounted");
});

test("QSProjection::clipVertexColors/exact-uncounted", async () => {
  await expectClause("QSProjection::clipVertexColors/exact-uncounted");
});

// Without a count it takes the first four vertices, as in C++, or the three of a triangle. Fewer
// throw a RangeError. (chosen)
test("QSProjection::normal/first-four", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection::normal(QSPt3f[*])", [
        [
          [0, 0, 0],
          [2, 0, 0],
          [0, 2, 0],
        ],
      ]),
    ).toEqual([
      [
        [0, 0, 1],
        [0, 0, 1],
      ],
    ]);
    expect(
      call(qt, "QSProjection::normal(QSPt3f[*])", [
        [
          [2, 0, 0],
          [0, 2, 0],
        ],
      ]),
    ).toEqual([]);
  }
  await expectClause("QSProjection::normal/first-four");
});

// It is the canvas position of the centre of the unit square. (chosen)
test("QSProjection.middle/centre", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSProjection.middle(QSProjection2D)", [[8, 0, 2, 0, -4, 6, 0, 0, 1]])).toEqual(
      [6, 4],
    );
  }
  await expectClause("QSProjection.middle/centre");
});

test("QSProjection.middle/exact", async () => {
  await expectClause("QSProjection.middle/exact");
});

// The base class asks world3DToCanvas3 for the depth of each corner. A tie goes to the least z,
// then y, then x, so flat axes give (0, 0, 1). (chosen)
test("QSProjection.furthest/ties", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSProjection.furthest(QSProjection2D)", [[8, 0, 2, 0, -4, 6, 0, 0, 1]]),
    ).toEqual([0, 0, 1]);
  }
  await expectClause("QSProjection.furthest/ties");
});

test("QSProjection.furthest/exact", async () => {
  await expectClause("QSProjection.furthest/exact");
});
