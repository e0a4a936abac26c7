// The spec names releases only by ranges, so that a new release is held to what its neighbour is.
import { RELEASES } from "./builds";

export { BUILDS, DEFAULT_RELEASE, RELEASES } from "./builds";

/** A Qt release that the spec describes. */
export type Release = (typeof RELEASES)[number];

declare const RANGE: unique symbol;

/** Releases that come from the functions below. A list written by hand does not have this type. */
export type Range = readonly Release[] & { readonly [RANGE]: true };

function where(isWanted: (release: Release, place: number) => boolean): Range {
  return RELEASES.filter(isWanted) as readonly Release[] as Range;
}

export function since(release: Release): Range {
  return where((_, place) => place >= RELEASES.indexOf(release));
}

export function before(release: Release): Range {
  return where((_, place) => place < RELEASES.indexOf(release));
}

/** The releases that are in both. A range that is not given has them all. */
export function both(a: Range | undefined, b: Range | undefined): Range {
  return where((release) => [a, b].every((range) => range?.includes(release) ?? true));
}

export function outside(range: Range): Range {
  return where((release) => !range.includes(release));
}

export const QT5_ON = since("5.6");
export const QT6 = since("6.4");
export const BEFORE_QT6 = before("6.4");

/** Releases in words, as in "4.8, 5.6 to 6.4". */
export function releasesText(releases: readonly Release[]): string {
  const has = (place: number): boolean => releases.includes(RELEASES[place]);
  return RELEASES.flatMap((first, place) => {
    if (!has(place) || has(place - 1)) return [];
    let last = place;
    while (has(last + 1)) last++;
    return last === place ? first : `${first} to ${RELEASES[last]}`;
  }).join(", ");
}
