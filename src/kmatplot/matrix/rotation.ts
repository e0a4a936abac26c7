// Turns in degrees, exact at right angles. `Math.sin` is not used, because its last bit differs
// between engines.
import type { Matrix } from "./matrices";
import { identity4 } from "./matrix4";

/** A right-handed turn about axis 0 (x), 1 (y) or 2 (z). */
export function rotation(axis: number, degrees: number): Matrix {
  const turn = degrees % 360;
  const quadrant = Math.floor(turn / 90 + 0.5);
  const x = ((turn - 90 * quadrant) * Math.PI) / 180;
  // Taylor's series, which is right to the last bit within ±pi/4.
  let sin = 1;
  let cos = 1;
  for (let n = 18; n > 0; n -= 2) {
    sin = 1 - ((x * x) / (n * (n + 1))) * sin;
    cos = 1 - ((x * x) / (n * (n - 1))) * cos;
  }
  sin *= x;
  for (let left = quadrant & 3; left > 0; left--) {
    const before = sin;
    sin = cos;
    cos = -before;
  }
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const m = identity4();
  m[u][u] = m[v][v] = cos;
  m[u][v] = -sin;
  m[v][u] = sin;
  return m;
}
