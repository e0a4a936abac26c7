// Between two rotations, on the shorter side. Each takes a float strictly between 0 and 1, or NaN.
import { f } from "../../numeric/float";
import { sinFloat } from "../../numeric/sincos";
import { acosFloat } from "../value/libm";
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

export function alongArc(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
  const dot = QQuaternion.dotProduct(from, to);
  let a = f(1 - t);
  let b = t;
  if (f(1 - Math.abs(dot)) > SLERP_LIMIT) {
    const angle = acosFloat(Math.abs(dot));
    const sine = sinFloat(angle);
    a = f(sinFloat(f(a * angle)) / sine);
    b = f(sinFloat(f(b * angle)) / sine);
  }
  return blend(from, a, to, dot < 0 ? -b : b);
}

export function alongLine(from: QQuaternion, to: QQuaternion, t: number): QQuaternion {
  return blend(from, f(1 - t), to, QQuaternion.dotProduct(from, to) < 0 ? -t : t).normalized();
}
