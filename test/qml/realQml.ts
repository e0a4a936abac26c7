// Runs JavaScript in real QML: Debian 12's runners, and those that `npm run fetch:qt` unpacks.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { run } from "../support/command";
import type { Release } from "./members";

function runner(release: Release) {
  if (release === "5.15" || release === "6.4")
    return { command: [`/usr/lib/qt${release[0]}/bin/qml`], env: {} };
  const root = resolve("build/qt", release);
  const lib = `${root}/usr/lib/x86_64-linux-gnu`;
  const loader = [`${lib}/ld-linux-x86-64.so.2`, "--library-path", `${lib}:${lib}/libproxy`];
  return {
    command: [...loader, `${root}/usr/lib/qt6/bin/qml`],
    env: { QML_IMPORT_PATH: `${lib}/qt6/qml`, QT_PLUGIN_PATH: `${lib}/qt6/plugins` },
  };
}

function start(release: Release, args: string[], folder = tmpdir()) {
  const { command, env } = runner(release);
  const [program, ...rest] = [...command, ...args];
  const result = run(program, rest, {
    timeout: 600000,
    env: {
      ...env,
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
      LC_ALL: "C.UTF-8",
      QML_DISABLE_DISK_CACHE: "1",
      QT_FORCE_STDERR_LOGGING: "1",
      QT_QPA_PLATFORM: "offscreen",
    },
  });
  if (result.error) throw new Error(`QML ${release} did not run: ${result.error.message}`);
  return result;
}

/** The runner's full version, or undefined if there is none of that release. */
export function qmlVersion(release: Release): string | undefined {
  if (!existsSync(runner(release).command.at(-1)!)) return undefined;
  const version = /\d+\.\d+\.\d+/.exec(start(release, ["--version"]).stdout)?.[0];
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
      import "script.js" as Script
      QtObject {
        id: item
        property vector3d position
        Component.onCompleted: {
          try { console.log("answers: " + JSON.stringify(Script.run(item))); } finally { Qt.quit(); }
        }
      }`,
    );
    const { stderr } = start(release, [join(folder, "main.qml")], folder);
    const answers = /^qml: answers: (.*)$/m.exec(stderr);
    if (!answers) throw new Error(`QML ${release} gave no answers: ${stderr.slice(-2000)}`);
    return JSON.parse(answers[1]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
