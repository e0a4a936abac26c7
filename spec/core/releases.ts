/** The Qt releases that the spec describes, oldest first. */
export const RELEASES = ["4.8", "5.15", "6.4", "6.8", "6.11"] as const;

/** A Qt release that the spec describes. */
export type Release = (typeof RELEASES)[number];

export const DEFAULT_RELEASE: Release = "6.8";

export function since(release: Release): Release[] {
  return RELEASES.slice(RELEASES.indexOf(release));
}

export function before(release: Release): Release[] {
  return RELEASES.slice(0, RELEASES.indexOf(release));
}

export const QT5_ON = since("5.15");
export const QT6 = since("6.4");
export const BEFORE_QT6 = before("6.4");

export const BUILDS = {
  "4.8": { version: "4.8.7", package: "qt", glibc: "2.36" },
  "5.15": { version: "5.15.8", package: "qt-main", glibc: "2.36" },
  "6.4": { version: "6.4.2", package: "qt6-main", glibc: "2.36" },
  "6.8": { version: "6.8.2", package: "qt6-main", glibc: "2.41" },
  "6.11": { version: "6.11.2", package: "qt6-main", glibc: "2.41" },
};
