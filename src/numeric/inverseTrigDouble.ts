// asin, acos, atan and atan2 of doubles. Each is worked out to about 65 bits and rounded once, so it
// is the correctly rounded value in all but a few calls in 100,000, and the same on every engine.
import { highHalf, productError, quotientRest, sumError } from "./roundingErrors";
import { isNegative } from "./sign";
import { ARC_TANGENTS, HALF_PI_REST, ROWS_PER_UNIT } from "./trigTables";

/** Below this a tangent is its own angle, to far more than a double's digits. */
const FLAT = 1e-30;

/** 2^600. It brings sides beyond `EXTREME`, or below its reciprocal, to where products are exact. */
const RESCALE = 4.149515568880993e180;
const EXTREME = 1e150;

/** 2^-50 and 2^-62: bounds on the first try's error, as a share of `t`, and on the careful way's. */
const TANGENT_ERROR = 8.881784197001252e-16;
const CAREFUL_ERROR = 2.168404344971009e-19;

/** `atan(t) - t`, for a `t` within half a row of zero. */
function arcLessTangent(t: number): number {
  const u = t * t;
  return t * u * (-1 / 3 + u * (1 / 5 + u * (-1 / 7 + u * (1 / 9 + u * (-1 / 11)))));
}

/** `quadrants * pi/2 + sign * atan(q + rest)`, for `q` from 0 to 1. */
function turnedArc(quadrants: number, sign: number, q: number, rest: number): number {
  const row = (q * ROWS_PER_UNIT + 0.5) | 0;
  const c = row / ROWS_PER_UNIT;
  // The angle beyond the row's has the tangent t = (q - c) / (1 + q c).
  const product = q * c;
  const divisor = 1 + product;
  const divisorRest = 1 - divisor + product + productError(q, c, product) + rest * c;
  const t = (q - c) / divisor;
  const tRest = quotientRest(q - c, rest, divisor, divisorRest, t);

  const rowArc = ARC_TANGENTS[2 * row];
  const arc = rowArc + t;
  const arcRest =
    rowArc - arc + t + ARC_TANGENTS[2 * row + 1] + tRest * (1 - t * t) + arcLessTangent(t);
  const start = quadrants * (Math.PI / 2);
  const head = start + sign * arc;
  return head + (start - head + sign * arc + quadrants * HALF_PI_REST + sign * arcRest);
}

/** The angle of the point (x + xRest, y + yRest) of the first quadrant, or of its mirror image. */
function angleOf(y: number, yRest: number, x: number, xRest: number, mirrored: boolean): number {
  const steep = y > x;
  const q = steep ? x / y : y / x;
  let rest = 0;
  if (q > FLAT)
    rest = steep ? quotientRest(x, xRest, y, yRest, q) : quotientRest(y, yRest, x, xRest, q);
  return turnedArc(steep ? 1 : mirrored ? 2 : 0, steep === mirrored ? 1 : -1, q, rest);
}

function carefulAtan2(y: number, x: number): number {
  let rise = Math.abs(y);
  let run = Math.abs(x);
  const size = rise + run;
  if (Number.isNaN(size)) return NaN;
  if (rise === 0) run = 1;
  else if (rise === run) rise = run = 1;
  else if (size > EXTREME || size < 1 / EXTREME) {
    // Where shrinking would lose the shorter side's digits, the quotient alone decides.
    const scale = size < 1 ? RESCALE : Math.min(rise, run) > 1 ? 1 / RESCALE : 1;
    rise *= scale;
    run *= scale;
  }
  const angle = angleOf(rise, 0, run, 0, isNegative(x));
  return isNegative(y) ? -angle : angle;
}

/**
 * A first try in plain doubles settles most calls. Where its error could change
 * the rounding, or the point is near an axis or of extreme size, the careful way decides.
 */
export function atan2Double(y: number, x: number): number {
  const steep = Math.abs(y) > Math.abs(x);
  const short = Math.abs(steep ? x : y);
  const long = Math.abs(steep ? y : x);
  if (short > 1 / EXTREME && long < EXTREME) {
    const row = ((short / long) * ROWS_PER_UNIT + 0.5) | 0;
    const c = row / ROWS_PER_UNIT;
    // c has few digits, so its products with the halves of `long` are exact.
    const high = highHalf(long);
    const t = (short - c * high - c * (long - high)) / (long + c * short);
    const sign = steep === x < 0 ? 1 : -1;
    const quadrants = steep ? 1 : x < 0 ? 2 : 0;
    const start = quadrants * (Math.PI / 2);
    const rowArc = sign * ARC_TANGENTS[2 * row];
    const head = start + rowArc;
    const rest =
      start -
      head +
      rowArc +
      quadrants * HALF_PI_REST +
      sign * (ARC_TANGENTS[2 * row + 1] + arcLessTangent(t) + t);
    const doubt = Math.abs(t) * TANGENT_ERROR + head * CAREFUL_ERROR;
    const angle = head + (rest + doubt);
    if (angle === head + (rest - doubt)) return y < 0 ? -angle : angle;
  }
  // The plus spares V8 from allocating the first try's result.
  return +carefulAtan2(y, x);
}

export function atanDouble(x: number): number {
  return atan2Double(x, 1);
}

/** The angle of a right triangle with hypotenuse 1, opposite its side `side` or beside it. */
function angleWithSide(side: number, opposite: boolean, mirrored: boolean): number {
  if (!(side <= 1)) return NaN;
  const square = side * side;
  const difference = 1 - square;
  const differenceRest = sumError(1, -square, difference) - productError(side, side, square);
  const other = Math.sqrt(difference + differenceRest);
  const back = other * other;
  const missing = difference - back + differenceRest - productError(other, other, back);
  const otherRest = other === 0 ? 0 : missing / (2 * other);
  return opposite
    ? angleOf(side, 0, other, otherRest, mirrored)
    : angleOf(other, otherRest, side, 0, mirrored);
}

export function asinDouble(x: number): number {
  const angle = angleWithSide(Math.abs(x), true, false);
  return isNegative(x) ? -angle : angle;
}

export function acosDouble(x: number): number {
  return angleWithSide(Math.abs(x), false, x < 0);
}
