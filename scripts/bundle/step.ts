import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((item) => {
      const path = `${folder}/${item.name}`;
      return item.isDirectory() ? filesIn(path) : path;
    })
    .sort();
}

/** What every step depends on: the build itself, its settings and the versions of its tools. */
const TOOLING = [
  "scripts/build.ts",
  ...filesIn("scripts/bundle"),
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.build.json",
].filter(existsSync);

/** Empties `folder` and has `make` fill it, unless it holds just what these inputs made before. */
export async function step(
  folder: string,
  inputs: string[],
  make: (folder: string) => Promise<void>,
): Promise<void> {
  const tooling = TOOLING.map((path) => readFileSync(path, "utf8"));
  const state = (): string => {
    const hash = createHash("sha256").update(JSON.stringify([tooling, inputs]));
    for (const path of filesIn(folder)) hash.update(path).update(readFileSync(path));
    return hash.digest("hex");
  };
  const stamp = `build/${basename(folder)}.sha256`;
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, "utf8") === state()) return;
  for (const path of [stamp, folder]) rmSync(path, { recursive: true, force: true });
  for (const path of ["build", folder]) mkdirSync(path, { recursive: true });
  await make(folder);
  writeFileSync(stamp, state());
}
