import {
  FLOAT_MAX,
  FLOAT_MIN,
  FLOAT_MIN_NORMAL,
  doubleFromWords,
  f,
  floatFromBits,
  stepFloat,
} from "./floats";
import { norm } from "./geometry";
import { QT5_ON, type Release } from "./releases";

/** The kinds of input. All the arguments of one case come from one family. */
export const FAMILIES = [
  "integers",
  "ordinary",
  "halves",
  "special",
  "bits",
  "near-unit",
  "near-null",
  "extreme",
] as const;

export type Family = (typeof FAMILIES)[number];

// prettier-ignore
const SPECIAL_FLOATS = [
  0, 0, 1, NaN, Infinity, FLOAT_MAX, FLOAT_MIN_NORMAL, FLOAT_MIN, 1e-5, 1e-6, 1e-30, 1e20,
  0.49999997, 8388609, 2 ** 24, 2 ** 31, 3e9,
].map(f);

const SPECIAL_DOUBLES = [
  Number.MAX_VALUE,
  Number.MIN_VALUE,
  1e-12,
  0.49999999999999994,
  2 ** 31 - 0.5,
  1e39,
];

const HALVES = [0, 0, 0.5, 1];
const THRESHOLDS = [1e-5, 1e-6, 1e-12];
const EXTREME_SCALES = [-149, -130, -75, 22, 29, 62, 124].map((exponent) => 2 ** exponent);
const SPECIAL_INTS = [0, 1, -1, 2 ** 31 - 1, -(2 ** 31), 2 ** 24 + 1];
const UNIT_OFFSETS = [0, 1e-7, 1e-5];
const SHORT_LENGTHS = [1e-6, 1e-5, 3.16228e-3];
const SHORT_SPREADS = [1e-6, 0.9];

/** A seeded source of inputs. The same seed and name give the same numbers on every engine. */
export class Draw {
  family: Family = "ordinary";
  private counter = 0;
  private key = 0;

  constructor(
    seed: number,
    name: string,
    readonly release: Release,
  ) {
    this.key = mix(seed);
    for (const character of name) this.key = mix(this.key ^ character.charCodeAt(0));
  }

  /** 32 random bits. */
  bits(): number {
    return mix(mix((this.counter = (this.counter + 0x9e3779b9) | 0)) ^ this.key) >>> 0;
  }

  /** Uniform from `low` up to `high`. */
  between(low: number, high: number): number {
    return low + (this.bits() / 4294967296) * (high - low);
  }

  /** A whole number from `low` to `high`, both included. */
  integer(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  many<T>(count: number, one: (index: number) => T): T[] {
    const items: T[] = [];
    for (let i = 0; i < count; i++) items.push(one(i));
    return items;
  }

  /** A double of the current family. Most are not floats. */
  double(): number {
    const sign = this.chance(0.5) ? 1 : -1;
    switch (this.family) {
      case "integers":
        return this.integer(-4, 4);
      case "ordinary":
        return this.chance(0.5) ? this.integer(-1e5, 1e5) / 1000 : this.between(-100, 100);
      case "halves": {
        const any = this.integer(0, 9) / 2;
        const i = this.integer(0, HALVES.length);
        return sign * (i < HALVES.length ? HALVES[i] : any);
      }
      case "special":
        return sign * this.pick(this.chance(0.85) ? SPECIAL_FLOATS : SPECIAL_DOUBLES);
      case "bits":
        return this.chance(0.8)
          ? floatFromBits(this.bits())
          : doubleFromWords(this.bits(), this.bits());
      case "near-unit":
        return this.between(-1, 1);
      case "near-null":
        return sign * this.pick(THRESHOLDS) * this.between(0, 2);
      case "extreme":
        return sign * this.between(1, 2) * this.pick(EXTREME_SCALES) * (1 << this.integer(0, 3));
    }
  }

  /** A float of the current family. */
  float(): number {
    return f(this.double());
  }

  /** The numbers of a matrix or a quaternion: `floats`, or in Qt 4.8 often doubles near them. */
  qreals(floats: number[]): number[] {
    if (QT5_ON.includes(this.release) || this.chance(0.3)) return floats;
    if (this.family === "near-unit" && this.chance(0.7)) {
      const length = norm(floats) * (1 + this.pick([0, 1e-12]) * this.between(-1, 1));
      return floats.map((x) => x / length);
    }
    return floats.map(() => this.double());
  }

  /** A 32-bit integer of the current family. */
  int(): number {
    if (this.family === "bits") return this.bits() | 0;
    if (this.family === "special") return this.pick(SPECIAL_INTS);
    return this.family === "integers" || this.family === "halves"
      ? this.integer(-4, 4)
      : this.integer(-1000, 1000);
  }

  /** An angle in degrees: often whole, often a right angle. */
  angle(): number {
    if (this.family === "integers") return this.integer(-360, 360);
    if (this.family === "halves") return 45 * this.integer(-8, 8);
    return this.family === "ordinary" || this.family === "near-unit"
      ? this.between(-720, 720)
      : this.double();
  }

  /** A vector of floats with the given length, up to rounding, in any direction. */
  withLength(count: number, length: number): number[] {
    const vector: number[] = [];
    for (let i = 0; i < count; i++) vector.push(this.between(-1, 1));
    const factor = length / norm(vector);
    for (let i = 0; i < count; i++) vector[i] = f(vector[i] * factor);
    return vector;
  }

  /** The floats of a vector. The near-unit and near-null families straddle Qt's thresholds. */
  components(count: number): number[] {
    if (this.family === "near-unit")
      return this.withLength(count, 1 + this.pick(UNIT_OFFSETS) * this.between(-2, 2));
    if (this.family === "near-null")
      return this.withLength(
        count,
        this.pick(SHORT_LENGTHS) * (1 + this.pick(SHORT_SPREADS) * this.between(-1, 1)),
      );
    const vector: number[] = [];
    for (let i = 0; i < count; i++) vector.push(this.float());
    return vector;
  }

  /** A copy of `floats` in which one is at, or just about, the edge of fuzzy equality. */
  nudged(floats: readonly number[]): number[] {
    const copy = [...floats];
    const i = this.integer(0, copy.length - 1);
    const edge =
      copy[i] === 0 ? this.pick([1e-5, -1e-6]) : copy[i] * this.pick([1, 1, 1 + 1e-5, 1 - 1e-5]);
    if (this.chance(0.8)) copy[i] = stepFloat(edge, this.integer(-2, 2));
    return copy;
  }

  /** The same for doubles. */
  nudgedDoubles(doubles: readonly number[]): number[] {
    const offset = (): number =>
      this.pick([0, 0, 1e-12, -1e-12]) * this.pick([0.5, 0.9999, 1, 1.0001, 2]);
    return doubles.map((x) => x + (x === 0 ? 1 : x) * offset());
  }
}

/** Scrambles 32 bits, one to one. */
function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  value = Math.imul(value ^ (value >>> 15), 0x846ca68b);
  return value ^ (value >>> 16);
}
