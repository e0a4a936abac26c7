import { inspect } from "node:util";
import { FLOAT_MAX, FLOAT_MIN_NORMAL } from "../../../spec/core/floats";
import { DEFAULT_RELEASE, type Release } from "../../../spec/core/releases";
import { checkRelease } from "../plan/options";
import { ENTRIES } from "../subjects/entries";
import { ulpsBetween } from "../verdict/ulps";

/** A number, an array of numbers, or a Qt value, which stands for its tuple. */
export type Numeric =
  | number
  | ArrayLike<number>
  | Iterable<number>
  | {
      /** Its numbers. */
      toTuple(): number[];
    };

/** What a Jest matcher returns. */
export interface MatcherResult {
  /** Whether the values match. */
  pass: boolean;
  /** Why the assertion failed. */
  message(): string;
}

const NUMERIC = "This matcher compares numbers, arrays of numbers and values with toTuple().";

function numbersOf(value: unknown): number[] | undefined {
  const source = (value as { toTuple?(): unknown } | null)?.toTuple?.() ?? value;
  const items: unknown[] =
    typeof source === "object" && source !== null ? Array.from(source as unknown[]) : [source];
  const isList =
    typeof source !== "object" || items.length > 0 || (source as unknown[] | null)?.length === 0;
  return isList && items.every((item) => typeof item === "number") ? items : undefined;
}

/** The pair, brought into the range of float if it lies beyond. Only their ratio matters. */
function withinFloats(a: number, b: number): number[] {
  const size = Math.max(Math.abs(a), Math.abs(b));
  const isBeyond = size > FLOAT_MAX || (size < FLOAT_MIN_NORMAL && a !== 0 && b !== 0);
  return isBeyond && Number.isFinite(size) ? [a / size, b / size] : [a, b];
}

function compare(
  received: unknown,
  expected: Numeric,
  relation: string,
  matches: (a: number, b: number) => boolean,
  precision?: "float" | "double",
): MatcherResult {
  const [actual, wanted] = [numbersOf(received), numbersOf(expected)];
  if (!wanted) throw new TypeError(NUMERIC);
  // As an asymmetric matcher it meets values of every kind, which simply do not match.
  if (!actual) return { pass: false, message: () => `${NUMERIC}\nReceived ${inspect(received)}` };
  const sameLength = actual.length === wanted.length;
  const wrong = sameLength ? actual.findIndex((x, i) => !matches(x, wanted[i])) : -1;
  const pass = sameLength && wrong < 0;
  const show = (numbers: number[]): string =>
    `(${numbers.map((x) => (Object.is(x, -0) ? "-0" : x)).join(", ")})`;
  const detail =
    wrong < 0
      ? ""
      : `\nItem ${wrong} is ${ulpsBetween(actual[wrong], wanted[wrong], precision)} ulps away.`;
  return {
    pass,
    message: () =>
      `Expected ${pass ? "not " : ""}${relation} ${show(wanted)}\nReceived ${show(actual)}${detail}`,
  };
}

/** The matchers, for `expect.extend(matchers)`. */
export const matchers = {
  /** See {@link QtMatchers.toBeBitEqual}. */
  toBeBitEqual(received: unknown, expected: Numeric): MatcherResult {
    return compare(received, expected, "the bits of", Object.is);
  },

  /** See {@link QtMatchers.toBeWithinUlps}. */
  toBeWithinUlps(
    received: unknown,
    expected: Numeric,
    ulps: number,
    precision: "float" | "double" = "float",
  ): MatcherResult {
    if (!(ulps >= 0))
      throw new RangeError(`toBeWithinUlps needs a distance of 0 or more; got ${ulps}`);
    return compare(
      received,
      expected,
      `within ${ulps} ulps of`,
      (a, b) => ulpsBetween(a, b, precision) <= ulps,
      precision,
    );
  },

  /** See {@link QtMatchers.toBeFuzzyEqual}. */
  toBeFuzzyEqual(
    received: unknown,
    expected: Numeric,
    release: Release = DEFAULT_RELEASE,
  ): MatcherResult {
    const { QVector2D, qFuzzyCompare } = ENTRIES[checkRelease(release)] as (typeof ENTRIES)["6.8"];
    return compare(received, expected, "fuzzily equal to", (x, y) => {
      const [a, b] = withinFloats(x, y);
      return qFuzzyCompare(new QVector2D(a, 1), new QVector2D(b, 1));
    });
  },
};

/**
 * The matchers as `expect(value)` has them.
 *
 * @typeParam R - What Jest's matchers return.
 */
export interface QtMatchers<R = void> {
  /**
   * Every number has the same bits: any NaN equals any NaN, and -0 is not 0. Nothing is rounded, so
   * write `Math.fround(0.1)` for a float.
   */
  toBeBitEqual(expected: Numeric): R;
  /** Every number is at most `ulps` steps away, in float32 unless `precision` says otherwise. */
  toBeWithinUlps(expected: Numeric, ulps: number, precision?: "float" | "double"): R;
  /**
   * Every pair passes what `qFuzzyCompare` asks of vector components in that release, by default
   * 6.8. Numbers beyond the range of float are held to the same relative tolerance.
   */
  toBeFuzzyEqual(expected: Numeric, release?: Release): R;
}
