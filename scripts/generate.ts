// Writes the tests and docs pages that come from the spec. With --check, only says if they are stale.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { pageFiles } from "./generate/pages";
import { testFiles } from "./generate/tests";

const checkOnly = process.argv.includes("--check");
const files = new Map([...testFiles(), ...pageFiles()]);
mkdirSync("test/generated", { recursive: true });

const stale = readdirSync("test/generated")
  .map((name) => `test/generated/${name}`)
  .filter((path) => !files.has(path));
if (!checkOnly) for (const path of stale) rmSync(path);

for (const [path, source] of files) {
  const text = await format(source, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  stale.push(path);
  if (!checkOnly) writeFileSync(path, text);
}

if (checkOnly && stale.length > 0) {
  console.error(`These are stale; run "npm run generate":\n${stale.join("\n")}`);
  process.exitCode = 1;
}
