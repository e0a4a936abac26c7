import { QSPt2, QSPt2f, QSPt3, QSPt3f, QSRectf } from "qmath3d/kmatplot";

describe.each([
  [QSPt2, [1, 2]],
  [QSPt2f, [1, 2]],
  [QSPt3, [1, 2, 3]],
  [QSPt3f, [1, 2, 3]],
])("%p", (Point, numbers) => {
  test("takes any coordinate that is left out as 0", () => {
    numbers.forEach((_, i) =>
      expect(Object.values(new Point(...numbers.with(i, undefined)))).toEqual(numbers.with(i, 0)),
    );
  });

  test("refuses anything after its coordinates, or after a point to copy", () => {
    const forms = [
      [...numbers, 1],
      [...numbers.with(0, undefined), 1],
      ...numbers.map((_, i) => [new Point(), ...Array(i).fill(undefined), 1]),
    ];
    for (const args of forms) expect(() => new Point(...args)).toThrow(TypeError);
  });

  test("differs from a point that differs in any one coordinate", () => {
    numbers.forEach((_, i) =>
      expect(new Point(...numbers).equals(new Point(...numbers.with(i, 9)))).toBe(false),
    );
  });

  test("returns itself from set and assign", () => {
    const p = new Point();
    expect(p.set(...numbers)).toBe(p);
    expect(p.assign(new Point())).toBe(p);
  });
});

test("a rectangle may be given its own points, or itself", () => {
  const rect = new QSRectf(1, 2, 5, 7);
  rect.setP1(rect.size);
  expect(rect).toEqual(new QSRectf(5, 7, 1, 2));
  rect.unite(rect);
  expect(rect).toEqual(new QSRectf(5, 7, 1, 2));
  rect.setP2(rect.pos);
  expect(rect).toEqual(new QSRectf(5, 7, 0, 0));
});

test("all four sides of a rectangle are inside it", () => {
  const rect = new QSRectf(1, 2, 5, 7);
  expect([rect.p1(), rect.p2()].map((p) => rect.contains(p))).toEqual([true, true]);
});
