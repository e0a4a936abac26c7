// A module as a subject. It runs in moduleHost.ts, which speaks the adapter protocol.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ordinaryInputs } from "../cases/samples";
import { showCall } from "../cases/show";
import { CannotRun, excerpt } from "../errors";
import { packagePath } from "../support/files";
import { AdapterProcess } from "./AdapterProcess";
import { declaredOperations } from "./declared";
import { Connection, DEFAULT_TIMEOUT, type ProcessSubject } from "./protocol";
import { isAbsent, type Absent } from "./subject";

/** What the host adds to its greeting. */
export interface HostGreeting {
  /** Why the module did not load. */
  error?: string;
  exports?: readonly string[];
  hasClasses?: boolean;
  signatures?: readonly string[];
}

/** Node's flags for a TypeScript file: tsx where it is installed, or else Node's own support. */
function loaderFor(path: string): string[] {
  if (!/\.[cm]?tsx?$/.test(path)) return [];
  for (const from of [resolve(path), resolve("package.json"), packagePath("package.json")]) {
    try {
      return ["--import", pathToFileURL(createRequire(from).resolve("tsx")).href];
    } catch {
      // It is not installed there.
    }
  }
  if ((process.features as { typescript?: unknown }).typescript) return [];
  throw new CannotRun(
    `${path} is TypeScript, which this Node cannot load: run "npm install --save-dev tsx", and then this command again.`,
  );
}

/** An import that fails on syntax does not say where, but Node's check of the file does. */
function syntaxPlace(path: string, error: string): string {
  if (!/^SyntaxError.*$/.test(error)) return "";
  const { stderr } = spawnSync(process.execPath, ["--check", resolve(path)], { encoding: "utf8" });
  const line = /^.*:(\d+)\r?\n/.exec(stderr)?.[1];
  return line && stderr.includes(error) ? ` (line ${line})` : "";
}

/**
 * Loads an ESM, CommonJS or TypeScript file, as for {@link exportsSubject}, in a process of its own,
 * so that it cannot hang or end the run unseen.
 */
export async function moduleSubject(
  path: string,
  timeoutSeconds = DEFAULT_TIMEOUT,
): Promise<ProcessSubject> {
  if (!existsSync(path)) throw new CannotRun(`There is no module at ${resolve(path)}`);
  if (statSync(path).isDirectory())
    throw new CannotRun(`${path} is a folder. Name the file that exports the port.`);
  const adapter = new AdapterProcess(
    process.execPath,
    [...loaderFor(path), packagePath("dist/module-host.js"), resolve(path)],
    timeoutSeconds,
    {
      subject: `The module ${path}`,
      silence: "Is there an endless loop? If not, raise --timeout.",
    },
  );
  const connection = new Connection(
    adapter,
    (_, operation, args) => `in the test of ${excerpt(showCall(operation, args))}`,
  );
  const { error, exports, hasClasses, signatures }: HostGreeting =
    await connection.greet("while it was loaded");
  if (error !== undefined) {
    await adapter.close();
    throw new CannotRun(`The module ${path} cannot be used. ${error}${syntaxPlace(path, error)}`);
  }
  return {
    name: path,
    exports,
    declared: declaredOperations(signatures),
    close: () => adapter.close(),
    run: (operation, cases) => connection.ask(operation, cases),
    async absence(operation): Promise<Absent | undefined> {
      const [outcome] = await connection.ask(operation, ordinaryInputs(operation, 1, 1), "absence");
      return isAbsent(outcome) ? outcome : undefined;
    },
    ...(hasClasses && {
      objectFaults: (operation, cases, question) => connection.ask(operation, cases, question),
    }),
  };
}
