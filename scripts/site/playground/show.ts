// Any value as text. Unlike `toString()`, it gives every number in full, so equal text means equal bits.

export interface Shown {
  text: string;
  /** Lines such as `float32 3f800000 00000000`. */
  bits: string[];
}

type Width = "float" | "double" | "either" | "int";

/** Past this many parts, or this depth, a value is refused, since a part of it would prove nothing. */
const [MOST_PARTS, DEEPEST] = [20_000, 20];

function widthIn(className: string): Width {
  if (/^(QVector|QMatrix|QQuaternion|Float32)/.test(className)) return "float";
  return /^(Q(Point|Size|Margins|Rect|Line|Polygon|SPt\d|SG\w+)$|Int|Uint)/.test(className)
    ? "int"
    : "double";
}

function decimal(x: number): string {
  return Object.is(x, -0) ? "-0" : String(x);
}

function quoted(text: string): string {
  const json = JSON.stringify(text);
  const hasDoubleOnly = text.includes('"') && !text.includes("'");
  return hasDoubleOnly ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json;
}

function hex(bytes: Iterable<number>, gap = ""): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(gap);
}

function bitsOf(numbers: [number, Width][]): string[] {
  const view = new DataView(new ArrayBuffer(8));
  const line = (size: 32 | 64): string => {
    const words = numbers.map(([x]) => {
      view[`setFloat${size}`](0, x);
      // JavaScript does not keep which NaN it is.
      return Number.isNaN(x) ? "NaN" : hex(new Uint8Array(view.buffer, 0, size / 8));
    });
    return `float${size} ${words.join(" ")}`;
  };
  if (numbers.length === 0) return [];
  if (!numbers.every(([x, width]) => width !== "double" && Object.is(Math.fround(x), x)))
    return [line(64)];
  return numbers.every(([, width]) => width === "float") ? [line(32)] : [line(32), line(64)];
}

/** What the package's classes have, by which they are told apart in any release. */
interface Known {
  className?: string;
  toCpp?(): object;
  toTuple?(): number[];
  typeName?(): string | null;
  value?(): unknown;
  bytes?(): Uint8Array;
  pos?(): number;
  status?(): number;
}

export function show(root: unknown): Shown {
  const numbers: [number, Width][] = [];
  let parts = 0;

  function textOf(value: unknown, width: Width, depth: number): string {
    if (++parts > MOST_PARTS || depth > DEEPEST)
      throw new RangeError("The result is too large to show, or it contains itself.");
    if (typeof value === "number" && width !== "int") numbers.push([value, width]);
    if (typeof value === "number") return decimal(value);
    if (typeof value === "string") return quoted(value);
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[function ${value.name}]`;
    if (typeof value !== "object" || value === null) return String(value);

    const known = value as Known;
    const name = known.className ?? value.constructor?.name ?? "Object";
    const inner = (item: unknown): string =>
      textOf(item, /^(Array|Object|Map|QVariant)$/.test(name) ? width : widthIn(name), depth + 1);
    const list = (items: Iterable<unknown>): string => Array.from(items, inner).join(", ");
    if (known.toCpp) return textOf(known.toCpp(), width, depth + 1);
    if (name === "QVariant")
      return known.typeName!()
        ? `QVariant(${known.typeName!()}, ${inner(known.value!())})`
        : "QVariant()";
    if (name === "QDataStream")
      return `QDataStream(${inner(known.bytes!())}, at ${known.pos!()}, status ${known.status!()})`;
    if (known.toTuple)
      return `${name}(${list(name.includes("Polygon") ? (value as []) : known.toTuple())})`;
    if (name.startsWith("QSG")) return String(value);
    if (/^QS(Pt|Rect)/.test(name)) return `${name}(${list(Object.values(value))})`;
    if (value instanceof Error) return `${value.name}: ${value.message}`;
    if (value instanceof Date) return `Date(${value.toJSON()})`;
    if (value instanceof RegExp) return String(value);
    if (value instanceof Uint8Array && value.length <= MOST_PARTS)
      return `Uint8Array <${hex(value, " ")}>`;
    if (value instanceof Map)
      return `Map { ${Array.from(value, ([key, item]) => `${inner(key)} => ${inner(item)}`).join(", ")} }`;
    if (Symbol.iterator in value)
      return `${name === "Array" ? "" : `${name} `}[${list(value as [])}]`;
    const fields = Object.entries(value).map(([key, item]) => `${key}: ${inner(item)}`);
    return `${name === "Object" ? "" : `${name} `}{ ${fields.join(", ")} }`;
  }

  const text = textOf(root, "either", 0);
  return { text, bits: bitsOf(numbers) };
}
