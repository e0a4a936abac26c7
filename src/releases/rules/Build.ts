/** The real Qt that a release's rules were measured on, and that `npm run fetch:qt` gets. */
export interface Build {
  /** Its full version. */
  readonly version: string;
  /** Its package on conda-forge. */
  readonly package: string;
  /** The C library that it ran on. From 2.41, glibc rounds tanf and the inverse functions correctly. */
  readonly glibc: "2.36" | "2.41";
}
