// Input of which the pages say nothing, or which they rule out. A port that keeps only to the pages
// may do as it likes with it.
import { norm } from "./core/geometry";
import type { Args, Operation } from "./core/model";

const hasNoArea = (numbers: number[]): boolean => numbers.slice(-2).some((extent) => extent <= 0);
const hasNoLength = ([x1, y1, x2, y2]: number[]): boolean => x1 === x2 && y1 === y2;
const isNoUnit = (numbers: number[]): boolean => Math.abs(norm(numbers) - 1) > 1e-4;

const BY_TYPE: Record<string, ((value: never) => boolean) | undefined> = {
  QSize: hasNoArea,
  QSizeF: hasNoArea,
  QRect: hasNoArea,
  QRectF: hasNoArea,
  QSRectf: hasNoArea,
  QLine: hasNoLength,
  QLineF: hasNoLength,
  QMatrix4x4: (history: [string, ...number[]][]) =>
    history.some(([name, ...numbers]) => name === "rotateQuaternion" && isNoUnit(numbers)),
};

/** The operations that take a direction or a rotation to be of length 1, and at which places. */
const UNIT_PLACES: [signature: RegExp, places: number[]][] = [
  [/\.distanceToLine\(|\.distanceToPlane\(\w+,\w+,\w+\)/, [2]],
  [/^QMatrix4x4\.rotate\(\w+,QQuaternion/, [1]],
  [/^QQuaternion\.(rotatedVector|toRotationMatrix|getAxes|toAxes|getAxisAndAngle)\(/, [0]],
  [/^QQuaternion::[sn]lerp\(/, [0, 1]],
];

/** Whether zeros, equal numbers or empty shapes are the very thing that an operation is about. */
export function isAboutSpecialValues({ name }: Operation): boolean {
  return (
    /[.:](is[A-Z]\w*|equals|notEquals|empty|type)$|^q(Fuzzy|Is)/.test(name) ||
    /^QPolygonF?\.(contains|count|(lastI|i)ndexOf|(starts|ends)With|remove(One|All))$/.test(name) ||
    /^QS?Rect[fF]?\.normalize/.test(name)
  );
}

export function isDegenerate(operation: Operation, args: Args): boolean {
  const [, units = []] = UNIT_PLACES.find(([pattern]) => pattern.test(operation.signature)) ?? [];
  return operation.args.some(
    ({ name }, i) =>
      BY_TYPE[name]?.(args[i] as never) || (units.includes(i) && isNoUnit(args[i] as number[])),
  );
}
