// AssemblyScript. Each kernel works through `count` points, rounded up to four, from the operand
// regions A to D, and leaves its results at the start of A. layout.ts has the memory map.
import { PARAMETERS, REGION_BYTES, REGIONS } from "../layout";
import {
  coordinate,
  crossed,
  dot,
  isNullFloat,
  length,
  storeNormalized,
  storePoints,
} from "./lanes";

const A: usize = REGIONS;
const B: usize = A + REGION_BYTES;
const C: usize = B + REGION_BYTES;
const D: usize = C + REGION_BYTES;

/** One coordinate of points `i` to `i + 3` of a region. */
function get(size: i32, region: usize, i: i32, axis: i32): v128 {
  return coordinate(size, region + 4 * size * i, axis);
}

function between(size: i32, to: usize, from: usize, i: i32, axis: i32): v128 {
  return f32x4.sub(get(size, to, i, axis), get(size, from, i, axis));
}

function putNumbers(i: i32, numbers: v128): void {
  v128.store(A + 4 * i, numbers);
}

function lengths(size: i32, count: i32, hypot: bool): void {
  for (let i = 0; i < count; i += 4)
    putNumbers(i, length(size, hypot, get(size, A, i, 0), get(size, A, i, 1), get(size, A, i, 2)));
}

function normalizeRegion(size: i32, region: usize, count: i32, hypot: bool): void {
  for (let i = 0; i < count; i += 4) {
    storeNormalized(
      size,
      hypot,
      region + 4 * size * i,
      get(size, region, i, 0),
      get(size, region, i, 1),
      get(size, region, i, 2),
    );
  }
}

function dots(size: i32, count: i32, other: usize): void {
  for (let i = 0; i < count; i += 4) {
    putNumbers(
      i,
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
  lengths(2, count, hypot);
}

export function length3(count: i32, hypot: bool): void {
  lengths(3, count, hypot);
}

export function normalized2(count: i32, hypot: bool): void {
  normalizeRegion(2, A, count, hypot);
}

export function normalized3(count: i32, hypot: bool): void {
  normalizeRegion(3, A, count, hypot);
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

// The parameters are a matrix, column by column, then a viewport's x, y, width and height. Each
// number is stored four times over, ready to use.

function parameter(index: i32): v128 {
  return v128.load(PARAMETERS + 16 * index);
}

/** The first `terms` products of row `r` with (x, y, z). */
function linear(terms: i32, r: i32, x: v128, y: v128, z: v128): v128 {
  return dot(terms, x, y, z, parameter(r), parameter(4 + r), parameter(8 + r));
}

function affine(terms: i32, r: i32, x: v128, y: v128, z: v128): v128 {
  return f32x4.add(linear(terms, r, x, y, z), parameter(12 + r));
}

function scaled(r: i32, value: v128): v128 {
  return f32x4.mul(value, parameter(5 * r));
}

function scaledAndMoved(r: i32, value: v128): v128 {
  return f32x4.add(scaled(r, value), parameter(12 + r));
}

export function unchanged(): void {}

export function mapDiagonal(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    storePoints(
      3,
      A + 12 * i,
      scaledAndMoved(0, get(3, A, i, 0)),
      scaledAndMoved(1, get(3, A, i, 1)),
      scaledAndMoved(2, get(3, A, i, 2)),
    );
  }
}

export function mapPlanar(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const x = get(3, A, i, 0),
      y = get(3, A, i, 1),
      z = get(3, A, i, 2);
    storePoints(3, A + 12 * i, affine(2, 0, x, y, z), affine(2, 1, x, y, z), scaledAndMoved(2, z));
  }
}

export function mapGeneral(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const x = get(3, A, i, 0),
      y = get(3, A, i, 1),
      z = get(3, A, i, 2);
    const w = affine(3, 3, x, y, z);
    storePoints(
      3,
      A + 12 * i,
      f32x4.div(affine(3, 0, x, y, z), w),
      f32x4.div(affine(3, 1, x, y, z), w),
      f32x4.div(affine(3, 2, x, y, z), w),
    );
  }
}

export function mapVectorDiagonal(count: i32): void {
  for (let i = 0; i < count; i += 4)
    storePoints(
      3,
      A + 12 * i,
      scaled(0, get(3, A, i, 0)),
      scaled(1, get(3, A, i, 1)),
      scaled(2, get(3, A, i, 2)),
    );
}

export function mapVectorGeneral(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const x = get(3, A, i, 0),
      y = get(3, A, i, 1),
      z = get(3, A, i, 2);
    storePoints(3, A + 12 * i, linear(3, 0, x, y, z), linear(3, 1, x, y, z), linear(3, 2, x, y, z));
  }
}

function guardedW(x: v128, y: v128, z: v128): v128 {
  const w = affine(3, 3, x, y, z);
  return v128.bitselect(f32x4.splat(1), w, isNullFloat(w));
}

function toWindow(axis: i32, x: v128, y: v128, z: v128, w: v128): v128 {
  const half = f32x4.splat(0.5);
  const unit = f32x4.add(f32x4.mul(f32x4.div(affine(3, axis, x, y, z), w), half), half);
  return axis == 2 ? unit : f32x4.add(f32x4.mul(unit, parameter(18 + axis)), parameter(16 + axis));
}

function fromWindow(axis: i32, i: i32): v128 {
  const value = get(3, A, i, axis);
  const unit =
    axis == 2 ? value : f32x4.div(f32x4.sub(value, parameter(16 + axis)), parameter(18 + axis));
  return f32x4.sub(f32x4.add(unit, unit), f32x4.splat(1));
}

export function project(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const x = get(3, A, i, 0),
      y = get(3, A, i, 1),
      z = get(3, A, i, 2);
    const w = guardedW(x, y, z);
    storePoints(
      3,
      A + 12 * i,
      toWindow(0, x, y, z, w),
      toWindow(1, x, y, z, w),
      toWindow(2, x, y, z, w),
    );
  }
}

export function unproject(count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const x = fromWindow(0, i),
      y = fromWindow(1, i),
      z = fromWindow(2, i);
    const w = guardedW(x, y, z);
    storePoints(
      3,
      A + 12 * i,
      f32x4.div(affine(3, 0, x, y, z), w),
      f32x4.div(affine(3, 1, x, y, z), w),
      f32x4.div(affine(3, 2, x, y, z), w),
    );
  }
}
