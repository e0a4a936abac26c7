// What the vector classes check of arguments that are not their own kind.
import { refuse } from "../../support/errors";
import type { Named } from "../../support/arguments";
import type { QMatrix4x4 } from "../matrix/QMatrix4x4";
import { isRect } from "../plane/QRect";
import { isFloatMatrix } from "../value/matrixGuards";

/** Any point or vector. */
interface Source {
  xp: number;
  yp: number;
  zp?: number;
  wp?: number;
}

// Not through each class's guard: one that has met many classes is slower for all its callers.
export function isSource(value: unknown): value is Source {
  const name = (value as Named)?.className;
  return (
    name === "QVector3D" ||
    name === "QVector2D" ||
    name === "QVector4D" ||
    name === "QPointF" ||
    name === "QPoint"
  );
}

/** For a member that takes a vector of its own class. One message for all keeps bundles small. */
export function refuseOperand(
  { className }: { className: string },
  member: string,
  given: unknown,
  others = "",
): never {
  refuse(`${className}.${member} accepts ${others}(${className})`, given);
}

/** Checks the arguments of `project` or `unproject`, and gives the whole transform. */
export function windowTransform(
  member: string,
  modelView: unknown,
  projection: unknown,
  viewport: unknown,
): QMatrix4x4 {
  if (isFloatMatrix(modelView) && isFloatMatrix(projection) && isRect(viewport))
    return projection.times(modelView);
  refuse(
    `${member} accepts (QMatrix4x4, QMatrix4x4, QRect) of Qt 5 or 6`,
    modelView,
    projection,
    viewport,
  );
}
