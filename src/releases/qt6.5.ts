// Qt 6.5: where it differs from 6.4.
import { isNullFloat } from "../numeric/float";
import { hypot4 } from "../numeric/hypot";
import type { Build } from "./rules/Build";

export * from "./qt6.4";

export const BUILD: Build = {
  version: "6.5.3",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.36",
};

export const POLYGON_SEPARATOR: string = ", ";
export const PROJECTION_DIVIDES_SINE: boolean = true;

// Streams, variants and settings.
export const TEXT_HAS_UNICODE_MINUS: boolean = false;
export const BYTES_SPELL_IN_ANY_CASE: boolean = true;

// QML.
export const QML_CONVERTS_OBJECTS: boolean = true;
export const QML_CHECKS_WRITES: boolean = true;

// No shortcut near unit length.
export function quaternionDivisor(x: number, y: number, z: number, w: number): number {
  const length = hypot4(x, y, z, w);
  return isNullFloat(length) ? 0 : length;
}
