import { f } from "../../../numeric/float";
import { type Box, type Named, isBox, isBytes } from "../../../support/arguments";
import { refuse } from "../../../support/errors";
import type { QtValue } from "../../value/QtValue";
import { debugNumber } from "../../value/text";
import { ValueVariant, nameOfClass, showAsVariant } from "../../value/ValueVariant";
import { isMap } from "../containers";
import { sorted } from "../keyOrder";
import type { StoredValue } from "../values";
import { asList, asMap, asStrings } from "./collections";
import {
  asBool,
  asDouble,
  asFloat,
  asInt,
  asLongLong,
  asUInt,
  type Converted,
} from "./conversions";
import { fromVariantJson, toVariantJson, type VariantJson } from "./json";
import { copyOfMap } from "./mapCopies";
import { isOpaque } from "./opaque";
import { asBytes, asText } from "./text";
import { itemOf, ownName, primitiveOf } from "./typeNames";
import { VARIANT_ASKS_VALUE } from "#release";

/** What a variant can hold. `null` is a null QString or QByteArray. */
export type VariantContent =
  QtValue | boolean | number | bigint | string | Uint8Array | QVariant[] | null;

/**
 * What else it can hold: a QVariantMap or QVariantHash, a QStringList, a QList or QVector of one
 * type, or a polygon.
 */
export type VariantCollection =
  | ReadonlyMap<string, QVariant>
  | readonly (StoredValue | boolean | number | bigint | string | Uint8Array | null)[]
  | StoredValue;

/** The C++ types that a variant cannot tell from a JavaScript value alone. */
export type VariantTypeName = "int" | "uint" | "float" | "qulonglong" | "QString" | "QByteArray";

/** Lists and maps within each other beyond this are refused. */
export const DEEPEST_NESTING = 100;

/** The content of an invalid variant that stands for a damaged value of an INI file. */
export interface Damage {
  /** What stood after the `=`. */
  text: string;
  error: string;
}

function isValue(content: unknown): content is QtValue {
  return (content as QtValue | null | undefined)?.toTuple !== undefined;
}

/** The C++ type of content that is given without one. */
function defaultType(content: unknown): string | undefined {
  if (content === null || typeof content === "string") return "QString";
  if (typeof content === "number") return "double";
  if (typeof content === "bigint") return "qlonglong";
  if (typeof content === "boolean") return "bool";
  if (isBytes(content)) return "QByteArray";
  if (isMap(content)) return "QVariantMap";
  if (!Array.isArray(content)) return isValue(content) ? content.className : undefined;
  if (typeof content[0] === "string") return "QStringList";
  return isValue(content[0]) ? `QList<${content[0].className}>` : "QVariantList";
}

/** Whether `content` can be held as this C++ type. */
export function fits(content: unknown, type: string): boolean {
  const primitive = primitiveOf(type);
  if (primitive === "QString") return content === null || typeof content === "string";
  if (primitive === "QByteArray") return content === null || isBytes(content);
  if (primitive === "Bool") return typeof content === "boolean";
  if (primitive) return typeof content === (primitive.endsWith("64") ? "bigint" : "number");
  if (isMap(content)) {
    return (
      (type === "QVariantMap" || type === "QVariantHash") &&
      [...content].every(([key, item]) => typeof key === "string" && isVariant(item))
    );
  }
  if (!Array.isArray(content)) return isValue(content) && content.className === type;
  if (type === "QVariantList") return Array.from(content).every(isVariant);
  const item = type === "QStringList" ? "QString" : itemOf(type);
  return item !== undefined && Array.from(content).every((one) => fits(one, item));
}

/** A copy that shares only variants, which never change. */
function copy(content: unknown, type: string | null): unknown {
  if (typeof content === "number") return type === "float" ? f(content) : content;
  if (isBytes(content)) return new Uint8Array(content);
  if (isMap(content)) return new Map(type === "QVariantMap" ? sorted(content) : content);
  if (!Array.isArray(content)) return isValue(content) ? content.clone() : content;
  const item = itemOf(type!) ?? null;
  return content.map((one) => copy(one, item));
}

/**
 * One value with its C++ type, as streams and settings store it. A variant never changes, and keeps
 * its own copy of the value.
 *
 * ```ts
 * import { QVariant, QVector3D } from "qmath3d";
 *
 * const camera = new QVariant(new Map([["eye", new QVector3D(1, 2, 3).toVariant()]]));
 * camera.value<Map<string, QVariant>>().get("eye")?.value(QVector3D); // => QVector3D(1, 2, 3)
 * new QVariant("45.5").toDouble(); // => 45.5
 * ```
 *
 * `variant * 2` and `variant < 2` throw a TypeError: ask for `toDouble()` first. `+` joins its debug
 * text, even to a number, because JavaScript does not tell an object what it is added to.
 */
