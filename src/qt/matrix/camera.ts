// Multiplying by view, projection and viewport matrices. Every number is already a qreal.
import { HAS_QT4_FLAGS, qreal as f, qrealCos, qrealRadians as radians, qrealSin } from "#release";
import { isNearlyNull } from "../quaternion/directions";
import { QVector3D } from "../vector/QVector3D";
import { multiplyBy } from "./product";
import {
  GENERAL,
  ROTATION,
  SCALE,
  TRANSLATION,
  identityElements,
  type Elements,
  type Storage,
} from "./storage";
import { scale, translate } from "./transforms";

// prettier-ignore
export function ortho(
  matrix: Storage, left: number, right: number, bottom: number, top: number, near: number, far: number,
): void {
  if (left === right || bottom === top || near === far) return;
  const width = f(right - left), height = f(top - bottom), depth = f(far - near);
  const m = identityElements();
  m[0]  = f(2 / width);  m[12] = f(-f(left + right) / width);
  m[5]  = f(2 / height); m[13] = f(-f(bottom + top) / height);
  m[10] = f(-2 / depth); m[14] = f(-f(near + far) / depth);
  if (!HAS_QT4_FLAGS) return multiplyBy(matrix, m, TRANSLATION | SCALE);
  if (depth !== 2 || near + far !== 0) return multiplyBy(matrix, m, GENERAL);
  // For a window, Qt 4 takes two steps, whose numbers pass through a QVector3D.
  translate(matrix, Math.fround(m[12]), Math.fround(m[13]), 0);
  scale(matrix, Math.fround(m[0]), Math.fround(m[5]), -1);
}

/** The identity with the z and w rows of a perspective projection. */
// prettier-ignore
function perspectiveDepth(near: number, far: number): Elements {
  const depth = f(far - near);
  const m = identityElements();
  m[10] = f(-f(near + far) / depth); m[14] = f(-f(f(2 * near) * far) / depth);
  m[11] = -1;                        m[15] = 0;
  return m;
}

// prettier-ignore
export function frustum(
  matrix: Storage, left: number, right: number, bottom: number, top: number, near: number, far: number,
): void {
  if (left === right || bottom === top || near === far) return;
  const width = f(right - left), height = f(top - bottom);
  const m = perspectiveDepth(near, far);
  m[0] = f(f(2 * near) / width);  m[8] = f(f(left + right) / width);
  m[5] = f(f(2 * near) / height); m[9] = f(f(bottom + top) / height);
  multiplyBy(matrix, m, GENERAL);
}

export function perspective(
  matrix: Storage,
  angle: number,
  aspect: number,
  near: number,
  far: number,
): void {
  const half = radians(f(angle / 2));
  const sine = qrealSin(half);
  if (near === far || aspect === 0 || sine === 0) return;
  const cotangent = f(qrealCos(half) / sine);
  const m = perspectiveDepth(near, far);
  m[0] = f(cotangent / aspect);
  m[5] = cotangent;
  multiplyBy(matrix, m, GENERAL);
}

// prettier-ignore
export function viewport(
  matrix: Storage, left: number, bottom: number, width: number, height: number, near: number, far: number,
): void {
  const m = identityElements();
  m[0]  = f(width / 2);         m[12] = f(left + m[0]);
  m[5]  = f(height / 2);        m[13] = f(bottom + m[5]);
  m[10] = f(f(far - near) / 2); m[14] = f(f(near + far) / 2);
  multiplyBy(matrix, m, GENERAL);
}

// prettier-ignore
export function lookAt(matrix: Storage, eye: QVector3D, center: QVector3D, up: QVector3D): void {
  // Made here, so that it is this release that normalizes, whichever entry the arguments came from.
  const forward = new QVector3D(center.xp - eye.xp, center.yp - eye.yp, center.zp - eye.zp);
  if (HAS_QT4_FLAGS) forward.assign(forward.normalized());
  else if (isNearlyNull(forward)) return;
  else forward.normalize();
  const side = QVector3D.normal(forward, up);
  const above = QVector3D.crossProduct(side, forward);
  const m = identityElements();
  m[0] = side.xp;     m[4] = side.yp;     m[8]  = side.zp;
  m[1] = above.xp;    m[5] = above.yp;    m[9]  = above.zp;
  m[2] = -forward.xp; m[6] = -forward.yp; m[10] = -forward.zp;
  multiplyBy(matrix, m, HAS_QT4_FLAGS ? GENERAL : ROTATION);
  translate(matrix, -eye.xp, -eye.yp, -eye.zp);
}
