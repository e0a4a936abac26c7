// qHypot of more than two numbers, beyond the float forms that vectors use.
import { greater } from "./float";

/** As libstdc++'s three-argument `hypot`: (inf, 1, 1) gives NaN and (0, NaN, 0) gives 0. */
export function hypot3Double(x: number, y: number, z: number): number {
  const scale = greater(greater(Math.abs(x), Math.abs(y)), Math.abs(z));
  if (scale === 0) return 0;
  const a = x / scale;
  const b = y / scale;
  const c = z / scale;
  return scale * Math.sqrt(a * a + b * b + c * c);
}

/** As Qt's own running-scale sum, with each step rounded by `store`. An infinity wins over a NaN. */
export function hypotOfAll(values: readonly number[], store: (value: number) => number): number {
  let scale = 0;
  let total = 0;
  for (const value of values) {
    const magnitude = Math.abs(store(value));
    if (magnitude === Infinity) return Infinity;
    if (magnitude > scale) {
      const ratio = store(scale / magnitude);
      total = store(store(store(total * ratio) * ratio) + 1);
      scale = magnitude;
    } else if (magnitude !== 0) {
      const ratio = store(magnitude / scale);
      total = store(total + store(ratio * ratio));
    }
  }
  return store(scale * store(Math.sqrt(total)));
}
