import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** Runs a script with no tool on the path, in an empty folder, since it may clear `build`. */
function bare(script, args, env = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "qmath3d-bare-"));
  const command = [require.resolve("tsx/cli"), resolve("scripts", script), ...args];
  const options = { cwd, env: { PATH: "/nowhere", ...env }, encoding: "utf8" } as const;
  const { status, stderr } = spawnSync(process.execPath, command, options);
  rmSync(cwd, { recursive: true });
  return [status, stderr];
}

const onLinux = process.platform === "linux" && process.arch === "x64" ? test : test.skip;

onLinux.each([
  ["stops", [], {}, 2],
  ["goes on where it is optional", ["--optional"], {}, 0],
  ["stops in CI even so", ["--optional"], { QMATH3D_REQUIRE_QT: "1" }, 2],
])("with no compiler, the oracle's build says what to install, and %s", (_, args, env, status) => {
  const line = /^.*needs CMake and a C\+\+17 compiler.*apt-get install cmake g\+\+ make.*\n$/;
  expect(bare("build-oracle.ts", args, env)).toEqual([status, expect.stringMatching(line)]);
});

onLinux("fetch:qt says what to install if micromamba is missing", () => {
  expect(bare("fetch-qt.ts", ["5.12"])).toEqual([2, expect.stringContaining("needs micromamba")]);
});

test("fetch:qt lists the releases for any other name", () => {
  expect(bare("fetch-qt.ts", ["6.2"])).toEqual([2, expect.stringContaining("6.4, 6.5")]);
});
