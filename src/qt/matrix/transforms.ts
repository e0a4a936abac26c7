// Translating, scaling and rotating in place. Every argument is already a float.
import { closeDouble } from "#release";
import { f, isNullDouble, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { multiply } from "./product";
import {
  ROTATION,
  ROTATION_2D,
  SCALE,
  TRANSLATION,
  identityElements,
  type Storage,
} from "./storage";

/** Without `z` there are no z terms at all, which differs from z = 0 for -0 and infinities. */
export function translate(matrix: Storage, x: number, y: number, z?: number): void {
  const { m, flagBits } = matrix;
  if (flagBits < ROTATION_2D) {
    (z === undefined ? [x, y] : [x, y, z]).forEach((offset, i) => {
      const scaled = flagBits & SCALE ? f(m[5 * i] * offset) : offset;
      m[12 + i] = flagBits & TRANSLATION ? f(m[12 + i] + scaled) : scaled;
    });
  } else {
    const planar = flagBits < ROTATION;
    for (let r = 0; r < (planar ? 2 : 4); r++) {
      const sum = f(f(m[r] * x) + f(m[4 + r] * y));
      m[12 + r] = f(m[12 + r] + (planar || z === undefined ? sum : f(sum + f(m[8 + r] * z))));
    }
    if (planar && z !== undefined) m[14] = f(m[14] + f(m[10] * z));
  }
  matrix.flagBits |= TRANSLATION;
}

export function scale(matrix: Storage, x: number, y: number, z: number): void {
  const { m, flagBits } = matrix;
  [x, y, z].forEach((factor, c) => {
    for (let r = 0; r < 4; r++) {
      const inPlane = flagBits >= ROTATION_2D && r < 2 && c < 2;
      if (r === c || inPlane || flagBits >= ROTATION) m[4 * c + r] = f(m[4 * c + r] * factor);
    }
  });
  matrix.flagBits |= SCALE;
}

export function flipCoordinates(matrix: Storage): void {
  const { m, flagBits } = matrix;
  for (const i of flagBits < ROTATION_2D ? [5, 10] : [4, 5, 6, 7, 8, 9, 10, 11]) m[i] = -m[i];
  matrix.flagBits |= SCALE;
}

function sineAndCosine(angle: number): [sine: number, cosine: number] {
  if (angle === 90 || angle === -270) return [1, 0];
  if (angle === -90 || angle === 270) return [-1, 0];
  if (angle === 180 || angle === -180) return [0, -1];
  return [sinFloat(radians(angle)), cosFloat(radians(angle))];
}

export function rotate(matrix: Storage, angle: number, axis: number[]): void {
  if (angle === 0) return;
  const [s, c] = sineAndCosine(angle);
  const used = [0, 1, 2].filter((k) => axis[k] !== 0);
  if (used.length === 1) rotateAboutOwnAxis(matrix, used[0], axis[used[0]] < 0 ? -s : s, c);
  else multiply(matrix, matrix, rotation(axis, s, c));
}

function rotateAboutOwnAxis(matrix: Storage, k: number, s: number, c: number): void {
  const { m } = matrix;
  for (let r = 0; r < 4; r++) {
    const p = 4 * ((k + 1) % 3) + r;
    const q = 4 * ((k + 2) % 3) + r;
    const oldP = m[p];
    m[p] = f(f(oldP * c) + f(m[q] * s));
    m[q] = f(f(m[q] * c) - f(oldP * s));
  }
  matrix.flagBits |= k === 2 ? ROTATION_2D : ROTATION;
}

function rotation(axis: number[], s: number, c: number): Storage {
  const squaredLength = axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2];
  const asGiven = closeDouble(squaredLength, 1) || isNullDouble(squaredLength);
  const u = asGiven ? axis : axis.map((component) => f(component / Math.sqrt(squaredLength)));
  const e = f(1 - c);
  const m = identityElements();
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const symmetric = f(f(u[i] * u[j]) * e);
    const skew = f(u[(i + 2) % 3] * s);
    m[5 * i] = f(f(f(u[i] * u[i]) * e) + c);
    m[4 * j + i] = f(symmetric - skew);
    m[4 * i + j] = f(symmetric + skew);
  }
  return { m, flagBits: ROTATION };
}
