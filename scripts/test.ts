// `npm test`. Real Qt takes half a minute a release to compile against, so it is used only when
// QMATH3D_USE_QT or QMATH3D_REQUIRE_QT asks for it. Arguments go to Jest.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

if (!process.env.QMATH3D_REQUIRE_QT) process.env.QMATH3D_USE_QT ||= "0";

const jestArguments = process.argv.splice(2, Infinity, "--optional");
await import("./build-oracle");
if (process.env.QMATH3D_USE_QT === "0")
  console.error(
    "The tests that need real Qt are skipped. QMATH3D_USE_QT=1 runs those for which it is at hand.",
  );
const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
const { status } = spawnSync(process.execPath, [jest, ...jestArguments], { stdio: "inherit" });
process.exitCode = status ?? 1;
