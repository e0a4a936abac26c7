/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// The light starts off, along +z, with both levels at 0. (chosen)
testClause("QSProjection::QSProjection/light-off", "KMatplot");

// It turns the light on or off. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection.setLight/switches", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0, 0, 1), 10, -20);
  projection.setLight(false);
  expect(projection.light()).toBe(false);
  expect(projection.lightVector()).toHold([0, 0, 1]);
  expect(projection.ambientLight()).toBe(10);
  expect(projection.directedLight()).toBe(-20);
});

// It sets the light's direction, which is a unit vector, and its two levels, which are ints from
// -50 to 50. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.setLightParameters/stores", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0.6, 0, 0.8), -50, 50);
  expect(projection.light()).toBe(true);
  expect(projection.lightVector()).toHold([0.6, 0, 0.8]);
  expect(projection.ambientLight()).toBe(-50);
  expect(projection.directedLight()).toBe(50);
});

// The vector may have any length: it is normalized. (chosen)
testClause(
  "QSProjection.setLightParameters/normalizes",
  "KMatplot",
  ({ QSProjection2D, QSPt3f }) => {
    const projection = new QSProjection2D();
    projection.setLight(true);
    projection.setLightParameters(new QSPt3f(3, 0, 4), -50, 50);
    expect(projection.light()).toBe(true);
    expect(projection.lightVector()).toHold([0.6, 0, 0.8]);
    expect(projection.ambientLight()).toBe(-50);
    expect(projection.directedLight()).toBe(50);
  },
);

// A level outside -50..50, or a vector that is zero or not finite, throws a RangeError and changes
// nothing. (chosen)
testClause("QSProjection.setLightParameters/refuses", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0, 0, 1), 10, -20);
  expect(() => projection.setLightParameters(new QSPt3f(1, 0, 0), 0, 51)).toThrow(RangeError);
  expect(projection.light()).toBe(true);
  expect(projection.lightVector()).toHold([0, 0, 1]);
  expect(projection.ambientLight()).toBe(10);
  expect(projection.directedLight()).toBe(-20);

  const projection2 = new QSProjection2D();
  projection2.setLight(true);
  projection2.setLightParameters(new QSPt3f(0, 0, 1), 10, -20);
  expect(() => projection2.setLightParameters(new QSPt3f(0, 0, 0), 0, 0)).toThrow(RangeError);
  expect(projection2.light()).toBe(true);
  expect(projection2.lightVector()).toHold([0, 0, 1]);
  expect(projection2.ambientLight()).toBe(10);
  expect(projection2.directedLight()).toBe(-20);
});

// It says whether the light is on. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection.light/stored", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0, 0, 5), 10, -20);
  expect(projection.light()).toBe(true);
});

// It is the light's direction, normalized. (documented in QSProjection Class Reference, KMatplot
// 0.4 documentation)
testClause("QSProjection.lightVector/stored", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0, 0, 5), 10, -20);
  expect(projection.lightVector()).toHold([0, 0, 1]);
});

// It is the ambient level. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.ambientLight/stored", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0, 0, 5), 10, -20);
  expect(projection.ambientLight()).toBe(10);
});

// It is the directed level. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection.directedLight/stored", "KMatplot", ({ QSProjection2D, QSPt3f }) => {
  const projection = new QSProjection2D();
  projection.setLight(true);
  projection.setLightParameters(new QSPt3f(0, 0, 5), 10, -20);
  expect(projection.directedLight()).toBe(-20);
});

// Red, green and blue are multiplied by (ambient + 50) / 100 + (directed + 50) / 100 × the cosine
// between the normal and the light vector, which points towards the light. A negative cosine counts
// as 0. They are rounded and held to 255; alpha and the style stay. (chosen)
testClause(
  "QSProjection.shade/lambert",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection2D, QSPt2f, QSPt3f }) => {
    const projection = new QSProjection2D();
    projection.setLight(true);
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(200, 100, 0, 77);
    projection.shade(
      fill,
      new QSPt3f(0, 0, 1),
      [new QSPt2f(0, 0), new QSPt2f(0, 1), new QSPt2f(1, 0)],
      3,
      null,
    );
    expect(fill).toHold([1, 200, 100, 0, 77]);

    const projection2 = new QSProjection2D();
    projection2.setLight(true);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(200, 100, 0, 77);
    projection2.shade(
      fill2,
      new QSPt3f(1, 0, 0),
      [new QSPt2f(0, 0), new QSPt2f(0, 1), new QSPt2f(1, 0)],
      3,
      null,
    );
    expect(fill2).toHold([1, 100, 50, 0, 77]);

    const projection3 = new QSProjection2D();
    projection3.setLight(true);
    projection3.setLightParameters(new QSPt3f(0, 0, 1), 50, 50);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(200, 100, 0, 77);
    projection3.shade(
      fill3,
      new QSPt3f(0, 0, 1),
      [new QSPt2f(0, 0), new QSPt2f(0, 1), new QSPt2f(1, 0)],
      3,
      null,
    );
    expect(fill3).toHold([1, 255, 200, 0, 77]);
  },
);

// If the canvas points show the bottom, the normal is reversed, and bottomFill takes the fill's
// place unless it is null. (chosen)
testClause(
  "QSProjection.shade/back-face",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection2D, QSPt2f, QSPt3f }) => {
    const projection = new QSProjection2D();
    projection.setLight(true);
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(200, 100, 0, 77);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 80, 255);
    projection.shade(
      fill,
      new QSPt3f(0, 0, 1),
      [new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(0, 1)],
      3,
      fill2,
    );
    expect(fill).toHold([1, 0, 0, 40, 255]);
  },
);

// With the light off the fill stays as it is, on a back face too. (chosen)
testClause(
  "QSProjection.shade/light-off",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection2D, QSPt2f, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(200, 100, 0, 77);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 80, 255);
    new QSProjection2D().shade(
      fill,
      new QSPt3f(0, 0, 1),
      [new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(0, 1)],
      3,
      fill2,
    );
    expect(fill).toHold([1, 200, 100, 0, 77]);
  },
);

// It writes one interpolated value for each point. A point at a vertex gets that vertex's own.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause(
  "QSProjection::clipVertexNormals/at-vertices",
  "KMatplot",
  ({ QSProjection, QSPt3f }) => {
    const outnor = [];
    QSProjection.clipVertexNormals(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 2)],
      4,
      [new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 0)],
      2,
      [new QSPt3f(0, 0, 1), new QSPt3f(1, 0, 0), new QSPt3f(1, 0, 0), new QSPt3f(0, 0, 1)],
      outnor,
    );
    expect(outnor).toHold([
      [1, 0, 0],
      [0, 0, 1],
    ]);
  },
);

// Along an edge it is linear between the edge's two ends. The result is not normalized. (chosen)
testClause(
  "QSProjection::clipVertexNormals/along-edges",
  "KMatplot",
  ({ QSProjection, QSPt3f }) => {
    const outnor = [];
    QSProjection.clipVertexNormals(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 2)],
      4,
      [new QSPt3f(0.5, 0, 0)],
      1,
      [new QSPt3f(0, 0, 1), new QSPt3f(1, 0, 0), new QSPt3f(1, 0, 0), new QSPt3f(0, 0, 1)],
      outnor,
    );
    expect(outnor).toHold([[0.25, 0, 0.75]]);
  },
);

// No channel or component leaves the range of the vertices' own, in a concave or folded polygon
// too. (chosen)
testClause("QSProjection::clipVertexNormals/in-range", "KMatplot", ({ QSProjection, QSPt3f }) => {
  const outnor = [];
  QSProjection.clipVertexNormals(
    [
      new QSPt3f(-0.01, -0.01, 4),
      new QSPt3f(0.02, -0.01, -6),
      new QSPt3f(0.02, 0.02, 13),
      new QSPt3f(-0.01, 0.02, -6),
    ],
    4,
    [new QSPt3f(0, 0.01, 0)],
    1,
    [new QSPt3f(0, 0, 1), new QSPt3f(1, 0, 0), new QSPt3f(1, 0, 0), new QSPt3f(0, 0, 1)],
    outnor,
  );
  expect(outnor).toHold([[0, 0, 1]]);
});

