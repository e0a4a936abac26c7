// The JavaScript of dist/. Rolldown strips the types, and binds each entry to its release.
import { chmodSync, readFileSync } from "node:fs";
import { rolldown, type InputOptions, type OutputOptions, type Plugin } from "rolldown";
import { isolatedDeclarationSync } from "rolldown/experimental";
import { DEFAULT_RELEASE, RELEASES } from "../../spec/core/releases";
import { EXTERNAL, bindings, entryOf, onwarn, sibling } from "./entries";
import { bundledPackages } from "./packages";
import { library } from "./rewrites";

/**
 * The files of a release's entry. A module goes to the first part that matches it.
 *
 * The parts keep the tarball small. gzip looks back 32 KB, so a part under that size costs almost
 * nothing after the same part of another release, which its name puts next to it. The arithmetic
 * stays whole, because V8 inlines less from one file to another.
 *
 * The three parts of the variants import each other, so none may use another while it loads.
 */
const PARTS = {
  tables: /src.numeric.\w+Tables/,
  maths: /src.(qt.(?!stream)|releases|numeric|support)/,
  kernels: /#wasm/,
  batch: /src.batch/,
  qml: /src.qml/,
  bytes: /stream.(PrimitiveStream|ByteStore|codeUnits|utf8|containers|values|variant.typeNames)/,
  settings: /stream.settings/,
  variant: /stream.variant.(QVariant|json|collections|conversions|mapCopies)/,
  layouts: /stream.variant.(?!streaming)/,
  stream: /src.qt.stream.(?!index)/,
};

/** For the CommonJS copy of each release, which is a fifth smaller so. Stack traces keep their names. */
const COMPACT: OutputOptions["minify"] = {
  compress: false,
  mangle: { keepNames: { function: true, class: true } },
};

function wasm(bytes: Uint8Array): Plugin {
  const source = `export function wasmBytes() {
    return Uint8Array.from("${Buffer.from(bytes).toString("hex")}".match(/../g), (byte) => parseInt(byte, 16));
  }`;
  return {
    name: "wasm",
    resolveId: { filter: { id: /^#wasm$/ }, handler: (id) => id },
    load: { filter: { id: /^#wasm$/ }, handler: () => source },
  };
}

/** `entries` maps each file of dist/ to its module of src/entries. They share what they both use. */
async function bundle(
  entries: Record<string, string>,
  formats: ("es" | "cjs")[],
  input: InputOptions,
  { chunkFileNames = "shared-[name]", ...output }: OutputOptions = {},
): Promise<void> {
  const result = await rolldown({
    input: Object.fromEntries(
      Object.entries(entries).map(([name, source]) => [name, `src/entries/${source}.ts`]),
    ),
    external: EXTERNAL,
    resolve: { alias: bindings(DEFAULT_RELEASE) },
    tsconfig: false,
    treeshake: { moduleSideEffects: false },
    experimental: { attachDebugInfo: "none" },
    checks: { pluginTimings: false },
    onwarn,
    ...input,
  });
  for (const format of formats) {
    const extension = format === "es" ? ".js" : ".cjs";
    await result.write({
      format,
      dir: "dist",
      entryFileNames: `[name]${extension}`,
      chunkFileNames: `${chunkFileNames}${extension}`,
      paths: sibling(extension),
      comments: { jsdoc: false },
      minifyInternalExports: false,
      strict: true,
      minify: format === "cjs" && output.codeSplitting ? COMPACT : "dce-only",
      banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
      ...output,
    });
  }
  await result.close();
}

export async function bundleCode(kernels: Uint8Array): Promise<void> {
  const groups = Object.entries(PARTS).map(([name, test]) => ({ name, test }));
  for (const release of RELEASES) {
    await bundle(
      { [`qt${release}`]: entryOf(release) },
      ["es", "cjs"],
      {
        resolve: { alias: bindings(release) },
        plugins: [wasm(kernels), library],
        preserveEntrySignatures: "allow-extension",
      },
      {
        chunkFileNames: `[name]-qt${release}`,
        codeSplitting: { groups, includeDependenciesRecursively: false },
      },
    );
  }
  await bundle({ kmatplot: "kmatplot" }, ["es", "cjs"], { plugins: [library] });
  const harness = { conformance: "conformance", jest: "jest" };
  const node: InputOptions = { platform: "node", plugins: [bundledPackages] };
  await bundle({ ...harness, cli: "cli", "module-host": "module-host" }, ["es"], node);
  await bundle(harness, ["cjs"], node);
  chmodSync("dist/cli.js", 0o755);
}

/** All of a file that can affect the types: its declarations if it spells them out, or its text. */
export function outline(path: string): string {
  const text = readFileSync(path, "utf8");
  if (!/(?<!\.d)\.ts$/.test(path)) return path + text;
  const { code, errors } = isolatedDeclarationSync(path, text, { stripInternal: false });
  // The comments that the declarations keep are the compiler's choice, so all of them count.
  return path + (errors.length > 0 ? text : code + text.match(/\/\*[^]*?\*\//g));
}
