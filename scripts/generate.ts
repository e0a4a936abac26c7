// Writes the tables of releases, and the tests and docs pages that come from the spec. With --check,
// only says if they are stale.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { releaseTables } from "./generate/releaseTables";

const checkOnly = process.argv.includes("--check");
const stale: string[] = [];

async function write(files: Iterable<[path: string, source: string]>): Promise<void> {
  for (const [path, source] of files) {
    const text = await format(source, { ...(await resolveConfig(path)), filepath: path });
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    stale.push(path);
    if (!checkOnly) writeFileSync(path, text);
  }
}

await write(await releaseTables());

// The package and the spec read those tables, so they are loaded only now. Examples are printed by
// running them on the package.
await import("./build");
const { pageFiles } = await import("./generate/pages");
const { testFiles } = await import("./generate/tests");
const files = new Map([...testFiles(), ...pageFiles()]);
mkdirSync("test/generated", { recursive: true });
for (const path of readdirSync("test/generated").map((name) => `test/generated/${name}`)) {
  if (files.has(path)) continue;
  stale.push(path);
  if (!checkOnly) rmSync(path);
}
await write(files);

if (checkOnly && stale.length > 0) {
  console.error(`These are stale; run "npm run generate":\n${stale.join("\n")}`);
  process.exitCode = 1;
}
