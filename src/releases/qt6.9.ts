// Qt 6.9: where it differs from 6.8.
import type { Build } from "./rules/Build";

export * from "./qt6.8";

export const BUILD: Build = {
  version: "6.9.3",
  from: "conda-forge",
  package: "qt6-main",
  glibc: "2.41",
};

// Streams, variants and settings.
export const BYTES_ARE_TRIMMED_FIRST: boolean = true;
export const HALF_PAIR_IS_DROPPED: boolean = true;

// In 64 bits.
export function shownExtent(first: number, last: number): number {
  return last - first + 1;
}
