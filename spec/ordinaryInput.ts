// Which input is ordinary enough to hold a port to Qt's answer below the level of bits, where that
// takes knowledge of the operation.
import { allNear } from "./core/floats";
import { determinant, identity, norm, product, transposed, unit } from "./core/geometry";
import type { Args, Operation } from "./core/model";
import type { Value } from "./core/types";

type Call = [name: string, ...numbers: number[]];

const hasNoArea = (numbers: number[]): boolean => numbers.slice(-2).some((extent) => extent <= 0);
const hasNoLength = ([x1, y1, x2, y2]: number[]): boolean => x1 === x2 && y1 === y2;
const isNoUnit = (numbers: number[]): boolean => Math.abs(norm(numbers) - 1) > 1e-4;

/** Whether nine numbers, however they are grouped, are not those of a rotation matrix. */
function isNoRotation(args: Args): boolean {
  const m = (args as unknown[]).flat(2) as number[];
  return determinant(m) < 0 || !allNear(product(m, transposed(m)), identity(3), 50);
}

const BY_TYPE: Record<string, ((value: never) => boolean) | undefined> = {
  QSize: hasNoArea,
  QSizeF: hasNoArea,
  QRect: hasNoArea,
  QRectF: hasNoArea,
  QSRectf: hasNoArea,
  QLine: hasNoLength,
  QLineF: hasNoLength,
  QMatrix4x4: (history: Call[]) =>
    history.some(([name, ...numbers]) => name === "rotateQuaternion" && isNoUnit(numbers)),
};

/** The operations that take a direction or a rotation to be of length 1, and at which places. */
const UNIT_PLACES: [signature: RegExp, places: number[]][] = [
  [/\.distanceToLine\(|\.distanceToPlane\(\w+,\w+,\w+\)/, [2]],
  [/^QMatrix4x4\.rotate\(\w+,QQuaternion/, [1]],
  [/^QQuaternion\.(rotatedVector|toRotationMatrix|getAxes|toAxes|getAxisAndAngle)\(/, [0]],
  [/^QQuaternion::[sn]lerp\(/, [0, 1]],
];

function unitPlaces({ signature }: Operation): number[] {
  return UNIT_PLACES.find(([pattern]) => pattern.test(signature))?.[1] ?? [];
}

/** The input with its sizes made positive and its directions of length 1, as few random ones are. */
export function mended(operation: Operation, args: Args): Args {
  return args.map((arg, i) => {
    const numbers = arg as number[];
    if (unitPlaces(operation).includes(i) && norm(numbers) > 0) return unit(numbers);
    if (BY_TYPE[operation.args[i].name] !== hasNoArea) return arg;
    return numbers.map((x, k) => (k < numbers.length - 2 ? x : Math.abs(x)));
  });
}

/** Whether zeros, equal numbers or empty shapes are the very thing that an operation is about. */
export function isAboutSpecialValues({ name }: Operation): boolean {
  return (
    /[.:](is[A-Z]\w*|equals|notEquals|empty|type)$|^q(Fuzzy|Is)/.test(name) ||
    /^QPolygonF?\.(contains|count|(lastI|i)ndexOf|(starts|ends)With|remove(One|All))$/.test(name) ||
    /^QS?Rect[fF]?\.normalize/.test(name)
  );
}

/** Whether the pages say nothing of this input, or rule it out. */
export function isDegenerate(operation: Operation, args: Args): boolean {
  if (/^QQuaternion::from(Axes|RotationMatrix)$/.test(operation.name)) return isNoRotation(args);
  const units = unitPlaces(operation);
  return operation.args.some(
    ({ name }, i) =>
      BY_TYPE[name]?.(args[i] as never) || (units.includes(i) && isNoUnit(args[i] as number[])),
  );
}

const hex = (text: string): string => [...text].map((c) => c.charCodeAt(0).toString(16)).join("");

/** What stands for floats in a variant: a type's id in either byte order, or its name. */
const FLOATS_IN_BYTES = new RegExp(
  [
    "000000(87|26|5[0-6])|(87|26|5[0-6])000000|0000101[0-6]|1[0-6]100000|@Variant",
    ...["QVector", "Matrix", "QQuaternion", "float"].flatMap((name) => [name, hex(name)]),
  ].join("|"),
);

/** Whether the answer turns on a rounding that no nudge of the input brings out. */
export function turnsOnRounding(
  { name, args: types, result }: Operation,
  args: Args,
  answer: Value,
): boolean {
  const calls = types.flatMap(({ shape }, i) => (shape === "calls" ? (args[i] as Call[]) : []));
  // The sine of a half turn is 0 or nearly so, as the port pleases.
  const isHalfTurn = ([call, angle]: Call): boolean =>
    (call === "perspective" && angle % 180 === 0) ||
    (call === "rotate" && angle % 90 === 0 && (angle === -180 || Math.abs(angle) > 270));
  // optimize() asks whether a rotation is of length 1 to twelve digits.
  const optimizes = name.endsWith(".optimize") || calls.some(([call]) => call === "optimize");
  const showsFlags = /^(string|int)$/.test(String(result.shape)) || name.endsWith(".toVariant");
  const rotates = calls.some(([call]) => /^(rotate|lookAt)/.test(call));
  if (calls.some(isHalfTurn) || (optimizes && showsFlags && rotates)) return true;

  // Bytes cannot be nudged. Those of floats are fair if they come back as they are.
  const texts = (args as unknown[]).flat(3).filter((arg) => typeof arg === "string");
  const hasFloats =
    /\.read(Float|List)$/.test(name) || texts.some((text) => FLOATS_IN_BYTES.test(text));
  const [first] = [answer].flat();
  if (!hasFloats || /\.readQ/.test(name)) return false;
  return (
    typeof first !== "string" || first.length < 8 || !texts.some((text) => text.includes(first))
  );
}
