// Which entry serves a version of Qt, such as 6.2 or 5.15.2.
import { BUILDS, RELEASES, type Release } from "../../../spec/core/releases";

export interface Nearest {
  release: Release;
  /** Says which entry that is, and whether this version was measured. */
  note: string;
}

/** The nearest release of the same major version, or the later of two. Other text gives none. */
export function nearestRelease(version: string): Nearest | undefined {
  const [, major, minor] = /^(\d)\.(\d{1,2})(\.\d{1,2})?$/.exec(version) ?? [];
  const gap = (release: Release): number => Math.abs(Number(release.slice(2)) - Number(minor));
  const [release] = RELEASES.filter((candidate) => candidate[0] === major)
    .reverse()
    .sort((a, b) => gap(a) - gap(b));
  if (!release) return undefined;
  const [entry, measured] = [`qmath3d/qt${release}`, BUILDS[release].version];
  if (version === measured)
    return {
      release,
      note: `Qt ${version} has the entry ${entry}, which was measured on that very version.`,
    };
  const which = gap(release) === 0 ? "Its entry" : "The nearest entry";
  return {
    release,
    note: `Qt ${version} was not measured. ${which} is ${entry}, measured on ${measured}, and some results may differ.`,
  };
}
