/** @jest-environment ./test/support/packageEnvironment.cjs */
// Generated from spec/ by "npm run generate". Change the spec, not this file.
import { testClause, testExactClauses } from "../support/generated";

// It is true only if every number is equal, with no tolerance: -0 equals 0, and NaN equals nothing.
// (chosen)
testClause(
  "QSGGradient.equals/no-tolerance",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 0, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 0, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(0, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GGray);
    const fill6 = new QSGFill(FillStyle.Solid);
    fill6.color = new QSGColor(0, 0, 0, 255);
    const fill7 = new QSGFill(FillStyle.Solid);
    fill7.color = new QSGColor(0, 0, 0, 255);
    const fill8 = new QSGFill(FillStyle.Solid);
    fill8.color = new QSGColor(0, 0, 0, 255);
    const fill9 = new QSGFill(FillStyle.Solid);
    fill9.color = new QSGColor(0, 0, 0, 255);
    const fill10 = new QSGFill(FillStyle.Solid);
    fill10.color = new QSGColor(0, 0, 0, 255);
    expect(
      gradient.equals(new QSGGradient(fill6, fill7, fill8, fill9, fill10, GradientType.GGray)),
    ).toBe(true);

    const fill11 = new QSGFill(FillStyle.Solid);
    fill11.color = new QSGColor(0, 0, 0, 255);
    const fill12 = new QSGFill(FillStyle.Solid);
    fill12.color = new QSGColor(0, 0, 0, 255);
    const fill13 = new QSGFill(FillStyle.Solid);
    fill13.color = new QSGColor(0, 0, 0, 255);
    const fill14 = new QSGFill(FillStyle.Solid);
    fill14.color = new QSGColor(0, 0, 0, 255);
    const fill15 = new QSGFill(FillStyle.Solid);
    fill15.color = new QSGColor(0, 0, 0, 255);
    const gradient2 = new QSGGradient(fill11, fill12, fill13, fill14, fill15, GradientType.GGray);
    const fill16 = new QSGFill(FillStyle.Solid);
    fill16.color = new QSGColor(0, 0, 255, 255);
    const fill17 = new QSGFill(FillStyle.Solid);
    fill17.color = new QSGColor(0, 255, 255, 255);
    const fill18 = new QSGFill(FillStyle.Solid);
    fill18.color = new QSGColor(0, 255, 0, 255);
    const fill19 = new QSGFill(FillStyle.Solid);
    fill19.color = new QSGColor(255, 255, 0, 255);
    const fill20 = new QSGFill(FillStyle.Solid);
    fill20.color = new QSGColor(255, 0, 0, 255);
    expect(
      gradient2.equals(
        new QSGGradient(fill16, fill17, fill18, fill19, fill20, GradientType.GDefault),
      ),
    ).toBe(false);
  },
);

// It is false only if every number is equal, with no tolerance: -0 equals 0, and NaN equals
// nothing. (chosen)
testClause(
  "QSGGradient.notEquals/no-tolerance",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 0, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 0, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(0, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GGray);
    const fill6 = new QSGFill(FillStyle.Solid);
    fill6.color = new QSGColor(0, 0, 0, 255);
    const fill7 = new QSGFill(FillStyle.Solid);
    fill7.color = new QSGColor(0, 0, 0, 255);
    const fill8 = new QSGFill(FillStyle.Solid);
    fill8.color = new QSGColor(0, 0, 0, 255);
    const fill9 = new QSGFill(FillStyle.Solid);
    fill9.color = new QSGColor(0, 0, 0, 255);
    const fill10 = new QSGFill(FillStyle.Solid);
    fill10.color = new QSGColor(0, 0, 0, 255);
    expect(
      gradient.notEquals(new QSGGradient(fill6, fill7, fill8, fill9, fill10, GradientType.GGray)),
    ).toBe(false);

    const fill11 = new QSGFill(FillStyle.Solid);
    fill11.color = new QSGColor(0, 0, 0, 255);
    const fill12 = new QSGFill(FillStyle.Solid);
    fill12.color = new QSGColor(0, 0, 0, 255);
    const fill13 = new QSGFill(FillStyle.Solid);
    fill13.color = new QSGColor(0, 0, 0, 255);
    const fill14 = new QSGFill(FillStyle.Solid);
    fill14.color = new QSGColor(0, 0, 0, 255);
    const fill15 = new QSGFill(FillStyle.Solid);
    fill15.color = new QSGColor(0, 0, 0, 255);
    const gradient2 = new QSGGradient(fill11, fill12, fill13, fill14, fill15, GradientType.GGray);
    const fill16 = new QSGFill(FillStyle.Solid);
    fill16.color = new QSGColor(0, 0, 255, 255);
    const fill17 = new QSGFill(FillStyle.Solid);
    fill17.color = new QSGColor(0, 255, 255, 255);
    const fill18 = new QSGFill(FillStyle.Solid);
    fill18.color = new QSGColor(0, 255, 0, 255);
    const fill19 = new QSGFill(FillStyle.Solid);
    fill19.color = new QSGColor(255, 255, 0, 255);
    const fill20 = new QSGFill(FillStyle.Solid);
    fill20.color = new QSGColor(255, 0, 0, 255);
    expect(
      gradient2.notEquals(
        new QSGGradient(fill16, fill17, fill18, fill19, fill20, GradientType.GDefault),
      ),
    ).toBe(true);
  },
);