// Values that change only across a wall do so evenly, however tall it is. (chosen)
testClause(
  "QSProjection::clipVertexNormals/mixed-magnitudes",
  "KMatplot",
  ({ QSProjection, QSPt3f }) => {
    const outnor = [];
    QSProjection.clipVertexNormals(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 1e200), new QSPt3f(0, 0, 1e200)],
      4,
      [new QSPt3f(1, 0, 1)],
      1,
      [new QSPt3f(0, 0, 1), new QSPt3f(1, 0, 0), new QSPt3f(1, 0, 0), new QSPt3f(0, 0, 1)],
      outnor,
    );
    expect(outnor).toHold([[0.5, 0, 0.5]]);
  },
);

// Inside it uses mean value coordinates in the polygon's plane, which suit concave polygons and
// reproduce a linear field. A polygon with no area uses its nearest edge. (chosen)
testClause("QSProjection::clipVertexNormals/inside", "KMatplot", ({ QSProjection, QSPt3f }) => {
  const outnor = [];
  QSProjection.clipVertexNormals(
    [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 2)],
    4,
    [new QSPt3f(1, 0, 1)],
    1,
    [new QSPt3f(0, 0, 1), new QSPt3f(1, 0, 0), new QSPt3f(1, 0, 0), new QSPt3f(0, 0, 1)],
    outnor,
  );
  expect(outnor).toHold([[0.5, 0, 0.5]]);
});

// It writes one interpolated value for each point. A point at a vertex gets that vertex's own.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause(
  "QSProjection::clipVertexColors/at-vertices",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 0);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(200, 100, 0, 40);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(200, 100, 0, 40);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 0);
    const incol = [fill, fill2, fill3, fill4];
    const outcol = [];
    QSProjection.clipVertexColors(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 2)],
      4,
      [new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 0)],
      2,
      incol,
      outcol,
    );
    expect(outcol).toHold([
      [1, 200, 100, 0, 40],
      [1, 0, 0, 0, 0],
    ]);
  },
);

// Along an edge it is linear between the edge's two ends. All four channels are rounded, and the
// style is that of the heaviest vertex. (chosen)
testClause(
  "QSProjection::clipVertexColors/along-edges",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 0);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(200, 100, 0, 40);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(200, 100, 0, 40);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 0);
    const incol = [fill, fill2, fill3, fill4];
    const outcol = [];
    QSProjection.clipVertexColors(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 2)],
      4,
      [new QSPt3f(0.5, 0, 0)],
      1,
      incol,
      outcol,
    );
    expect(outcol).toHold([[1, 50, 25, 0, 10]]);
  },
);

// No channel or component leaves the range of the vertices' own, in a concave or folded polygon
// too. (chosen)
testClause(
  "QSProjection::clipVertexColors/in-range",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 0);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(200, 100, 0, 40);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(200, 100, 0, 40);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 0);
    const incol = [fill, fill2, fill3, fill4];
    const outcol = [];
    QSProjection.clipVertexColors(
      [
        new QSPt3f(-0.01, -0.01, 4),
        new QSPt3f(0.02, -0.01, -6),
        new QSPt3f(0.02, 0.02, 13),
        new QSPt3f(-0.01, 0.02, -6),
      ],
      4,
      [new QSPt3f(0, 0.01, 0)],
      1,
      incol,
      outcol,
    );
    expect(outcol).toHold([[1, 0, 0, 0, 0]]);
  },
);

// Values that change only across a wall do so evenly, however tall it is. (chosen)
testClause(
  "QSProjection::clipVertexColors/mixed-magnitudes",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 0);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(200, 100, 0, 40);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(200, 100, 0, 40);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 0);
    const incol = [fill, fill2, fill3, fill4];
    const outcol = [];
    QSProjection.clipVertexColors(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 1e200), new QSPt3f(0, 0, 1e200)],
      4,
      [new QSPt3f(1, 0, 1)],
      1,
      incol,
      outcol,
    );
    expect(outcol).toHold([[1, 100, 50, 0, 20]]);
  },
);

// Inside it uses mean value coordinates in the polygon's plane, which suit concave polygons and
// reproduce a linear field. A polygon with no area uses its nearest edge. (chosen)
testClause(
  "QSProjection::clipVertexColors/inside",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 0);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(200, 100, 0, 40);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(200, 100, 0, 40);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 0);
    const incol = [fill, fill2, fill3, fill4];
    const outcol = [];
    QSProjection.clipVertexColors(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 0, 2), new QSPt3f(0, 0, 2)],
      4,
      [new QSPt3f(1, 0, 1)],
      1,
      incol,
      outcol,
    );
    expect(outcol).toHold([[1, 100, 50, 0, 20]]);
  },
);

// Rejected is 0, Clipped is 1 and Accepted is 2. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
testClause("QSProjection::ClipResult/numbers", "KMatplot", ({ ClipResult, QSProjection }) => {
  expect(QSProjection.Rejected).toBe(0);
  expect(QSProjection.Clipped).toBe(1);
  expect(QSProjection.Accepted).toBe(2);
  expect(QSProjection.ClipResult.Rejected).toBe(0);
  expect(QSProjection.ClipResult.Clipped).toBe(1);
  expect(QSProjection.ClipResult.Accepted).toBe(2);
  expect(ClipResult.Rejected).toBe(0);
  expect(ClipResult.Clipped).toBe(1);
  expect(ClipResult.Accepted).toBe(2);
});

// A point in the clip rectangle is Accepted, and any other is Rejected. (documented in QSProjection
// Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.clipPoint2/inside", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const projection = new QSProjection2D();
  projection.setClipRect(2, 3, 8, 6);
  expect(projection.clipPoint2(new QSPt2f(4, 4))).toBe(2);

  const projection2 = new QSProjection2D();
  projection2.setClipRect(2, 3, 8, 6);
  expect(projection2.clipPoint2(new QSPt2f(0.5, 0.5))).toBe(0);
});

// The boundary is inside. (chosen)
testClause("QSProjection.clipPoint2/boundary", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(new QSProjection2D().clipPoint2(new QSPt2f(1, 0))).toBe(2);
});

// A point in the unit cube is Accepted, and any other is Rejected. (chosen)
testClause("QSProjection.clipPoint3/inside", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(new QSProjection3D().clipPoint3(new QSPt3f(0.5, 0.5, 0.5))).toBe(2);
  expect(new QSProjection3D().clipPoint3(new QSPt3f(0.5, 0.5, 2))).toBe(0);
});

// The surface is inside. (chosen)
testClause("QSProjection.clipPoint3/boundary", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(new QSProjection3D().clipPoint3(new QSPt3f(1, 0, 1))).toBe(2);
});

// Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they
// were. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.clipLine2/untouched", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const point = new QSPt2f(0, 0);
  const point2 = new QSPt2f(1, 0.5);
  expect(new QSProjection2D().clipLine2(point, point2)).toBe(2);
  expect(point).toHold([0, 0]);
  expect(point2).toHold([1, 0.5]);

  const point3 = new QSPt2f(2, 0);
  const point4 = new QSPt2f(3, 1);
  expect(new QSProjection2D().clipLine2(point3, point4)).toBe(0);
  expect(point3).toHold([2, 0]);
  expect(point4).toHold([3, 1]);
});

// A segment that is partly inside is Clipped to that part. One that misses is Rejected. (documented
// in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.clipLine2/part-inside", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const point = new QSPt2f(0.5, 0.5);
  const point2 = new QSPt2f(2, 0.5);
  expect(new QSProjection2D().clipLine2(point, point2)).toBe(1);
  expect(point).toHold([0.5, 0.5]);
  expect(point2).toHold([1, 0.5]);

  const point3 = new QSPt2f(0.5, 2);
  const point4 = new QSPt2f(2, 0.5);
  expect(new QSProjection2D().clipLine2(point3, point4)).toBe(0);
  expect(point3).toHold([0.5, 2]);
  expect(point4).toHold([2, 0.5]);
});

