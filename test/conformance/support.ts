import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { conform, exportsSubject, packageSubject } from "qmath3d/conformance";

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