// A copy made by the constructor, by clone or by assign shares nothing with its source. (chosen)
testClause(
  "QSGGradient::QSGGradient/independent",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 0, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 0, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(0, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GGray);
    const fill6 = new QSGFill(FillStyle.Solid);
    fill6.color = new QSGColor(0, 0, 255, 255);
    const fill7 = new QSGFill(FillStyle.Solid);
    fill7.color = new QSGColor(0, 255, 255, 255);
    const fill8 = new QSGFill(FillStyle.Solid);
    fill8.color = new QSGColor(0, 255, 0, 255);
    const fill9 = new QSGFill(FillStyle.Solid);
    fill9.color = new QSGColor(255, 255, 0, 255);
    const fill10 = new QSGFill(FillStyle.Solid);
    fill10.color = new QSGColor(255, 0, 0, 255);
    const gradient2 = new QSGGradient(
      fill6,
      fill7,
      fill8,
      fill9,
      fill10,
      GradientType.GDefault,
    ).clone();
    gradient2.assign(gradient);
    const gradient3 = new QSGGradient(gradient);
    const gradient4 = gradient.clone();
    expect(gradient3.type()).toBe(1);
    expect(gradient3.fill(0)).toHold([1, 0, 0, 0, 255]);
    expect(gradient3.fill(1)).toHold([1, 0, 0, 0, 255]);
    expect(gradient3.fill(2)).toHold([1, 0, 0, 0, 255]);
    expect(gradient3.fill(3)).toHold([1, 0, 0, 0, 255]);
    expect(gradient3.fill(4)).toHold([1, 0, 0, 0, 255]);
    expect(gradient4.type()).toBe(1);
    expect(gradient4.fill(0)).toHold([1, 0, 0, 0, 255]);
    expect(gradient4.fill(1)).toHold([1, 0, 0, 0, 255]);
    expect(gradient4.fill(2)).toHold([1, 0, 0, 0, 255]);
    expect(gradient4.fill(3)).toHold([1, 0, 0, 0, 255]);
    expect(gradient4.fill(4)).toHold([1, 0, 0, 0, 255]);
    expect(gradient2.type()).toBe(1);
    expect(gradient2.fill(0)).toHold([1, 0, 0, 0, 255]);
    expect(gradient2.fill(1)).toHold([1, 0, 0, 0, 255]);
    expect(gradient2.fill(2)).toHold([1, 0, 0, 0, 255]);
    expect(gradient2.fill(3)).toHold([1, 0, 0, 0, 255]);
    expect(gradient2.fill(4)).toHold([1, 0, 0, 0, 255]);
  },
);

// It is the class name and the contents, as in QSGGradient(GGray, QSGFill(Solid, QSGColor(0, 0, 0,
// 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)),
// QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255))). (chosen)
testClause(
  "QSGGradient.toString/contents",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 0, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 0, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(0, 0, 0, 255);
    expect(new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GGray).toString()).toBe(
      "QSGGradient(GGray, QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)), QSGFill(Solid, QSGColor(0, 0, 0, 255)))",
    );
  },
);

// A value is known by its className. An operator on it, or a plain object in its place, throws a
// TypeError. (chosen)
testClause(
  "QSGGradient.valueOf/refuses",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 0, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 0, 0, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 0, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(0, 0, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(0, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GGray);
    expect(gradient.className).toBe("QSGGradient");
    expect(() => gradient + 1).toThrow(TypeError);
    expect(() => gradient.equals({})).toThrow(TypeError);
  },
);

