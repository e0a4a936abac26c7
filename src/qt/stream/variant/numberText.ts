import { DOUBLE_DIGITS, EXPONENT_IF_SHORTER, EXPONENT_IS_PADDED, FLOAT_DIGITS } from "#release";
import { debugNumber } from "../../value/text";

function withExponent(digits: string, exponent: number, isPadded: boolean): string {
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
  const power = String(Math.abs(exponent)).padStart(isPadded ? 2 : 1, "0");
  return `${digits[0]}${fraction}e${exponent < 0 ? "-" : "+"}${power}`;
}

function withoutExponent(digits: string, exponent: number): string {
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return digits.padEnd(exponent + 1, "0");
  return `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

/** The leading digits in exponent form. The C library takes an exact tie to the even digit. */
function rounded(value: number, precision: number): string {
  if (precision === 0) return value.toExponential();
  const tie = new RegExp(`^(\\d\\.\\d{${precision - 2}}[02468])50*(e.*)$`).exec(
    value.toExponential(100),
  );
  return tie ? tie[1] + tie[2] : value.toExponential(precision - 1);
}

/** A number as a variant converts it to text, and so as QSettings writes it. */
export function numberText(
  value: number,
  type: "double" | "float",
  isPadded = EXPONENT_IS_PADDED,
): string {
  if (value === 0 || !Number.isFinite(value)) return debugNumber(value);
  const precision = type === "float" ? FLOAT_DIGITS : DOUBLE_DIGITS;
  const [mantissa, power] = rounded(Math.abs(value), precision).split("e");
  const digits = mantissa.replace(".", "").replace(/0+$/, "");
  const exponent = Number(power);
  const scientific = withExponent(digits, exponent, isPadded);
  const plain = withoutExponent(digits, exponent);
  const isPlain = EXPONENT_IF_SHORTER
    ? plain.length <= scientific.length
    : exponent >= -4 && exponent < (precision || digits.length + 5);
  return (value < 0 ? "-" : "") + (isPlain ? plain : scientific);
}
