// Subjects that are JavaScript in this process: classes under Qt's names, or a table of functions.
import type { Operation } from "../../../spec/core/model";
import type { Api, Value } from "../../../spec/core/types";
import { CannotRun } from "../errors";
import { checkName } from "../filter";
import { decodeValue } from "../json";
import { UNSUPPORTED, type Outcome } from "../subject";
import { answerEach, callOn, type DirectSubject } from "./direct";

export type { DirectSubject };

/**
 * Functions on plain arrays, under operation names or, to tell overloads apart, signatures. One may
 * return `{ unsupported: true }` for a case.
 */
export type AdapterTable = Readonly<Record<string, (...args: never[]) => unknown>>;

/**
 * A port that has classes and functions under this package's names. What it lacks is not
 * implemented.
 */
export function classSubject(api: Api, name = "port"): DirectSubject {
  return {
    name,
    run: (operation, cases) => answerEach(operation, cases, (args) => callOn(api, operation, args)),
  };
}

function decodeEntry(operation: Operation, result: unknown): unknown {
  const declined = (result as typeof UNSUPPORTED | undefined)?.unsupported;
  return declined ? UNSUPPORTED : decodeValue(operation.result.shape, result);
}

function copy(value: Value): Value {
  return typeof value === "object" ? value.map(copy) : value;
}

/** A port given as a table. A key that names no operation throws {@link CannotRun}. */
export function tableSubject(table: AdapterTable, name = "adapter"): DirectSubject {
  for (const [key, entry] of Object.entries(table)) {
    checkName(key, "In the adapter table, ");
    if (typeof entry !== "function")
      throw new CannotRun(`In the adapter table, "${key}" is not a function.`);
  }
  return {
    name,
    run(operation, cases): Outcome[] {
      const entry = table[operation.signature] ?? table[operation.name];
      return answerEach(operation, cases, (args) =>
        entry ? decodeEntry(operation, entry(...(args.map(copy) as never[]))) : UNSUPPORTED,
      );
    },
  };
}

/**
 * A module's exports as a subject: a table if they, or their default export, have keys such as
 * `QVector3D.length`, and classes otherwise.
 */
export function exportsSubject(exports: object, name?: string): DirectSubject {
  const { default: inner, ...named } = exports as Record<string, unknown>;
  // Node gives the exports of a CommonJS module under this key as well.
  delete named["module.exports"];
  const all = {
    ...named,
    ...(typeof inner === "function" ? { [inner.name]: inner, ...inner } : (inner as object)),
  };
  if (!Object.keys(all).some((key) => /[.:(]/.test(key))) return classSubject(all, name);
  // Helpers may be exported beside the table's entries.
  const entries = Object.entries(all).filter(([key]) => /[.:(]|^q[A-Z]|SettingsValue$/.test(key));
  return tableSubject(Object.fromEntries(entries) as AdapterTable, name);
}