// A clipped segment keeps its direction. (chosen)
testClause("QSProjection.clipLine2/direction", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const point = new QSPt2f(2, 0.5);
  const point2 = new QSPt2f(-1, 0.5);
  expect(new QSProjection2D().clipLine2(point, point2)).toBe(1);
  expect(point).toHold([1, 0.5]);
  expect(point2).toHold([0, 0.5]);

  const point3 = new QSPt2f(-1, 0.5);
  const point4 = new QSPt2f(2, 0.5);
  expect(new QSProjection2D().clipLine2(point3, point4)).toBe(1);
  expect(point3).toHold([0, 0.5]);
  expect(point4).toHold([1, 0.5]);
});

// The boundary is inside, and clipped ends are within it exactly. A segment that only touches is
// clipped to that point. (chosen)
testClause("QSProjection.clipLine2/boundary", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const point = new QSPt2f(1, 0.5);
  const point2 = new QSPt2f(1, -2);
  expect(new QSProjection2D().clipLine2(point, point2)).toBe(1);
  expect(point).toHold([1, 0.5]);
  expect(point2).toHold([1, 0]);

  const point3 = new QSPt2f(0, 2);
  const point4 = new QSPt2f(2, 0);
  expect(new QSProjection2D().clipLine2(point3, point4)).toBe(1);
  expect(point3).toHold([1, 1]);
  expect(point4).toHold([1, 1]);
});

// A segment with a NaN or infinite coordinate is Rejected. (chosen)
testClause("QSProjection.clipLine2/gap", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const point = new QSPt2f(0.5, 0.5);
  const point2 = new QSPt2f(Infinity, 0.5);
  expect(new QSProjection2D().clipLine2(point, point2)).toBe(0);
  expect(point).toHold([0.5, 0.5]);
  expect(point2).toHold([Infinity, 0.5]);

  const point3 = new QSPt2f(0.5, NaN);
  const point4 = new QSPt2f(0.5, 0.5);
  expect(new QSProjection2D().clipLine2(point3, point4)).toBe(0);
  expect(point3).toHold([0.5, NaN]);
  expect(point4).toHold([0.5, 0.5]);
});

// Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they
// were. (chosen)
testClause("QSProjection.clipLine3/untouched", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const point = new QSPt3f(0, 0, 0.5);
  const point2 = new QSPt3f(1, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point, point2)).toBe(2);
  expect(point).toHold([0, 0, 0.5]);
  expect(point2).toHold([1, 0.5, 0.5]);

  const point3 = new QSPt3f(2, 0, 0.5);
  const point4 = new QSPt3f(3, 1, 0.5);
  expect(new QSProjection3D().clipLine3(point3, point4)).toBe(0);
  expect(point3).toHold([2, 0, 0.5]);
  expect(point4).toHold([3, 1, 0.5]);
});

// A segment that is partly inside is Clipped to that part. One that misses is Rejected. (chosen)
testClause("QSProjection.clipLine3/part-inside", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const point = new QSPt3f(0.5, 0.5, 0.5);
  const point2 = new QSPt3f(2, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point, point2)).toBe(1);
  expect(point).toHold([0.5, 0.5, 0.5]);
  expect(point2).toHold([1, 0.5, 0.5]);

  const point3 = new QSPt3f(0.5, 2, 0.5);
  const point4 = new QSPt3f(2, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point3, point4)).toBe(0);
  expect(point3).toHold([0.5, 2, 0.5]);
  expect(point4).toHold([2, 0.5, 0.5]);
});

// A clipped segment keeps its direction. (chosen)
testClause("QSProjection.clipLine3/direction", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const point = new QSPt3f(2, 0.5, 0.5);
  const point2 = new QSPt3f(-1, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point, point2)).toBe(1);
  expect(point).toHold([1, 0.5, 0.5]);
  expect(point2).toHold([0, 0.5, 0.5]);

  const point3 = new QSPt3f(-1, 0.5, 0.5);
  const point4 = new QSPt3f(2, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point3, point4)).toBe(1);
  expect(point3).toHold([0, 0.5, 0.5]);
  expect(point4).toHold([1, 0.5, 0.5]);
});

// The boundary is inside, and clipped ends are within it exactly. A segment that only touches is
// clipped to that point. (chosen)
testClause("QSProjection.clipLine3/boundary", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const point = new QSPt3f(1, 0.5, 0.5);
  const point2 = new QSPt3f(1, -2, 0.5);
  expect(new QSProjection3D().clipLine3(point, point2)).toBe(1);
  expect(point).toHold([1, 0.5, 0.5]);
  expect(point2).toHold([1, 0, 0.5]);

  const point3 = new QSPt3f(0, 2, 0.5);
  const point4 = new QSPt3f(2, 0, 0.5);
  expect(new QSProjection3D().clipLine3(point3, point4)).toBe(1);
  expect(point3).toHold([1, 1, 0.5]);
  expect(point4).toHold([1, 1, 0.5]);
});

// A segment with a NaN or infinite coordinate is Rejected. (chosen)
testClause("QSProjection.clipLine3/gap", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const point = new QSPt3f(0.5, 0.5, 0.5);
  const point2 = new QSPt3f(Infinity, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point, point2)).toBe(0);
  expect(point).toHold([0.5, 0.5, 0.5]);
  expect(point2).toHold([Infinity, 0.5, 0.5]);

  const point3 = new QSPt3f(0.5, NaN, 0.5);
  const point4 = new QSPt3f(0.5, 0.5, 0.5);
  expect(new QSProjection3D().clipLine3(point3, point4)).toBe(0);
  expect(point3).toHold([0.5, NaN, 0.5]);
  expect(point4).toHold([0.5, 0.5, 0.5]);
});

