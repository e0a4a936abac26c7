// Entries, scripts and examples import the built entries by name, so that they use what ships.
// These declarations give those names types before anything is built.
declare module "qmath3d" {
  export * from "#qt";
}
declare module "qmath3d/qt*" {
  export * from "#qt";
}
declare module "qmath3d/kmatplot" {
  export * from "#kmatplot";
}
declare module "qmath3d/conformance" {
  export * from "#conformance";
}
