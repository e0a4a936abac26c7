// Multiplying by view, projection and viewport matrices. Every number is already a float.
import { f, isNullFloat, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { transpose } from "../../numeric/transpose";
import { QVector3D } from "../vector/QVector3D";
import { multiply } from "./product";
import { GENERAL, ROTATION, SCALE, TRANSLATION, type Storage } from "./storage";
import { translate } from "./transforms";

function multiplyByRows(matrix: Storage, flagBits: number, rows: number[]): void {
  multiply(matrix, matrix, { m: transpose(rows, 4).map(f), flagBits });
}

export function ortho(matrix: Storage, [left, right, bottom, top, near, far]: number[]): void {
  if (left === right || bottom === top || near === far) return;
  const [width, height, depth] = [f(right - left), f(top - bottom), f(far - near)];
  // prettier-ignore
  multiplyByRows(matrix, TRANSLATION | SCALE, [
    2 / width, 0,          0,          -f(left + right) / width,
    0,         2 / height, 0,          -f(bottom + top) / height,
    0,         0,          -2 / depth, -f(near + far) / depth,
    0,         0,          0,          1,
  ]);
}

function perspectiveDepthRows(near: number, far: number): number[] {
  const depth = f(far - near);
  // prettier-ignore
  return [
    0, 0, -f(near + far) / depth, -f(f(2 * near) * far) / depth,
    0, 0, -1,                     0,
  ];
}

export function frustum(matrix: Storage, [left, right, bottom, top, near, far]: number[]): void {
  if (left === right || bottom === top || near === far) return;
  const [width, height] = [f(right - left), f(top - bottom)];
  // prettier-ignore
  multiplyByRows(matrix, GENERAL, [
    f(2 * near) / width, 0,                    f(left + right) / width,  0,
    0,                   f(2 * near) / height, f(bottom + top) / height, 0,
    ...perspectiveDepthRows(near, far),
  ]);
}

export function perspective(matrix: Storage, [angle, aspect, near, far]: number[]): void {
  const half = radians(f(angle / 2));
  const sine = sinFloat(half);
  if (near === far || aspect === 0 || sine === 0) return;
  const cotangent = f(cosFloat(half) / sine);
  // prettier-ignore
  multiplyByRows(matrix, GENERAL, [
    cotangent / aspect, 0,         0, 0,
    0,                  cotangent, 0, 0,
    ...perspectiveDepthRows(near, far),
  ]);
}

export function viewport(
  matrix: Storage,
  [left, bottom, width, height, near = 0, far = 1]: number[],
): void {
  const [x, y] = [f(width / 2), f(height / 2)];
  // prettier-ignore
  multiplyByRows(matrix, GENERAL, [
    x, 0, 0,                 left + x,
    0, y, 0,                 bottom + y,
    0, 0, f(far - near) / 2, f(near + far) / 2,
    0, 0, 0,                 1,
  ]);
}

export function lookAt(matrix: Storage, eye: QVector3D, center: QVector3D, up: QVector3D): void {
  // A copy, so that it is this release that normalizes, whichever entry the arguments came from.
  const forward = new QVector3D(center).minus(eye);
  if (forward.toTuple().every(isNullFloat)) return;
  forward.normalize();
  const side = QVector3D.normal(forward, up);
  // prettier-ignore
  multiplyByRows(matrix, ROTATION, [
    ...side,                                  0,
    ...QVector3D.crossProduct(side, forward), 0,
    ...forward.negated(),                     0,
    0, 0, 0,                                  1,
  ]);
  translate(matrix, -eye.xp, -eye.yp, -eye.zp);
}