// Accepted means that the whole segment is inside. Accepted and Rejected leave the ends as they
// were. (chosen)
testClause("QSProjection::clipLine/untouched", "KMatplot", ({ QSProjection, QSPt2f }) => {
  const point = new QSPt2f(0, 0);
  const point2 = new QSPt2f(1, 0.5);
  expect(QSProjection.clipLine(point, point2, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(2);
  expect(point).toHold([0, 0]);
  expect(point2).toHold([1, 0.5]);

  const point3 = new QSPt2f(2, 0);
  const point4 = new QSPt2f(3, 1);
  expect(QSProjection.clipLine(point3, point4, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(0);
  expect(point3).toHold([2, 0]);
  expect(point4).toHold([3, 1]);
});

// A segment that is partly inside is Clipped to that part. One that misses is Rejected. (chosen)
testClause("QSProjection::clipLine/part-inside", "KMatplot", ({ QSProjection, QSPt2f }) => {
  const point = new QSPt2f(0.5, 0.5);
  const point2 = new QSPt2f(2, 0.5);
  expect(QSProjection.clipLine(point, point2, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(1);
  expect(point).toHold([0.5, 0.5]);
  expect(point2).toHold([1, 0.5]);

  const point3 = new QSPt2f(0.5, 2);
  const point4 = new QSPt2f(2, 0.5);
  expect(QSProjection.clipLine(point3, point4, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(0);
  expect(point3).toHold([0.5, 2]);
  expect(point4).toHold([2, 0.5]);
});

// A clipped segment keeps its direction. (chosen)
testClause("QSProjection::clipLine/direction", "KMatplot", ({ QSProjection, QSPt2f }) => {
  const point = new QSPt2f(2, 0.5);
  const point2 = new QSPt2f(-1, 0.5);
  expect(QSProjection.clipLine(point, point2, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(1);
  expect(point).toHold([1, 0.5]);
  expect(point2).toHold([0, 0.5]);

  const point3 = new QSPt2f(-1, 0.5);
  const point4 = new QSPt2f(2, 0.5);
  expect(QSProjection.clipLine(point3, point4, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(1);
  expect(point3).toHold([0, 0.5]);
  expect(point4).toHold([1, 0.5]);
});

// The boundary is inside, and clipped ends are within it exactly. A segment that only touches is
// clipped to that point. (chosen)
testClause("QSProjection::clipLine/boundary", "KMatplot", ({ QSProjection, QSPt2f }) => {
  const point = new QSPt2f(1, 0.5);
  const point2 = new QSPt2f(1, -2);
  expect(QSProjection.clipLine(point, point2, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(1);
  expect(point).toHold([1, 0.5]);
  expect(point2).toHold([1, 0]);

  const point3 = new QSPt2f(0, 2);
  const point4 = new QSPt2f(2, 0);
  expect(QSProjection.clipLine(point3, point4, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(1);
  expect(point3).toHold([1, 1]);
  expect(point4).toHold([1, 1]);
});

// A segment with a NaN or infinite coordinate is Rejected. (chosen)
testClause("QSProjection::clipLine/gap", "KMatplot", ({ QSProjection, QSPt2f }) => {
  const point = new QSPt2f(0.5, 0.5);
  const point2 = new QSPt2f(Infinity, 0.5);
  expect(QSProjection.clipLine(point, point2, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(0);
  expect(point).toHold([0.5, 0.5]);
  expect(point2).toHold([Infinity, 0.5]);

  const point3 = new QSPt2f(0.5, NaN);
  const point4 = new QSPt2f(0.5, 0.5);
  expect(QSProjection.clipLine(point3, point4, new QSPt2f(0, 0), new QSPt2f(1, 1))).toBe(0);
  expect(point3).toHold([0.5, NaN]);
  expect(point4).toHold([0.5, 0.5]);
});

// clip_pos is a corner of the rectangle, and clip_area its size, which may be negative. (chosen)
testClause("QSProjection::clipLine/area", "KMatplot", ({ QSProjection, QSPt2f }) => {
  const point = new QSPt2f(0, 4);
  const point2 = new QSPt2f(9, 4);
  expect(QSProjection.clipLine(point, point2, new QSPt2f(8, 6), new QSPt2f(-6, -3))).toBe(1);
  expect(point).toHold([2, 4]);
  expect(point2).toHold([8, 4]);
});

// Clipped writes the vertices, their count and their flags. Accepted and Rejected write no vertex.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.clipPoly2/untouched", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const out = [];
  const outpoints = { value: -1 };
  const outedges = [];
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.25), new QSPt2f(1.5, 0.25), new QSPt2f(0.5, 0.75)],
      3,
      out,
      outpoints,
      4,
      outedges,
      null,
    ),
  ).toBe(1);
  expect(out).toHold([
    [0.5, 0.25],
    [1, 0.25],
    [1, 0.5],
    [0.5, 0.75],
  ]);
  expect(outpoints.value).toBe(4);
  expect(outedges).toHold([true, false, true, true]);

  const out2 = [];
  const outpoints2 = { value: -1 };
  const outedges2 = [];
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(0, 1)],
      3,
      out2,
      outpoints2,
      0,
      outedges2,
      null,
    ),
  ).toBe(2);
  expect(out2).toBeBitEqual([]);
  expect(outpoints2.value).toBe(-1);
  expect(outedges2).toBeBitEqual([]);

  const out3 = [];
  const outpoints3 = { value: -1 };
  const outedges3 = [];
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(2, 0), new QSPt2f(3, 0), new QSPt2f(2, 1)],
      3,
      out3,
      outpoints3,
      0,
      outedges3,
      null,
    ),
  ).toBe(0);
  expect(out3).toBeBitEqual([]);
  expect(outpoints3.value).toBe(-1);
  expect(outedges3).toBeBitEqual([]);
});

// Accepted and Rejected leave the count and the flags as they were. (chosen)
testClause("QSProjection.clipPoly2/count-untouched", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  const out = [];
  const outpoints = { value: -1 };
  const outedges = [];
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(0, 1)],
      3,
      out,
      outpoints,
      0,
      outedges,
      null,
    ),
  ).toBe(2);
  expect(out).toBeBitEqual([]);
  expect(outpoints.value).toBe(-1);
  expect(outedges).toBeBitEqual([]);
});

// A Clipped result with more vertices than there is room for throws a RangeError. Only the final
// count matters. (chosen)
testClause("QSProjection.clipPoly2/room", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(() =>
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.25), new QSPt2f(1.5, 0.25), new QSPt2f(0.5, 0.75)],
      3,
      [],
      { value: -1 },
      3,
      [],
      null,
    ),
  ).toThrow(RangeError);

  const out = [];
  const outpoints = { value: -1 };
  const outedges = [];
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.25), new QSPt2f(1.5, 0.25), new QSPt2f(0.5, 0.75)],
      3,
      out,
      outpoints,
      4,
      outedges,
      null,
    ),
  ).toBe(1);
  expect(out).toHold([
    [0.5, 0.25],
    [1, 0.25],
    [1, 0.5],
    [0.5, 0.75],
  ]);
  expect(outpoints.value).toBe(4);
  expect(outedges).toHold([true, false, true, true]);
});

// What is left is the part of the polygon in the clip rectangle: it has that part's area.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection.clipPoly2/intersection", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(-1, -1), new QSPt2f(2, -1), new QSPt2f(2, 2), new QSPt2f(-1, 2)],
      null,
    ),
  ).toHold([
    1,
    [
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ],
    [false, false, false, false],
  ]);
});

// The edges to draw are what is inside of the polygon's own, less those that inedges turns off.
// Edges made by clipping are not drawn. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection.clipPoly2/edges-to-draw", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.25), new QSPt2f(1.5, 0.25), new QSPt2f(0.5, 0.75)],
      null,
    ),
  ).toHold([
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
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.25), new QSPt2f(1.5, 0.25), new QSPt2f(0.5, 0.75)],
      [true, false, true],
    ),
  ).toHold([
    1,
    [
      [0.5, 0.25],
      [1, 0.25],
      [1, 0.5],
      [0.5, 0.75],
    ],
    [true, false, false, true],
  ]);
});

// Flag i is for the edge from vertex i to the next. The vertices keep their order. (chosen)
testClause("QSProjection.clipPoly2/edge-order", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.25), new QSPt2f(1.5, 0.25), new QSPt2f(0.5, 0.75)],
      [false, true, true],
    ),
  ).toHold([
    1,
    [
      [0.5, 0.25],
      [1, 0.25],
      [1, 0.5],
      [0.5, 0.75],
    ],
    [false, false, true, true],
  ]);
});

// The short form returns what is left whatever the result: all of an Accepted polygon, and nothing
// of a Rejected one. (chosen)
testClause("QSProjection.clipPoly2/short-form", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2([new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(0, 1)], null),
  ).toHold([
    2,
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    [true, true, true],
  ]);
});

// The boundary is inside. A Clipped polygon has at least three vertices, each within the boundary
// exactly, and none the same as the next. (chosen)
testClause("QSProjection.clipPoly2/boundary", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2(
      [new QSPt2f(0.5, 0.5), new QSPt2f(1, 0), new QSPt2f(2, 0.5), new QSPt2f(1, 1)],
      null,
    ),
  ).toHold([
    1,
    [
      [0.5, 0.5],
      [1, 0],
      [1, 1],
    ],
    [true, false, true],
  ]);
});

// A polygon that touches the boundary from outside, or wraps round a corner without entering, is
// Rejected. (chosen)
testClause("QSProjection.clipPoly2/only-touching", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2(
      [
        new QSPt2f(0.5, 1),
        new QSPt2f(1, 1),
        new QSPt2f(1, 0.5),
        new QSPt2f(2, 0.5),
        new QSPt2f(2, 2),
        new QSPt2f(0.5, 2),
      ],
      null,
    ),
  ).toHold([0, [], []]);
});

