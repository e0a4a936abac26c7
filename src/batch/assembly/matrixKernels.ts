// AssemblyScript. There is one kernel for each of the shortcuts that a matrix's flags select.
import { PARAMETERS } from "../layout";
import { dot, isNullFloat, storePoints } from "./lanes";
import { A, B, get } from "./regions";

// The parameters are a matrix, column by column, then a viewport's x, y, width and height.

function parameter(index: i32): v128 {
  return v128.load32_splat(PARAMETERS + 4 * index);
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

function column(c: i32): v128 {
  return v128.load(PARAMETERS + 16 * c);
}

/**
 * One point at a time, with its x, y, z and w in the lanes, so that the matrix fits in registers.
 * Each store spills a lane onto the next point, so the results go to B, whose address it returns.
 */
export function mapGeneral(count: i32): usize {
  const c0 = column(0),
    c1 = column(1),
    c2 = column(2),
    c3 = column(3);
  for (let at = A; at < A + 12 * count; at += 12) {
    const h = f32x4.add(
      dot(3, v128.load32_splat(at), v128.load32_splat(at, 4), v128.load32_splat(at, 8), c0, c1, c2),
      c3,
    );
    v128.store(at, f32x4.div(h, v128.shuffle<f32>(h, h, 3, 3, 3, 3)), B - A);
  }
  return B;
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
