import { HAS_QT4_FLAGS, qreal as f } from "#release";
import { copyElements } from "../quaternion/elements";
import {
  GENERAL,
  IDENTITY,
  ROTATION,
  ROTATION_2D,
  flagsWith,
  writable,
  type Elements,
  type Storage,
} from "./storage";

/** The flags of a product. */
export function productFlags(a: number, b: number): number {
  return HAS_QT4_FLAGS && a !== IDENTITY && b !== IDENTITY ? GENERAL : a | b;
}

/** Sets `out` to `a * b`, each with its flags. Any two of the arrays may be the same. */
export function multiply(
  out: Elements,
  a: Elements,
  aFlags: number,
  b: Elements,
  bFlags: number,
): void {
  if (HAS_QT4_FLAGS && (aFlags === IDENTITY || bFlags === IDENTITY))
    copyElements(out, aFlags === IDENTITY ? b : a);
  else if (productFlags(aFlags, bFlags) < ROTATION_2D) multiplyDiagonal(out, a, b);
  else multiplyFull(out, a, b);
}

/** Multiplies `matrix` on the right by `factor`, which has these flags. */
export function multiplyBy(matrix: Storage, factor: Elements, factorFlags: number): void {
  const { flagBits } = matrix;
  const m = writable(matrix, productFlags(flagBits, factorFlags));
  multiply(m, m, flagBits, factor, factorFlags);
}

/** The same for a factor that is a rotation. */
export function rotateBy(matrix: Storage, rotation: Elements): void {
  const { flagBits } = matrix;
  const m = writable(matrix, flagsWith(flagBits, ROTATION));
  multiply(m, m, flagBits, rotation, ROTATION);
}

/** Writes the diagonal and the translation, and leaves the other elements of `out`. */
function multiplyDiagonal(out: Elements, a: Elements, b: Elements): void {
  for (let i = 0; i < 3; i++) {
    out[12 + i] = f(a[12 + i] + f(a[5 * i] * b[12 + i]));
    out[5 * i] = f(a[5 * i] * b[5 * i]);
  }
}

// prettier-ignore
function multiplyFull(out: Elements, a: Elements, b: Elements): void {
  const a00 = a[0], a01 = a[4], a02 = a[8],  a03 = a[12];
  const a10 = a[1], a11 = a[5], a12 = a[9],  a13 = a[13];
  const a20 = a[2], a21 = a[6], a22 = a[10], a23 = a[14];
  const a30 = a[3], a31 = a[7], a32 = a[11], a33 = a[15];
  for (let i = 0; i < 16; i += 4) {
    const x = b[i], y = b[i + 1], z = b[i + 2], w = b[i + 3];
    const sum0 = f(f(f(a00 * x) + f(a01 * y)) + f(a02 * z));
    const sum1 = f(f(f(a10 * x) + f(a11 * y)) + f(a12 * z));
    const sum2 = f(f(f(a20 * x) + f(a21 * y)) + f(a22 * z));
    const sum3 = f(f(f(a30 * x) + f(a31 * y)) + f(a32 * z));
    if (w === 0) {
      // Three columns of most matrices. The term still brings its sign or NaN, but nothing to round.
      out[i]     = sum0 + a03 * w;
      out[i + 1] = sum1 + a13 * w;
      out[i + 2] = sum2 + a23 * w;
      out[i + 3] = sum3 + a33 * w;
    } else {
      out[i]     = f(sum0 + f(a03 * w));
      out[i + 1] = f(sum1 + f(a13 * w));
      out[i + 2] = f(sum2 + f(a23 * w));
      out[i + 3] = f(sum3 + f(a33 * w));
    }
  }
}