// A concave polygon that is cut into pieces stays one outline. The pieces are joined along the
// boundary by edges that are not drawn. (chosen)
testClause("QSProjection.clipPoly2/pieces", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2(
      [
        new QSPt2f(0, 0.5),
        new QSPt2f(0.25, 1.5),
        new QSPt2f(0.5, 0.5),
        new QSPt2f(1, 1.5),
        new QSPt2f(0, 2.5),
      ],
      null,
    ),
  ).toHold([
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
});

// A polygon with a NaN or infinite coordinate is Rejected. (chosen)
testClause("QSProjection.clipPoly2/gap", "KMatplot", ({ QSProjection2D, QSPt2f }) => {
  expect(
    new QSProjection2D().clipPoly2([new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(NaN, 1)], null),
  ).toHold([0, [], []]);
});

// Clipped writes the vertices, their count and their flags. Accepted and Rejected write no vertex.
// (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause(
  "QSProjection.clipPoly3/untouched",
  "KMatplot",
  ({ QSProjection, QSProjection3D, QSPt3f }) => {
    const out = [
      new QSPt3f(0.5, 0.25, 0.5),
      new QSPt3f(1.5, 0.25, 0.5),
      new QSPt3f(0.5, 0.75, 0.5),
    ];
    const cube = [];
    QSProjection.getPoly3Cube(out, 3, cube);
    const out2 = [];
    const outpoints = { value: -1 };
    const outedges = [];
    expect(new QSProjection3D().clipPoly3(out, 3, out2, outpoints, 4, cube, outedges, null)).toBe(
      1,
    );
    expect(out2).toHold([
      [0.5, 0.25, 0.5],
      [1, 0.25, 0.5],
      [1, 0.5, 0.5],
      [0.5, 0.75, 0.5],
    ]);
    expect(outpoints.value).toBe(4);
    expect(outedges).toHold([true, false, true, true]);

    const out3 = [new QSPt3f(0, 0, 0.5), new QSPt3f(1, 0, 0.5), new QSPt3f(0, 1, 0.5)];
    const cube2 = [];
    QSProjection.getPoly3Cube(out3, 3, cube2);
    const out4 = [];
    const outpoints2 = { value: -1 };
    const outedges2 = [];
    expect(
      new QSProjection3D().clipPoly3(out3, 3, out4, outpoints2, 0, cube2, outedges2, null),
    ).toBe(2);
    expect(out4).toBeBitEqual([]);
    expect(outpoints2.value).toBe(-1);
    expect(outedges2).toBeBitEqual([]);

    const out5 = [new QSPt3f(2, 0, 0.5), new QSPt3f(3, 0, 0.5), new QSPt3f(2, 1, 0.5)];
    const cube3 = [];
    QSProjection.getPoly3Cube(out5, 3, cube3);
    const out6 = [];
    const outpoints3 = { value: -1 };
    const outedges3 = [];
    expect(
      new QSProjection3D().clipPoly3(out5, 3, out6, outpoints3, 0, cube3, outedges3, null),
    ).toBe(0);
    expect(out6).toBeBitEqual([]);
    expect(outpoints3.value).toBe(-1);
    expect(outedges3).toBeBitEqual([]);
  },
);

// Accepted and Rejected leave the count and the flags as they were. (chosen)
testClause(
  "QSProjection.clipPoly3/count-untouched",
  "KMatplot",
  ({ QSProjection, QSProjection3D, QSPt3f }) => {
    const out = [new QSPt3f(0, 0, 0.5), new QSPt3f(1, 0, 0.5), new QSPt3f(0, 1, 0.5)];
    const cube = [];
    QSProjection.getPoly3Cube(out, 3, cube);
    const out2 = [];
    const outpoints = { value: -1 };
    const outedges = [];
    expect(new QSProjection3D().clipPoly3(out, 3, out2, outpoints, 0, cube, outedges, null)).toBe(
      2,
    );
    expect(out2).toBeBitEqual([]);
    expect(outpoints.value).toBe(-1);
    expect(outedges).toBeBitEqual([]);
  },
);

// A Clipped result with more vertices than there is room for throws a RangeError. Only the final
// count matters. (chosen)
testClause(
  "QSProjection.clipPoly3/room",
  "KMatplot",
  ({ QSProjection, QSProjection3D, QSPt3f }) => {
    const out = [
      new QSPt3f(0.5, 0.25, 0.5),
      new QSPt3f(1.5, 0.25, 0.5),
      new QSPt3f(0.5, 0.75, 0.5),
    ];
    const cube = [];
    QSProjection.getPoly3Cube(out, 3, cube);
    expect(() =>
      new QSProjection3D().clipPoly3(out, 3, [], { value: -1 }, 3, cube, [], null),
    ).toThrow(RangeError);

    const out2 = [
      new QSPt3f(0.5, 0.25, 0.5),
      new QSPt3f(1.5, 0.25, 0.5),
      new QSPt3f(0.5, 0.75, 0.5),
    ];
    const cube2 = [];
    QSProjection.getPoly3Cube(out2, 3, cube2);
    const out3 = [];
    const outpoints = { value: -1 };
    const outedges = [];
    expect(new QSProjection3D().clipPoly3(out2, 3, out3, outpoints, 4, cube2, outedges, null)).toBe(
      1,
    );
    expect(out3).toHold([
      [0.5, 0.25, 0.5],
      [1, 0.25, 0.5],
      [1, 0.5, 0.5],
      [0.5, 0.75, 0.5],
    ]);
    expect(outpoints.value).toBe(4);
    expect(outedges).toHold([true, false, true, true]);
  },
);

// It clips to the cube from (0, 0, 0) to (1, 1, 1): a level polygon within its height keeps the
// area that is over the unit square. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection.clipPoly3/unit-cube", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [new QSPt3f(0.5, 0.25, 0.5), new QSPt3f(1.5, 0.25, 0.5), new QSPt3f(0.5, 0.75, 0.5)],
      null,
    ),
  ).toHold([
    1,
    [
      [0.5, 0.25, 0.5],
      [1, 0.25, 0.5],
      [1, 0.5, 0.5],
      [0.5, 0.75, 0.5],
    ],
    [true, false, true, true],
  ]);
});

// The edges to draw are what is inside of the polygon's own, less those that inedges turns off.
// Edges made by clipping are not drawn. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection.clipPoly3/edges-to-draw", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [new QSPt3f(0.5, 0.25, 0.5), new QSPt3f(1.5, 0.25, 0.5), new QSPt3f(0.5, 0.75, 0.5)],
      null,
    ),
  ).toHold([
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
    new QSProjection3D().clipPoly3(
      [new QSPt3f(0.5, 0.25, 0.5), new QSPt3f(1.5, 0.25, 0.5), new QSPt3f(0.5, 0.75, 0.5)],
      [true, false, true],
    ),
  ).toHold([
    1,
    [
      [0.5, 0.25, 0.5],
      [1, 0.25, 0.5],
      [1, 0.5, 0.5],
      [0.5, 0.75, 0.5],
    ],
    [true, false, false, true],
  ]);
});

// Flag i is for the edge from vertex i to the next. The vertices keep their order. (chosen)
testClause("QSProjection.clipPoly3/edge-order", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [new QSPt3f(0.5, 0.25, 0.5), new QSPt3f(1.5, 0.25, 0.5), new QSPt3f(0.5, 0.75, 0.5)],
      [false, true, true],
    ),
  ).toHold([
    1,
    [
      [0.5, 0.25, 0.5],
      [1, 0.25, 0.5],
      [1, 0.5, 0.5],
      [0.5, 0.75, 0.5],
    ],
    [false, false, true, true],
  ]);
});

// The short form returns what is left whatever the result: all of an Accepted polygon, and nothing
// of a Rejected one. (chosen)
testClause("QSProjection.clipPoly3/short-form", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [new QSPt3f(0, 0, 0.5), new QSPt3f(1, 0, 0.5), new QSPt3f(0, 1, 0.5)],
      null,
    ),
  ).toHold([
    2,
    [
      [0, 0, 0.5],
      [1, 0, 0.5],
      [0, 1, 0.5],
    ],
    [true, true, true],
  ]);
});

