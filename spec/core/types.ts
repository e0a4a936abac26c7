import type { Draw } from "./Draw";
import { QT5_ON, type Release } from "./releases";

/** An argument or result as plain data. A Qt value is its tuple. */
export type Value = number | boolean | string | readonly Value[];

/** The exports of a port: its classes and functions by name. */
export type Api = Readonly<Record<string, unknown>>;

/**
 * How a value is laid out and compared. `qreal` is a double in Qt 4.8 and a float later. `calls` is
 * the history of a matrix: a list of `[name, ...numbers]`.
 */
export type Shape =
  | "float"
  | "qreal"
  | "double"
  | "int"
  | "bool"
  | "string"
  | "calls"
  | {
      /** The shape of each item, in order. */
      readonly tuple: readonly Shape[];
    }
  | {
      /** The shape of every item. */
      readonly list: Shape;
    };

/**
 * The type of an argument or result.
 *
 * @typeParam Plain - Its form as plain data.
 * @typeParam Built - Its form in a port's own classes.
 */
export interface Type<Plain extends Value = Value, Built = unknown> {
  /** Its name in signatures and in JSON. Every kind of number is `number`. */
  readonly name: string;
  /** Its name in C++. */
  readonly cpp: string;
  /** How it is laid out and compared. */
  readonly shape: Shape;
  /** @internal */
  draw(draw: Draw): Plain;
  /** Makes a port's own value from plain data. */
  build(value: Plain, api: Api): Built;
  /** Makes plain data from a port's own value. */
  read(built: Built): Plain;
}

/** Thrown where a port lacks a class or member that a case needs. */
export class Missing extends Error {}

type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown);

/** Every object inherits a toString, which is not the port's. */
const INHERITED = Object.prototype.toString;

/** The function or class `name` of a module, class or object. */
export function member(owner: unknown, name: string): Callable {
  const found = (owner as Api)[name];
  if (typeof found !== "function" || found === INHERITED) throw new Missing(name);
  return found as Callable;
}

export function construct<Built>(api: Api, className: string, args: readonly unknown[]): Built {
  const Class = member(api, className);
  // Spreading an array of doubles is slow, and nearly every value has few numbers.
  switch (args.length) {
    case 2:
      return new Class(args[0], args[1]) as Built;
    case 3:
      return new Class(args[0], args[1], args[2]) as Built;
    case 4:
      return new Class(args[0], args[1], args[2], args[3]) as Built;
    default:
      return new Class(...args) as Built;
  }
}

/**
 * What a getter gives. A port may have it as a method or as a property. A name that starts with a
 * capital is no getter but a constant or a namespace, even if the port makes a class of it.
 */
export function get(owner: unknown, name: string): unknown {
  const found = (owner as Api)[name];
  if (found === undefined || found === INHERITED) throw new Missing(name);
  return typeof found === "function" && name[0] > "Z" ? found.call(owner) : found;
}

export function invoke(owner: unknown, name: string, args: readonly unknown[] = []): unknown {
  return args.length === 0 ? get(owner, name) : Reflect.apply(member(owner, name), owner, args);
}

/** A type whose values are the same as plain data and in a port. */
export function primitive<Plain extends Value>(
  name: string,
  cpp: string,
  shape: Shape,
  draw: (draw: Draw) => Plain,
): Type<Plain, Plain> {
  return { name, cpp, shape, draw, build: (value) => value, read: (value) => value };
}

/** A `float` parameter. It is handed a double, which the callee rounds. */
export const real = primitive("number", "float", "double", (draw) => draw.double());
export const angle = primitive("number", "float", "double", (draw) => draw.angle());
export const float = primitive("number", "float", "float", (draw) => draw.float());
export const qreal = primitive("number", "float", "qreal", (draw) => draw.float());
export const double = primitive("number", "double", "double", (draw) => draw.double());
export const int = primitive("number", "int", "int", (draw) => draw.int());
export const bool = primitive("boolean", "bool", "bool", (draw) => draw.chance(0.5));
export const text = primitive("string", "QString", "string", (draw) =>
  String.fromCharCode(
    ...draw.many(draw.integer(0, 6), () => draw.integer(0, draw.pick([0x7f, 0xffff]))),
  ),
);

/** An `int` that is drawn from `choices`. */
export function oneOf(choices: readonly number[]): Type<number, number> {
  return primitive("number", "int", "int", (draw) => draw.pick(choices));
}

export function indexBelow(count: number): Type<number, number> {
  return oneOf(Array.from({ length: count }, (_, i) => i));
}

export type PlainOf<Types extends readonly Type[]> = {
  -readonly [K in keyof Types]: ReturnType<Types[K]["read"]>;
};
export type BuiltOf<Types extends readonly Type[]> = {
  -readonly [K in keyof Types]: ReturnType<Types[K]["build"]>;
};

export function tuple<const Types extends readonly Type[]>(
  ...types: Types
): Type<PlainOf<Types> & Value[], BuiltOf<Types>> {
  type Plain = PlainOf<Types> & Value[];
  return {
    name: `[${types.map((type) => type.name).join(",")}]`,
    cpp: `std::tuple<${types.map((type) => type.cpp).join(", ")}>`,
    shape: { tuple: types.map((type) => type.shape) },
    draw: (draw) => types.map((type) => type.draw(draw)) as Plain,
    build: (value, api) => types.map((type, i) => type.build(value[i], api)) as BuiltOf<Types>,
    read: (built) => types.map((type, i) => type.read(built[i])) as Plain,
  };
}

export function list<Plain extends Value, Built>(item: Type<Plain, Built>): Type<Plain[], Built[]> {
  return {
    name: `${item.name}[]`,
    cpp: `QList<${item.cpp}>`,
    shape: { list: item.shape },
    draw: (draw) => draw.many(draw.integer(0, 4), () => item.draw(draw)),
    build: (value, api) => value.map((one) => item.build(one, api)),
    read(built): Plain[] {
      const items: Plain[] = [];
      for (const one of built) items.push(item.read(one));
      return items;
    },
  };
}

export function holdsFloat(shape: Shape, release: Release): boolean {
  return shape === "float" || (shape === "qreal" && QT5_ON.includes(release));
}

/** A number as a matrix or a quaternion of this release holds it. */
export function asQreal(value: number, release: Release): number {
  return stored("qreal", value, release) as number;
}

/** The shape of item `i` of a tuple or list. */
export function itemShape(shape: Shape, i: number): Shape {
  if (typeof shape === "string") return "double";
  return "tuple" in shape ? shape.tuple[i] : shape.list;
}

/** `value` as C++ would hold it, with every float rounded. */
export function stored(shape: Shape, value: Value, release: Release): Value {
  if (typeof shape === "string")
    return holdsFloat(shape, release) ? Math.fround(value as number) : value;
  return (value as Value[]).map((item, i) => stored(itemShape(shape, i), item, release));
}