export class QVariant {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showAsVariant(this);

  /** @internal */
  declare readonly type: string | null;
  /** @internal What `fits` the type, an `Opaque`, or with no type a `Damage` or nothing. */
  declare readonly content: unknown;
  /** @internal The flag that a stream stores beside the type. */
  declare nullFlag: boolean;

  /**
   * Holds a copy of `content`, or is invalid without it. A number is a `double` and a bigint a
   * `qlonglong`, unless `typeName` says otherwise.
   */
  constructor(content?: VariantContent, typeName?: VariantTypeName);
  /**
   * Holds a copy of a collection. A Map is a `QVariantMap`, strings are a `QStringList`, and values
   * of one class a `QList<QVector3D>` or the like, unless `typeName` says `QVariantHash` or
   * `QVector<QVector3D>`. An array of numbers needs a name, such as `QList<int>`.
   */
  constructor(content: VariantContent | VariantCollection, typeName?: string);
  constructor(content?: unknown, typeName?: string) {
    const name = typeName ?? defaultType(content);
    const isInvalid = content === undefined && name === undefined;
    if (!isInvalid && (typeof name !== "string" || !fits(content, name)))
      refuse("new QVariant accepts (VariantContent, typeName that fits)", content, typeName);
    if (isValue(content) && new.target === QVariant) return new ValueVariant(content.clone());
    this.type = isInvalid ? null : ownName(name!);
    this.content = copy(content, this.type);
    this.nullFlag = isInvalid;
  }

