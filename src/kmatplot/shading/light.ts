// The lighting model: ambient light plus Lambert's cosine.
import type { QSGColor } from "../fill/QSGColor";
import { outOfRange } from "../value/arguments";
import { nearestChannel } from "../value/numbers";

/** A light level as C++'s int would hold it. */
export function lightLevel(accepted: string, level: number): number {
  if (!(Math.abs(level) <= 50)) outOfRange(accepted, `a level must be -50 to 50; got ${level}`);
  return level | 0;
}

/** Lights `color` in place. `cosine` is of the angle between the normal and the light. */
export function illuminate(
  color: QSGColor,
  cosine: number,
  ambient: number,
  directed: number,
): void {
  const percent = ambient + 50 + (directed + 50) * Math.max(cosine, 0);
  const lit = (channel: number): number => nearestChannel((channel * percent) / 100);
  color.set(lit(color.r), lit(color.g), lit(color.b), color.a);
}
