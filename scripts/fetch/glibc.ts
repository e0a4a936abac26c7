// Unpacks the C library of Debian 13, on which the newer releases are measured. apt runs on a state
// of its own, so the system's packages and sources stay as they are.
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
const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

/** Where this machine gets Debian's main archive. */
function mirror(): string {
  if (!existsSync(KEYRING))
    throw new Error("its C library comes from Debian, which needs apt and debian-archive-keyring");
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

/** `folder` appears whole or not at all. */
export function fetchGlibc(folder: string, version: string): void {
  if (existsSync(folder)) return;
  const work = mkdtempSync(`${folder}-partial-`);
  try {
    const options = aptOptions(work);
    // The system's hooks would act on the system's own caches.
    writeFileSync(`${work}/apt.conf`, "#clear APT::Update;\n#clear DPkg;\n");
    options.push("-c", `${work}/apt.conf`);
    run("apt-get", ...options, "update", "--error-on=any");
    const flags = ["--yes", "--download-only", "--no-install-recommends"];
    run("apt-get", ...options, "install", ...flags, "libc6");
    const file = readdirSync(`${work}/archives`).find((name) =>
      name.startsWith(`libc6_${version}-`),
    );
    if (!file) throw new Error(`Debian's ${SUITE} no longer has glibc ${version}`);
    run("dpkg", "-x", `${work}/archives/${file}`, `${work}/root`);
    renameSync(`${work}/root/usr/lib/x86_64-linux-gnu`, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
