import { closeDouble } from "#release";
import { determinant3 } from "./inverse";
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

function isOne(value: number): boolean {
  return closeDouble(value, 1);
}

function isUnit(x: number, y: number, z: number): boolean {
  return isOne(x * x + y * y + z * z);
}

/** The flags that `optimize()` finds from the elements. */
export function classify(m: Elements): number {
  if (!hasAffineRow(m)) return GENERAL;
  const translation = m[12] !== 0 || m[13] !== 0 || m[14] !== 0 ? TRANSLATION : 0;
  if (m[2] !== 0 || m[6] !== 0 || m[8] !== 0 || m[9] !== 0) {
    const rigid =
      isOne(determinant3(m)) &&
      isUnit(m[0], m[1], m[2]) &&
      isUnit(m[4], m[5], m[6]) &&
      isUnit(m[8], m[9], m[10]);
    return translation | (rigid ? 0 : SCALE) | ROTATION_2D | ROTATION;
  }
  if (m[1] !== 0 || m[4] !== 0) {
    const rigid =
      isOne(m[0] * m[5] - m[1] * m[4]) &&
      isUnit(m[0], m[1], 0) &&
      isUnit(m[4], m[5], 0) &&
      isOne(m[10]);
    return translation | (rigid ? 0 : SCALE) | ROTATION_2D;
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
