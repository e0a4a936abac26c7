/** A number in JSON. The four that JSON cannot hold are strings. */
export type JsonNumber = number | "NaN" | "Infinity" | "-Infinity" | "-0";

/**
 * A Qt value in JSON: its class name and its tuple, as in `{"QVector2D": [1, "-0"]}`. A QMatrix4x4
 * adds `flags`.
 */
export type JsonForm = Record<string, JsonNumber[] | number>;

function encode(value: number): JsonNumber {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : (`${value}` as JsonNumber);
}

export function toJsonForm(name: string, tuple: number[]): JsonForm {
  return { [name]: tuple.map(encode) };
}

/** The tuple of a JSON form, which must have `count` numbers. */
export function fromJsonForm(name: string, count: number, json: unknown): number[] {
  const fail = (found: string): never => {
    throw new TypeError(`${name}.fromJSON accepts {"${name}": [${count} numbers]}; ${found}`);
  };
  const items = (json as Record<string, unknown> | null | undefined)?.[name];
  if (!Array.isArray(items))
    return fail(typeof json === "string" ? "parse the text first" : "no such array");
  if (items.length !== count) fail(`got ${items.length}`);
  return Array.from(items, (item: unknown, i) =>
    typeof item === "number" || (typeof item === "string" && encode(+item) === item)
      ? +item
      : fail(`item ${i} is not a number`),
  );
}

/** The same for a class of ints, where rounding would hide a wrong file. */
export function fromIntJsonForm(name: string, count: number, json: unknown): number[] {
  const tuple = fromJsonForm(name, count, json);
  const wrong = tuple.find((value) => (value | 0) !== value);
  if (wrong === undefined) return tuple;
  throw new RangeError(`${name}.fromJSON accepts 32-bit integers; got ${wrong}`);
}
