// What differs between releases, and where an entry can't have a release's bits.
import { before, since, type Range, type Release } from "./releases";

interface ChangeSource {
  /** What is so from that release on, and how it was before. */
  says: string;
  /** The signatures of all the operations whose results it changes. */
  affects: RegExp;
  /** A call as a user writes it, and the text of its result before the change and after it. */
  example: [call: string, before: string, after: string];
}

/** One way in which a release differs from the one before it. */
export interface Change extends ChangeSource {
  release: Release;
  before: Range;
  since: Range;
}

export function change(release: Release, source: ChangeSource): Change {
  return { ...source, release, before: before(release), since: since(release) };
}

/** Input on which some releases are not checked, or not followed. The page on exactness lists these. */
export interface Gap {
  releases: Range;
  /** The operations and the input concerned, what the entry does there, and why. */
  says: string;
}
