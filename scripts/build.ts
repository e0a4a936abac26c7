// Builds dist/: tsc compiles the source once, and Rollup binds each entry to its release.
// It does nothing if no input has changed since the last build.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { rollup, type InputOption, type OutputOptions, type Plugin, type RollupLog } from "rollup";
import { dts } from "rollup-plugin-dts";
import { DEFAULT_RELEASE, RELEASES, type Release } from "../spec/core/releases";

const COMPILED = "build/js/src";
const STAMP = "build/inputs.sha256";

function inputsHash(): string {
  const folders = ["src", "spec", "scripts"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`),
  );
  const hash = createHash("sha256");
  for (const path of [...folders.sort(), "package.json", "tsconfig.json", "tsconfig.build.json"]) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest("hex");
}

function bind(release: Release, extension: string): Plugin {
  const modules: Record<string, string | undefined> = {
    "#wasm": "batch/wasm",
    "#release": `releases/qt${release}`,
    "#matrix": release === "4.8" ? "qt/matrix/QMatrix4x4Double" : "qt/matrix/QMatrix4x4",
  };
  return {
    name: "bind",
    resolveId: (id) => modules[id] && resolve(COMPILED, modules[id] + extension),
  };
}

/** Entries import each other by the package's name, which becomes a path within dist/. */
function sibling(extension: string): (id: string) => string {
  return (id) =>
    id.startsWith("qmath3d") ? `./${id.split("/")[1] ?? `qt${DEFAULT_RELEASE}`}${extension}` : id;
}

function onwarn(warning: RollupLog): void {
  // Vectors and points convert to each other, and use each other only inside methods.
  if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
}

async function bundle(
  input: InputOption,
  plugins: Plugin[],
  outputs: OutputOptions[],
): Promise<void> {
  const external = [/^node:/, /^qmath3d($|\/)/];
  const treeshake = { moduleSideEffects: false };
  const result = await rollup({ input, plugins, external, treeshake, onwarn });
  for (const output of outputs) await result.write(output);
}

function output(format: "es" | "cjs"): OutputOptions {
  const extension = format === "es" ? ".js" : ".cjs";
  return {
    format,
    dir: "dist",
    entryFileNames: `[name]${extension}`,
    chunkFileNames: `shared-[name]${extension}`,
    paths: sibling(extension),
    generatedCode: "es2015",
    hoistTransitiveImports: false,
    banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
  };
}

/**
 * `entries` maps each file of dist/ to its module of src/entries. They share what they both use.
 */
function code(
  entries: Record<string, string>,
  formats: ("es" | "cjs")[],
  release = DEFAULT_RELEASE,
): Promise<void> {
  const input = Object.entries(entries).map(([name, source]) => [
    name,
    `${COMPILED}/entries/${source}.js`,
  ]);
  return bundle(Object.fromEntries(input), [bind(release, ".js")], formats.map(output));
}

/**
 * rollup-plugin-dts exports every class as a value. For one that the entry exports as a type only,
 * `instanceof` would then compile, and fail when it is run.
 */
function onlyValuesOf(entry: string): Plugin {
  const nameOf = (item: string): string => item.split(" ").at(-1)!;
  return {
    name: "type-only",
    async renderChunk(declarations): Promise<string> {
      const names = new Set(Object.keys(await import(pathToFileURL(`dist/${entry}.js`).href)));
      return declarations.replace(/^export \{ (.*) \};$/m, (_, items: string) => {
        const marked = items
          .split(", ")
          .map((item) => (names.has(nameOf(item)) ? item : `type ${item}`));
        return `export { ${marked.join(", ")} };`;
      });
    },
  };
}

function types(source: string, name: string, release: Release = DEFAULT_RELEASE): Promise<void> {
  // Every Qt 5 and 6 entry shares one set of types.
  const paths = (extension: string) => (id: string) =>
    sibling(extension)(id).replace(/qt[56]\.\d+/, "qt");
  return bundle(
    `${COMPILED}/entries/${source}.d.ts`,
    [bind(release, ".d.ts"), dts(), onlyValuesOf(name === "qt" ? `qt${release}` : name)],
    [
      { file: `dist/${name}.d.ts`, paths: paths(".js") },
      { file: `dist/${name}.d.cts`, paths: paths(".cjs") },
    ],
  );
}

/** The SIMD kernels, as the source of a module that holds their bytes. */
async function wasmModule(): Promise<string> {
  const { main } = await import("assemblyscript/asc");
  const flags =
    "-O3 --enable simd --runtime stub --noAssert --disableWarning 112 --initialMemory 2 --maximumMemory 2";
  const sources = ["vector", "matrix"].map((kind) => `src/batch/assembly/${kind}Kernels.ts`);
  const file = "build/kernels.wasm";
  const { error } = await main([...sources, "-o", file, ...flags.split(" ")], {
    stderr: process.stderr,
  });
  if (error) throw error;
  return `export function wasmBytes() {\n  return new Uint8Array([${readFileSync(file).join()}]);\n}\n`;
}

async function build(): Promise<void> {
  for (const path of [STAMP, "build/js", "dist"]) rmSync(path, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const compiled = spawnSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], {
    stdio: "inherit",
  });
  if (compiled.status !== 0) process.exit(2);
  writeFileSync(`${COMPILED}/batch/wasm.js`, await wasmModule());

  for (const release of RELEASES)
    await code({ [`qt${release}`]: release === "4.8" ? "common" : "qt" }, ["es", "cjs"], release);
  await code({ kmatplot: "kmatplot" }, ["es", "cjs"]);
  const harness = { conformance: "conformance", jest: "jest" };
  await code({ ...harness, cli: "cli", "module-host": "module-host" }, ["es"]);
  await code(harness, ["cjs"]);
  chmodSync("dist/cli.js", 0o755);

  await types("common", "qt4.8", "4.8");
  for (const name of ["qt", "kmatplot", "conformance", "jest"]) await types(name, name);
}

const hash = inputsHash();
if (!existsSync("dist") || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== hash) {
  await build().catch((error) => {
    // 1 is what `npm start` exits with for a mismatch.
    console.error(error);
    process.exit(2);
  });
  writeFileSync(STAMP, hash);
}
