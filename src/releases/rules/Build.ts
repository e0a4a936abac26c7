/** The real Qt that a release's rules were measured on, and that `npm run fetch:qt` gets. */
export interface Build {
  /** Its full version. */
  readonly version: string;
  /** Where to get it. Debian is Debian 13. */
  readonly from: "conda-forge" | "Debian";
  /** Its package there. */
  readonly package: string;
  /** The C library that it ran on. From 2.41, glibc rounds tanf and the inverse functions correctly. */
  readonly glibc: "2.36" | "2.41";
}
