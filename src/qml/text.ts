// Numbers as QML reads them from text, and as its matrices print them.
import { QML_PADS_EXPONENT, QML_SHORTENS_ROUND_NUMBERS } from "#release";
import { debugNumber } from "../qt/value/text";

/**
 * A number in Qt's syntax, or undefined. That has "inf" and "nan", and no hexadecimal, no empty
 * text, and nothing too large or too small for a double.
 */
export function parseNumber(text: string): number | undefined {
  const word = text.trim().toLowerCase();
  if (word === "nan") return NaN;
  if (/^[+-]?inf$/.test(word)) return Number(word.replace("inf", "Infinity"));
  const digits = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/.exec(word)?.[1];
  if (digits === undefined) return undefined;
  const number = Number(word);
  const fits = number === 0 ? !/[1-9]/.test(digits) : Number.isFinite(number);
  return fits ? number : undefined;
}

/** The text, with 1e-05 as 1e-5 in the release that prints it so. */
export function shortExponents(text: string): string {
  return QML_PADS_EXPONENT ? text : text.replace(/(e[+-])0/g, "$1");
}

/** The fewest digits that give back this double, with an exponent where that is shorter. */
export function shortestNumber(value: number): string {
  if (!Number.isFinite(value)) return debugNumber(value);
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(/\D/g, "");
  const zeros = +exponent + 1 - digits.length;
  const mostZeros = QML_SHORTENS_ROUND_NUMBERS && digits.length === 1 ? 4 : 5;
  if (+exponent < -4 || zeros > mostZeros)
    return `${mantissa}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  // From 1e21 up, JavaScript's own text has an exponent.
  return zeros > 0 ? mantissa.replace(".", "") + "0".repeat(zeros) : `${value}`;
}
