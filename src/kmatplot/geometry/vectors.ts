// Vector algebra on arguments that are already checked.
import { QSPt3f } from "../coord/QSPt3f";
import { safeScale } from "../value/numbers";

/** Between these lengths a vector needs no rescaling. */
const SHORT = 1e-38;
const LONG = 1e38;

export function dot(a: QSPt3f, b: QSPt3f): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: QSPt3f, b: QSPt3f): QSPt3f {
  return new QSPt3f(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

export function scaled(a: QSPt3f, factor: number): QSPt3f {
  return new QSPt3f(a.x * factor, a.y * factor, a.z * factor);
}

export function length(a: QSPt3f): number {
  return Math.sqrt(dot(a, a));
}

/** The largest magnitude of the three. It is not finite if any of them is not. */
export function magnitude(x: number, y: number, z: number): number {
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
}

export function isFinitePoint(p: QSPt3f): boolean {
  return Number.isFinite(p.x) && Number.isFinite(p.y) && Number.isFinite(p.z);
}

/** The unit vector along `a`, or zero if `a` is zero or not finite. */
export function unit(a: QSPt3f): QSPt3f {
  const size = length(a);
  return size > SHORT && size < LONG
    ? new QSPt3f(a.x / size, a.y / size, a.z / size)
    : rescaledUnit(a.x, a.y, a.z);
}

function rescaledUnit(x: number, y: number, z: number): QSPt3f {
  const largest = magnitude(x, y, z);
  if (!(largest > 0 && largest < Infinity)) return new QSPt3f(0, 0, 0);
  const safe = scaled(new QSPt3f(x, y, z), safeScale(largest));
  const size = length(safe);
  return new QSPt3f(safe.x / size, safe.y / size, safe.z / size);
}
