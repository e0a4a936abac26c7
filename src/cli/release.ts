import { RELEASES, type Release } from "../../spec/core/releases";
import { nearestRelease } from "../conformance/plan/nearestRelease";
import { checkRelease } from "../conformance/plan/options";

/** The release that `--qt` means. For any version but a release's own name, it says which it took. */
export function releaseOf(qt: string): Release {
  const nearest = RELEASES.includes(qt as Release) ? undefined : nearestRelease(qt);
  if (!nearest) return checkRelease(qt);
  console.error(nearest.note);
  return nearest.release;
}