// The boundary is inside. A Clipped polygon has at least three vertices, each within the boundary
// exactly, and none the same as the next. (chosen)
testClause("QSProjection.clipPoly3/boundary", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [
        new QSPt3f(0.5, 0.5, 0.5),
        new QSPt3f(1, 0, 0.5),
        new QSPt3f(2, 0.5, 0.5),
        new QSPt3f(1, 1, 0.5),
      ],
      null,
    ),
  ).toHold([
    1,
    [
      [0.5, 0.5, 0.5],
      [1, 0, 0.5],
      [1, 1, 0.5],
    ],
    [true, false, true],
  ]);
});

// A polygon that touches the boundary from outside, or wraps round a corner without entering, is
// Rejected. (chosen)
testClause("QSProjection.clipPoly3/only-touching", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [
        new QSPt3f(0.5, 1, 0.5),
        new QSPt3f(1, 1, 0.5),
        new QSPt3f(1, 0.5, 0.5),
        new QSPt3f(2, 0.5, 0.5),
        new QSPt3f(2, 2, 0.5),
        new QSPt3f(0.5, 2, 0.5),
      ],
      null,
    ),
  ).toHold([0, [], []]);
});

// A concave polygon that is cut into pieces stays one outline. The pieces are joined along the
// boundary by edges that are not drawn. (chosen)
testClause("QSProjection.clipPoly3/pieces", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [
        new QSPt3f(0, 0.5, 0.5),
        new QSPt3f(0.25, 1.5, 0.5),
        new QSPt3f(0.5, 0.5, 0.5),
        new QSPt3f(1, 1.5, 0.5),
        new QSPt3f(0, 2.5, 0.5),
      ],
      null,
    ),
  ).toHold([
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
});

// A polygon with a NaN or infinite coordinate is Rejected. (chosen)
testClause("QSProjection.clipPoly3/gap", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(
    new QSProjection3D().clipPoly3(
      [new QSPt3f(0, 0, 0.5), new QSPt3f(1, 0, 0.5), new QSPt3f(NaN, 1, 0.5)],
      null,
    ),
  ).toHold([0, [], []]);
});

// The cube argument is taken to be the polygon's bounding box from getPoly3Cube. It may be null,
// and the result does not depend on it. (chosen)
testClause("QSProjection.clipPoly3/cube-argument", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  const out = [new QSPt3f(0.5, 0.25, 0.5), new QSPt3f(1.5, 0.25, 0.5), new QSPt3f(0.5, 0.75, 0.5)];
  const out2 = [];
  new QSProjection3D().clipPoly3(out, 3, out2, { value: 0 }, 99, [
    new QSPt3f(5, 5, 5),
    new QSPt3f(6, 6, 6),
  ]);
  const out3 = [];
  new QSProjection3D().clipPoly3(out, 3, out3, { value: 0 }, 99, null);
  expect(out2).toHold([
    [0.5, 0.25, 0.5],
    [1, 0.25, 0.5],
    [1, 0.5, 0.5],
    [0.5, 0.75, 0.5],
  ]);
  expect(out3).toHold([
    [0.5, 0.25, 0.5],
    [1, 0.25, 0.5],
    [1, 0.5, 0.5],
    [0.5, 0.75, 0.5],
  ]);
});

// It is the double nearest to pi. (chosen)
testClause("QSProjection::pi/nearest", "KMatplot", ({ QSProjection }) => {
  expect(QSProjection.pi).toBe(3.141592653589793);
});

// It is deg × pi / 180, multiplying first. (documented in qsprojection.h Source File, KMatplot 0.4
// documentation)
testClause("QSProjection::degToRad/converts", "KMatplot", ({ QSProjection }) => {
  expect(QSProjection.degToRad(180)).toBe(3.141592653589793);
});

// It is rad × 180 / pi, multiplying first. (documented in qsprojection.h Source File, KMatplot 0.4
// documentation)
testClause("QSProjection::radToDeg/converts", "KMatplot", ({ QSProjection }) => {
  expect(QSProjection.radToDeg(3.141592653589793)).toBe(180);
});

// It keeps x and y, and transforms nothing. (documented in qsprojection.h Source File, KMatplot 0.4
// documentation)
testClause("QSProjection.map/drops-z", "KMatplot", ({ QSProjection3D, QSPt3f }) => {
  expect(new QSProjection3D().map(new QSPt3f(1, 2, 3))).toHold([1, 2]);
});

// It adds a z of 0, and transforms nothing. (chosen)
testClause("QSProjection.map/adds-z", "KMatplot", ({ QSProjection3D, QSPt2f }) => {
  expect(new QSProjection3D().map(new QSPt2f(1, 2))).toHold([1, 2, 0]);
});

// It is the dot product. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection::dotProduct/sum", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(QSProjection.dotProduct(new QSPt3f(1, 2, 3), new QSPt3f(4, -5, 6))).toBe(12);
});

// It is the cross product of the first with the second. (documented in QSProjection Class
// Reference, KMatplot 0.4 documentation)
testClause("QSProjection::vectorProduct/cross", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(QSProjection.vectorProduct(new QSPt3f(1, 2, 3), new QSPt3f(4, 5, 6))).toHold([-3, 6, -3]);
});

// It is the vector of length 1 in the same direction. (documented in QSProjection Class Reference,
// KMatplot 0.4 documentation)
testClause("QSProjection::normalize/unit", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(QSProjection.normalize(new QSPt3f(3, 0, 4))).toHold([0.6, 0, 0.8]);
  expect(QSProjection.normalize(new QSPt3f(0, 1e300, 0))).toHold([0, 1, 0]);
});

// A vector that is zero, or not finite, gives zero. (chosen)
testClause("QSProjection::normalize/no-direction", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(QSProjection.normalize(new QSPt3f(0, 0, 0))).toHold([0, 0, 0]);
});

// It is perpendicular to the polygon, and of unit length if normalize is set. (documented in
// QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection::normal/perpendicular", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.normal(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(4, 0, 0), new QSPt3f(2, 4, 0)],
      4,
      true,
    ),
  ).toHold([0, 0, 1]);
});

// It points to the side from which the vertices run counter-clockwise. Without normalize, its
// length is twice the area. (chosen)
testClause("QSProjection::normal/right-handed", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.normal(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(4, 0, 0), new QSPt3f(2, 4, 0)],
      4,
      false,
    ),
  ).toHold([0, 0, 12]);
});

// A level polygon has the same normal at any height, and however its x and y are stretched.
// (chosen)
testClause("QSProjection::normal/mixed-magnitudes", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.normal(
      [
        new QSPt3f(0, 0, 1e200),
        new QSPt3f(1, 0, 1e200),
        new QSPt3f(1, 1, 1e200),
        new QSPt3f(0, 1, 1e200),
      ],
      4,
      true,
    ),
  ).toHold([0, 0, 1]);
});

// A polygon with no area, or with a NaN or infinite coordinate, gives zero. (chosen)
testClause("QSProjection::normal/degenerate", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.normal([new QSPt3f(0, 0, 0), new QSPt3f(1, 1, 1), new QSPt3f(2, 2, 2)], 3, true),
  ).toHold([0, 0, 0]);
});

// A quad's normal is the cross product of its diagonals, so a warped quad has one too. (chosen)
testClause("QSProjection::normal/diagonals", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.normal(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(0, 1, 0)],
      false,
    ),
  ).toHold([0, 0, 4]);
});

// It is true for a point that the outline goes round once, and false for one that it does not go
// round. (documented in QSProjection Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection::pointInPoly/inside", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(0, 0),
      [new QSPt2f(-1, 0), new QSPt2f(0, -1), new QSPt2f(1, 0), new QSPt2f(0, 1)],
      4,
    ),
  ).toBe(true);
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(3, 3),
      [
        new QSPt2f(0, 0),
        new QSPt2f(4, 0),
        new QSPt2f(1, 1),
        new QSPt2f(2, 2),
        new QSPt2f(0, 2),
        new QSPt2f(0, 1),
        new QSPt2f(-1, 4),
      ],
      7,
    ),
  ).toBe(false);
});

