// Translating and scaling in place. Every number is already a qreal.
import { HAS_QT4_FLAGS, qreal as f } from "#release";
import {
  ROTATION,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  flagsWith,
  writable,
  type Elements,
  type Storage,
} from "./storage";

/** Without `z` there are no z terms at all, which differs from z = 0 for -0 and infinities. */
export function translate(matrix: Storage, x: number, y: number, z?: number): void {
  const { flagBits } = matrix;
  const m = writable(matrix, flagsWith(flagBits, TRANSLATION));
  if (flagBits < ROTATION_2D) {
    translateDiagonal(m, flagBits, 0, x);
    translateDiagonal(m, flagBits, 1, y);
    if (z !== undefined) translateDiagonal(m, flagBits, 2, z);
    else if (HAS_QT4_FLAGS && flagBits === SCALE) m[14] = 0;
  } else if (flagBits < ROTATION) {
    m[12] = f(m[12] + f(f(m[0] * x) + f(m[4] * y)));
    m[13] = f(m[13] + f(f(m[1] * x) + f(m[5] * y)));
    if (z !== undefined) m[14] = f(m[14] + f(m[10] * z));
  } else {
    for (let r = 0; r < 4; r++) {
      const sum = f(f(m[r] * x) + f(m[4 + r] * y));
      m[12 + r] = f(m[12 + r] + (z === undefined ? sum : f(sum + f(m[8 + r] * z))));
    }
  }
}

function translateDiagonal(m: Elements, flagBits: number, axis: number, offset: number): void {
  const scaled = flagBits & SCALE ? f(m[5 * axis] * offset) : offset;
  m[12 + axis] = flagBits & TRANSLATION ? f(m[12 + axis] + scaled) : scaled;
}

export function scale(matrix: Storage, x: number, y: number, z: number): void {
  const { flagBits } = matrix;
  const m = writable(matrix, flagsWith(flagBits, SCALE));
  if (flagBits < ROTATION) {
    m[0] = f(m[0] * x);
    m[5] = f(m[5] * y);
    m[10] = f(m[10] * z);
    if (flagBits >= ROTATION_2D) {
      m[1] = f(m[1] * x);
      m[4] = f(m[4] * y);
    }
  } else {
    for (let r = 0; r < 4; r++) {
      m[r] = f(m[r] * x);
      m[4 + r] = f(m[4 + r] * y);
      m[8 + r] = f(m[8 + r] * z);
    }
  }
}

export function flipCoordinates(matrix: Storage): void {
  const { flagBits } = matrix;
  const m = writable(matrix, flagsWith(flagBits, SCALE));
  if (flagBits < ROTATION_2D) {
    m[5] = -m[5];
    m[10] = -m[10];
  } else {
    for (let i = 4; i < 12; i++) m[i] = -m[i];
  }
}
