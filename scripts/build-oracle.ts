// Builds the oracle addons into build/oracle. QMATH3D_USE_QT=0 hides any installed Qt from CMake.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";

function runs(command: string): boolean {
  return spawnSync(`${command} --version`, { shell: true }).status === 0;
}

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

const tools: [name: string, debianPackage: string, commands: string[]][] = [
  ["CMake", "cmake", ["cmake"]],
  ["a C++17 compiler", "g++", process.env.CXX ? [process.env.CXX] : ["c++", "g++", "clang++"]],
  ["make or Ninja", "make", ["make", "ninja"]],
];
const missing = tools.filter(([, , commands]) => !commands.some(runs));
if (missing.length > 0) {
  stop(
    `The oracle needs ${missing.map(([name]) => name).join(" and ")}.\n` +
      `On Debian or Ubuntu: sudo apt-get install ${missing.map(([, name]) => name).join(" ")}\n` +
      "On macOS: xcode-select --install && brew install cmake",
  );
}

const cmakeJs = createRequire(import.meta.url).resolve("cmake-js/bin/cmake-js");
const options = ["--out=build/oracle", `--CDQMATH3D_USE_QT=${process.env.QMATH3D_USE_QT ?? 1}`];

if (!existsSync("build/oracle"))
  console.error("Building the oracle, which takes a few minutes for each Qt.");
// Configuring every time finds a Qt that was installed or removed since the last build.
for (const step of [["configure"], ["build", `--parallel=${availableParallelism()}`]]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cmakeJs, ...step, ...options], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) stop(`${stdout}${stderr}\nThe oracle did not build.`);
}
