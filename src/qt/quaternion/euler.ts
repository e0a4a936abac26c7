// Euler angles: pitch about x, yaw about y and roll about z, in degrees.
import {
  EULER_CLAMPS_SINE,
  EULER_NAN_FROM_Z,
  EULER_NORMALIZES_FIRST,
  quaternionLength,
} from "#release";
import { degrees, dot3, f, isNullFloat, radians } from "../../numeric/float";
import { cosFloat, sinFloat } from "../../numeric/sincos";
import { asinFloat, atan2Float } from "../value/libm";
import { QVector3D } from "../vector/QVector3D";
import { QQuaternion } from "./QQuaternion";

const QUARTER_TURN = 1.5707963705062866;

/** The sine of the pitch from which yaw and roll cannot be told apart. Qt 6's is 1 - 1e-5. */
const GIMBAL_LOCK = EULER_NORMALIZES_FIRST ? 0.9999899864196777 : 1;

// prettier-ignore
export function fromEuler(pitch: number, yaw: number, roll: number): QQuaternion {
  const p = f(radians(f(pitch)) * 0.5), y = f(radians(f(yaw)) * 0.5), r = f(radians(f(roll)) * 0.5);
  const sp = sinFloat(p), sy = sinFloat(y), sr = sinFloat(r);
  const cp = cosFloat(p), cy = cosFloat(y), cr = cosFloat(r);
  const cycr = f(cy * cr), sysr = f(sy * sr), sycr = f(sy * cr), cysr = f(cy * sr);
  return new QQuaternion(
    f(cycr * cp) + f(sysr * sp),
    f(cycr * sp) + f(sysr * cp),
    f(sycr * cp) - f(cysr * sp),
    f(cysr * cp) - f(sycr * sp),
  );
}

/** What brings `q` to unit length: Qt 6 divides each component by it, and Qt 5 each product. */
function divisorOf({ wp: w, xp: x, yp: y, zp: z }: QQuaternion): number {
  if (EULER_NORMALIZES_FIRST) {
    const length = quaternionLength(x, y, z, w);
    return isNullFloat(length) ? 1 : length;
  }
  const squaredLength = f(dot3(x, x, y, y, z, z) + f(w * w));
  return isNullFloat(squaredLength - 1) || isNullFloat(squaredLength) ? 1 : squaredLength;
}

function component(value: number, divisor: number): number {
  return EULER_NORMALIZES_FIRST ? f(value / divisor) : value;
}

function term(product: number, divisor: number): number {
  return EULER_NORMALIZES_FIRST ? f(product) : f(f(product) / divisor);
}

/** The angle whose sine goes with twice `sum`, and whose cosine with 1 less twice `squares`. */
function angleOf(sum: number, squares: number): number {
  return atan2Float(f(2 * f(sum)), f(1 - 2 * f(squares)));
}

// prettier-ignore
export function toEuler(q: QQuaternion): QVector3D {
  const k = divisorOf(q);
  const w = component(q.wp, k), x = component(q.xp, k), y = component(q.yp, k), z = component(q.zp, k);
  const xx = term(x * x, k), yy = term(y * y, k), zz = term(z * z, k);
  const xy = term(x * y, k), xz = term(x * z, k), yz = term(y * z, k);
  const xw = term(x * w, k), yw = term(y * w, k), zw = term(z * w, k);
  const sine = f(-2 * f(yz - xw));
  // Unless it is clamped, a sine beyond 1 gives a pitch of NaN.
  if (!EULER_CLAMPS_SINE && !(Math.abs(sine) <= 1)) return new QVector3D(NaN, degrees(angleOf(-(xy - zw), yy + zz)), 0);
  if (Math.abs(sine) < GIMBAL_LOCK) {
    const yaw = angleOf(xz + yw, xx + yy), roll = angleOf(xy + zw, xx + zz);
    return new QVector3D(degrees(asinFloat(sine)), degrees(yaw), degrees(roll));
  }
  if (EULER_NORMALIZES_FIRST) {
    const down = Number.isNaN(sine) ? makesNegativeNaN(q) : sine < 0;
    return new QVector3D(degrees(down ? -QUARTER_TURN : QUARTER_TURN), degrees(2 * atan2Float(y, w)), 0);
  }
  const yaw = angleOf(-(xy - zw), yy + zz);
  return new QVector3D(degrees(Math.sign(sine) * QUARTER_TURN), degrees(sine < 0 ? -yaw : yaw), 0);
}

/**
 * Qt 6 gives the pitch the sign of its sine even where that is NaN. JavaScript hides that sign, so
 * this is the one measured in each release on x86-64, where inf / inf is negative and the first NaN wins.
 */
function makesNegativeNaN({ wp: w, xp: x, yp: y, zp: z }: QQuaternion): boolean {
  const [first, second] = EULER_NAN_FROM_Z ? [z, y] : [y, z];
  const odd = [first, second, w, x].filter((component) => !Number.isFinite(component));
  return odd.every(Number.isNaN) ? Number.isNaN(x) && !Number.isNaN(first) : !Number.isNaN(odd[0]);
}
