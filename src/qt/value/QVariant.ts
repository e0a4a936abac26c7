import { f } from "../../numeric/float";
import { type Named, isBytes } from "../../support/arguments";
import { refuse } from "../../support/errors";
import type { QtValue } from "./QtValue";
import { debugNumber } from "./text";
import { VARIANT_ASKS_VALUE } from "#release";

/** What a variant can hold. `null` is a null QString or QByteArray. */
export type VariantContent =
  QtValue | boolean | number | bigint | string | Uint8Array | QVariant[] | null;

/** The C++ types that a variant cannot tell from a JavaScript value alone. */
export type VariantTypeName = "int" | "uint" | "float" | "qulonglong" | "QString" | "QByteArray";

/** The C++ types for each kind of content. The first is the default. */
function typeNamesFor(content: unknown): string[] {
  if (content === null) return ["QString", "QByteArray"];
  if (typeof content === "number") return ["double", "float", "int", "uint"];
  if (typeof content === "bigint") return ["qlonglong", "qulonglong"];
  if (typeof content === "boolean") return ["bool"];
  if (typeof content === "string") return ["QString"];
  if (isBytes(content)) return ["QByteArray"];
  if (Array.isArray(content) && Array.from(content).every(isVariant)) return ["QVariantList"];
  return (content as QtValue).toTuple ? [(content as QtValue).className] : [];
}

function copy<T extends VariantContent | undefined>(content: T): T {
  if (Array.isArray(content)) return content.slice() as T;
  if (isBytes(content)) return new Uint8Array(content) as T;
  return ((content as QtValue | null)?.clone?.() ?? content) as T;
}

/**
 * One value with its C++ type, as streams and settings store it. A variant never changes, and keeps
 * its own copy of the value.
 */
export class QVariant {
  /** @internal */
  declare readonly content: VariantContent | undefined;
  /** @internal */
  declare readonly type: string | null;
  /** @internal The flag that a stream stores beside the type. */
  declare nullFlag: boolean;

  /**
   * Holds a copy of `content`, or is invalid without it. A number is a `double` and a bigint a
   * `qlonglong`, unless `typeName` says otherwise.
   */
  constructor(content?: VariantContent, typeName?: VariantTypeName) {
    const names: (string | null)[] = content === undefined ? [null] : typeNamesFor(content);
    this.type = typeName ?? names[0];
    if (!names.includes(this.type)) {
      refuse("new QVariant accepts (VariantContent, typeName that fits)", content, typeName);
    }
    this.content = typeName === "float" ? f(content as number) : copy(content);
    this.nullFlag = content === undefined;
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
   * Whether it is invalid, or was stored with a type but no value. Before Qt 6, also whether the
   * value is null, as a zero vector is.
   */
  isNull(): boolean {
    if (this.nullFlag || !VARIANT_ASKS_VALUE) return this.nullFlag;
    return this.content === null || (this.content as { isNull?(): boolean }).isNull?.() === true;
  }

  /** The C++ type, such as `"QVector3D"` or `"int"`, or null for an invalid variant. */
  typeName(): string | null {
    return this.type;
  }

  /** A copy of the content, or undefined for an invalid variant. */
  value(): VariantContent | undefined;
  /**
   * C++'s `value<T>()`. Points convert to points and rectangles to rectangles. Any other type gives
   * `new T()`, not an error.
   */
  value<T extends QtValue>(type: new () => T): T;
  value(type?: new () => QtValue): VariantContent | undefined {
    if (type === undefined) return copy(this.content);
    if (!type?.prototype?.toTuple) refuse("QVariant.value accepts () or a value class", type);
    const name: string = type.prototype.className;
    if (name === this.type) return copy(this.content);
    const converts = name === `${this.type}F` || `${name}F` === this.type;
    return converts
      ? (this.content as unknown as Record<string, () => QtValue>)[`to${name.slice(1)}`]()
      : new type();
  }

  /**
   * The type and the value. For a Qt value, a number or a boolean it is the text that `qDebug()`
   * prints.
   */
  toString(): string {
    const { type, content } = this;
    const text =
      type === "double" || type === "float" ? debugNumber(content as number) : String(content);
    return type ? `QVariant(${type}, ${text})` : "QVariant(Invalid)";
  }
}

export function isVariant(value: unknown): value is QVariant {
  return (value as Named)?.className === "QVariant";
}
