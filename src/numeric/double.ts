// The C library's double functions. The engine's own differ from glibc's and from each other's, so
// these are built from the operations that IEEE 754 fixes.
export { hypotDouble } from "./hypotDouble";
export { acosDouble, asinDouble, atan2Double, atanDouble } from "./inverseTrigDouble";
export { cosDouble, sinDouble, tanDouble } from "./trigDouble";
export { expDouble, log10Double, log2Double, logDouble, powDouble } from "./exponentDouble";
