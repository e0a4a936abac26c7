import { toInt } from "../../numeric/float";

const STEP = 18446744073709551616; // 2^64

/** The nearest int, with halves away from zero. */
export function nearestInt(value: number): number {
  return toInt(value < 0 ? -Math.round(-value) : Math.round(value));
}

/** The nearest colour channel, held to 0..255. */
export function nearestChannel(value: number): number {
  return value > 0 ? Math.min(Math.round(value), 255) : 0;
}

/**
 * A power of two that brings a finite magnitude within 2^±128, where a product of four neither
 * overflows nor underflows. It is 1 for any ordinary number, and scaling by it rounds nothing.
 */
export function safeScale(magnitude: number): number {
  let scale = 1;
  while (magnitude * scale > STEP * STEP) scale /= STEP;
  while (magnitude > 0 && magnitude * scale < 1 / (STEP * STEP)) scale *= STEP;
  return scale;
}

/** Taylor's series to the last bit within ±pi/4: of the cosine for 0, and of sin(x)/x for 1. */
function series(x: number, offset: 0 | 1): number {
  let sum = 1;
  for (let n = 18 + offset; n > 1; n -= 2) sum = 1 - ((x * x) / (n * (n - 1))) * sum;
  return sum;
}

/**
 * The sine and cosine of an angle in degrees, exact at right angles. `Math.sin` is not used because
 * its last bit differs between engines.
 */
export function sinCosDegrees(degrees: number): [sin: number, cos: number] {
  const turn = degrees % 360;
  const quadrant = Math.floor(turn / 90 + 0.5);
  const x = ((turn - 90 * quadrant) * Math.PI) / 180;
  let [sin, cos] = [x * series(x, 1), series(x, 0)];
  for (let left = quadrant & 3; left > 0; left--) [sin, cos] = [cos, 0 - sin];
  return [sin, cos];
}
