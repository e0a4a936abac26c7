import { acosFloat, asinFloat, atan2Float, tanFloat } from "../../src/numeric/correctFloats";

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

// Every float whose tangent, as a double, is within 2 ulps of a tie, with what glibc 2.41 gives.
test.each([
  [4.045515537261963, 1.270361065864563],
  [3013.51708984375, 0.8944405317306519],
  [237850859667456.0, -1.506892442703247],
  [9.74812578096087e17, 0.32568302750587463],
  [3.6490213670629933e19, 1.628312587738037],
  [3.0160685225683586e33, 1.8141660690307617],
  [2.8986093554216293e37, 0.7920967936515808],
])("tanFloat(%d) is correctly rounded next to a tie", (x, expected) => {
  expect(tanFloat(x)).toBe(expected);
  expect(tanFloat(-x)).toBe(-expected);
});
