// The properties of QML's values, and what QML makes of whatever is written to one.
import { QML_CHECKS_WRITES, QML_GUARDS_EDGES } from "#release";
import { parseNumber } from "./text";

export type Properties = readonly { name: string; accessor: PropertyDescriptor }[];

/** A property in terms of the C++ class. Without `set` it is read-only. */
export interface Access<T> {
  get(cpp: T): number;
  set?(cpp: T, value: number): void;
}

/** One type's properties, in the order in which QML enumerates them. */
export function properties<T>(table: Record<string, Access<T>>): Properties {
  return Object.entries(table).map(([name, { get, set }]) => ({
    name,
    accessor: {
      enumerable: true,
      get(this: { cpp: T }): number {
        return get(this.cpp);
      },
      set(this: { writableCpp: T }, value: unknown): void {
        if (set) {
          const number = typeof value === "number" ? value : written(value);
          if (number !== undefined) set(this.writableCpp, number);
        } else if (QML_GUARDS_EDGES) {
          throw new TypeError(`The property "${name}" is read-only`);
        }
      },
    },
  }));
}

/** The number that a write of another type stores, or undefined if QML ignores the write. */
function written(value: unknown): number | undefined {
  const parsed = typeof value === "string" ? parseNumber(value) : undefined;
  if (QML_CHECKS_WRITES) return parsed ?? Number(value);
  return value === undefined || typeof value === "boolean" ? Number(value ?? 0) : parsed;
}
