// Unpacks packages of Debian 13: its Qt, and the C library on which the newer releases are measured.
// apt runs on a state of its own, so the system's packages and sources stay as they are.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { run } from "./run";

const SUITE = "trixie";

/** The C headers must be those of the machine's own compiler. The others are large and unused. */
const LEFT_OUT =
  /^(libc6-dev|libc-dev-bin|linux-libc-dev|libcrypt-dev|libllvm|libz3|mesa-|libgl1-mesa-dri|perl|libperl|fonts-)/;

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

/** Where this machine gets Debian's main archive. */
function mirror(): string {
  if (!existsSync(KEYRING))
    throw new Error("it needs packages of Debian, and so apt and debian-archive-keyring");
  const found =
    process.env.DEBIAN_MIRROR ??
    /^'(\S+\/debian)\/+dists\/[a-z]+\/InRelease'/m.exec(
      run("apt-get", "update", "--print-uris"),
    )?.[1];
  if (!found) throw new Error("apt has no Debian source here; set DEBIAN_MIRROR to a mirror's URL");
  return found;
}

function aptOptions(work: string): string[] {
  for (const folder of ["lists/partial", "archives/partial", "empty"])
    mkdirSync(`${work}/${folder}`, { recursive: true });
  writeFileSync(`${work}/status`, "");
  writeFileSync(`${work}/sources.list`, `deb [signed-by=${KEYRING}] ${mirror()} ${SUITE} main\n`);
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

/** Unpacks `packages`, of which the first must be at `version`. `root` appears whole or not at all. */
export function unpack(root: string, packages: string[], version: string): void {
  const work = mkdtempSync(`${root}-partial-`);
  try {
    const options = aptOptions(work);
    // The system's hooks would act on the system's own caches.
    writeFileSync(`${work}/apt.conf`, "#clear APT::Update;\n#clear DPkg;\n");
    options.push("-c", `${work}/apt.conf`);
    run("apt-get", ...options, "update", "--error-on=any");
    const flags = ["--yes", "--download-only", "--no-install-recommends"];
    run("apt-get", ...options, "install", ...flags, ...packages);
    const files = readdirSync(`${work}/archives`).filter((name) => name.endsWith(".deb"));
    if (!files.some((name) => name.startsWith(`${packages[0]}_${version}`)))
      throw new Error(`Debian's ${SUITE} no longer has ${packages[0]} ${version}`);
    for (const name of files.filter((file) => !LEFT_OUT.test(file)))
      run("dpkg", "-x", `${work}/archives/${name}`, `${work}/root`);
    renameSync(`${work}/root`, root);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
