// The double trigonometry against power series in integers, which need no C library.
import { Draw } from "../../spec/core/Draw";
import { withNeighbours } from "../../spec/qt/value/lastPlace";
import * as double from "../../src/numeric/double";
import * as tables from "../../src/numeric/trigTables";

const PLACES = 1400n;
const ONE = 1n << PLACES;

/** A double in fixed point, exactly. */
function fixed(x: number): bigint {
  let places = PLACES;
  for (; !Number.isInteger(x); x *= 2) places--;
  return BigInt(x) << places;
}

const abs = (x: bigint) => (x < 0n ? -x : x);
const times = (a: bigint, b: bigint) => (a * b) / ONE;

/** atan(p / q), by Euler's series. */
function atanOfRatio(p: bigint, q: bigint): bigint {
  let sum = 0n;
  let term = (ONE * p * q) / (p * p + q * q);
  for (let n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = (term * n * p * p) / ((n + 1n) * (p * p + q * q));
  }
  return sum;
}

const HALF_PI = 2n * atanOfRatio(1n, 1n);

/** To 200 binary places. */
function sinCos(angle: bigint): [bigint, bigint] {
  const dropped = PLACES - 200n;
  const x = (angle % (4n * HALF_PI)) >> dropped;
  const sums = [0n, 0n];
  for (let k = 0n, term = 1n << 200n; term !== 0n; term = ((term * x) >> 200n) / ++k)
    sums[Number(k & 1n)] += k & 2n ? -term : term;
  return [sums[1] << dropped, sums[0] << dropped];
}

function expectSum(parts: readonly number[], ideal: bigint, places: bigint) {
  const sum = parts.map(fixed).reduce((a, b) => a + b);
  expect(abs(sum - ideal)).toBeLessThanOrEqual(ONE >> places);
}

test("the tables hold what they say", () => {
  for (let row = 0; row <= 25; row++) {
    sinCos(fixed(row / 32)).forEach((ideal, i) =>
      expectSum(tables.SINES_AND_COSINES.slice(4 * row + 2 * i).slice(0, 2), ideal, 107n),
    );
  }
  for (let row = 0; row <= 32; row++)
    expectSum(tables.ARC_TANGENTS.slice(2 * row, 2 * row + 2), atanOfRatio(BigInt(row), 32n), 107n);
  expectSum([Math.PI / 2, tables.HALF_PI_REST], HALF_PI, 107n);
  expectSum(
    [tables.HALF_PI_1, tables.HALF_PI_2, tables.HALF_PI_3, tables.HALF_PI_4],
    HALF_PI,
    155n,
  );
  expect(tables.TWO_OVER_PI).toBe((ONE << 1216n) / HALF_PI);
});

const angle = (draw: Draw) =>
  draw.pick([
    draw.between(-7, 7),
    draw.between(-7, 7),
    draw.between(-1, 1) * 10 ** draw.integer(-8, 308),
    draw.between(-2e6, 2e6),
    (draw.integer(1, 2e6) * Math.PI) / 2,
  ]);
const sine = (draw: Draw) =>
  draw.pick([1, -1]) * draw.pick([draw.between(0, 1), 1 - 2 ** -draw.between(1, 50)]);
const side = (draw: Draw) => draw.between(-3, 3) / 3;

/** For arguments, how far a candidate is from the true result, in some unit. */
const forward = (pick: (s: bigint, c: bigint) => bigint) => (x: number) => {
  const ideal = pick(...sinCos(fixed(x)));
  return (candidate: bigint) => ideal - candidate;
};
const inverse =
  (miss: (s: bigint, c: bigint, a: bigint, b: bigint) => bigint) =>
  (a: number, b: number) =>
  (candidate: bigint) =>
    miss(...sinCos(candidate), fixed(a), fixed(b));

test.each([
  ["sinDouble", angle, forward((s) => s)],
  ["cosDouble", angle, forward((_, c) => c)],
  ["tanDouble", angle, forward((s, c) => (s * ONE) / c)],
  ["asinDouble", sine, inverse((s, _, x) => s - x)],
  ["acosDouble", sine, inverse((_, c, x) => c - x)],
  ["atanDouble", side, inverse((s, c, x) => s - times(c, x))],
  ["atan2Double", side, inverse((s, c, y, x) => times(s, x) - times(c, y))],
] as const)("%s gives the nearest double", (name, argument, missFor) => {
  const draw = new Draw(1, name, "6.8");
  const wrong = draw
    .many(1000, () => [argument(draw), side(draw)] as const)
    .filter((args) => {
      const miss = missFor(...args);
      const [found, ...others] = withNeighbours(double[name](...args)).map((x) =>
        abs(miss(fixed(x))),
      );
      return others.some((other) => other < found);
    });
  expect(wrong).toEqual([]);
});

test("the double that lies nearest a multiple of pi/2 keeps all its digits", () => {
  const hardest = 5.319372648326541e255;
  const [, cosine] = sinCos(fixed(hardest));
  expectSum([double.cosDouble(hardest)], cosine, 114n);
});
