// Finds clang, the user's compiler, and the one Qt that serves both.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Release } from "../../../spec/core/releases";
import { CannotRun } from "../../conformance/errors";
import { nearestRelease } from "../../conformance/plan/nearestRelease";
import { execute, isInstalled } from "../processes";

export interface InstalledQt {
  version: string;
  /** The entry that has its arithmetic. */
  release: Release;
  headers: string;
  libraries?: string;
}

export interface Toolchain {
  clang: string;
  compiler: string;
  qt: InstalledQt;
  /** The user's flags, then those that find Qt. */
  flags: string[];
}

const MULTIARCH = "x86_64-linux-gnu";
const HEADER_FOLDERS = ["qt6", `${MULTIARCH}/qt6`, "qt5", `${MULTIARCH}/qt5`, "qt", "qt4", ""];
const LIBRARY_FOLDERS = [`lib/${MULTIARCH}`, "lib64", "lib"];

export function findClang(given?: string): string {
  const numbered = Array.from({ length: 17 }, (_, i) => `clang++-${30 - i}`);
  const clang = given ?? ["clang++", ...numbered].find(isInstalled);
  if (clang) return clang;
  throw new CannotRun("port needs clang 14 or later. On Debian or Ubuntu: apt install clang");
}

/** The version of the Qt whose module folders are in `headers`. */
function versionIn(headers: string): string | undefined {
  for (const name of ["qconfig.h", "qconfig-64.h", "qtcore-config.h", "qglobal.h"]) {
    const path = join(headers, "QtCore", name);
    const text = existsSync(path) ? readFileSync(path, "latin1") : "";
    const found = /#\s*define QT_VERSION_STR\s+"([\d.]+)"/.exec(text);
    if (found) return found[1];
  }
  return undefined;
}

export function libraryName({ version }: InstalledQt, module: string): string {
  return `libQt${version[0] === "4" ? "" : version[0]}${module}.so`;
}

function qtAt(headers: string, libraryFolders: string[]): InstalledQt[] {
  const version = versionIn(headers);
  const release = version && nearestRelease(version)?.release;
  if (!release) return [];
  const qt = { version, release, headers };
  const libraries = libraryFolders.find((at) => existsSync(join(at, libraryName(qt, "Gui"))));
  return [{ ...qt, libraries }];
}

function qtsUnder(prefix: string): InstalledQt[] {
  return [prefix, join(prefix, "usr")].flatMap((root) => {
    const libraries = LIBRARY_FOLDERS.map((folder) => join(root, folder));
    return HEADER_FOLDERS.flatMap((folder) => qtAt(join(root, "include", folder), libraries));
  });
}

async function installedQts(): Promise<InstalledQt[]> {
  const found: InstalledQt[] = [];
  for (const qmake of ["qmake6", "qmake", "qmake-qt5"].filter(isInstalled)) {
    const answers = (await execute(qmake, ["-query"])).stdout.toString();
    const folder = (key: string): string =>
      new RegExp(`^${key}:(.*)$`, "m").exec(answers)?.[1] ?? "";
    found.push(...qtAt(folder("QT_INSTALL_HEADERS"), [folder("QT_INSTALL_LIBS")]));
  }
  return [...found, ...["/usr", "/usr/local"].flatMap(qtsUnder)];
}

/** Takes the folders of a Qt out of the flags, so that no second Qt can be mixed in. */
function withoutQt(flags: string[]): { rest: string[]; headers?: string } {
  const rest: string[] = [];
  let headers: string | undefined;
  for (let i = 0; i < flags.length; i++) {
    const [, option, joined] = /^(-I|-isystem)(.*)$/s.exec(flags[i]) ?? [];
    const folder = option && (joined || flags[i + 1]);
    const root = folder && [folder, resolve(folder, "..")].find(versionIn);
    if (!root || (root !== folder && !/\/Qt\w+\/?$/.test(folder))) rest.push(flags[i]);
    else {
      headers = resolve(root);
      if (!joined) i++;
    }
  }
  return { rest, headers };
}

async function findQt(release?: Release, prefix?: string, headers?: string): Promise<InstalledQt> {
  const above = headers ? ["..", "../..", "../../.."].map((up) => resolve(headers, up)) : [];
  const named = above.flatMap(qtsUnder).filter((qt) => qt.headers === headers);
  const all = prefix ? qtsUnder(resolve(prefix)) : [...named, ...(await installedQts())];
  const qt = all.find((one) => !release || one.release === release);
  if (qt) return qt;
  const wanted = `Qt${release ? ` ${release}` : ""}`;
  const versions = [...new Set(all.map(({ version }) => version))].join(" and ");
  const found = versions && `, only ${versions}`;
  throw new CannotRun(
    prefix
      ? `${prefix} holds no headers of ${wanted}${found}. --qt-prefix takes the folder above include and lib.`
      : `Found no ${wanted}${found}. Install it (on Debian or Ubuntu: apt install qt6-base-dev, or qtbase5-dev), or give --qt-prefix.`,
  );
}

export interface ToolchainOptions {
  release?: Release;
  qtPrefix?: string;
  clang?: string;
  flags: string[];
}

/** Flags under which C++'s numbers are not those that the translation and the package assume. */
const OTHER_NUMBERS = /^-(ffast-math|Ofast|funsigned-char|m32|mfpmath=387|fsingle-precision-const)/;

export async function findToolchain(options: ToolchainOptions): Promise<Toolchain> {
  const odd = options.flags.find((flag) => OTHER_NUMBERS.test(flag));
  if (odd) throw new CannotRun(`${odd} changes C++'s arithmetic, so no port can follow it.`);
  const clang = findClang(options.clang);
  const { rest, headers } = withoutQt(options.flags);
  const qt = await findQt(options.release, options.qtPrefix, headers);
  const modules = readdirSync(qt.headers).filter((name) => /^Qt\w+$/.test(name));
  const folders = ["", ...modules].flatMap((name) => ["-isystem", join(qt.headers, name)]);
  // qmake and CMake define these, and some of Qt's headers are empty without them.
  const linked = ["Core", "Gui", "Widgets"]
    .filter((name) => modules.includes(`Qt${name}`))
    .map((name) => `-DQT_${name.toUpperCase()}_LIB`);
  return {
    clang,
    compiler: process.env.CXX || (["c++", "g++"].find(isInstalled) ?? clang),
    qt,
    flags: [
      "-std=gnu++17",
      "-fPIC",
      "-DQT_NO_DEBUG",
      "-DNDEBUG",
      ...linked,
      ...rest,
      ...folders,
      "-w",
    ],
  };
}
