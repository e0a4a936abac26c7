import { EXPONENT_IF_SHORTER, SETTINGS_ARE_LOSSLESS } from "#release";
import { debugNumber } from "../../value/text";

/** The digits that Qt 4.8 keeps. */
const QT4_DIGITS = 15;

function withExponent(digits: string, exponent: number): string {
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${digits[0]}${fraction}e${exponent < 0 ? "-" : "+"}${power}`;
}

function withoutExponent(digits: string, exponent: number): string {
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return digits.padEnd(exponent + 1, "0");
  return `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

/** A double as QSettings writes it: the fewest digits that read back as the same number. */
export function numberText(value: number): string {
  if (value === 0 || !Number.isFinite(value)) return debugNumber(value);
  const [mantissa, power] = Math.abs(value)
    .toExponential(SETTINGS_ARE_LOSSLESS ? undefined : QT4_DIGITS - 1)
    .split("e");
  const digits = mantissa.replace(".", "").replace(/0+$/, "");
  const exponent = Number(power);
  const scientific = withExponent(digits, exponent);
  const plain = withoutExponent(digits, exponent);
  const isPlain = EXPONENT_IF_SHORTER
    ? plain.length <= scientific.length
    : exponent >= -4 && exponent < (SETTINGS_ARE_LOSSLESS ? digits.length + 5 : QT4_DIGITS);
  return (value < 0 ? "-" : "") + (isPlain ? plain : scientific);
}
