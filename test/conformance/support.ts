import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as entry from "qmath3d";
import { conform, exportsSubject, packageSubject } from "qmath3d/conformance";

/** The package's exports. A default one would stand in for any of them that a test replaces. */
export const qt = { ...entry, default: undefined };

export const port = (name: string) => `test/fixtures/ports/${name}`;

/** What a module outside the checkout imports an entry by. */
export const entryUrl = (name: string) => pathToFileURL(resolve(`dist/${name}.js`)).href;

/** The source of a module that is a right port of a release's QVector3D. */
export const vectorPortOf = (release: string) =>
  `export { QVector3D, qFuzzyCompare } from "${entryUrl(`qt${release}`)}";`;

/** The 6.8 entry, as a judge of every operation. */
export const packageJudge = { ...packageSubject("6.8"), knows: () => true };

/** Runs the spec through a module's exports, in this process. */
export function check(exports: object, filter: string | string[], options = {}) {
  return conform({ subject: exportsSubject(exports), filter: [filter].flat(), ...options });
}

/** The simplest failure of each failed clause, by the clause's id. */
export function failuresOf({ operations }) {
  const failed = operations.flatMap(({ clauses }) => clauses).filter(({ simplest }) => simplest);
  return Object.fromEntries(failed.map(({ clause, simplest }) => [clause.id, simplest]));
}

export function resultOf({ operations }, signature: string) {
  return operations.find(({ operation }) => operation.signature === signature);
}

export const lastLine = (text: string) => text.trimEnd().split("\n").at(-1);

/**
 * The package as a port, with some members of one class replaced. `members` is given the right
 * prototype. Whatever a member makes of that class is of the altered one too.
 */
export function altered(name: string, members: (base) => object) {
  const Base = qt[name];
  class Altered extends Base {}
  for (const key of Object.keys(ownMethods(Base.prototype))) {
    Altered.prototype[key] = function (...args) {
      const result = Base.prototype[key].apply(this, args);
      return result instanceof Base ? Object.setPrototypeOf(result, Altered.prototype) : result;
    };
  }
  Object.assign(Altered.prototype, members(Object.getPrototypeOf(Altered.prototype)));
  return { ...qt, [name]: Altered };
}

function ownMethods(prototype: object) {
  const all = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return Object.fromEntries(
    all.filter(([key, { value }]) => key !== "constructor" && typeof value === "function"),
  );
}
