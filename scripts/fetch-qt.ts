// Gets real builds of Qt into build/qt, where the oracle finds them: npm run fetch:qt -- 5.12 6.10
// `all` names every release. With no argument it gets those that CI runs and Debian 12 lacks.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { BUILDS, RELEASES, type Release } from "../spec/core/releases";
import type { Build } from "../src/releases/rules/Build";
import { unpack } from "./fetch/debian";
import { causeOf, run } from "./fetch/run";

const USUAL = ["4.8", "6.8", "6.12"];

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

const DEBIAN_LIB = "usr/lib/x86_64-linux-gnu";
const DEBIAN_QML = [
  "qml-qt6",
  "qml6-module-qtquick",
  "qml6-module-qtquick3d",
  "qml6-module-qtqml-workerscript",
  "qt6-qpa-plugins",
];

// Each of these two fills `prefix` with bin, include and lib, and gives the start of a command line
// that runs a program on those libraries.

function fromDebian(prefix: string, { package: name, version }: Build): string {
  unpack(prefix, [name, ...DEBIAN_QML], version);
  symlinkSync("usr/lib/qt6/bin", `${prefix}/bin`);
  symlinkSync("usr/include/x86_64-linux-gnu", `${prefix}/include`);
  symlinkSync(DEBIAN_LIB, `${prefix}/lib`);
  const paths = 'QML_IMPORT_PATH="$here/lib/qt6/qml" QT_PLUGIN_PATH="$here/lib/qt6/plugins"';
  return `${paths} exec "$here/lib/ld-linux-x86-64.so.2" --library-path "$here/lib:$here/lib/libproxy"`;
}

function fromConda(prefix: string, { package: name, version, glibc }: Build): string {
  const channel = ["--override-channels", "--channel", "conda-forge"];
  run("micromamba", "create", "--yes", "--prefix", prefix, ...channel, `${name}=${version}`);
  // The older C library is Debian 12's own.
  if (glibc === "2.36") return 'LD_LIBRARY_PATH="$here/lib" exec';
  if (!existsSync(`build/qt/libc-${glibc}`))
    unpack(resolve(`build/qt/libc-${glibc}`), ["libc6"], glibc);
  const libc = `$here/../libc-${glibc}/${DEBIAN_LIB}`;
  return `exec "${libc}/ld-linux-x86-64.so.2" --library-path "${libc}:$here/lib"`;
}

function demandMicromamba(): void {
  try {
    run("micromamba", "--version");
  } catch {
    stop(
      "Fetching Qt needs micromamba on the PATH. It is one file, and its guide says how to install it:\n" +
        "https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html",
    );
  }
}

function fetch(release: Release): string {
  const build = BUILDS[release] as Build;
  const prefix = resolve("build/qt", release);
  // The launcher is written last, so a folder without one is not whole.
  if (existsSync(`${prefix}/run`)) return `Qt ${release} is in build/qt/${release} already.`;
  if (build.from === "conda-forge") demandMicromamba();
  console.log(`Fetching Qt ${build.version}, which takes up to two minutes and 1.1 GB.`);
  rmSync(prefix, { recursive: true, force: true });
  const start = (build.from === "Debian" ? fromDebian : fromConda)(prefix, build);
  writeFileSync(`${prefix}/run`, `#!/bin/sh\nhere=\${0%/*}\n${start} "$@"\n`, { mode: 0o755 });
  return `Qt ${build.version} is now in build/qt/${release}.`;
}

const given = process.argv.slice(2);
const wanted = given.includes("all") ? RELEASES : given.length > 0 ? given : USUAL;
const unknown = wanted.find((name) => !Object.hasOwn(BUILDS, name));
if (unknown) stop(`There is no release ${unknown}. Name "all", or some of ${RELEASES.join(", ")}.`);
if (process.platform !== "linux" || process.arch !== "x64")
  stop("Fetching Qt needs x86-64 Linux, the platform whose bits the package follows.");

mkdirSync("build/qt", { recursive: true });
for (const release of wanted as Release[]) {
  try {
    console.log(fetch(release));
  } catch (error) {
    console.error(`Qt ${release} was not fetched: ${causeOf(error)}`);
    process.exitCode = 2;
  }
}