// GDefault and GFiveColors are blue, cyan, green, yellow, red. GGray is black to white, and
// GTwoColors blue to red. GStrange is #800080, #ff8000, #008080, #ff80c0, #80ff00. (chosen)
testClause("QSGGradient::QSGGradient/presets", "KMatplot", ({ GradientType, QSGGradient }) => {
  const gradient = new QSGGradient(GradientType.GDefault);
  expect(gradient.type()).toBe(0);
  expect(gradient.fill(0)).toHold([1, 0, 0, 255, 255]);
  expect(gradient.fill(1)).toHold([1, 0, 255, 255, 255]);
  expect(gradient.fill(2)).toHold([1, 0, 255, 0, 255]);
  expect(gradient.fill(3)).toHold([1, 255, 255, 0, 255]);
  expect(gradient.fill(4)).toHold([1, 255, 0, 0, 255]);
});

// Two fills make a GTwoColors gradient, whose three inner fills are evenly spaced between them.
// (chosen)
testClause(
  "QSGGradient::QSGGradient/two-fills",
  "KMatplot",
  ({ FillStyle, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 255, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(255, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2);
    expect(gradient.type()).toBe(3);
    expect(gradient.fill(0)).toHold([1, 0, 0, 255, 255]);
    expect(gradient.fill(1)).toHold([1, 64, 0, 191, 255]);
    expect(gradient.fill(2)).toHold([1, 128, 0, 128, 255]);
    expect(gradient.fill(3)).toHold([1, 191, 0, 64, 255]);
    expect(gradient.fill(4)).toHold([1, 255, 0, 0, 255]);
  },
);

// The five fills stand at 0, 0.25, 0.5, 0.75 and 1; GTwoColors uses only the ends. The level is
// held to 0..1, channels blend linearly and are rounded, and the style is that of the nearer fill.
// (chosen)
testClause(
  "QSGGradient.fill/blends",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 255, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 255, 255, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 255, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(255, 255, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(255, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GDefault);
    const fill6 = new QSGFill(FillStyle.Solid);
    fill6.color = new QSGColor(0, 0, 255, 255);
    gradient.fill(0.125, fill6);
    expect(fill6).toHold([1, 0, 128, 255, 255]);

    const fill7 = new QSGFill(FillStyle.Solid);
    fill7.color = new QSGColor(0, 0, 255, 255);
    const fill8 = new QSGFill(FillStyle.Solid);
    fill8.color = new QSGColor(0, 255, 255, 255);
    const fill9 = new QSGFill(FillStyle.Solid);
    fill9.color = new QSGColor(0, 255, 0, 255);
    const fill10 = new QSGFill(FillStyle.Solid);
    fill10.color = new QSGColor(255, 255, 0, 255);
    const fill11 = new QSGFill(FillStyle.Solid);
    fill11.color = new QSGColor(255, 0, 0, 255);
    const gradient2 = new QSGGradient(fill7, fill8, fill9, fill10, fill11, GradientType.GDefault);
    const fill12 = new QSGFill(FillStyle.Solid);
    fill12.color = new QSGColor(0, 0, 255, 255);
    gradient2.fill(7, fill12);
    expect(fill12).toHold([1, 255, 0, 0, 255]);
  },
);

// A level of NaN, a gap in the data, gives transparentFill. (chosen)
testClause(
  "QSGGradient.fill/gap",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 255, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 255, 255, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 255, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(255, 255, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(255, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GDefault);
    const fill6 = new QSGFill(FillStyle.Solid);
    fill6.color = new QSGColor(0, 0, 255, 255);
    gradient.fill(NaN, fill6);
    expect(fill6).toHold([0, 255, 255, 255, 255]);
  },
);

// Gradients are equal if their types and all five fills are. (chosen)
testClause(
  "QSGGradient.isEqualTo/type-and-fills",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 255, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(0, 255, 255, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(0, 255, 0, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(255, 255, 0, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(255, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GDefault);
    const fill6 = new QSGFill(FillStyle.Solid);
    fill6.color = new QSGColor(0, 0, 255, 255);
    const fill7 = new QSGFill(FillStyle.Solid);
    fill7.color = new QSGColor(0, 255, 255, 255);
    const fill8 = new QSGFill(FillStyle.Solid);
    fill8.color = new QSGColor(0, 255, 0, 255);
    const fill9 = new QSGFill(FillStyle.Solid);
    fill9.color = new QSGColor(255, 255, 0, 255);
    const fill10 = new QSGFill(FillStyle.Solid);
    fill10.color = new QSGColor(255, 0, 0, 255);
    expect(
      gradient.isEqualTo(
        new QSGGradient(fill6, fill7, fill8, fill9, fill10, GradientType.GDefault),
      ),
    ).toBe(true);

    const fill11 = new QSGFill(FillStyle.Solid);
    fill11.color = new QSGColor(0, 0, 255, 255);
    const fill12 = new QSGFill(FillStyle.Solid);
    fill12.color = new QSGColor(0, 255, 255, 255);
    const fill13 = new QSGFill(FillStyle.Solid);
    fill13.color = new QSGColor(0, 255, 0, 255);
    const fill14 = new QSGFill(FillStyle.Solid);
    fill14.color = new QSGColor(255, 255, 0, 255);
    const fill15 = new QSGFill(FillStyle.Solid);
    fill15.color = new QSGColor(255, 0, 0, 255);
    const gradient2 = new QSGGradient(
      fill11,
      fill12,
      fill13,
      fill14,
      fill15,
      GradientType.GDefault,
    );
    const fill16 = new QSGFill(FillStyle.Solid);
    fill16.color = new QSGColor(0, 0, 255, 255);
    const fill17 = new QSGFill(FillStyle.Solid);
    fill17.color = new QSGColor(0, 255, 255, 255);
    const fill18 = new QSGFill(FillStyle.Solid);
    fill18.color = new QSGColor(0, 255, 0, 255);
    const fill19 = new QSGFill(FillStyle.Solid);
    fill19.color = new QSGColor(255, 255, 0, 255);
    const fill20 = new QSGFill(FillStyle.Solid);
    fill20.color = new QSGColor(255, 0, 0, 255);
    expect(
      gradient2.isEqualTo(
        new QSGGradient(fill16, fill17, fill18, fill19, fill20, GradientType.GFiveColors),
      ),
    ).toBe(false);
  },
);

// It sets f to the preset of the type t. m_all_colors is false for GTwoColors alone. (chosen)
testClause(
  "QSGGradient.set_default_colors/resets",
  "KMatplot",
  ({ FillStyle, GradientType, QSGColor, QSGFill, QSGGradient }) => {
    const fill = new QSGFill(FillStyle.Solid);
    fill.color = new QSGColor(0, 0, 255, 255);
    const fill2 = new QSGFill(FillStyle.Solid);
    fill2.color = new QSGColor(64, 0, 191, 255);
    const fill3 = new QSGFill(FillStyle.Solid);
    fill3.color = new QSGColor(128, 0, 128, 255);
    const fill4 = new QSGFill(FillStyle.Solid);
    fill4.color = new QSGColor(191, 0, 64, 255);
    const fill5 = new QSGFill(FillStyle.Solid);
    fill5.color = new QSGColor(255, 0, 0, 255);
    const gradient = new QSGGradient(fill, fill2, fill3, fill4, fill5, GradientType.GDefault);
    gradient.set_default_colors();

    expect(gradient).toHold([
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
  },
);

// GDefault, GGray, GStrange, GTwoColors and GFiveColors count from 0 to 4. (documented in
// QSGGradient Class Reference, KMatplot 0.4 documentation)
testClause("QSGGradient::Type/numbers", "KMatplot", ({ GradientType, QSGGradient }) => {
  expect(QSGGradient.GDefault).toBe(0);
  expect(QSGGradient.GGray).toBe(1);
  expect(QSGGradient.GStrange).toBe(2);
  expect(QSGGradient.GTwoColors).toBe(3);
  expect(QSGGradient.GFiveColors).toBe(4);
  expect(GradientType.GDefault).toBe(0);
  expect(GradientType.GGray).toBe(1);
  expect(GradientType.GStrange).toBe(2);
  expect(GradientType.GTwoColors).toBe(3);
  expect(GradientType.GFiveColors).toBe(4);
});

// Every result has the bits of this project's own C++ model, in real doubles.
testExactClauses([
  ["QSGGradient.equals/exact", "KMatplot"],
  ["QSGGradient.notEquals/exact", "KMatplot"],
  ["QSGGradient.clone/exact", "KMatplot"],
  ["QSGGradient::QSGGradient/exact-copy", "KMatplot"],
  ["QSGGradient.assign/exact", "KMatplot"],
  ["QSGGradient::QSGGradient/exact", "KMatplot"],
  ["QSGGradient::QSGGradient/exact-two", "KMatplot"],
  ["QSGGradient::QSGGradient/exact-five", "KMatplot"],
  ["QSGGradient.fill/exact", "KMatplot"],
  ["QSGGradient.fill/exact-index", "KMatplot"],
  ["QSGGradient.type/exact", "KMatplot"],
  ["QSGGradient.isEqualTo/exact", "KMatplot"],
]);
