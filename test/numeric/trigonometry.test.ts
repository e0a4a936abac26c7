import { acosFloat, asinFloat, atan2Float } from "../../src/numeric/correctFloats";

// atan(t) is a little less than t, so a quotient exactly halfway between two floats must round
// down. Rounding Math.atan2 would send it to the even one.
test("atan2 is correctly rounded where the double lands on a tie", () => {
  const smallest = 2 ** -149;
  expect(Math.fround(Math.atan2(3 * smallest, 2))).toBe(2 * smallest);
  expect(atan2Float(3 * smallest, 2)).toBe(smallest);
  expect(atan2Float(-3 * smallest, 2)).toBe(-smallest);
});

// Found by searching every float. The expected values are the C library's 80-bit results, rounded.
test.each([
  [acosFloat, 0.00024856725940480828, 1.5705478191375732],
  [acosFloat, 0.00024868646869435906, 1.5705476999282837], // Rounding the double is wrong here.
  [acosFloat, 0.00024880567798390985, 1.5705474615097046],
  [asinFloat, 0.000443632947281003, 0.00044363297638483346],
  [asinFloat, 0.033101662993431091, 0.033107709139585495],
])("%p(%d) is correctly rounded next to a tie", (inverse, x, expected) => {
  expect(inverse(x)).toBe(expected);
});
