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

/** As Qt's own running-scale sum, which it uses for four arguments. */
export function hypot4(x: number, y: number, z: number, w: number): number {
  let scale = Math.abs(x);
  let total = 1;
  // Each turn takes y, and moves the rest up. Unrolled, this is too long for V8 to inline.
  for (let left = 3; left > 0 && scale !== Infinity; left--, y = z, z = w) {
    const magnitude = Math.abs(y);
    if (magnitude > scale || magnitude === Infinity) {
      const ratio = f(scale / magnitude);
      total = f(f(f(total * ratio) * ratio) + 1);
      scale = magnitude;
    } else if (magnitude !== 0) {
      const ratio = f(magnitude / scale);
      total = f(total + f(ratio * ratio));
    }
  }
  return scale === Infinity ? scale : f(scale * f(Math.sqrt(total)));
}
