// The declarations of dist/: TypeScript writes those that an entry reaches, and Rollup joins them.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { rollup, type Plugin } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { DEFAULT_RELEASE, type Release } from "../../spec/core/releases";
import { EXTERNAL, bindings, entryOf, onwarn, sibling } from "./entries";

/** Gives the text of a `.d.ts` file from the source beside which it would lie. */
function declarer(): (path: string) => string {
  const { config } = ts.readConfigFile("tsconfig.build.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
  const program = ts.createProgram(fileNames, {
    ...options,
    noCheck: true,
    emitDeclarationOnly: true,
  });
  return (path) => {
    const source = program.getSourceFile(path.replace(/\.d\.ts$/, ".ts"));
    if (!source) throw new Error(`${path} has no source`);
    let text = "";
    const { diagnostics } = program.emit(source, (_, written) => (text = written));
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    return text;
  };
}

function declarations(release: Release, declare: (path: string) => string): Plugin {
  return {
    name: "declarations",
    resolveId(id, importer) {
      if (!importer) return resolve(id);
      const stem = resolve(importer, "..", id);
      const source = [bindings(release)[id], `${stem}.ts`, resolve(stem, "index.ts")].find(
        (path) => path && ts.sys.fileExists(path),
      );
      return source?.replace(/\.ts$/, ".d.ts");
    },
    load: declare,
  };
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

/** Editors do not follow `{@inheritDoc Class.member}`, so the member's comment takes its place. */
const inheritedComments: Plugin = {
  name: "inherited-comments",
  renderChunk(text) {
    const file = ts.createSourceFile("entry.d.ts", text, ts.ScriptTarget.Latest, true);
    return text.replace(/\/\*\* \{@inheritDoc (\w+)\.(\w+)\} \*\//g, (tag, owner, name) => {
      const member = file.statements
        .filter(ts.isClassDeclaration)
        .find((item) => item.name?.text === owner)
        ?.members.find((item) => item.name?.getText() === name);
      const comment = member && ts.getJSDocCommentsAndTags(member)[0];
      return comment?.getText() ?? this.error(`${tag} names no comment`);
    });
  },
};

export async function bundleTypes(folder: string): Promise<void> {
  const declare = declarer();
  const written = new Map<string, string>();
  const once = (path: string): string =>
    written.get(path) ?? written.set(path, declare(path)).get(path)!;

  async function bundle(source: string, name: string, release = DEFAULT_RELEASE): Promise<void> {
    const result = await rollup({
      input: `src/entries/${source}.d.ts`,
      external: EXTERNAL,
      plugins: [
        declarations(release, once),
        dts(),
        onlyValuesOf(name === "qt" ? `qt${release}` : name),
        inheritedComments,
      ],
      onwarn,
    });
    for (const [suffix, extension] of [
      ["d.ts", ".js"],
      ["d.cts", ".cjs"],
    ]) {
      // Every Qt 5 and 6 entry shares one set of types.
      const paths = (id: string): string => sibling(extension)(id).replace(/qt[56]\.\d+/, "qt");
      await result.write({ file: `${folder}/${name}.${suffix}`, paths });
    }
  }

  await bundle(entryOf("4.8"), "qt4.8", "4.8");
  for (const name of ["qt", "kmatplot", "conformance", "jest"]) await bundle(name, name);
}