// A point on an edge or vertex is inside. Any other is inside if the outline goes round it an odd
// number of times. (chosen)
testClause("QSProjection::pointInPoly/even-odd", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(0.5, 0.5),
      [new QSPt2f(-1, 0), new QSPt2f(0, -1), new QSPt2f(1, 0), new QSPt2f(0, 1)],
      4,
    ),
  ).toBe(true);
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(0, 0),
      [
        new QSPt2f(-1, 0),
        new QSPt2f(0, -1),
        new QSPt2f(1, 0),
        new QSPt2f(0, 1),
        new QSPt2f(-1, 0),
        new QSPt2f(0, -1),
        new QSPt2f(1, 0),
        new QSPt2f(0, 1),
      ],
      8,
    ),
  ).toBe(false);
});

// A vertex that is far away does not blur the outline near the others. (chosen)
testClause("QSProjection::pointInPoly/mixed-magnitudes", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(3, 0.5),
      [new QSPt2f(1e200, 1e200), new QSPt2f(0, 1), new QSPt2f(0, 0), new QSPt2f(1, 0)],
      4,
    ),
  ).toBe(false);
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(3, 2.5),
      [new QSPt2f(1e200, 1e200), new QSPt2f(0, 1), new QSPt2f(0, 0), new QSPt2f(1, 0)],
      4,
    ),
  ).toBe(true);
});

// Any NaN or infinite coordinate gives false. (chosen)
testClause("QSProjection::pointInPoly/gap", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(
    QSProjection.pointInPoly(
      new QSPt2f(0, 0),
      [
        new QSPt2f(-1, 0),
        new QSPt2f(0, -1),
        new QSPt2f(1, 0),
        new QSPt2f(0, 1),
        new QSPt2f(NaN, 1),
      ],
      5,
    ),
  ).toBe(false);
});

// It writes the polygon's bounding box. (documented in QSProjection Class Reference, KMatplot 0.4
// documentation)
testClause("QSProjection::getPoly3Cube/bounding-box", "KMatplot", ({ QSProjection, QSPt3f }) => {
  const cube = [];
  QSProjection.getPoly3Cube(
    [new QSPt3f(0, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(4, 0, 0), new QSPt3f(2, 4, 0)],
    4,
    cube,
  );
  expect(cube).toHold([
    [0, 0, 0],
    [4, 4, 0],
  ]);
});

// The least corner comes first. Vertices that are not finite are left out, and with no others both
// corners are zero. (chosen)
testClause("QSProjection::getPoly3Cube/gap", "KMatplot", ({ QSProjection, QSPt3f }) => {
  const cube = [];
  QSProjection.getPoly3Cube(
    [new QSPt3f(1, 2, 3), new QSPt3f(NaN, 9, 9), new QSPt3f(2, 1, 3)],
    3,
    cube,
  );
  expect(cube).toHold([
    [1, 1, 3],
    [2, 2, 3],
  ]);

  const cube2 = [];
  QSProjection.getPoly3Cube([], 0, cube2);
  expect(cube2).toHold([
    [0, 0, 0],
    [0, 0, 0],
  ]);
});

// The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is
// ignored, and no area counts as the top. (chosen)
testClause("QSProjection::isBottom/clockwise-2D", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(QSProjection.isBottom([new QSPt2f(0, 0), new QSPt2f(1, 0), new QSPt2f(0, 1)], 3)).toBe(
    true,
  );
  expect(QSProjection.isBottom([new QSPt2f(0, 0), new QSPt2f(0, 1), new QSPt2f(1, 0)], 3)).toBe(
    false,
  );
});

// Stretching x or y, by however much, does not change the side that shows. (chosen)
testClause("QSProjection::isBottom/mixed-magnitudes-2D", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(
    QSProjection.isBottom(
      [
        new QSPt2f(0, 0),
        new QSPt2f(1.0715086071862673e301, 0),
        new QSPt2f(0, 9.332636185032189e-302),
      ],
      3,
    ),
  ).toBe(true);
});

// The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is
// ignored, and no area counts as the top. (chosen)
testClause("QSProjection::isBottom/clockwise-3D", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.isBottom([new QSPt3f(0, 0, 0), new QSPt3f(1, 0, 5), new QSPt3f(0, 1, 0)], 3),
  ).toBe(true);
  expect(
    QSProjection.isBottom([new QSPt3f(0, 0, 0), new QSPt3f(0, 1, 0), new QSPt3f(1, 0, 5)], 3),
  ).toBe(false);
});

// Stretching x or y, by however much, does not change the side that shows. (chosen)
testClause("QSProjection::isBottom/mixed-magnitudes-3D", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.isBottom(
      [
        new QSPt3f(0, 0, 0),
        new QSPt3f(1.0715086071862673e301, 0, 0),
        new QSPt3f(0, 9.332636185032189e-302, 0),
      ],
      3,
    ),
  ).toBe(true);
});

// The bottom shows when the vertices run clockwise on a screen whose y points down. Depth is
// ignored, and no area counts as the top. (chosen)
testClause("QSProjection::isBottom/clockwise-triangle", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(QSProjection.isBottom(new QSPt3f(0, 0, 0), new QSPt3f(1, 0, 5), new QSPt3f(0, 1, 0))).toBe(
    true,
  );
  expect(QSProjection.isBottom(new QSPt3f(0, 0, 0), new QSPt3f(0, 1, 0), new QSPt3f(1, 0, 5))).toBe(
    false,
  );
});

// It is true if all of the polygon's triangles show the same side. (documented in QSProjection
// Class Reference, KMatplot 0.4 documentation)
testClause("QSProjection::isFlat/one-side", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.isFlat(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(0, 1, 0)],
      4,
    ),
  ).toBe(true);
  expect(
    QSProjection.isFlat(
      [new QSPt3f(0, 0, 0), new QSPt3f(1, 0, 0), new QSPt3f(0, 1, 0), new QSPt3f(1, 1, 0)],
      4,
    ),
  ).toBe(false);
});

// The triangles are triangulate1's, less those with no area. So a concave polygon can fail without
// being folded. (chosen)
testClause("QSProjection::isFlat/fan", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.isFlat(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(4, 0, 0), new QSPt3f(2, 4, 0)],
      4,
    ),
  ).toBe(false);
});

// It is true if every number of the four is finite: the grid cell has no gap in its data. (chosen)
testClause("QSProjection::isCorrect/finite-pts", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.isCorrect([
      new QSPt3f(1, 2, 3),
      new QSPt3f(1, 2, 3),
      new QSPt3f(1, 2, 3),
      new QSPt3f(1, 2, 3),
    ]),
  ).toBe(true);
  expect(
    QSProjection.isCorrect([
      new QSPt3f(1, 2, 3),
      new QSPt3f(1, 2, 3),
      new QSPt3f(1, 2, 3),
      new QSPt3f(1, NaN, 3),
    ]),
  ).toBe(false);
});

// It is true if every number of the four is finite: the grid cell has no gap in its data. (chosen)
testClause("QSProjection::isCorrect/finite-values", "KMatplot", ({ QSProjection }) => {
  expect(QSProjection.isCorrect([1, 1, 1, 1])).toBe(true);
  expect(QSProjection.isCorrect([1, 1, 1, Infinity])).toBe(false);
});

// Triangle k is vertices 0, k + 1 and k + 2, and its edges are flagged where they are the polygon's
// own. A k outside 0..npoints - 3 throws a RangeError. (chosen)
testClause("QSProjection::triangulate1/fan", "KMatplot", ({ QSProjection, QSPt3f }) => {
  const triangle = [];
  const edges = [];
  QSProjection.triangulate1(
    1,
    [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(0, 1, 0)],
    4,
    triangle,
    edges,
  );
  expect(triangle).toHold([
    [0, 0, 0],
    [2, 1, 0],
    [0, 1, 0],
  ]);
  expect(edges).toHold([false, true, true]);

  expect(() =>
    QSProjection.triangulate1(
      2,
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(2, 1, 0), new QSPt3f(0, 1, 0)],
      4,
      [],
      [],
    ),
  ).toThrow(RangeError);
});

