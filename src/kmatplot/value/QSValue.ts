// Neither this class nor QSCoord may have a constructor or a field: V8 then leaves out `super()`.

/**
 * What KMatplot's value types have in common, in place of C++'s copying and operators.
 *
 * ```ts
 * import { QSPt2f } from "qmath3d/kmatplot";
 *
 * const p = new QSPt2f(1, 2.5);
 * p.clone().notEquals(p); // => false
 * `at ${p}`; // => at QSPt2f(1, 2.5)
 * ```
 */
export abstract class QSValue {
  /** The C++ class name. */
  abstract get className(): string;

  /** An independent copy. */
  abstract clone(): QSValue;

  /** C++'s `=`: copies `other` into this value, shares nothing with it, and returns this value. */
  abstract assign(other: never): this;

  /** C++'s `==`. It has no tolerance: -0 equals 0, and NaN equals nothing. */
  abstract equals(other: never): boolean;

  /** The class name and the contents, as in `QSPt2f(1, 2.5)`. */
  abstract toString(): string;

  /** C++'s `!=`: the opposite of `equals`. */
  notEquals(other: Parameters<this["equals"]>[0]): boolean {
    return !this.equals(other as never);
  }

  /**
   * Always throws a TypeError, so that a leftover `a + b` or `a < b` cannot pass unseen. So does
   * `"at " + value`: use a template string or `toString()`.
   */
  valueOf(): never {
    throw new TypeError(
      `${this.className} has no operators: call a method such as plus(), minus(), equals() or toString()`,
    );
  }
}
