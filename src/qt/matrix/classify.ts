import { closeDouble } from "#release";
import { minor2, minor3 } from "./inverse";
import {
  GENERAL,
  PERSPECTIVE,
  ROTATION,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  identityElements,
  type Elements,
} from "./storage";

export function hasAffineRow(m: Elements): boolean {
  return m[3] === 0 && m[7] === 0 && m[11] === 0 && m[15] === 1;
}

/** The flags that `optimize()` finds from the elements. */
export function classify(m: Elements): number {
  if (!hasAffineRow(m)) return GENERAL;
  const anyNonzero = (...positions: number[]): boolean => positions.some((i) => m[i] !== 0);
  const scaleUnlessOne = (...values: number[]): number =>
    values.every((value) => closeDouble(value, 1)) ? 0 : SCALE;
  const squared2 = (i: number): number => m[i] * m[i] + m[i + 1] * m[i + 1];
  const squared3 = (i: number): number => squared2(i) + m[i + 2] * m[i + 2];

  const translation = anyNonzero(12, 13, 14) ? TRANSLATION : 0;
  if (anyNonzero(2, 6, 8, 9)) {
    const scale = scaleUnlessOne(minor3(m, 0, 1, 2, 0), squared3(0), squared3(4), squared3(8));
    return translation | scale | ROTATION_2D | ROTATION;
  }
  if (anyNonzero(1, 4)) {
    const scale = scaleUnlessOne(minor2(m, 0, 1, 0, 1), squared2(0), squared2(4), m[10]);
    return translation | scale | ROTATION_2D;
  }
  return translation | (m[0] === 1 && m[5] === 1 && m[10] === 1 ? 0 : SCALE);
}

/** False if an element that the flags promise is untouched is neither the identity's nor NaN. */
export function fitsFlags(m: Elements, flagBits: number): boolean {
  const settable = (i: number): boolean => {
    if (i % 4 === 3) return flagBits >= PERSPECTIVE;
    if (i >= 12) return (flagBits & (TRANSLATION | PERSPECTIVE)) !== 0;
    return flagBits >= (i % 5 === 0 ? SCALE : i === 1 || i === 4 ? ROTATION_2D : ROTATION);
  };
  return identityElements().every(
    (element, i) => settable(i) || m[i] === element || Number.isNaN(m[i]),
  );
}
