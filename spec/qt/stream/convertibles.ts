// Draws the variants that are converted.
import type { Draw } from "../../core/Draw";
import { realVariant, stringVariant, variantType } from "./described";
import {
  BYTE_ARRAY,
  CHAR,
  CONTAINERS,
  KEY_SEQUENCE,
  OPAQUE,
  PRIMITIVES,
  valueKinds,
  type Encoder,
  type Kind,
} from "./Encoder";
import { latin1Hex } from "./format";
import { opaqueKinds } from "./opaqueKinds";

// prettier-ignore
export const WORDS = [
  "", "0", "00", "-0", "0.0", "false", "FALSE", "true", "no", "inf", "-Inf", "+inf", "infinity", "nan", "NaN", "-nan",
  "1e400", "-1e400", "1e-400", "0e-400", "5e-324", "1e39", "-1e39", "3.4028235e38", "3.4028234e38", "1e-45", "-1e-50",
  "1.", ".5", ".", "1e", "1E+2", "1,000", "0x10", "1 2", "--1", "1f", "1\0z", "4294967297", "9223372036854775807",
  "9223372036854775808", "18446744073709551615", "18446744073709551616", "-9223372036854775808", "-9223372036854775809", "0000000000000000000000012",
];
const BLANKS = [" ", "\t", "\n", "\x85", "\xa0"];

function drawNumeral(draw: Draw, isUnicode: boolean): string {
  const blank = (): string =>
    draw.chance(0.85) ? "" : draw.pick(isUnicode ? [...BLANKS, "\u2003", "\ufeff"] : BLANKS);
  const sign = draw.pick(["", "", "", "+", "-", isUnicode ? "\u2212" : "-"]);
  const number = sign + Math.abs(draw.chance(0.5) ? draw.int() : draw.double());
  return blank() + (draw.chance(0.5) ? draw.pick(WORDS) : number) + blank();
}

/** See UNCONVERTED in gaps.ts. */
function convertingKinds(draw: Draw): Kind[] {
  const refused = /^(QJson(Value|Array|Object)|QCbor|QFont|qfloat16|char\d)/;
  return opaqueKinds(draw.release).filter(([name]) => !refused.test(name));
}

/** Mostly numbers, and text that is one or nearly so. */
function drawConvertible(out: Encoder, draw: Draw): string {
  switch (draw.integer(0, 9)) {
    case 0:
      return out.variant(draw.chance(0.7) ? out.kind() : draw.pick(convertingKinds(draw)));
    case 1:
    case 2:
      return out.variant(draw.pick([...PRIMITIVES, CHAR, KEY_SEQUENCE]));
    case 3:
    case 4:
    case 5:
      return realVariant(draw.pick(["double", "float"] as const), draw.double());
    case 6:
      return out.framed(BYTE_ARRAY, out.byteArray(latin1Hex(drawNumeral(draw, false))));
  }
  return stringVariant(drawNumeral(draw, true));
}

export const convertible = variantType(drawConvertible);

/** A QKeySequence, or a QColor that is not in red, green and blue, even within a list. */
const HAS_NO_TEXT = /0000004c0[01]|000000430[01]0[2-4]/;

/** Any type, and mostly those that have a text or items. */
export const anyKind = variantType((out, draw) => {
  const groups = [PRIMITIVES, OPAQUE, CONTAINERS, valueKinds(draw.release), convertingKinds(draw)];
  let bytes;
  do
    bytes = draw.chance(0.3)
      ? drawConvertible(out, draw)
      : out.variant(draw.pick(draw.pick(groups)));
  while (HAS_NO_TEXT.test(bytes));
  return bytes;
});
