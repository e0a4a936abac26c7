// Every table of releases, from the files of src/releases. It imports nothing that it writes.
import { readFileSync, readdirSync } from "node:fs";
import type { Build } from "../../src/releases/rules/Build";

const HEADER = '// Generated from src/releases by "npm run generate".';

/** `qmath3d` is this release's entry, for good. */
const DEFAULT = "6.8";

function releaseNames(): string[] {
  const names = readdirSync("src/releases")
    .flatMap((file) => /^qt(\d+\.\d+)\.ts$/.exec(file)?.[1] ?? [])
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  for (const [i, name] of names.slice(1).entries()) {
    const [path, line] = [`src/releases/qt${name}.ts`, `export * from "./qt${names[i]}";`];
    if (!readFileSync(path, "utf8").includes(line))
      throw new Error(`${path} must follow the release before it, with: ${line}`);
  }
  return names;
}

async function buildOf(name: string): Promise<Build> {
  const { BUILD } = (await import(`../../src/releases/qt${name}.ts`)) as { BUILD: Build };
  if (BUILD.version.startsWith(`${name}.`)) return BUILD;
  throw new Error(`src/releases/qt${name}.ts must name the BUILD that it was measured on.`);
}

function manifest(names: string[]): string {
  const entries = [...names.map((name) => `qt${name}`), "kmatplot", "conformance", "jest"];
  // Every Qt 5 and 6 entry shares one set of types.
  const typesOf = (entry: string): string => `dist/${entry.replace(/qt[5-9].*/, "qt")}`;
  const conditions = (entry: string): object => ({
    import: { types: `./${typesOf(entry)}.d.ts`, default: `./dist/${entry}.js` },
    require: { types: `./${typesOf(entry)}.d.cts`, default: `./dist/${entry}.cjs` },
  });
  const json = JSON.parse(readFileSync("package.json", "utf8"));
  json.exports = {
    ".": conditions(`qt${DEFAULT}`),
    ...Object.fromEntries(entries.map((entry) => [`./${entry}`, conditions(entry)])),
    "./package.json": "./package.json",
  };
  json.typesVersions = {
    "*": Object.fromEntries(entries.map((entry) => [entry, [`${typesOf(entry)}.d.cts`]])),
  };
  return JSON.stringify(json);
}

export async function releaseTables(): Promise<[path: string, text: string][]> {
  const names = releaseNames();
  const builds = await Promise.all(names.map(buildOf));
  const identifier = (name: string): string => `qt${name.replace(".", "_")}`;
  const imports = (from: string): string =>
    names.map((name) => `import * as ${identifier(name)} from "${from}/qt${name}";`).join("\n");
  const table = (value: (name: string, i: number) => string): string =>
    `{\n${names.map((name, i) => `"${name}": ${value(name, i)}`).join(",\n")}\n}`;
  return [
    ["package.json", manifest(names)],
    [
      "spec/core/builds.ts",
      `${HEADER}

      /** The Qt releases that the spec describes, oldest first. */
      export const RELEASES = ${JSON.stringify(names)} as const;

      export const DEFAULT_RELEASE: (typeof RELEASES)[number] = "${DEFAULT}";

      /** The real Qt that each release was measured on. */
      export const BUILDS = ${table((_, i) => JSON.stringify(builds[i]))};`,
    ],
    [
      "src/releases/index.ts",
      `${HEADER}
      // It makes the compiler check each release against the rules. No entry bundles it.
      ${imports(".")}
      import type { Rules } from "./rules/Rules";

      export const allRules: readonly Rules[] = [${names.map(identifier).join()}];`,
    ],
    [
      "src/conformance/subjects/entries.ts",
      `${HEADER}
      ${imports("qmath3d")}

      export const ENTRIES = ${table(identifier)};`,
    ],
  ];
}
