// Between model and window coordinates. It names no matrix class, so that a bundle of QVector3D
// alone stays small.
import { dot3, f, isNullFloat } from "../../numeric/float";
import { refuse } from "../../support/errors";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { type QRect, isRect } from "../plane/QRect";
import { isMatrix } from "../value/matrixGuards";
import { QVector3D } from "./QVector3D";

/** Checks the arguments of `project` or `unproject`, and gives the whole transform. */
export function windowTransform(
  member: string,
  modelView: unknown,
  projection: unknown,
  viewport: unknown,
): QMatrix4x4 {
  if (isMatrix(modelView) && isMatrix(projection) && isRect(viewport))
    return projection.times(modelView);
  refuse(
    `${member} accepts (QMatrix4x4, QMatrix4x4, QRect) of Qt 5 or 6`,
    modelView,
    projection,
    viewport,
  );
}

/** The point times the matrix, divided by its w unless that is nearly zero. */
function mapGuarded({ m }: QMatrix4x4, x: number, y: number, z: number): QVector3D {
  const w = f(dot3(x, m[3], y, m[7], z, m[11]) + m[15]);
  const divisor = isNullFloat(w) ? 1 : w;
  return new QVector3D(
    f(dot3(x, m[0], y, m[4], z, m[8]) + m[12]) / divisor,
    f(dot3(x, m[1], y, m[5], z, m[9]) + m[13]) / divisor,
    f(dot3(x, m[2], y, m[6], z, m[10]) + m[14]) / divisor,
  );
}

// Halving and doubling need no rounding here: whatever that would change is lost in the next step.

export function projected(point: QVector3D, transform: QMatrix4x4, viewport: QRect): QVector3D {
  const result = mapGuarded(transform, point.xp, point.yp, point.zp);
  result.xp = f(f(f(result.xp * 0.5 + 0.5) * f(viewport.width())) + f(viewport.x()));
  result.yp = f(f(f(result.yp * 0.5 + 0.5) * f(viewport.height())) + f(viewport.y()));
  result.zp = f(result.zp * 0.5 + 0.5);
  return result;
}

export function unprojected(point: QVector3D, inverse: QMatrix4x4, viewport: QRect): QVector3D {
  return mapGuarded(
    inverse,
    f(f(f(point.xp - f(viewport.x())) / f(viewport.width())) * 2 - 1),
    f(f(f(point.yp - f(viewport.y())) / f(viewport.height())) * 2 - 1),
    f(point.zp * 2 - 1),
  );
}
