// The lighting model: ambient light plus Lambert's cosine.
import { channel, type QSGColor } from "../fill/QSGColor";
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
  const percent = ambient + 50 + (cosine > 0 ? (directed + 50) * cosine : 0);
  color.r = nearestChannel((color.r * percent) / 100);
  color.g = nearestChannel((color.g * percent) / 100);
  color.b = nearestChannel((color.b * percent) / 100);
  color.a = channel(color.a);
}
