import { toInt } from "../../numeric/float";

/** 2^64. */
export const STEP = 18446744073709551616;

/** The nearest int, with halves away from zero. */
export function nearestInt(value: number): number {
  return toInt(value < 0 ? -Math.round(-value) : Math.round(value));
}

/** The nearest colour channel, held to 0..255. */
export function nearestChannel(value: number): number {
  return value >= 0.5 ? (value < 255 ? (value + 0.5) | 0 : 255) : 0;
}

/**
 * A power of two that brings a finite magnitude within 2^±128, where a product of four neither
 * overflows nor underflows. It is 1 for any ordinary number, and scaling by it rounds nothing.
 */
export function safeScale(magnitude: number): number {
  return magnitude <= STEP * STEP && magnitude >= 1 / (STEP * STEP) ? 1 : stepsToSafety(magnitude);
}

function stepsToSafety(magnitude: number): number {
  let scale = 1;
  while (magnitude * scale > STEP * STEP && magnitude < Infinity) scale /= STEP;
  while (magnitude * scale < 1 / (STEP * STEP) && magnitude > 0) scale *= STEP;
  return scale;
}
