// The steps that change a transform in place. Each touches only the elements that the type uses.
import { cosDouble, sinDouble } from "../../../numeric/double";
import { ZAxis, YAxis } from "../../value/enums";
import { multiply, productType } from "./algebra";
import { becoming, copy } from "./elements";
import { NONE, PROJECT, ROTATE, SCALE, SHEAR, TRANSLATE, settle } from "./kind";
import type { QTransform } from "./QTransform";

export function translate(t: QTransform, dx: number, dy: number): void {
  if (dx === 0 && dy === 0) return;
  const kind = settle(t);
  const m = becoming(t, TRANSLATE);
  if (kind === NONE) {
    m[6] = dx;
    m[7] = dy;
  } else if (kind === TRANSLATE) {
    m[6] += dx;
    m[7] += dy;
  } else if (kind === SCALE) {
    m[6] += dx * m[0];
    m[7] += dy * m[4];
  } else {
    if (kind === PROJECT) m[8] += dx * m[2] + dy * m[5];
    m[6] += dx * m[0] + dy * m[3];
    m[7] += dx * m[1] + dy * m[4];
  }
}

export function scale(t: QTransform, sx: number, sy: number): void {
  if (sx === 1 && sy === 1) return;
  const kind = settle(t);
  const m = becoming(t, SCALE);
  if (kind === PROJECT) {
    m[2] *= sx;
    m[5] *= sy;
  }
  if (kind >= ROTATE) {
    m[1] *= sx;
    m[3] *= sy;
  }
  m[0] = kind >= SCALE ? m[0] * sx : sx;
  m[4] = kind >= SCALE ? m[4] * sy : sy;
}

export function shear(t: QTransform, sh: number, sv: number): void {
  if (sh === 0 && sv === 0) return;
  const kind = settle(t);
  const m = becoming(t, SHEAR);
  const { 0: m11, 1: m12, 2: m13, 3: m21, 4: m22, 5: m23 } = m;
  if (kind === PROJECT) {
    m[2] += sv * m23;
    m[5] += sh * m13;
  }
  if (kind >= ROTATE) {
    m[0] += sv * m21;
    m[1] += sv * m22;
    m[3] += sh * m11;
    m[4] += sh * m12;
  } else {
    m[1] = kind === SCALE ? sv * m22 : sv;
    m[3] = kind === SCALE ? sh * m11 : sh;
  }
}

function turnInPlane(t: QTransform, sine: number, cosine: number): void {
  const kind = settle(t);
  const m = becoming(t, ROTATE);
  const { 0: m11, 1: m12, 2: m13, 3: m21, 4: m22, 5: m23 } = m;
  if (kind === PROJECT) {
    m[2] = cosine * m13 + sine * m23;
    m[5] = cosine * m23 - sine * m13;
  }
  if (kind >= ROTATE) {
    m[0] = cosine * m11 + sine * m21;
    m[1] = cosine * m12 + sine * m22;
    m[3] = cosine * m21 - sine * m11;
    m[4] = cosine * m22 - sine * m12;
  } else {
    const sx = kind === SCALE ? m11 : 1;
    const sy = kind === SCALE ? m22 : 1;
    m[0] = cosine * sx;
    m[1] = sine * sy;
    m[3] = -sine * sx;
    m[4] = cosine * sy;
  }
}

/** Turns about an axis. Out of the plane, the result is seen from `distance`. */
function turn(t: QTransform, sine: number, cosine: number, axis: number, distance: number): void {
  if (axis === ZAxis) return turnInPlane(t, sine, cosine);
  const tilt = new (t.constructor as typeof QTransform)();
  const depth = distance === 0 ? -sine : -sine / distance;
  if (axis === YAxis) {
    tilt.m[0] = cosine;
    tilt.m[2] = depth;
  } else {
    tilt.m[4] = cosine;
    tilt.m[5] = depth;
  }
  tilt.kind = PROJECT;
  multiply(tilt, tilt, t, productType(tilt, t));
  copy(t, tilt);
}

export function rotateRadians(t: QTransform, angle: number, axis: number, distance: number): void {
  turn(t, sinDouble(angle), cosDouble(angle), axis, distance);
}

export function rotate(t: QTransform, angle: number, axis: number, distance: number): void {
  if (angle === 90 || angle === -270) turn(t, 1, 0, axis, distance);
  else if (angle === 270 || angle === -90) turn(t, -1, 0, axis, distance);
  else if (angle === 180) turn(t, 0, -1, axis, distance);
  else if (angle !== 0) rotateRadians(t, angle * (Math.PI / 180), axis, distance);
}
