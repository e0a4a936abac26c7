// Vector algebra on arguments that are already checked.
import { QSPt3f } from "../coord/QSPt3f";
import { safeScale } from "../value/numbers";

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

/** The largest magnitude of a coordinate. It is not finite if any coordinate is not. */
export function magnitude(points: readonly QSPt3f[]): number {
  return points.reduce((most, p) => Math.max(most, Math.abs(p.x), Math.abs(p.y), Math.abs(p.z)), 0);
}

/** The unit vector along `a`, or zero if `a` is zero or not finite. */
export function unit(a: QSPt3f): QSPt3f {
  const largest = magnitude([a]);
  if (!(largest > 0 && largest < Infinity)) return new QSPt3f();
  const safe = scaled(a, safeScale(largest));
  const size = length(safe);
  return new QSPt3f(safe.x / size, safe.y / size, safe.z / size);
}
