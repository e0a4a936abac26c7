// Between model and window coordinates. It names no matrix class, so that a bundle of QVector3D
// alone stays small.
import { f, isNullFloat } from "../../numeric/float";
import { refuse } from "../../support/errors";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { type QRect, isRect } from "../plane/QRect";
import { isMatrix } from "../value/matrixGuards";
import { QVector3D } from "./QVector3D";
import { QVector4D } from "./QVector4D";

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

function mapGuarded(matrix: QMatrix4x4, x: number, y: number, z: number): QVector3D {
  const { xp, yp, zp, wp } = matrix.map(new QVector4D(x, y, z, 1));
  const w = isNullFloat(wp) ? 1 : wp;
  return new QVector3D(xp / w, yp / w, zp / w);
}

export function projected(point: QVector3D, transform: QMatrix4x4, viewport: QRect): QVector3D {
  const { xp, yp, zp } = mapGuarded(transform, point.xp, point.yp, point.zp);
  const toUnit = (value: number): number => f(f(value * 0.5) + 0.5);
  return new QVector3D(
    f(toUnit(xp) * f(viewport.width())) + f(viewport.x()),
    f(toUnit(yp) * f(viewport.height())) + f(viewport.y()),
    toUnit(zp),
  );
}

export function unprojected(point: QVector3D, inverse: QMatrix4x4, viewport: QRect): QVector3D {
  const fromUnit = (value: number): number => f(f(value) * 2) - 1;
  return mapGuarded(
    inverse,
    fromUnit(f(point.xp - f(viewport.x())) / f(viewport.width())),
    fromUnit(f(point.yp - f(viewport.y())) / f(viewport.height())),
    fromUnit(point.zp),
  );
}
