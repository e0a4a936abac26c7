// A module's exports as a subject: classes, an adapter table, or both.
import type { Operation } from "../../../spec/core/model";
import type { Api } from "../../../spec/core/types";
import { operations } from "../../../spec/index";
import { inspectClasses } from "./classes";
import { declaredOperations } from "./declared";
import type { DirectSubject, InspectedSubject } from "./direct";
import { ABSENT } from "./subject";
import { entryFor, inspectTable, type AdapterTable } from "./table";

const isEntryKey = (key: string): boolean => /[.:(]/.test(key);

const hasClasses = (group: Api): boolean => operations.some(({ className }) => className in group);

/** A function beside entries is one too, unless classes stand there, whose values it then takes. */
function entriesOf(group: Api): [string, unknown][] {
  if (!Object.keys(group).some(isEntryKey)) return [];
  const isFunction = (key: string): boolean =>
    !hasClasses(group) && (/^q[A-Z]/.test(key) || operations.some(({ name }) => name === key));
  return Object.entries(group).filter(([key]) => isEntryKey(key) || isFunction(key));
}

export function inspectExports(exports: object, name?: string): InspectedSubject {
  const { default: main, ...named } = exports as Record<string, unknown>;
  // Node gives the exports of a CommonJS module under this key as well.
  delete named["module.exports"];
  delete named.__esModule;
  const inner: Api =
    typeof main === "function" ? { [main.name || "default"]: main, ...main } : { ...Object(main) };
  const all = { ...named, ...inner };
  const table = Object.fromEntries([all, inner].flatMap(entriesOf)) as AdapterTable;
  const seen = { exports: Object.keys(all) };
  const declared = Array.isArray(all.signatures) ? declaredOperations(all.signatures) : undefined;
  if (Object.keys(table).length === 0) return { ...inspectClasses(all, name, declared), ...seen };
  const entries = inspectTable(table, name, declared);
  if (!hasClasses(all)) return { ...entries, ...seen };

  const classes = inspectClasses(all, name, declared);
  const partFor = (operation: Operation): InspectedSubject =>
    entryFor(table, operation) && !entries.absence(operation) ? entries : classes;
  return {
    name: classes.name,
    declared,
    ...seen,
    run: (operation, cases) => partFor(operation).run(operation, cases),
    absence(operation) {
      const absent = partFor(operation).absence(operation);
      return absent && !absent.reason ? (entries.absence(operation) ?? absent) : absent;
    },
    objectFaults: (operation, cases, question) =>
      partFor(operation).objectFaults?.(operation, cases, question) ?? cases.map(() => ABSENT),
  };
}

/**
 * A module's exports, and those of its default export, as a subject. A key such as
 * `QVector3D.length` is an entry of an adapter table, and answers for that operation. Classes under
 * Qt's names answer for the rest. An array named `signatures` declares which operations there are.
 */
export function exportsSubject(exports: object, name?: string): DirectSubject {
  return inspectExports(exports, name);
}
