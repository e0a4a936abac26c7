import { variantOf, type QVariant } from "./ValueVariant";
import { toJsonForm, type JsonForm } from "./json";
import { showText } from "./text";

export function refuseOperator(value: QtValue): never {
  throw new TypeError(
    `${value.className} has no operators: use plus(), minus(), times(), equals() or toString()`,
  );
}

// This class must have no constructor and no instance field: V8 then leaves out a subclass's
// `super()` altogether. What remains is a little bytecode, which counts against the budget for
// inlining, so the three vector classes, whose calls are chained most, implement it instead.

/** What every Qt value type offers. */
export abstract class QtValue {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showText(this);

  /** The C++ class name. */
  abstract get className(): string;

  /** An independent copy. */
  abstract clone(): QtValue;

  /** C++'s `==`. */
  abstract equals(other: never): boolean;

  /** The numbers that make up the value, in a new array. */
  abstract toTuple(): number[];

  /** The text that `qDebug()` prints. */
  abstract toString(): string;

  /** The text of Python's `repr()` under PySide6. */
  abstract repr(): string;

  /** C++'s `!=`: the opposite of `equals`. */
  notEquals(other: Parameters<this["equals"]>[0]): boolean {
    return !this.equals(other as never);
  }

  /** Yields the numbers of `toTuple()`. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.toTuple().values();
  }

  /**
   * The form that `JSON.stringify` writes and `fromJSON` reads. It keeps -0, NaN and infinities.
   */
  toJSON(): JsonForm {
    return toJsonForm(this.className, this.toTuple());
  }

  /** A variant that holds a copy. */
  toVariant(): QVariant {
    return variantOf(this);
  }

  /**
   * Always throws a TypeError, so that a leftover `a + b` or `a < b` cannot pass unseen. So does
   * `"at " + value`: use a template string or `toString()`.
   */
  valueOf(): never {
    refuseOperator(this);
  }
}
