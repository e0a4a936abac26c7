// Gets real builds of Qt into build/qt, where the oracle finds them: npm run fetch:qt -- 5.12 6.10
// `all` names every release. With no argument it gets those that CI runs and Debian 12 lacks.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { BUILDS, RELEASES, type Release } from "../spec/core/releases";
import { fetchGlibc } from "./fetch/glibc";
import { causeOf, run } from "./fetch/run";

const USUAL = ["4.8", "6.8", "6.12"];

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

/** A script that runs a program on the libraries of the Qt beside it, and of `glibc` if given. */
function launcher(glibc?: string): string {
  const start = glibc
    ? `exec "$here/../${glibc}/ld-linux-x86-64.so.2" --library-path "$here/../${glibc}:$here/lib"`
    : 'LD_LIBRARY_PATH="$here/lib" exec';
  return `#!/bin/sh\nhere=\${0%/*}\n${start} "$@"\n`;
}

function fetch(release: Release): string {
  const { version, package: name, glibc } = BUILDS[release];
  const prefix = resolve("build/qt", release);
  // The launcher is written last, so a folder without one is not whole.
  if (existsSync(`${prefix}/run`)) return `Qt ${release} is in build/qt/${release} already.`;
  try {
    run("micromamba", "--version");
  } catch {
    stop(
      "Fetching Qt needs micromamba on the PATH. It is one file, and its guide says how to install it:\n" +
        "https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html",
    );
  }
  console.log(`Fetching Qt ${version}, which takes up to two minutes and 1.1 GB.`);
  // Debian 12's own C library is the older of the two.
  const library = glibc === "2.36" ? undefined : `glibc-${glibc}`;
  if (library) fetchGlibc(resolve("build/qt", library), glibc);
  rmSync(prefix, { recursive: true, force: true });
  const channel = ["--override-channels", "--channel", "conda-forge"];
  run("micromamba", "create", "--yes", "--prefix", prefix, ...channel, `${name}=${version}`);
  writeFileSync(`${prefix}/run`, launcher(library), { mode: 0o755 });
  return `Qt ${version} is now in build/qt/${release}.`;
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
