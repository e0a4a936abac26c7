// Compiles and runs every TypeScript block of the README, the guides and the API docs. A line that
// ends in `// => text` must give that text.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { run } from "../support/command";

const FOLDER = "build/doc-examples";
const PRELUDE = `
import { strictEqual as sameText } from "node:assert";
import { inspect as textOf } from "node:util";
export function shows(value: unknown, text: string): void {
  sameText(typeof value === "string" ? value : textOf(value, { breakLength: Infinity, compact: true, depth: 9 }), text);
}`;

const inFolder = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending) && !name.startsWith("api/"))
    .map((name) => `${folder}/${name}`);
const pages = ["README.md", ...inFolder("docs", ".md"), ...inFolder("src", ".ts")];
const textOf = (page) =>
  readFileSync(page, "utf8").replace(/^ *\* ?/gm, page.endsWith(".ts") ? "" : "$&");
const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map(([, source], i) => {
    const inJest = source.includes("qmath3d/jest");
    const code = source.replace(
      /^( *)(.+); \/\/ => (.*)$/gm,
      (_, indent, expression, text) => `${indent}shows(${expression}, ${JSON.stringify(text)});`,
    );
    return {
      title: `${page}, block ${i + 1}`,
      code,
      inJest,
      name: `${page.replace(/\W/g, "-")}-${i}.${inJest ? "test.c" : "m"}`,
    };
  }),
);

test("every block compiles, and every result that it shows is checked", () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { name, code } of blocks) writeFileSync(`${FOLDER}/${name}ts`, code + PRELUDE);
  const flags =
    "--ignoreConfig --strict --skipLibCheck --target es2022 --module node16 --types node,jest --rootDir".split(
      " ",
    );
  expect(
    run("npx", [
      "--no",
      "--",
      "tsc",
      ...flags,
      FOLDER,
      "--outDir",
      `${FOLDER}/out`,
      ...blocks.map(({ name }) => `${FOLDER}/${name}ts`),
    ]),
  ).toMatchObject({ stdout: "", status: 0 });
  expect(blocks.filter(({ code }) => code.includes("// =>")).map(({ title }) => title)).toEqual([]);
  expect(blocks.length).toBeGreaterThan(10);
}, 180000);

test.each(blocks)("$title runs", ({ name, inJest }) => {
  const path = `${FOLDER}/out/${name}js`;
  const config = JSON.stringify({ roots: [`${FOLDER}/out`], testRegex: path, transform: {} });
  const { status, stderr } = run(
    process.execPath,
    inJest ? ["node_modules/jest/bin/jest.js", "--config", config] : [path],
  );
  expect(status === 0 ? "" : `exit ${status}: ${stderr}`).toBe("");
});

test("every class that users construct opens with a block", () => {
  const classes = pages.filter((page) =>
    /^src\/(qt|kmatplot)\/.*\/Q(?!t|SValue)\w+(?<!Double)\.ts$/.test(page),
  );
  expect(classes.length).toBeGreaterThan(30);
  expect(classes.filter((page) => !textOf(page).includes("```ts\n"))).toEqual([]);
});
