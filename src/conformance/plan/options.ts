// The checks of the options of a run.
import { RELEASES, type Release } from "../../../spec/core/releases";
import { CannotRun } from "../errors";
import { nearestRelease } from "./nearestRelease";

export const DEFAULT_SEED = 1;

export function checkRelease(release: string): Release {
  if ((RELEASES as readonly string[]).includes(release)) return release as Release;
  const nearest = nearestRelease(release);
  if (nearest) throw new CannotRun(`${nearest.note} Ask for the release "${nearest.release}".`);
  throw new CannotRun(
    `"${release}" is not a Qt release that the spec describes. The releases are: ${RELEASES.join(", ")}`,
  );
}

export function checkWhole(name: string, value: number, largest = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= 0 && value <= largest) return value;
  throw new CannotRun(`${name} must be a whole number from 0 to ${largest}.`);
}
