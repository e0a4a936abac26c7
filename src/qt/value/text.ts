import { shownDigits, sixDigits } from "#release";

/**
 * Makes Node's console show the `toString()` of a class's values. A class calls it from a static
 * field, marked pure, because bundlers keep every class that has a method under a computed key.
 */
export function showText({ prototype }: { prototype: object }): void {
  (prototype as Record<symbol, unknown>)[Symbol.for("nodejs.util.inspect.custom")] = function () {
    return this.toString();
  };
}

function nonFiniteText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  return value < 0 ? "-inf" : "inf";
}

/** A number as QDebug prints it. */
export function debugNumber(value: number): string {
  if (!Number.isFinite(value)) return nonFiniteText(value);
  const rounded = sixDigits(value);
  const [digits, exponent] = rounded.split("e");
  if (+exponent >= -4 && +exponent < 6) return `${+rounded}`;
  return `${shownDigits(digits, value)}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

export function debugNumbers(values: readonly number[], separator = ", "): string {
  return values.map(debugNumber).join(separator);
}

/** Rows of numbers, ten columns each. Qt pads the newline to ten columns as well. */
export function debugGrid(values: readonly number[], columns: number): string {
  const rowEnd = "\n".padStart(10);
  return values
    .map((value, i) => debugNumber(value).padStart(10) + ((i + 1) % columns ? "" : rowEnd))
    .join("");
}

function fixedNumber(value: number): string {
  if (!Number.isFinite(value)) return nonFiniteText(value);
  // From 1e21 up, toFixed switches to an exponent.
  return Math.abs(value) < 1e21 ? value.toFixed(6) : `${BigInt(value)}.000000`;
}

/** Numbers with six decimals, as in PySide's `repr`. */
export function fixedNumbers(values: readonly number[]): string {
  return values.map(fixedNumber).join(", ");
}
