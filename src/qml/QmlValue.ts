import { QML_REFUSES_NEW_PROPERTY } from "#release";
import type { QtValue } from "../qt/value/QtValue";
import { debugNumbers, showText } from "../qt/value/text";
import { claim } from "../support/writing";
import type { Properties } from "./properties";
import { shortExponents } from "./text";

/**
 * The key of the C++ value. A private field would be out of a Proxy's reach. This one is not
 * enumerable, so that `Object.assign` cannot make two values share it.
 */
const CPP = /* @__PURE__ */ Symbol("cpp");

type Holder<T> = { [CPP]: T };

/**
 * Stores no property that the values lack, as in QML. `Object.preventExtensions`
 * would see to that too, but Vue does not follow the changes of such an object.
 */
function refuseNewProperties({ prototype }: { prototype: object }): void {
  Object.setPrototypeOf(prototype, new Proxy({}, { set: () => !QML_REFUSES_NEW_PROPERTY }));
}

/**
 * What QML's value types share. Each holds one value of a C++ class, which does its arithmetic.
 *
 * Its properties are its own and enumerable, so `for...in`, `Object.keys`, spreading and
 * `JSON.stringify` see what they see in QML. It takes no new property, and works behind a Proxy,
 * such as that of a Vue `ref`.
 *
 * ```ts
 * import { Qt } from "qmath3d";
 *
 * const v = Qt.vector3d(0.1, 2, 3);
 * "at " + v; // => at QVector3D(0.1, 2, 3)
 * JSON.stringify(v); // => {"x":0.10000000149011612,"y":2,"z":3}
 * v.toCpp().y(); // => 2
 * ```
 *
 * @typeParam T - The C++ class.
 */
export abstract class QmlValue<T extends QtValue> {
  /** @internal */
  static readonly shown = /* @__PURE__ */ showText(this);

  /** @internal */
  static readonly closed = /* @__PURE__ */ refuseNewProperties(this);

  /** @internal */
  constructor(cpp: T, properties: Properties) {
    Reflect.defineProperty(this, CPP, { value: cpp, writable: true });
    // This is most of the cost of a value. But only an accessor can round what is written, and only
    // an own one is enumerated. A Proxy would slow every read, and fail in `structuredClone`.
    for (const { name, accessor } of properties) Reflect.defineProperty(this, name, accessor);
  }

  /** @internal The value itself, not a copy. Other entries and builds recognize a value by it. */
  get cpp(): T {
    return (this as unknown as Holder<T>)[CPP];
  }

  /** @internal The same, for a change. Throws if this value is frozen. */
  get writableCpp(): T {
    claim(this as unknown as Holder<T>, CPP);
    return this.cpp;
  }

  /**
   * A copy as its C++ class: the reverse of {@link toQml}. A matrix keeps its flags. QML itself has
   * no such method.
   */
  toCpp(): T {
    return this.cpp.clone() as T;
  }

  /** QML's text: the name of the C++ class, and each number to six digits. -0 prints as 0. */
  toString(): string {
    const { className } = this.cpp;
    const numbers = debugNumbers(this.cpp.toTuple());
    // Points, sizes and rectangles pad their exponents in every release.
    return `${className}(${className.endsWith("F") ? numbers : shortExponents(numbers)})`;
  }
}

/** The C++ value inside a QML value of any entry, or undefined for anything else. */
export function cppOf(value: unknown): QtValue | undefined {
  return (value as QmlValue<QtValue> | null | undefined)?.cpp;
}
