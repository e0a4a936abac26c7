// Generated from src/releases by "npm run generate".

/** The Qt releases that the spec describes, oldest first. */
export const RELEASES = [
  "4.8",
  "5.6",
  "5.9",
  "5.12",
  "5.15",
  "6.4",
  "6.5",
  "6.6",
  "6.7",
  "6.8",
  "6.9",
  "6.10",
  "6.11",
  "6.12",
] as const;

export const DEFAULT_RELEASE: (typeof RELEASES)[number] = "6.8";

/** The real Qt that each release was measured on. */
export const BUILDS = {
  "4.8": { version: "4.8.7", from: "conda-forge", package: "qt", glibc: "2.36" },
  "5.6": { version: "5.6.2", from: "conda-forge", package: "qt", glibc: "2.36" },
  "5.9": { version: "5.9.7", from: "conda-forge", package: "qt", glibc: "2.36" },
  "5.12": { version: "5.12.9", from: "conda-forge", package: "qt", glibc: "2.36" },
  "5.15": { version: "5.15.8", from: "conda-forge", package: "qt-main", glibc: "2.36" },
  "6.4": { version: "6.4.2", from: "conda-forge", package: "qt6-main", glibc: "2.36" },
  "6.5": { version: "6.5.3", from: "conda-forge", package: "qt6-main", glibc: "2.36" },
  "6.6": { version: "6.6.3", from: "conda-forge", package: "qt6-main", glibc: "2.36" },
  "6.7": { version: "6.7.3", from: "conda-forge", package: "qt6-main", glibc: "2.36" },
  "6.8": { version: "6.8.2", from: "Debian", package: "qt6-base-dev", glibc: "2.41" },
  "6.9": { version: "6.9.3", from: "conda-forge", package: "qt6-main", glibc: "2.41" },
  "6.10": { version: "6.10.2", from: "conda-forge", package: "qt6-main", glibc: "2.41" },
  "6.11": { version: "6.11.2", from: "conda-forge", package: "qt6-main", glibc: "2.41" },
  "6.12": { version: "6.12.0", from: "conda-forge", package: "qt6-main", glibc: "2.41" },
};
