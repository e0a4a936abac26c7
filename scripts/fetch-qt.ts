// Unpacks Qt 6.8 and 6.11 from Debian's later suites into build/qt, where the oracle finds them.
// apt runs on a state of its own, so the system's packages and sources stay as they are.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";

const WANTED = [
  { release: "6.8", suite: "trixie", required: true },
  // This suite still moves, and will leave 6.11 behind.
  { release: "6.11", suite: "forky", required: false },
];

const PACKAGES = [
  "qt6-base-dev",
  "qml-qt6",
  "qml6-module-qtquick",
  "qml6-module-qtqml-workerscript",
  "qt6-qpa-plugins",
];

/** The C headers must be those of the machine's own compiler. The others are large and unused. */
const LEFT_OUT =
  /^(libc6-dev|libc-dev-bin|linux-libc-dev|libcrypt-dev|libllvm|libz3|mesa-|libgl1-mesa-dri|perl|libperl|fonts-)/;

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

function run(command: string, ...args: string[]): string {
  return execFileSync(command, args, { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
}

/** Where this machine gets Debian's main archive. */
function mirror(): string {
  if (process.platform !== "linux" || process.arch !== "x64" || !existsSync(KEYRING))
    throw new Error("it needs x86-64 Linux, with apt and the package debian-archive-keyring");
  const found =
    process.env.DEBIAN_MIRROR ??
    /^'(\S+\/debian)\/+dists\/[a-z]+\/InRelease'/m.exec(
      run("apt-get", "update", "--print-uris"),
    )?.[1];
  if (!found) throw new Error("apt has no Debian source here; set DEBIAN_MIRROR to a mirror's URL");
  return found;
}

function aptOptions(work: string, suite: string): string[] {
  for (const folder of ["lists/partial", "archives/partial", "empty"])
    mkdirSync(`${work}/${folder}`, { recursive: true });
  writeFileSync(`${work}/status`, "");
  writeFileSync(`${work}/sources.list`, `deb [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`);
  return [
    `Dir::State=${work}`,
    `Dir::State::status=${work}/status`,
    `Dir::Cache=${work}`,
    `Dir::Etc::sourcelist=${work}/sources.list`,
    `Dir::Etc::sourceparts=${work}/empty`,
    `Dir::Etc::preferences=${work}/status`,
    `Dir::Etc::preferencesparts=${work}/empty`,
    "Acquire::Languages=none",
    "Acquire::Retries=3",
  ].flatMap((option) => ["-o", option]);
}

/** Gives the version that it fetched. `root` appears whole or not at all. */
function fetchInto(root: string, release: string, suite: string): string {
  const work = mkdtempSync(`${root}-partial-`);
  try {
    const options = aptOptions(work, suite);
    // The system's hooks would act on the system's own caches.
    writeFileSync(`${work}/apt.conf`, "#clear APT::Update;\n#clear DPkg;\n");
    options.push("-c", `${work}/apt.conf`);
    run("apt-get", ...options, "update", "--error-on=any");
    const version = /^Version: ([\d.]+)/m.exec(
      run("apt-cache", ...options, "show", PACKAGES[0]),
    )?.[1];
    if (!version?.startsWith(`${release}.`)) throw new Error(`${suite} now has Qt ${version}`);
    const flags = ["--yes", "--download-only", "--no-install-recommends"];
    run("apt-get", ...options, "install", ...flags, ...PACKAGES);
    for (const name of readdirSync(`${work}/archives`)) {
      if (name.endsWith(".deb") && !LEFT_OUT.test(name))
        run("dpkg", "-x", `${work}/archives/${name}`, `${work}/root`);
    }
    renameSync(`${work}/root`, root);
    return version;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

mkdirSync("build/qt", { recursive: true });
for (const { release, suite, required } of WANTED) {
  const root = resolve("build/qt", release);
  try {
    console.log(
      existsSync(root)
        ? `Qt ${release} is in build/qt/${release} already.`
        : `Qt ${fetchInto(root, release, suite)} is now in build/qt/${release}.`,
    );
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    console.error(`Qt ${release} was not fetched: ${stderr?.trim() || message}`);
    if (required) process.exitCode = 2;
  }
}
