// The package's counterpart of each Qt function and member. It comes from the spec, so a new
// operation needs no line here.
import { parseDeclaration, type CppCall } from "../../spec/core/cpp";
import type { Operation } from "../../spec/core/model";
import type { Release } from "../../spec/core/releases";
import { qtOperations } from "../../spec/index";
import { isInteger, type Type } from "./model";

export interface Counterpart {
  /** Its name in TypeScript. */
  member: string;
  /** Whether it rounds the argument at this place to a float. A receiver has the first place. */
  rounds(place: number): boolean;
}

interface Row extends CppCall {
  operation: Operation;
}

const STORED = /^(QDataStream|QVariant|QSettings|Qt|functions|batch.*)$/;

function normalized(type: string): string {
  if (type.startsWith("QGenericMatrix")) return "QMatrix3x3";
  if (type === "T") return "float";
  return type === "qsizetype" || /^Qt::/.test(type) ? "int" : type;
}

const ROWS = qtOperations.flatMap((operation): Row[] => {
  const call = operation.cpp && parseDeclaration(operation.cpp);
  if (!call || /^(QDebug|QVariant|QSettings|QDataStream)/.test(call.owner ?? operation.cpp!))
    return [];
  const parameters = call.parameters.map((one) => ({ ...one, type: normalized(one.type) }));
  const isMember = call.owner && !call.isStatic && call.name !== call.owner;
  if (isMember) parameters.unshift({ type: operation.className, isOptional: false });
  return [{ ...call, parameters, operation }];
});

const CLASSES = new Set(
  ROWS.map(({ operation }) => operation.className).filter((name) => !STORED.test(name)),
);

const FUNCTIONS = new Set(
  ROWS.flatMap(({ operation }) => (operation.className === "functions" ? operation.name : [])),
);

export function isValueClass(name: string): boolean {
  return CLASSES.has(name);
}

export function isPackageFunction(name: string): boolean {
  return FUNCTIONS.has(name);
}

/** How the spec's declarations spell a type. */
export function spelled(type: Type): string {
  if (isInteger(type)) return "int";
  if (type.kind === "list") return `QList<${spelled(type.of)}>`;
  return type.kind === "pointer" ? `${spelled(type.to)}*` : type.cpp;
}

function takes({ parameters, isVariadic }: Row, given: string[], release: Release): boolean {
  const fits = (type: string, i: number): boolean => {
    const wanted = (parameters[i] ?? (isVariadic ? parameters.at(-1) : undefined))?.type;
    const points = /^QPolygon(F?)$/.exec(type);
    if (points && wanted === `QList<QPoint${points[1]}>`) return true;
    // Where later releases have floats, Qt 4 has qreal.
    return wanted === type || (release === "4.8" && wanted?.replace("float", "double") === type);
  };
  return given.every(fits) && parameters.slice(given.length).every(({ isOptional }) => isOptional);
}

/**
 * The member or operator of this name that takes these types, the receiver's first. `owner` is the
 * class of a constructor or of a static member.
 */
export function counterpartOf(
  name: string,
  given: string[],
  release: Release,
  owner?: string,
): Counterpart | undefined {
  const { operation } =
    ROWS.find(
      (row) =>
        row.name === name &&
        row.operation.className === (owner ?? given[0]) &&
        (row.isStatic || row.name === row.owner) === (owner !== undefined) &&
        takes(row, given, release),
    ) ?? {};
  if (!operation) return undefined;
  return {
    member: (operation.direct ? operation.name : operation.members[0]).split(/\.|::/)[1],
    rounds: (place) =>
      operation.direct &&
      operation.args[place]?.cpp === "float" &&
      operation.args[place].shape === "double",
  };
}

/** The constants that the package has, such as `Qt.KeepAspectRatio`. */
export function isPackageConstant(name: string): boolean {
  return /^QTransform\.Tx|^QLineF\.\w+Intersection$/.test(name) || CONSTANTS.has(name);
}

const CONSTANTS = new Set(
  qtOperations.flatMap(({ cpp, members }) => (cpp?.startsWith("enum ") ? members : [])),
);
