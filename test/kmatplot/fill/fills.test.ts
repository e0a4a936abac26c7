import { QSGColor, QSGFill, QSGGradient, toQSGGradient } from "qmath3d/kmatplot";
import { rgba, solid } from "../support";

test("a fill keeps a copy of the colour that it is given", () => {
  const color = new QSGColor(1, 2, 3, 4);
  const fill = new QSGFill(QSGFill.Half, color);
  color.set(9, 9, 9);
  expect([fill.style, ...rgba(fill), color.a]).toEqual([6, 1, 2, 3, 4, 255]);
  expect(new QSGFill(undefined, color)).toEqual(solid(9, 9, 9));
});

test("a gradient shares no fill with its sources, its copies or its results", () => {
  const fills = [0, 1, 2, 3, 4].map((i) => solid(i, 0, 0));
  const gradient = new QSGGradient(...fills);
  const gradients = [
    gradient,
    gradient.clone(),
    new QSGGradient(gradient),
    new QSGGradient().assign(gradient),
    new QSGGradient(fills[0], fills[4]),
    new QSGGradient(),
    new QSGGradient(),
  ];
  const all = [...fills, ...gradients.flatMap(({ f }) => f), gradient.fill(0)];
  expect(new Set(all.map(({ color }) => color)).size).toBe(all.length);
});

test("a copy of a two-colour gradient blends only the ends too", () => {
  const gradient = toQSGGradient(
    `GTwoColors: Solid #000000${", Solid #ffffff".repeat(3)}, Solid #080808`,
  );
  for (const copy of [gradient.clone(), new QSGGradient().assign(gradient)])
    expect(rgba(copy.fill(0.5, new QSGFill()))).toEqual([4, 4, 4, 255]);
});

test("gradients differ if any one channel or style of any fill does", () => {
  const fills = Array(5).fill(solid(0, 0, 0, 0));
  const others = [
    solid(1, 0, 0, 0),
    solid(0, 1, 0, 0),
    solid(0, 0, 1, 0),
    solid(0, 0, 0, 1),
    new QSGFill(QSGFill.Half, fills[0].color),
  ];
  const equal = fills.flatMap((_, i) =>
    others.map((other) =>
      new QSGGradient(...fills).equals(new QSGGradient(...fills.with(i, other))),
    ),
  );
  expect(equal).toEqual(Array(25).fill(false));
});

test("fill with a level returns the fill that it wrote to, and half way takes the lower style", () => {
  const [gradient, out] = [
    new QSGGradient(solid(0, 0, 0), new QSGFill(QSGFill.Half)),
    new QSGFill(),
  ];
  for (const level of [NaN, 0.5]) expect(gradient.fill(level, out)).toBe(out);
  expect([out.style, gradient.fill(0.51, out).style]).toEqual([QSGFill.Solid, QSGFill.Half]);
});

test("an error quotes a hundred characters of the text that it refuses", () => {
  expect(() => toQSGGradient("0123456789".repeat(20))).toThrow(/; got "(0123456789){10}"$/);
});
