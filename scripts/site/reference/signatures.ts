// Calls for the members that the spec makes no call of, such as QML's, made from their signatures.
import { ReflectionKind, type DeclarationReflection, type SomeType } from "typedoc";
import type { Line } from "../../generate/example/index";
import { resultLine } from "./snippet";

/** What the values are made of. The first row is for examples; the others find where releases differ. */
const NUMBERS = [
  [1, 2, 3, 4, 5, 6, 7, 8],
  [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8],
  [1.000005, 0, 0, 0, 1, 0, 0, 0],
  [5e-6, 0, 0, 0, 0, 0, 0, 0],
  [1.015625, 27, -1.5, 1e20, 0.5, 3, 1, 13],
];

const QML_SIZES: Record<string, number> = {
  vector2d: 2,
  vector3d: 3,
  vector4d: 4,
  quaternion: 4,
  point: 2,
  size: 2,
  rect: 4,
};

/** A value of the type with this name. `next` gives each of its numbers. */
function valueOf(type: string, next: () => number): string | undefined {
  const numbers = (count: number): string => Array.from({ length: count }, next).join(", ");
  const qml = /^Qml(.*)/.exec(type)?.[1].toLowerCase() ?? "";
  if (qml in QML_SIZES) return `Qt.${qml}(${numbers(QML_SIZES[qml])})`;
  const makers: Record<string, () => string> = {
    number: () => numbers(1),
    boolean: () => "true",
    QmlMatrix4x4: () =>
      `Qt.matrix4x4(2, 0, 0, ${next()}, 0, 2, 0, ${next()}, 0, 0, 2, ${next()}, 0, 0, 0, 1)`,
    QmlValue: () => `Qt.vector3d(${numbers(3)})`,
    QVector3D: () => `new QVector3D(${numbers(3)})`,
    PointList: () => `new QPolygonF([new QPointF(${numbers(2)})])`,
    QVariant: () => `new QVariant(${next()})`,
    QDataStream: () => `new QDataStream().writeInt32(${next()})`,
    QSProjection: () => "new QSProjection2D()",
    QSProjection2D: () => "new QSProjection2D()",
    QSProjection3D: () => "new QSProjection3D()",
    Axis: () => `new QQuaternion.Axis(${numbers(3)})`,
  };
  // A vector stands for any value.
  return makers[/^(QtValue|StoredValue|this|T)$/.test(type) ? "QVector3D" : type]?.();
}

function argumentOf(type: SomeType | undefined, next: () => number): string | undefined {
  if (type?.type === "union")
    return type.types.reduce<string | undefined>(
      (found, one) => found ?? argumentOf(one, next),
      undefined,
    );
  return type && "name" in type ? valueOf(type.name, next) : undefined;
}

function callsWith(member: DeclarationReflection, numbers: number[]): Line[][] {
  const { name, parent, flags } = member;
  const isStatic =
    flags.isStatic || parent!.kindOf([ReflectionKind.Namespace, ReflectionKind.Enum]);
  return (member.signatures ?? [undefined]).flatMap((signature): Line[][] => {
    let place = 0;
    const next = (): number => numbers[place++ % numbers.length];
    const owner = parent!.kindOf(ReflectionKind.Module)
      ? ""
      : isStatic
        ? parent!.name
        : valueOf(parent!.name, next);
    const required = signature?.parameters?.filter(
      ({ flags, defaultValue }) => !flags.isOptional && !defaultValue,
    );
    const args = required?.map(({ name, type }) =>
      /^(row|column|index|i)$/.test(name) ? "1" : argumentOf(type, next),
    );
    if (owner === undefined || args?.includes(undefined) || !/^\w+$/.test(name)) return [];
    if (name === "constructor")
      return owner.startsWith(`new ${parent!.name}(`) ? [[resultLine(owner)]] : [];
    const call = args ? `${name}(${args.join(", ")})` : name;
    if (String(signature?.type) !== "void" || !owner || isStatic)
      return [[resultLine(owner ? `${owner}.${call}` : call)]];
    const steps = [`const value = ${owner}`, `value.${call}`];
    return [[...steps.map((code) => ({ code, isResult: false })), resultLine("value")]];
  });
}

/** For each row of numbers, a call of each overload whose arguments can be made. */
export function callsOf(member: DeclarationReflection): Line[][][] {
  return NUMBERS.map((numbers) => callsWith(member, numbers));
}
