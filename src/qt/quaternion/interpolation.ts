// Between two rotations, on the shorter side. Each takes a qreal strictly between 0 and 1, or NaN.
import { QREAL_IS_DOUBLE, SLERP_DIVIDES_BY_ROOT, qreal as f, qrealAcos, qrealSin } from "#release";
import { QQuaternion } from "./QQuaternion";

/** Below this, two rotations are too close for the sines of an arc. */
const SLERP_LIMIT = 1e-7;

function blend(from: QQuaternion, a: number, to: QQuaternion, b: number): QQuaternion {
  return new QQuaternion(
    f(from.wp * a) + f(to.wp * b),
    f(from.xp * a) + f(to.xp * b),
    f(from.yp * a) + f(to.yp * b),
    f(from.zp * a) + f(to.zp * b),
  );
}

/** The dot product, which Qt 4 sums with the scalars last. */
function cosineBetween(a: QQuaternion, b: QQuaternion): number {
  if (!QREAL_IS_DOUBLE) return QQuaternion.dotProduct(a, b);
  return a.xp * b.xp + a.yp * b.yp + a.zp * b.zp + a.wp * b.wp;
}

/** Whether to go to the negated rotation instead. Qt 4 does so for NaN too. */
function isFarSide(cosine: number): boolean {
  return QREAL_IS_DOUBLE ? !(cosine >= 0) : cosine < 0;
}

export function alongArc(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
  const dot = cosineBetween(from, to);
  let a = f(1 - t);
  let b = t;
  if (f(1 - Math.abs(dot)) > SLERP_LIMIT) {
    const angle = qrealAcos(Math.abs(dot));
    const sine = SLERP_DIVIDES_BY_ROOT ? f(Math.sqrt(f(f(1 - dot) * f(1 + dot)))) : qrealSin(angle);
    a = f(qrealSin(f(a * angle)) / sine);
    b = f(qrealSin(f(b * angle)) / sine);
  }
  return blend(from, a, to, isFarSide(dot) ? -b : b);
}

export function alongLine(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
  return blend(from, f(1 - t), to, isFarSide(cosineBetween(from, to)) ? -t : t).normalized();
}
