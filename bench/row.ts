// The form of a benchmark row. Each file of rows/ exports `rows`, a list of them.

export const OURS = "qmath3d";
export const THREE = "three.js";
export const NATIVE = "native Qt 6";
export const FASTEST_JS = "fastest JS peer";

/** Each does the work once, and returns something that depends on all of it. */
export type Contenders = Record<string, () => unknown>;

export interface Row {
  name: string;
  /** How many points or calls one run covers. */
  items: number;
  /** Set where one call covers many items. Such a row is left out of the mean. */
  bulk?: true;
  /** The speed to reach, as a multiple of a named peer's or of the fastest JavaScript peer's. */
  targets?: Record<string, number>;
  /** Makes the data. It is called only in the row's own process. */
  prepare(): Contenders | Promise<Contenders>;
}
