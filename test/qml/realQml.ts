// Runs JavaScript in real QML: Debian 12's runners, and those that `npm run fetch:qt` unpacks.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { BUILDS } from "../../spec/core/releases";
import { run } from "../support/command";
import { WITH_QUICK_3D, type Release } from "./members";

/** The command that starts the release's `qml`, if there is one. */
function runner(release: Release): string[] | undefined {
  const root = resolve("build/qt", release);
  const fetched = [`${root}/lib/qt6/bin/qml`, `${root}/bin/qml`].find(existsSync);
  if (fetched) return [`${root}/run`, fetched];
  const installed = `/usr/lib/qt${release[0]}/bin/qml`;
  return existsSync(installed) ? [installed] : undefined;
}

function start(release: Release, argument: string, folder: string) {
  const [program, ...rest] = [...runner(release)!, argument];
  const result = run(program, rest, {
    timeout: 600000,
    env: {
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
      LC_ALL: "C.UTF-8",
      QML_DISABLE_DISK_CACHE: "1",
      QT_FORCE_STDERR_LOGGING: "1",
      QT_LOGGING_TO_CONSOLE: "1",
      QT_QPA_PLATFORM: "offscreen",
    },
  });
  if (result.error) throw new Error(`QML ${release} did not run: ${result.error.message}`);
  return result;
}

/** The runner's full version, or undefined if there is none of that release. */
export function qmlVersion(release: Release): string | undefined {
  const command = runner(release);
  if (!command) return undefined;
  // Older runners have no --version, and a fetched build is the one that was asked for.
  if (command.length > 1) return BUILDS[release].version;
  const version = /\d+\.\d+\.\d+/.exec(start(release, "--version", tmpdir()).stdout)?.[0];
  return version?.startsWith(`${release}.`) ? version : undefined;
}

/** What the function `run` of `script` returns. It is given an item with a vector3d `position`. */
export function runInQml(script: string, release: Release): string[] {
  const folder = mkdtempSync(join(tmpdir(), "qmath3d-qml-"));
  try {
    writeFileSync(join(folder, "script.js"), script);
    writeFileSync(
      join(folder, "main.qml"),
      `import QtQuick 2.0
      ${WITH_QUICK_3D.includes(release) ? "import QtQuick3D" : ""}
      import "script.js" as Script
      QtObject {
        id: item
        property vector3d position
        Component.onCompleted: {
          try { console.log("answers: " + JSON.stringify(Script.run(item))); } finally { Qt.quit(); }
        }
      }`,
    );
    const { stderr } = start(release, join(folder, "main.qml"), folder);
    const answers = /^qml: answers: (.*)$/m.exec(stderr);
    if (!answers) throw new Error(`QML ${release} gave no answers: ${stderr.slice(-2000)}`);
    return JSON.parse(answers[1]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
