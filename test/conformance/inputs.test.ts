// The inputs that the harness makes of its own, and which of two it prefers to show.
import { rotatedInputs, uniformInputs } from "../../src/conformance/cases/rotation";
import { isRoughly } from "../../src/conformance/support/closeness";
import { complexity, isLastBit, isPlain } from "../../src/conformance/verdict/failures";
import { binOf, distance, ULP_BINS } from "../../src/conformance/verdict/ulps";
import { operation } from "./madeUp";
import { check, failuresOf } from "./support";

const DOT = operation("QVector3D::dotProduct(QVector3D,QVector3D)");
const FLOATS = [0, -0, -1, 0.5, -0.5, NaN, Infinity, -Infinity, 2 ** 31, 1e-5, -1e-6, 1e-12];
const INTS = [0, -1, 2147483647, -2147483648];
const all = (x: number) => [x, x, x];

/** The inputs that one boundary input of Qt 6.8 adds. */
const turned = (signature, args) => {
  const own = { ...operation(signature), clauses: [{ boundary: [args], releases: ["6.8"] }] };
  return rotatedInputs(own, "6.8").slice(rotatedInputs(own, "6.4").length);
};

describe("rotation", () => {
  test.each([
    [DOT.signature, 6, FLOATS],
    ["QPoint::dotProduct(QPoint,QPoint)", 4, INTS],
  ])("puts each special value of %s in each slot, alone and not", (signature, slots, values) => {
    const inputs = rotatedInputs(operation(signature), "6.8").map((args) => args.flat());
    for (let slot = 0; slot < slots; slot++) {
      for (const value of values) {
        const having = inputs.filter((numbers) => Object.is(numbers[slot], value));
        const isAlone = having.map((numbers) => numbers.every((x, i) => i === slot || x === 0));
        expect(new Set(isAlone)).toEqual(new Set([true, false]));
      }
    }
  });

  test("pairs arguments that are all 0, -0, 1 or -1", () => {
    const fills = [0, -0, 1, -1].map(all);
    expect(rotatedInputs(DOT, "6.8").slice(0, 16)).toEqual(
      fills.flatMap((a) => fills.map((b) => [a, b])),
    );
    const uniform = uniformInputs(DOT, "6.8").map((args, i) => args[i >> 1]);
    expect(uniform).toEqual([0, 1, 0, 1].map(all));
  });

  test("moves a threshold through the components, in the releases that have it", () => {
    expect(turned("QVector4D.length(QVector4D)", [[7, 8, 9, 10]])).toEqual([
      [[8, 9, 10, 7]],
      [[9, 10, 7, 8]],
      [[10, 7, 8, 9]],
    ]);
  });
});

describe("rotation leaves alone", () => {
  test("an index, which must stay in its range", () => {
    const inputs = rotatedInputs(operation("QVector3D.at(QVector3D,number)"), "6.8");
    expect(new Set(inputs.map(([, i]) => i)).size).toBe(1);
    expect(inputs.slice(0, 4).map(([v]) => v)).toEqual([0, -0, 1, -1].map(all));
  });

  test("the numbers and histories beside a vector that it turns", () => {
    expect(turned("QVector2D.times(QVector2D,number)", [[7, 8], 9])).toEqual([[[8, 7], 9]]);
    const history = [["scale", 2, 3]];
    expect(turned("QMatrix4x4.map(QMatrix4x4,QPointF)", [history, [7, 8]])).toEqual([
      [history, [8, 7]],
    ]);
  });
});

test("rotation fills ints too, and reaches every element of a matrix", () => {
  const filled = rotatedInputs(operation("QPoint.x(QPoint)"), "6.8").slice(0, 4);
  expect(filled.map(([[x]]) => x)).toEqual([0, 0, 1, -1]);
  const histories = rotatedInputs(operation("QMatrix4x4.isIdentity(QMatrix4x4)"), "6.8");
  const places = histories.map(([[[, ...numbers]]]) => numbers.findIndex(Number.isNaN));
  expect(new Set(places.filter((place) => place >= 0)).size).toBe(16);
});

describe("the input that is shown", () => {
  test("is the easier to read", () => {
    const inOrder = [0, 1, -1, 0.5, 1234, 1e-7, 0.123456789, NaN, 0.12345678901];
    const scores = inOrder.map(complexity);
    expect(scores.every((score, i) => i === 0 || score > scores[i - 1])).toBe(true);
    expect([1e-7, -0, Infinity, [1, [22]], "abc"].map(complexity)).toEqual([7, 12, 12, 5, 3]);
  });

  test.each([
    [(x) => x > 100.3 && x < 1e6, /^(\d{3}|\d00\d?\d?)$/],
    [(x) => x > 0.4 && x < 0.9, /^0\.5$/],
    [(x) => x < -0.6 && x > -1e6, /^-\d$/],
  ])("is shrunk as far as it still fails: %#", async (isWrong, shape) => {
    const report = await check({ "QVector3D.x": ([x]) => (isWrong(x) ? 0 : x) }, "QVector3D.x");
    const [[x, ...rest]] = failuresOf(report)["QVector3D.x/exact"].args;
    expect(String(x)).toMatch(shape);
    expect(rest.join("")).toMatch(/^(-?\d){2}$/);
  });
});

test.each([
  [[-360, 0.25, "text"], 1, true],
  [[360.25], 1, false],
  [[1, -360.25], 1, false],
  [[0.125], 1, false],
  [[1], [1, Infinity], false],
  [[1], undefined, false],
  [[1], true, true],
])("is %j, giving %j, too plain for rounding to matter? %s", (args, expected, answer) => {
  expect(isPlain({ args, expected })).toBe(answer);
});

test.each([
  [[1000, 1], [1000, 0], true],
  [[1000, 1.0005], [1000, 0], false],
  [[-1000, 1], [-1000, 0], true],
  [0.001, 0, true],
  [0.0011, 0, false],
  [[1, 2], [1], false],
  [[1, true], [1, false], false],
])("is %j within a thousandth of %j? %s", (actual, expected, answer) => {
  expect(isRoughly("double", actual, expected)).toBe(answer);
});

test("an int is never roughly another", () => {
  expect(isRoughly({ tuple: ["int", "double"] }, [5001, 1], [5000, 1])).toBe(false);
  expect(isRoughly({ tuple: ["int", "double"] }, [5000, 2], [5000, 1])).toBe(false);
});

test("four ulps are a last bit, and each distance falls in the bin that names it", () => {
  expect([4, 5].map((ulps) => isLastBit({ ulps }))).toEqual([true, false]);
  const distances = [0, 1, 2, 3, 4, 5, 16, 17, 256, 257, Infinity];
  expect(distances.map((ulps) => ULP_BINS[binOf(ulps)][0]).join(" ")).toBe(
    "0 1 2 3–4 3–4 5–16 5–16 17–256 17–256 >256 other",
  );
});

test.each([
  [[3, true, [1]], 0],
  [[3, true, [1 + 2 ** -23]], 1],
  [[4, true, [1]], Infinity],
  [[3, false, [1]], Infinity],
  [[3, true, [1, 1]], Infinity],
])("only floats are ever some ulps apart: %j", (value, ulps) => {
  const shape = { tuple: ["int", "bool", { list: "float" }] };
  expect(distance(shape, value, [3, true, [1]], "6.8")).toBe(ulps);
});
