// Builds the oracle's addons into build/oracle.
//   --optional   Where it can't be built, say why and succeed, since the recordings can judge alone.
//   --benchmark  Build the benchmark's optimized peer too.
// QMATH3D_USE_QT picks the real Qt: 0 for none, or releases as in 5.15,6.4. With
// QMATH3D_REQUIRE_QT set, nothing is optional.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { createInterface } from "node:readline";

const OUT = "build/oracle";
const ADDONS = `${OUT}/Release`;
const LOG = "build/oracle.log";
const { CXX, CXXFLAGS, LDFLAGS, QMATH3D_USE_QT, QMATH3D_REQUIRE_QT } = process.env;

const HOW_TO_INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "xcode-select --install && brew install cmake",
  win32: "install CMake, and Visual Studio's Build Tools for C++",
};

function runs(command: string): boolean {
  return spawnSync(`${command} --version`, { shell: true }).status === 0;
}

/** What to install, if anything is missing. */
function missingTools(): string | undefined {
  const tools: [name: string, debianPackage: string, commands: string[]][] = [
    ["CMake", "cmake", ["cmake"]],
    ["a C++17 compiler", "g++", CXX ? [CXX] : ["c++", "g++", "clang++"]],
    ["make or Ninja", "make", ["make", "ninja"]],
  ];
  // Visual Studio is not on the path; cmake-js finds it.
  const missing = tools
    .slice(0, process.platform === "win32" ? 1 : undefined)
    .filter(([, , commands]) => !commands.some(runs));
  if (missing.length === 0) return undefined;
  const how =
    HOW_TO_INSTALL[process.platform] ??
    `on Debian or Ubuntu: sudo apt-get install ${missing.map(([, name]) => name).join(" ")}`;
  return `it needs ${missing.map(([name]) => name).join(" and ")} (${how})`;
}

/** Removes `folder` unless it was made from `inputs`. */
function keepIfMadeFrom(folder: string, inputs: (string | Buffer | undefined)[]): void {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(input ?? "").update("\0");
  const [path, digest] = [`${folder}/inputs.sha256`, hash.digest("hex")];
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, digest);
}

function sources(): Buffer[] {
  return ["native-oracle", "examples"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => /\.(h|cpp|cmake)$/.test(path))
    .sort()
    .map((path) => readFileSync(path));
}

/** Runs cmake-js and shows its progress. Gives the cause if it fails. */
async function cmakeJs(...args: string[]): Promise<string | undefined> {
  const program = createRequire(import.meta.url).resolve("cmake-js/bin/cmake-js");
  const child = spawn(process.execPath, [program, ...args, `--out=${OUT}`]);
  const lines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      lines.push(line);
      const notice = /^-- qmath3d: (.*)/.exec(line);
      const step = /^(\[.*?\]) Linking .*?([^/\\]+)\.node/.exec(line);
      if (notice) console.error(notice[1]);
      else if (step) console.error(`${step[1]} Built the oracle's ${step[2]}.`);
    });
  }
  if ((await new Promise((resolve) => child.on("close", resolve))) === 0) return undefined;
  writeFileSync(LOG, lines.join("\n"));
  const cause = lines.find((line) => /error/i.test(line)) ?? lines.at(-1);
  return `it did not build (${cause?.trim()}; ${LOG} has the rest)`;
}

// Configuring every time finds a Qt that was installed or removed since the last build.
async function build(qt: string): Promise<string | undefined> {
  const options = [
    `--CDQMATH3D_USE_QT=${qt}`,
    `--CDQMATH3D_BENCHMARK=${Number(process.argv.includes("--benchmark"))}`,
  ];
  return (
    (await cmakeJs("configure", ...options)) ??
    (await cmakeJs("build", `--parallel=${availableParallelism()}`, ...options))
  );
}

function leaveOut(what: string, cause: string): void {
  if (QMATH3D_REQUIRE_QT || !process.argv.includes("--optional")) {
    console.error(`${what} is required here, but ${cause}.`);
    process.exit(2);
  }
  console.error(`${what} is left out, since ${cause}. Qt's recorded answers still judge.`);
  // What an earlier build left would judge in its place.
  rmSync(ADDONS, { recursive: true, force: true });
}

async function main(): Promise<string | undefined> {
  const missing = missingTools();
  if (missing) return missing;
  if (!existsSync(OUT)) console.error("Building the oracle: about half a minute for each Qt.");
  // CMake would keep its first compiler, and the addons of a Qt that is not asked for this time.
  keepIfMadeFrom(OUT, [CXX, CXXFLAGS, LDFLAGS]);
  keepIfMadeFrom(ADDONS, [...sources(), fetchedReleases().join()]);
  const cause = await build(QMATH3D_USE_QT || "1");
  if (!cause || !/qt\d|server-/.test(readFileSync(LOG, "utf8"))) return cause;
  leaveOut("Real Qt", cause);
  return build("0");
}

function fetchedReleases(): string[] {
  return existsSync("build/qt") ? readdirSync("build/qt") : [];
}

const cause = await main();
if (cause) leaveOut("The C++ oracle", cause);