  /** @internal */
  static [Symbol.hasInstance](value: object): boolean {
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value) ||
      (this === QVariant && value instanceof ValueVariant)
    );
  }

  /**
   * Reads what {@link toJSON} wrote. Anything else throws a TypeError, and lists and maps that nest
   * more than 100 deep a RangeError.
   */
  static fromJSON(json: unknown): QVariant {
    return fromVariantJson(json);
  }

  /** The C++ class name. */
  get className(): "QVariant" {
    return "QVariant";
  }

  /** Whether it holds anything. */
  isValid(): boolean {
    return this.type !== null;
  }

  /**
   * Whether it holds a type that is not ported, such as a QColor. It then knows the type's name and
   * writes back the same bytes.
   */
  isOpaque(): boolean {
    return isOpaque(this.content);
  }

  /**
   * Whether it is invalid, or was stored with a type but no value. Before Qt 6, also whether the
   * value is null, as a zero vector is. An opaque value is not asked.
   */
  isNull(): boolean {
    if (this.nullFlag) return true;
    if (isValue(this.content)) return new ValueVariant(this.content).isNull();
    return VARIANT_ASKS_VALUE && this.content === null;
  }

  /**
   * The C++ type, such as `"QVector3D"` or `"int"`, or null for an invalid variant. A type id that
   * is not known gives `"#5000"` or the like.
   */
  typeName(): string | null {
    return this.type;
  }

  /**
   * A copy of the content, or undefined for an invalid variant. An opaque variant gives its bytes,
   * or what the stream's reader for its type returned. For a damaged value of an INI file this and
   * the conversions throw a SyntaxError that names its line and key.
   */
  value(): VariantContent | undefined;
  /**
   * C++'s `value<T>()`. Points, sizes, lines and rectangles convert between their two forms. Any
   * other type gives `new T()`, not an error.
   */
  value<T extends QtValue>(type: new () => T): T;
  /** The same for a polygon. */
  value<T extends StoredValue>(type: new () => T): T;
  /**
   * `value()` under a type that you name, which is not checked: `value<Map<string, QVariant>>()`,
   * `value<string[]>()` or `value<QVector3D[]>()`.
   */
  value<T>(): T;
  value(type?: new () => StoredValue): unknown {
    refuseIfDamaged(this);
    const { content } = this;
    if (isValue(content)) return new ValueVariant(content).value(type);
    if (type !== undefined) return nameOfClass(type) && new type();
    if (isOpaque(content))
      return content.parsed === undefined ? new Uint8Array(content.bytes) : content.parsed;
    if (isMap(content)) return copyOfMap(content);
    return this.type === "QStringList"
      ? (content as (string | null)[]).map((text) => text ?? "")
      : copy(content, this.type);
  }

  /**
   * A number, a boolean, or the text of a number, as a double. Anything else gives 0. Text may have
   * blanks around it, and may be `inf` or `nan`. `ok`, a box such as `{ value: false }`, is told
   * whether it converted.
   */
  toDouble(ok?: Box<boolean>): number {
    return reported(this, asDouble, ok);
  }

  /** {@link toDouble} rounded to float32. Before Qt 6, text beyond a float's range is not `ok`. */
  toFloat(ok?: Box<boolean>): number {
    return reported(this, asFloat, ok);
  }

  /**
   * The same as an `int`. A fraction is rounded as by `qRound`, but text must be a whole number:
   * `"45.5"` gives 0. Of a larger number, the low 32 bits are kept. A QChar gives its code, and a
   * QKeySequence its first key.
   */
  toInt(ok?: Box<boolean>): number {
    return reported(this, asInt, ok);
  }

  /** {@link toInt} as a `uint`. A negative number wraps, but negative text does not convert. */
  toUInt(ok?: Box<boolean>): number {
    return reported(this, asUInt, ok);
  }

  /** {@link toInt} with all 64 bits. */
  toLongLong(ok?: Box<boolean>): bigint {
    return reported(this, asLongLong, ok);
  }

  /**
   * True for a number that does not round to 0, and for any text but `""`, `"0"` and `"false"` in
   * either case. So 0.4 is false and `"no"` is true. Values and collections are false.
   */
  toBool(): boolean {
    refuseIfDamaged(this);
    return asBool(this);
  }

  /**
   * C++'s `toString()`: the text of a string, a number, a boolean, a QByteArray, a list of one string,
   * a QChar, a date or time, a QUrl, a QUuid or a QColor. Anything else gives `""`, a list of two
   * strings included. An opaque value whose text would take more of Qt, such as a QFont or a
   * QKeySequence, throws a TypeError.
   */
  toQString(): string {
    refuseIfDamaged(this);
    return asText(this);
  }

  /**
   * The bytes of a QByteArray, or the text of a string, a number, a boolean, a QUuid or a QColor, in
   * UTF-8 or in Qt 4 in Latin-1. Anything else gives no bytes.
   */
  toByteArray(): Uint8Array {
    refuseIfDamaged(this);
    return asBytes(this);
  }

  /**
   * The strings of a QStringList, or {@link toQString} of each item of a QVariantList. A QString gives
   * a list of one, which is how an INI file stores such a list. Anything else gives an empty list.
   */
  toStringList(): string[] {
    refuseIfDamaged(this);
    return asStrings(this);
  }

  /** The items of a QVariantList or QStringList, in a new array. Anything else gives an empty one. */
  toList(): QVariant[] {
    refuseIfDamaged(this);
    return asList(this);
  }

  /**
   * A copy of a QVariantMap or QVariantHash, with its keys sorted. Anything else gives an empty Map. As
   * in Qt, asking for the map anew for each key costs no copy of it each time.
   */
  toMap(): Map<string, QVariant> {
    refuseIfDamaged(this);
    return asMap(this);
  }

  /**
   * The form that `JSON.stringify` writes and {@link fromJSON} reads, as plain data. It keeps the
   * type, NaN, -0, 64-bit integers and an opaque variant's bytes.
   */
  toJSON(): VariantJson {
    return toVariantJson(this);
  }

  /**
   * The type and the value. For a Qt value, a number or a boolean it is the text that `qDebug()`
   * prints. For C++'s `toString()`, which gives the text that it holds, see {@link toQString}.
   */
  toString(): string {
    const { type, content } = this;
    if (type === null) return `QVariant(Invalid${content ? `: ${(content as Damage).error}` : ""})`;
    if (isValue(content)) return new ValueVariant(content).toString();
    return `QVariant(${type}, ${contentText(type, content)})`;
  }
}

function contentText(type: string, content: unknown): string {
  if (isOpaque(content)) return `${content.bytes.length} bytes`;
  if (isMap(content)) return Array.from(content, ([key, item]) => `${key}: ${item}`).join(", ");
  return type === "double" || type === "float" ? debugNumber(content as number) : String(content);
}

function reported<T>(
  variant: QVariant,
  convert: (variant: QVariant) => Converted<T>,
  ok?: Box<boolean>,
): T {
  if (ok !== undefined && !isBox(ok)) refuse("QVariant accepts { value: boolean } as ok", ok);
  refuseIfDamaged(variant);
  const [value, converted] = convert(variant);
  if (ok) ok.value = converted;
  return value;
}

export function isVariant(value: unknown): value is QVariant {
  return (value as Named)?.className === "QVariant";
}

/** A variant that takes `content` as it is, with no check and no copy. */
export function holding(type: string | null, content: unknown, nullFlag: boolean): QVariant {
  const variant = isValue(content) ? new ValueVariant(content) : new QVariant();
  return Object.assign(variant, { type, content, nullFlag });
}

export function damageOf({ type, content }: QVariant): Damage | undefined {
  return type === null ? (content as Damage | undefined) : undefined;
}

export function refuseIfDamaged(variant: QVariant): void {
  const damage = damageOf(variant);
  if (damage) throw new SyntaxError(damage.error);
}
