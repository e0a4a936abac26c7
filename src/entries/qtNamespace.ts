/**
 * C++'s `Qt` namespace.
 *
 * @module
 */
export * from "../qt/value/enums";
