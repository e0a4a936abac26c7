// AssemblyScript. `hypot` chooses Qt 6's lengths over Qt 5's.
import {
  crossed,
  divideOrZero,
  dot,
  floatDivisor,
  length,
  storeNormalizedInDoubles,
  storePoints,
} from "./lanes";
import { A, B, C, D, get } from "./regions";

function between(size: i32, to: usize, from: usize, i: i32, axis: i32): v128 {
  return f32x4.sub(get(size, to, i, axis), get(size, from, i, axis));
}

function lengths(size: i32, target: usize, region: usize, count: i32, hypot: bool): void {
  for (let i = 0; i < count; i += 4) {
    const x = get(size, region, i, 0),
      y = get(size, region, i, 1),
      z = get(size, region, i, 2);
    v128.store(target + 4 * i, inline.always(length(size, hypot, x, y, z)));
  }
}

/** It overwrites D. Two short loops overlap their divisions better than one long one. */
function normalizeRegion(size: i32, region: usize, count: i32, hypot: bool): void {
  if (!hypot) {
    for (let i = 0; i < count; i += 4) {
      const x = get(size, region, i, 0),
        y = get(size, region, i, 1),
        z = get(size, region, i, 2);
      inline.always(storeNormalizedInDoubles(size, region + 4 * size * i, x, y, z));
    }
    return;
  }
  inline.always(lengths(size, D, region, count, true));
  for (let i = 0; i < count; i += 4) {
    const at = region + 4 * size * i;
    const d = floatDivisor(v128.load(D + 4 * i));
    if (size == 2) {
      divideOrZero(at, v128.shuffle<f32>(d, d, 0, 0, 1, 1));
      divideOrZero(at + 16, v128.shuffle<f32>(d, d, 2, 2, 3, 3));
    } else {
      divideOrZero(at, v128.shuffle<f32>(d, d, 0, 0, 0, 1));
      divideOrZero(at + 16, v128.shuffle<f32>(d, d, 1, 1, 2, 2));
      divideOrZero(at + 32, v128.shuffle<f32>(d, d, 2, 3, 3, 3));
    }
  }
}

function dots(size: i32, count: i32, other: usize): void {
  for (let i = 0; i < count; i += 4) {
    v128.store(
      A + 4 * i,
      dot(
        size,
        get(size, A, i, 0),
        get(size, A, i, 1),
        get(size, A, i, 2),
        get(size, other, i, 0),
        get(size, other, i, 1),
        get(size, other, i, 2),
      ),
    );
  }
}

/** Subtracts the region `from`, in place. It needs no deinterleaving. */
function subtract(region: usize, from: usize, floats: i32): void {
  for (let i = 0; i < floats; i += 4)
    v128.store(region + 4 * i, f32x4.sub(v128.load(region + 4 * i), v128.load(from + 4 * i)));
}

function crossRegions(target: usize, left: usize, right: usize, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const ax = get(3, left, i, 0),
      ay = get(3, left, i, 1),
      az = get(3, left, i, 2);
    const bx = get(3, right, i, 0),
      by = get(3, right, i, 1),
      bz = get(3, right, i, 2);
    storePoints(
      3,
      target + 12 * i,
      crossed(ay, az, by, bz),
      crossed(az, ax, bz, bx),
      crossed(ax, ay, bx, by),
    );
  }
}

/** Leaves in A the offset of each point from the nearest point of the line B, C. */
function offsetsFromLine(size: i32, count: i32): void {
  const zero = f32x4.splat(0);
  for (let i = 0; i < count; i += 4) {
    const dx = get(size, C, i, 0),
      dy = get(size, C, i, 1),
      dz = size == 3 ? get(size, C, i, 2) : zero;
    const along = dot(
      size,
      between(size, A, B, i, 0),
      between(size, A, B, i, 1),
      between(size, A, B, i, 2),
      dx,
      dy,
      dz,
    );
    // A null direction takes no step, even where `along` is NaN.
    const steps = v128.or(v128.or(f32x4.ne(dx, zero), f32x4.ne(dy, zero)), f32x4.ne(dz, zero));
    const t = v128.and(along, steps);
    storePoints(
      size,
      A + 4 * size * i,
      f32x4.sub(get(size, A, i, 0), f32x4.add(get(size, B, i, 0), f32x4.mul(t, dx))),
      f32x4.sub(get(size, A, i, 1), f32x4.add(get(size, B, i, 1), f32x4.mul(t, dy))),
      f32x4.sub(get(size, A, i, 2), f32x4.add(get(size, B, i, 2), f32x4.mul(t, dz))),
    );
  }
}

export function length2(count: i32, hypot: bool): void {
  inline.always(lengths(2, A, A, count, hypot));
}

export function length3(count: i32, hypot: bool): void {
  inline.always(lengths(3, A, A, count, hypot));
}

export function normalized2(count: i32, hypot: bool): void {
  inline.always(normalizeRegion(2, A, count, hypot));
}

export function normalized3(count: i32, hypot: bool): void {
  inline.always(normalizeRegion(3, A, count, hypot));
}

export function dotProduct2(count: i32): void {
  dots(2, count, B);
}

export function dotProduct3(count: i32): void {
  dots(3, count, B);
}

export function distanceToPoint2(count: i32, hypot: bool): void {
  subtract(A, B, 2 * count);
  length2(count, hypot);
}

export function distanceToPoint3(count: i32, hypot: bool): void {
  subtract(A, B, 3 * count);
  length3(count, hypot);
}

export function distanceToLine2(count: i32, hypot: bool): void {
  offsetsFromLine(2, count);
  length2(count, hypot);
}

export function distanceToLine3(count: i32, hypot: bool): void {
  offsetsFromLine(3, count);
  length3(count, hypot);
}

export function crossProduct(count: i32): void {
  crossRegions(A, A, B, count);
}

export function normal(count: i32, hypot: bool): void {
  crossProduct(count);
  normalized3(count, hypot);
}

export function triangleNormal(count: i32, hypot: bool): void {
  subtract(B, A, 3 * count);
  subtract(C, A, 3 * count);
  crossRegions(A, B, C, count);
  normalized3(count, hypot);
}

export function distanceToPlane(count: i32): void {
  subtract(A, B, 3 * count);
  dots(3, count, C);
}

export function distanceToTriangle(count: i32, hypot: bool): void {
  subtract(C, B, 3 * count);
  subtract(D, B, 3 * count);
  crossRegions(C, C, D, count);
  normalizeRegion(3, C, count, hypot);
  distanceToPlane(count);
}
