// What QML makes of the arguments of a call. It converts much that C++ would refuse.
import {
  QML_CONVERTS_OBJECTS,
  QML_DROPS_UNDEFINED,
  QML_REFUSES_ARGUMENTS,
  QML_WARNS_OF_TEXT,
} from "#release";
import type { QtValue } from "../qt/value/QtValue";
import { areNumbers, refuse } from "../support/errors";
import { cppOf, type QmlValue } from "./QmlValue";
import { parseNumber } from "./text";

/** A QML class. Without arguments it makes the default value. */
export interface ValueType<T extends QtValue> {
  new (): QmlValue<T>;
  /** The type's name in QML. */
  readonly typeName: string;
}

/** How many of `args` count when QML chooses among the forms of a call. */
export function countOf(args: readonly unknown[]): number {
  let count = args.length;
  if (QML_DROPS_UNDEFINED) while (count > 0 && args[count - 1] === undefined) count--;
  return count;
}

/** A number parameter. `count` is the number of arguments that were given from this one on. */
export function real(member: string, value: unknown, count: number): number {
  if (typeof value === "number") return value;
  checkGiven(member, value, count);
  return Number(value);
}

/** The arguments of one of `Qt`'s functions, which unlike the methods refuse a surplus. */
export function reals(member: string, args: readonly unknown[], count: number): number[] {
  if (areNumbers(args, count)) return args;
  if (args.length < count || countOf(args) > count)
    refuse(`${member} accepts ${count} numbers`, ...args);
  return args.slice(0, count).map((value) => real(member, value, count));
}

/** A parameter of a value type, as its C++ class. `count` is as for {@link real}. */
export function argument<T extends QtValue>(
  type: ValueType<T>,
  member: string,
  value: unknown,
  count: number,
): T {
  return value instanceof type ? value.cpp : converted(type, member, value, count);
}

function checkGiven(member: string, value: unknown, count: number): void {
  if (count < 1) throw new TypeError(`${member} was given too few arguments`);
  if (typeof (value as QtValue | undefined)?.toTuple === "function")
    refuse(`${member} accepts no C++ class: convert it with toQml()`, value);
}

/** Starts from the default value, and fills in what this release's QML can take from `value`. */
function converted<T extends QtValue>(
  type: ValueType<T>,
  member: string,
  value: unknown,
  count: number,
): T {
  checkGiven(member, value, count);
  const result = new type();
  const cpp = cppOf(value);
  if (cpp?.className === result.cpp.className) return cpp as T;
  const accepted = `${member} accepts a ${type.typeName}`;
  if (QML_CONVERTS_OBJECTS && Object(value) === value) {
    copyProperties(result, value as object);
  } else if (QML_CONVERTS_OBJECTS && typeof value === "string" && hasTextForm(type.typeName)) {
    if (readText(result, value)) return result.cpp;
    if (!QML_WARNS_OF_TEXT) refuse(accepted, value);
    warn(accepted, result);
  } else if (!QML_REFUSES_ARGUMENTS) {
    warn(accepted, result);
  } else if (!(QML_CONVERTS_OBJECTS && value == null && type.typeName === "matrix4x4")) {
    refuse(accepted, value);
  }
  return result.cpp;
}

function hasTextForm(typeName: string): boolean {
  return typeName !== "point" && typeName !== "rect";
}

function copyProperties(target: QmlValue<QtValue>, source: object): void {
  // The properties that a rectangle derives from its numbers come last.
  for (const name of Object.keys(target).slice(0, target.cpp.toTuple().length)) {
    const value: unknown = Reflect.get(source, name);
    if (value !== undefined) Reflect.set(target, name, value);
  }
}

/** Sets every property from text such as "1,2,3", or else none. */
function readText(target: QmlValue<QtValue>, text: string): boolean {
  const names = Object.keys(target);
  const numbers = text.split(",").map(parseNumber);
  if (numbers.length !== names.length || numbers.includes(undefined)) return false;
  names.forEach((name, i) => Reflect.set(target, name, numbers[i]));
  return true;
}

function warn(accepted: string, substitute: QmlValue<QtValue>): void {
  console.warn(`${accepted}; like QML, it uses ${substitute} for this argument`);
}