// The count may be left out, and a canvas point may have a depth or not. (chosen)
testClause("QSProjection::isBottom/uncounted", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(QSProjection.isBottom([new QSPt2f(0, 0), new QSPt2f(2, 0), new QSPt2f(0, 2)])).toBe(true);
});

// The count may be left out, and a canvas point may have a depth or not. (chosen)
testClause("QSProjection::isFlat/uncounted", "KMatplot", ({ QSProjection, QSPt2f, QSPt3f }) => {
  const point = new QSPt3f(0, 0, 0);
  const point2 = new QSPt3f(2, 0, 0);
  const point3 = new QSPt3f(0, 2, 0);
  expect(
    QSProjection.isFlat([
      new QSPt2f(point.y, point.x),
      new QSPt2f(point2.x, point2.y),
      new QSPt2f(point3.x, point3.y),
    ]),
  ).toBe(true);
});

// The count may be left out, and a canvas point may have a depth or not. (chosen)
testClause("QSProjection::pointInPoly/uncounted", "KMatplot", ({ QSProjection, QSPt2f }) => {
  expect(
    QSProjection.pointInPoly(new QSPt2f(0.5, 0.5), [
      new QSPt2f(0, 0),
      new QSPt2f(2, 0),
      new QSPt2f(0, 2),
    ]),
  ).toBe(true);
});

// The count may be left out, and a canvas point may have a depth or not. So may the bottom fill be
// left out. (chosen)
testClause(
  "QSProjection.shade/uncounted",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection2D, QSPt2f, QSPt3f }) => {
    const projection = new QSProjection2D();
    projection.setLight(true);
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(200, 100, 0, 255);
    projection.shade(
      fill,
      new QSPt3f(0, 0, 1),
      [new QSPt2f(0, 0), new QSPt2f(2, 0), new QSPt2f(0, 2)],
      undefined,
    );
    expect(fill).toHold([1, 100, 50, 0, 255]);
  },
);

// The counts may be left out, and then the output too: it is returned. (chosen)
testClause("QSProjection::getPoly3Cube/uncounted", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.getPoly3Cube([new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(0, 2, 0)]),
  ).toHold([
    [0, 0, 0],
    [2, 2, 0],
  ]);
});

// The counts may be left out, and then the output too: it is returned. (chosen)
testClause("QSProjection::clipVertexNormals/uncounted", "KMatplot", ({ QSProjection, QSPt3f }) => {
  expect(
    QSProjection.clipVertexNormals(
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(0, 2, 0)],
      [new QSPt3f(1, 0, 0)],
      [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(0, 2, 0)],
    ),
  ).toHold([[1, 0, 0]]);
});

// The counts may be left out, and then the output too: it is returned. (chosen)
testClause(
  "QSProjection::clipVertexColors/uncounted",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSProjection, QSPt3f }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(8, 4, 2, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(9, 9, 9, 255);
    expect(
      QSProjection.clipVertexColors(
        [new QSPt3f(0, 0, 0), new QSPt3f(2, 0, 0), new QSPt3f(0, 2, 0)],
        [new QSPt3f(1, 0, 0)],
        [fill, fill2, fill3],
      ),
    ).toHold([[1, 4, 2, 1, 255]]);
  },
);

// Without a count it takes the first four vertices, as in C++, or the three of a triangle. Fewer
// throw a RangeError. (chosen)
testClause("QSProjection::normal/first-four", "KMatplot", ({ QSProjection, QSPt3f }) => {
  const point = new QSPt3f(0, 0, 0);
  const point2 = new QSPt3f(2, 0, 0);
  const point3 = new QSPt3f(0, 2, 0);
  expect(QSProjection.normal([point, point2, point3])).toHold([0, 0, 1]);
  expect(QSProjection.normal([point, point2, point3], 3)).toHold([0, 0, 1]);

  expect(() => QSProjection.normal([new QSPt3f(2, 0, 0), new QSPt3f(0, 2, 0)])).toThrow(RangeError);
});

// It is the canvas position of the centre of the unit square. (chosen)
testClause("QSProjection.middle/centre", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.middle()).toHold([6, 4]);
});

// The base class asks world3DToCanvas3 for the depth of each corner. A tie goes to the least z,
// then y, then x, so flat axes give (0, 0, 1). (chosen)
testClause("QSProjection.furthest/ties", "KMatplot", ({ QSProjection2D }) => {
  const projection = new QSProjection2D();
  projection.T = [
    [8, 0, 2],
    [0, -4, 6],
    [0, 0, 1],
  ];
  expect(projection.furthest()).toHold([0, 0, 1]);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSProjection::QSProjection/exact", "KMatplot"],
  ["QSProjection.setLight/exact", "KMatplot"],
  ["QSProjection.setLightParameters/exact", "KMatplot"],
  ["QSProjection.light/exact", "KMatplot"],
  ["QSProjection.lightVector/exact", "KMatplot"],
  ["QSProjection.ambientLight/exact", "KMatplot"],
  ["QSProjection.directedLight/exact", "KMatplot"],
  ["QSProjection.shade/exact", "KMatplot"],
  ["QSProjection::clipVertexNormals/exact", "KMatplot"],
  ["QSProjection::clipVertexColors/exact", "KMatplot"],
  ["QSProjection.clipPoint2/exact", "KMatplot"],
  ["QSProjection.clipPoint3/exact", "KMatplot"],
  ["QSProjection.clipLine2/exact", "KMatplot"],
  ["QSProjection.clipLine3/exact", "KMatplot"],
  ["QSProjection::clipLine/exact", "KMatplot"],
  ["QSProjection.clipPoly2/exact", "KMatplot"],
  ["QSProjection.clipPoly2/exact-short", "KMatplot"],
  ["QSProjection.clipPoly3/exact", "KMatplot"],
  ["QSProjection.clipPoly3/exact-short", "KMatplot"],
  ["QSProjection::pi/exact", "KMatplot"],
  ["QSProjection::degToRad/exact", "KMatplot"],
  ["QSProjection::radToDeg/exact", "KMatplot"],
  ["QSProjection.map/exact-3D", "KMatplot"],
  ["QSProjection.map/exact-2D", "KMatplot"],
  ["QSProjection::dotProduct/exact", "KMatplot"],
  ["QSProjection::vectorProduct/exact", "KMatplot"],
  ["QSProjection::normalize/exact", "KMatplot"],
  ["QSProjection::normal/exact", "KMatplot"],
  ["QSProjection::normal/exact-quad", "KMatplot"],
  ["QSProjection::pointInPoly/exact", "KMatplot"],
  ["QSProjection::getPoly3Cube/exact", "KMatplot"],
  ["QSProjection::isBottom/exact-2D", "KMatplot"],
  ["QSProjection::isBottom/exact-3D", "KMatplot"],
  ["QSProjection::isBottom/exact-triangle", "KMatplot"],
  ["QSProjection::isFlat/exact", "KMatplot"],
  ["QSProjection::isCorrect/exact-pts", "KMatplot"],
  ["QSProjection::isCorrect/exact-values", "KMatplot"],
  ["QSProjection::triangulate1/exact", "KMatplot"],
  ["QSProjection::isBottom/exact-uncounted", "KMatplot"],
  ["QSProjection::isFlat/exact-uncounted", "KMatplot"],
  ["QSProjection::pointInPoly/exact-uncounted", "KMatplot"],
  ["QSProjection.shade/exact-uncounted", "KMatplot"],
  ["QSProjection::getPoly3Cube/exact-uncounted", "KMatplot"],
  ["QSProjection::clipVertexNormals/exact-uncounted", "KMatplot"],
  ["QSProjection::clipVertexColors/exact-uncounted", "KMatplot"],
  ["QSProjection.middle/exact", "KMatplot"],
  ["QSProjection.furthest/exact", "KMatplot"],
]);
