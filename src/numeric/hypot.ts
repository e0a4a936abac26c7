// The three algorithms behind Qt 6's qHypot for floats. Math.hypot matches none of them.
import { dot3, f, greater } from "./float";

/** As glibc's `hypotf`: an infinity wins over a NaN. */
export function hypot2(x: number, y: number): number {
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  return f(Math.sqrt(x * x + y * y));
}

/** As libstdc++'s three-argument `hypot`: (inf, 1, 1) gives NaN and (0, NaN, 0) gives 0. */
export function hypot3(x: number, y: number, z: number): number {
  const scale = greater(greater(Math.abs(x), Math.abs(y)), Math.abs(z));
  if (scale === 0) return 0;
  // A quotient of floats is never within 2^-49 of a tie, so a double reciprocal rounds to the same
  // float. Subnormal quotients are the exception, and their squares are 0 either way.
  const reciprocal = 1 / scale;
  const a = f(x * reciprocal);
  const b = f(y * reciprocal);
  const c = f(z * reciprocal);
  return f(scale * f(Math.sqrt(dot3(a, a, b, b, c, c))));
}

/** As Qt's own running-scale sum, which it uses for four arguments. An infinity wins over a NaN. */
export function hypot4(x: number, y: number, z: number, w: number): number {
  const r = f;
  let scale = Math.abs(x);
  let total = 1;
  let ratio: number;

  let next = Math.abs(y);
  if (next !== 0) {
    ratio = r(next > scale ? scale / next : next / scale);
    total = r(total + r(ratio * ratio));
    if (next > scale) scale = next;
  }

  next = Math.abs(z);
  if (next > scale) {
    ratio = r(scale / next);
    total = r(r(r(total * ratio) * ratio) + 1);
    scale = next;
  } else if (next !== 0) {
    ratio = r(next / scale);
    total = r(total + r(ratio * ratio));
  }

  next = Math.abs(w);
  if (next > scale) {
    ratio = r(scale / next);
    total = r(r(r(total * ratio) * ratio) + 1);
    scale = next;
  } else if (next !== 0) {
    ratio = r(next / scale);
    total = r(total + r(ratio * ratio));
  }

  const length = r(scale * r(Math.sqrt(total)));
  // An infinity may have left a NaN. hypot2 tells which it is, and halves cannot overflow there.
  return length >= 0 ? length : hypot2(hypot2(x / 2, y / 2), hypot2(z / 2, w / 2));
}
