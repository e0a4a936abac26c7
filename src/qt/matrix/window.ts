// Between model and window coordinates, in place. QVector3D reaches this through the matrix that it
// is given, so that a bundle of QVector3D alone does not hold it.
import { f, isNullFloat } from "../../numeric/float";
import type { QRect } from "../plane/QRect";
import type { QVector3D } from "../vector/QVector3D";
import type { Elements } from "./storage";

/** Maps the point, and divides it by its w unless that is nearly zero. */
function mapGuarded(m: Elements, point: QVector3D): void {
  const { xp: x, yp: y, zp: z } = point;
  const w = f(f(f(f(x * m[3]) + f(y * m[7])) + f(z * m[11])) + m[15]);
  const divisor = isNullFloat(w) ? 1 : w;
  point.xp = f(f(f(f(f(x * m[0]) + f(y * m[4])) + f(z * m[8])) + m[12]) / divisor);
  point.yp = f(f(f(f(f(x * m[1]) + f(y * m[5])) + f(z * m[9])) + m[13]) / divisor);
  point.zp = f(f(f(f(f(x * m[2]) + f(y * m[6])) + f(z * m[10])) + m[14]) / divisor);
}

// Halving and doubling need no rounding here: whatever that would change is lost in the next step.

export function toWindow(transform: Elements, point: QVector3D, viewport: QRect): QVector3D {
  mapGuarded(transform, point);
  point.xp = f(f(f(point.xp * 0.5 + 0.5) * f(viewport.width())) + f(viewport.x()));
  point.yp = f(f(f(point.yp * 0.5 + 0.5) * f(viewport.height())) + f(viewport.y()));
  point.zp = f(point.zp * 0.5 + 0.5);
  return point;
}

export function fromWindow(inverse: Elements, point: QVector3D, viewport: QRect): QVector3D {
  point.xp = f(f(f(point.xp - f(viewport.x())) / f(viewport.width())) * 2 - 1);
  point.yp = f(f(f(point.yp - f(viewport.y())) / f(viewport.height())) * 2 - 1);
  point.zp = f(point.zp * 2 - 1);
  mapGuarded(inverse, point);
  return point;
}
