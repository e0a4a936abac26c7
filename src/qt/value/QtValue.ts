import { QVariant } from "./QVariant";
import { toJsonForm, type JsonForm } from "./json";
import { INSPECT } from "./text";

export function refuseOperator(value: QtValue): never {
  throw new TypeError(
    `${value.className} has no operators: use plus(), minus(), times() or equals()`,
  );
}

/**
 * What every Qt value type offers. The three vector classes implement it without extending it,
 * because a base constructor makes a vector expression about twice as slow.
 */
export abstract class QtValue {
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
    return new QVariant(this);
  }

  /** Always throws a TypeError, so that a leftover `a + b` or `a < b` cannot pass unseen. */
  valueOf(): never {
    refuseOperator(this);
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
