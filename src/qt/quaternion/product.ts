// Qt's quaternion product, which has eight multiplications where the textbook has sixteen.
import { qreal as f } from "#release";
import { QVector3D } from "../vector/QVector3D";
import { QQuaternion } from "./QQuaternion";

// prettier-ignore
export function product(p: QQuaternion, q: QQuaternion): QQuaternion {
  const r = f;
  const w1 = p.wp, x1 = p.xp, y1 = p.yp, z1 = p.zp;
  const w2 = q.wp, x2 = q.xp, y2 = q.yp, z2 = q.zp;
  const a = r(r(z1 + x1) * r(x2 + y2));
  const b = r(r(w1 - y1) * r(w2 + z2));
  const c = r(r(w1 + y1) * r(w2 - z2));
  const sum = r(r(a + b) + c);
  const half = r(0.5 * r(sum + r(r(z1 - x1) * r(x2 - y2))));
  return new QQuaternion(
    r(half - a)   + r(r(z1 - y1) * r(y2 - z2)),
    r(half - sum) + r(r(x1 + w1) * r(x2 + w2)),
    r(half - b)   + r(r(w1 - x1) * r(y2 + z2)),
    r(half - c)   + r(r(z1 + y1) * r(w2 - x2)),
  );
}

/** The vector part of `q * (0, v) * conjugate(q)`: the product above twice, with nothing between. */
// prettier-ignore
export function rotated(q: QQuaternion, v: QVector3D): QVector3D {
  const w = q.wp, x = q.xp, y = q.yp, z = q.zp;
  const vx = v.xp, vy = v.yp, vz = v.zp;
  const a1 = f(f(z + x) * f(vx + vy));
  const b1 = f(f(w - y) * (0 + vz));
  const c1 = f(f(w + y) * (0 - vz));
  const sum1 = f(f(a1 + b1) + c1);
  const half1 = f(0.5 * f(sum1 + f(f(z - x) * f(vx - vy))));
  const pw = f(f(half1 - a1)   + f(f(z - y) * f(vy - vz)));
  const px = f(f(half1 - sum1) + f(f(w + x) * (vx + 0)));
  const py = f(f(half1 - b1)   + f(f(w - x) * f(vy + vz)));
  const pz = f(f(half1 - c1)   + f(f(z + y) * (0 - vx)));

  const a2 = f(f(pz + px) * f(-x - y));
  const b2 = f(f(pw - py) * f(w - z));
  const c2 = f(f(pw + py) * f(w + z));
  const sum2 = f(f(a2 + b2) + c2);
  const half2 = f(0.5 * f(sum2 + f(f(pz - px) * f(y - x))));
  return new QVector3D(
    f(half2 - sum2) + f(f(px + pw) * f(w - x)),
    f(half2 - b2)   + f(f(pw - px) * f(-y - z)),
    f(half2 - c2)   + f(f(pz + py) * f(w + x)),
  );
}
