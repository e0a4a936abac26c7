// Segments and windows at the ends of the range of doubles.
import { QSProjection, QSPt2f } from "qmath3d/kmatplot";
import { expectNear, points2, windowed, xy } from "../support";

const HUGE = 2 ** 1023;

test("a segment whose width and height overflow is cut where geometry says", () => {
  // It rises by 5/6 for each step to the right, through (0, -1/4), in units of HUGE.
  const [a, b] = [new QSPt2f(-1.5 * HUGE, -1.5 * HUGE), new QSPt2f(1.5 * HUGE, HUGE)];
  windowed(-0.75 * HUGE, -Infinity, 0.375 * HUGE, Infinity).clipLine2(a, b);
  const inUnits = [a, b].map((p) => xy(p).map((x) => x / HUGE));
  expectNear(inUnits, [
    [-0.75, -0.875],
    [0.375, 0.0625],
  ]);
});

test.each(["NaN,1", "1,NaN"])("a window of the size (%s) rejects everything", (size) => {
  const [a, b, corner] = points2("0,0 0.5,0.5 0,0");
  const area = new QSPt2f(...size.split(",").map(Number));
  expect(QSProjection.clipLine(a, b, corner, area)).toBe(QSProjection.Rejected);
});
