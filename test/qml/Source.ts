// Draws values as JavaScript source, so that every engine reads the same ones.
import { PROPERTIES } from "./members";

const SPECIAL = ["0", "-0", "NaN", "Infinity", "-Infinity", "1e-5", "1e-6", "1e39", "1e-46", "1"];

const AXES = [
  [0, 0, 0],
  [0, 0, 1],
  [0, 0, -1],
  [0, 1, 0],
  [-1, 0, 0],
];

export class Source {
  constructor(private state: number) {}

  /** A whole number below `limit`, from a linear congruential generator's high bits. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** `count` numbers of one family. */
  numbers(count: number): string[] {
    const whole = () => `${this.below(9) - 4}`;
    const decimal = () => `${(this.below(20001) - 10000) / 1000}`;
    const wide = () => `${this.below(19999999) - 9999999}e${this.below(70) - 45}`;
    const tiny = () => `${this.below(199) - 99}e-7`;
    const edgy = () => (this.below(count + 1) < 2 ? this.pick(SPECIAL) : decimal());
    const family = this.pick([whole, decimal, decimal, decimal, wide, tiny, edgy, edgy]);
    return Array.from({ length: count }, family);
  }

  value(type: string): string {
    if (type === "real") return this.numbers(1)[0];
    if (type === "index") return this.pick(["0", "1", "2", "3", "-0.5", "3.9", "4294967297"]);
    if (type === "angle")
      return `${this.below(3) ? this.below(7201) / 10 - 360 : 90 * this.below(5)}`;
    // Along an axis or nearly so, where two directions are often parallel.
    if (type === "axis")
      return make(
        "vector3d",
        this.pick(AXES).map((part) => part || this.pick([0, 0, 0, 1e-6, 3e-5])),
      );
    if (type === "direction") return `${this.value("vector3d")}.normalized()`;
    if (type === "matrix4x4" && this.below(3)) return this.history();
    return make(type, this.numbers(PROPERTIES[type].length));
  }

  /** A matrix built by calls, which decide the shortcuts that Qt takes with it. */
  private history(): string {
    const vector = () =>
      make(
        "vector3d",
        [0, 0, 0].map(() => `${(this.below(81) - 40) / 10}`),
      );
    const steps = [
      () => `m.translate(${vector()})`,
      () => `m.scale(${vector()})`,
      () => `m.rotate(${this.value("angle")}, ${vector()})`,
      () => `m.rotate(${this.value("angle")}, Qt.vector3d(0, 0, 1))`,
      () => `m.lookAt(${vector()}, ${vector()}, ${vector()})`,
      () => this.pick(["m.m14 += 0.1", "m.m44 = 0", "JSON.stringify(m)", "m.m11 = null"]),
    ];
    const calls = Array.from({ length: this.below(4) }, () => `${this.pick(steps)()}; `);
    return `(function (m) { ${calls.join("")}return m; })(Qt.matrix4x4())`;
  }
}

export function make(type: string, args: readonly unknown[]): string {
  return `Qt.${type}(${args.join(", ")})`;
}
