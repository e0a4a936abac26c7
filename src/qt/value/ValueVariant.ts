import { POLYGONF_IS_BUILT_IN, VARIANT_ASKS_VALUE, VARIANT_TEXT_IS_SPACED } from "#release";
import type { Box } from "../../support/arguments";
import { refuse } from "../../support/errors";
import type { VariantJson } from "../stream/variant/json";
import type { QVariant } from "../stream/variant/QVariant";
import type { QtValue } from "./QtValue";
import { showText } from "./text";

export type { QVariant };

/** `showText`, and the refusal to be a number. `valueOf` could not tell `*` from joining to text. */
export function showAsVariant(type: { prototype: object }): void {
  showText(type);
  (type.prototype as Record<symbol, unknown>)[Symbol.toPrimitive] = function (hint: string) {
    return hint === "number" ? refuse("Use toDouble() for a number", this) : this.toString();
  };
}

/**
 * The variant of a value type, whether `toVariant`, `new QVariant` or a stream made it. QVariant
 * itself knows every class, so a bundle of one vector holds only this part of it.
 */
export class ValueVariant implements QVariant {
  static readonly shown = /* @__PURE__ */ showAsVariant(this);

  declare readonly type: string;
  declare readonly content: QtValue;
  declare nullFlag: boolean;

  constructor(content: QtValue) {
    this.type = content.className;
    this.content = content;
    this.nullFlag = false;
  }

  get className(): "QVariant" {
    return "QVariant";
  }

  isValid(): boolean {
    return true;
  }

  isOpaque(): boolean {
    return false;
  }

  isNull(): boolean {
    return VARIANT_ASKS_VALUE ? this.nullFlag || seemsNull(this.content) : this.nullFlag;
  }

  typeName(): string {
    return this.type;
  }

  value<T>(type?: new () => T): T {
    const name = type === undefined ? this.type : nameOfClass(type);
    if (name === this.type) return this.content.clone() as T;
    // The short names, QPoint, QRect, QSize and QLine, are those that convert to and from their F forms.
    return /^(.{5,6})F?\1F?$/.test(name + this.type)
      ? (this.content as unknown as Record<string, () => T>)[`to${name.slice(1)}`]()
      : new type!();
  }

  toDouble(ok?: Box<boolean>): number {
    // In strict code, this throws a TypeError for a boolean in place of a box.
    if (ok !== undefined) ok.value = false;
    return 0;
  }

  toFloat(ok?: Box<boolean>): number {
    return this.toDouble(ok);
  }

  toInt(ok?: Box<boolean>): number {
    return this.toDouble(ok);
  }

  toUInt(ok?: Box<boolean>): number {
    return this.toDouble(ok);
  }

  toLongLong(ok?: Box<boolean>): bigint {
    return BigInt(this.toDouble(ok));
  }

  toBool(): boolean {
    return false;
  }

  toQString(): string {
    return "";
  }

  toByteArray(): Uint8Array {
    return new Uint8Array();
  }

  toStringList(): string[] {
    return [];
  }

  toList(): QVariant[] {
    return [];
  }

  toMap(): Map<string, QVariant> {
    return new Map();
  }

  toJSON(): VariantJson {
    return { ...this, content: this.content.toJSON() };
  }

  toString(): string {
    return VARIANT_TEXT_IS_SPACED ? spacedText(this) : `QVariant(${this.type}, ${this.content})`;
  }
}

/** Inside a variant, a line has no blank after its first bracket. */
function spacedText({ type, content }: ValueVariant): string {
  if (!POLYGONF_IS_BUILT_IN && type === "QPolygonF") return "QVariant(QPolygonF, )";
  return `QVariant(${type}, ${`${content}`.replace(/^(QLineF?\() /, "$1")} )`;
}

/** Qt asks the classes that it has built in, which margins are not. An empty polygon is null. */
function seemsNull(value: QtValue & { isNull?(): boolean }): boolean {
  if (!POLYGONF_IS_BUILT_IN && value.className === "QPolygonF") return false;
  return !/Margins/.test(value.className) && (value.isNull?.() ?? value.toTuple().length === 0);
}

/** The name of the class that is the argument of `QVariant.value`. */
export function nameOfClass(type: new () => unknown): string {
  if (!type?.prototype?.toTuple) refuse("QVariant.value accepts () or a value class", type);
  return type.prototype.className;
}

/** What `toVariant` gives. */
export function variantOf(value: QtValue): QVariant {
  return new ValueVariant(value.clone());
}
