// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { call, entries, expectClause } from "../support/clauses";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSGGradient.equals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.equals(QSGGradient,QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSGGradient.equals(QSGGradient,QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSGGradient.equals/no-tolerance");
});

test("QSGGradient.equals/exact", async () => {
  await expectClause("QSGGradient.equals/exact");
});

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
test("QSGGradient.notEquals/no-tolerance", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.notEquals(QSGGradient,QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(false);
    expect(
      call(qt, "QSGGradient.notEquals(QSGGradient,QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(true);
  }
  await expectClause("QSGGradient.notEquals/no-tolerance");
});

test("QSGGradient.notEquals/exact", async () => {
  await expectClause("QSGGradient.notEquals/exact");
});

test("QSGGradient.clone/exact", async () => {
  await expectClause("QSGGradient.clone/exact");
});

test("QSGGradient.assign/exact", async () => {
  await expectClause("QSGGradient.assign/exact");
});

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
test("QSGGradient::QSGGradient/independent", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient::QSGGradient(QSGGradient,QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual([
      [
        1,
        [
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
        ],
      ],
      [
        1,
        [
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
        ],
      ],
      [
        1,
        [
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
          [1, 0, 0, 0, 255],
        ],
      ],
    ]);
  }
  await expectClause("QSGGradient::QSGGradient/independent");
});

// It is the class name and the contents, as in QSGGradient(GGray, QSGFill(Solid, QSGColor(0, 0,
// 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)),
// QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255))). (chosen)
test("QSGGradient.toString/contents", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.toString(QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(
      "QSGGradient(GGray, QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)))",
    );
  }
  await expectClause("QSGGradient.toString/contents");
});

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
test("QSGGradient.valueOf/refuses", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.valueOf(QSGGradient)", [
        [
          1,
          [
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
            [1, 0, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(["QSGGradient", "TypeError", "TypeError"]);
  }
  await expectClause("QSGGradient.valueOf/refuses");
});

// GDefault and GFiveColors are blue, cyan, green, yellow, red. GGray is black to white, and
// GTwoColors blue to red. GStrange is #800080, #ff8000, #008080, #ff80c0, #80ff00. (chosen)
test("QSGGradient::QSGGradient/presets", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGGradient::QSGGradient(number)", [0])).toEqual([
      0,
      [
        [1, 0, 0, 255, 255],
        [1, 0, 255, 255, 255],
        [1, 0, 255, 0, 255],
        [1, 255, 255, 0, 255],
        [1, 255, 0, 0, 255],
      ],
    ]);
  }
  await expectClause("QSGGradient::QSGGradient/presets");
});

test("QSGGradient::QSGGradient/exact", async () => {
  await expectClause("QSGGradient::QSGGradient/exact");
});

// Two fills make a GTwoColors gradient, whose three inner fills are evenly spaced between them.
// (chosen)
test("QSGGradient::QSGGradient/two-fills", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient::QSGGradient(QSGFill,QSGFill)", [
        [1, 0, 0, 255, 255],
        [1, 255, 0, 0, 255],
      ]),
    ).toEqual([
      3,
      [
        [1, 0, 0, 255, 255],
        [1, 64, 0, 191, 255],
        [1, 128, 0, 128, 255],
        [1, 191, 0, 64, 255],
        [1, 255, 0, 0, 255],
      ],
    ]);
  }
  await expectClause("QSGGradient::QSGGradient/two-fills");
});

test("QSGGradient::QSGGradient/exact-two", async () => {
  await expectClause("QSGGradient::QSGGradient/exact-two");
});

test("QSGGradient::QSGGradient/exact-five", async () => {
  await expectClause("QSGGradient::QSGGradient/exact-five");
});

// The five fills stand at 0, 0.25, 0.5, 0.75 and 1; GTwoColors uses only the ends. The level is
// held to 0..1, channels blend linearly and are rounded, and the style is that of the nearer
// fill. (chosen)
test("QSGGradient.fill/blends", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.fill(QSGGradient,number,QSGFill)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
        0.125,
        [1, 0, 0, 255, 255],
      ]),
    ).toEqual([1, 0, 128, 255, 255]);
    expect(
      call(qt, "QSGGradient.fill(QSGGradient,number,QSGFill)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
        7,
        [1, 0, 0, 255, 255],
      ]),
    ).toEqual([1, 255, 0, 0, 255]);
  }
  await expectClause("QSGGradient.fill/blends");
});

// A level of NaN, a gap in the data, gives transparentFill. (chosen)
test("QSGGradient.fill/gap", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.fill(QSGGradient,number,QSGFill)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
        NaN,
        [1, 0, 0, 255, 255],
      ]),
    ).toEqual([0, 255, 255, 255, 255]);
  }
  await expectClause("QSGGradient.fill/gap");
});

test("QSGGradient.fill/exact", async () => {
  await expectClause("QSGGradient.fill/exact");
});

test("QSGGradient.fill/exact-index", async () => {
  await expectClause("QSGGradient.fill/exact-index");
});

test("QSGGradient.type/exact", async () => {
  await expectClause("QSGGradient.type/exact");
});

// Gradients are equal if their types and all five fills are. (chosen)
test("QSGGradient.isEqualTo/type-and-fills", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.isEqualTo(QSGGradient,QSGGradient)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(true);
    expect(
      call(qt, "QSGGradient.isEqualTo(QSGGradient,QSGGradient)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
        [
          4,
          [
            [1, 0, 0, 255, 255],
            [1, 0, 255, 255, 255],
            [1, 0, 255, 0, 255],
            [1, 255, 255, 0, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual(false);
  }
  await expectClause("QSGGradient.isEqualTo/type-and-fills");
});

test("QSGGradient.isEqualTo/exact", async () => {
  await expectClause("QSGGradient.isEqualTo/exact");
});

// It sets f to the preset of the type t. m_all_colors is false for GTwoColors alone. (chosen)
test("QSGGradient.set_default_colors/resets", async () => {
  for (const qt of entries("6.8")) {
    expect(
      call(qt, "QSGGradient.set_default_colors(QSGGradient)", [
        [
          0,
          [
            [1, 0, 0, 255, 255],
            [1, 64, 0, 191, 255],
            [1, 128, 0, 128, 255],
            [1, 191, 0, 64, 255],
            [1, 255, 0, 0, 255],
          ],
        ],
      ]),
    ).toEqual([
      0,
      [
        [1, 0, 0, 255, 255],
        [1, 0, 255, 255, 255],
        [1, 0, 255, 0, 255],
        [1, 255, 255, 0, 255],
        [1, 255, 0, 0, 255],
      ],
      true,
    ]);
  }
  await expectClause("QSGGradient.set_default_colors/resets");
});

// GDefault, GGray, GStrange, GTwoColors and GFiveColors count from 0 to 4. (documented in
// QSGGradient Class Reference, KMatplot 0.4 documentation)
test("QSGGradient::Type/numbers", async () => {
  for (const qt of entries("6.8")) {
    expect(call(qt, "QSGGradient::Type()", [])).toEqual([
      [0, 1, 2, 3, 4],
      [0, 1, 2, 3, 4],
    ]);
  }
  await expectClause("QSGGradient::Type/numbers");
});
