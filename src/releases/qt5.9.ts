// Qt 5.9: where it differs from 5.6.
import type { Build } from "./rules/Build";

export * from "./qt5.6";

export const BUILD: Build = { version: "5.9.7", from: "conda-forge", package: "qt", glibc: "2.36" };

export const PLANE_MAPS_IN_QREAL: boolean = false;

// Streams, variants and settings.
export const SETTINGS_ARE_LOSSLESS: boolean = true;

export function sixDigits(value: number): string {
  return value.toExponential(5);
}

export function shownDigits(digits: string, value: number): string | number;
export function shownDigits(digits: string): number {
  return +digits;
}
