// Runs a port's TypeScript or JavaScript, with the package's entries as its imports.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { transform } from "sucrase";
import { DEFAULT_RELEASE, type Release } from "../../../spec/core/releases";
import { CannotRun, messageOf } from "../../conformance/errors";
import { ENTRIES } from "../../conformance/subjects/entries";

export type Exports = Record<string, unknown>;

/** What a port prints with console.debug is not compared, and would drown the report. */
const QUIET = new Proxy({}, { get: () => (): void => {} });

export class Port {
  /** The releases whose entries it imports. */
  readonly releases = new Set<string>();
  private readonly compiled = new Map<string, (...args: unknown[]) => void>();

  /** `text` stands for the file's own, if it is given. */
  constructor(
    private readonly path: string,
    private readonly release: Release,
    private readonly text?: string,
  ) {}

  private run(path: string, modules: Map<string, Exports>): Exports {
    if (modules.has(path)) return modules.get(path)!;
    if (!this.compiled.has(path)) {
      const text = (path === this.path && this.text) || readFileSync(path, "utf8");
      const { code } = transform(text.replace(/^\uFEFF/, ""), {
        transforms: ["typescript", "imports"],
        disableESTransforms: true,
      });
      this.compiled.set(
        path,
        compileFunction(code, ["module", "exports", "require", "console"], {
          filename: path,
        }) as () => void,
      );
    }
    const module = { exports: {} };
    modules.set(path, module.exports);
    this.compiled.get(path)!(
      module,
      module.exports,
      (name: string) => this.import(name, path, modules),
      QUIET,
    );
    modules.set(path, module.exports);
    return module.exports;
  }

  private import(name: string, from: string, modules: Map<string, Exports>): unknown {
    const [isEntry, release = DEFAULT_RELEASE] = /^qmath3d(?:\/qt(.*))?$/.exec(name) ?? [];
    if (isEntry && Object.hasOwn(ENTRIES, release)) {
      this.releases.add(release);
      return ENTRIES[this.release];
    }
    if (!name.startsWith(".")) return createRequire(from)(name);
    const path = resolve(dirname(from), name);
    const candidates = [
      path.replace(/\.([cm]?)js$/, ".$1ts"),
      path,
      ...[".ts", ".js", "/index.ts", "/index.js"].map((end) => path + end),
    ];
    const found = candidates.find((one) => existsSync(one) && statSync(one).isFile());
    if (!found) throw new Error(`cannot find ${name}`);
    return found.endsWith(".json") ? createRequire(from)(found) : this.run(found, modules);
  }

  /** Its exports, with its variables as they start. */
  load(): Exports {
    try {
      return this.run(this.path, new Map());
    } catch (error) {
      throw new CannotRun(`Cannot load ${this.path}: ${messageOf(error)}`);
    }
  }
}
