// The `Qt` object of the Qt 5 and 6 entries.
export * as Qt from "./qtNamespace";
