// The steps that change a transform in place. Each touches only the elements that the type uses.
import { cosDouble, sinDouble } from "../../../numeric/double";
import { ZAxis, YAxis } from "../../value/enums";
import { multiply } from "./algebra";
import { copy } from "./elements";
import { NONE, PROJECT, ROTATE, SCALE, SHEAR, TRANSLATE, mayBecome, settle } from "./kind";
import type { QTransform } from "./QTransform";

export function translate(t: QTransform, dx: number, dy: number): void {
  if (dx === 0 && dy === 0) return;
  const kind = settle(t);
  if (kind === NONE) {
    t.e31 = dx;
    t.e32 = dy;
  } else if (kind === TRANSLATE) {
    t.e31 += dx;
    t.e32 += dy;
  } else if (kind === SCALE) {
    t.e31 += dx * t.e11;
    t.e32 += dy * t.e22;
  } else {
    if (kind === PROJECT) t.e33 += dx * t.e13 + dy * t.e23;
    t.e31 += dx * t.e11 + dy * t.e21;
    t.e32 += dx * t.e12 + dy * t.e22;
  }
  mayBecome(t, TRANSLATE);
}

export function scale(t: QTransform, sx: number, sy: number): void {
  if (sx === 1 && sy === 1) return;
  const kind = settle(t);
  if (kind === PROJECT) {
    t.e13 *= sx;
    t.e23 *= sy;
  }
  if (kind >= ROTATE) {
    t.e12 *= sx;
    t.e21 *= sy;
  }
  t.e11 = kind >= SCALE ? t.e11 * sx : sx;
  t.e22 = kind >= SCALE ? t.e22 * sy : sy;
  mayBecome(t, SCALE);
}

export function shear(t: QTransform, sh: number, sv: number): void {
  if (sh === 0 && sv === 0) return;
  const kind = settle(t);
  const { e11, e12, e13, e21, e22, e23 } = t;
  if (kind === PROJECT) {
    t.e13 += sv * e23;
    t.e23 += sh * e13;
  }
  if (kind >= ROTATE) {
    t.e11 += sv * e21;
    t.e12 += sv * e22;
    t.e21 += sh * e11;
    t.e22 += sh * e12;
  } else {
    t.e12 = kind === SCALE ? sv * e22 : sv;
    t.e21 = kind === SCALE ? sh * e11 : sh;
  }
  mayBecome(t, SHEAR);
}

function turnInPlane(t: QTransform, sine: number, cosine: number): void {
  const kind = settle(t);
  const { e11, e12, e13, e21, e22, e23 } = t;
  if (kind === PROJECT) {
    t.e13 = cosine * e13 + sine * e23;
    t.e23 = cosine * e23 - sine * e13;
  }
  if (kind >= ROTATE) {
    t.e11 = cosine * e11 + sine * e21;
    t.e12 = cosine * e12 + sine * e22;
    t.e21 = cosine * e21 - sine * e11;
    t.e22 = cosine * e22 - sine * e12;
  } else {
    const sx = kind === SCALE ? e11 : 1;
    const sy = kind === SCALE ? e22 : 1;
    t.e11 = cosine * sx;
    t.e12 = sine * sy;
    t.e21 = -sine * sx;
    t.e22 = cosine * sy;
  }
  mayBecome(t, ROTATE);
}

/** Turns about an axis. Out of the plane, the result is seen from `distance`. */
function turn(t: QTransform, sine: number, cosine: number, axis: number, distance: number): void {
  if (axis === ZAxis) return turnInPlane(t, sine, cosine);
  const tilt = new (t.constructor as typeof QTransform)();
  const depth = distance === 0 ? -sine : -sine / distance;
  if (axis === YAxis) {
    tilt.e11 = cosine;
    tilt.e13 = depth;
  } else {
    tilt.e22 = cosine;
    tilt.e23 = depth;
  }
  tilt.kind = PROJECT;
  multiply(tilt, tilt, t);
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
