import { qHypot, qHypotFloat } from "qmath3d";

describe.each([qHypot, qHypotFloat])("%p", (hypot) => {
  test("takes any count of numbers from two up", () => {
    expect(hypot(...Array(16).fill(-3))).toBe(12);
  });

  test.each([[[]], [[3]], [[3, "4"]], [[3, 4, undefined]], [[1, 2, 3, null]]])(
    "refuses %j",
    (args) => {
      expect(() => hypot(...args)).toThrow("accepts two or more numbers");
    },
  );
});
