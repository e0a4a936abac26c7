// How the names that the source imports are bound in each entry.
import { resolve } from "node:path";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";

/** The module of src/entries that a release's entry is made from. */
export function entryOf(release: Release): string {
  return release === "4.8" ? "qt4" : "qt";
}

/** The file that each `#` import stands for. */
export function bindings(release: Release): Record<string, string> {
  return {
    "#release": resolve(`src/releases/qt${release}.ts`),
  };
}

export const EXTERNAL = [/^node:/, /^qmath3d($|\/)/];

/** Entries import each other by the package's name, which becomes a path within dist/. */
export function sibling(extension: string): (id: string) => string {
  return (id) =>
    id.startsWith("qmath3d") ? `./${id.split("/")[1] ?? `qt${DEFAULT_RELEASE}`}${extension}` : id;
}

/** Any warning of a bundler fails the build. */
export function onwarn(warning: { code?: string; message: string }): void {
  // Vectors and points convert to each other, and use each other only inside methods.
  if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
}
