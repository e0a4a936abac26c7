// The C library that this release was measured on.
export { acosFloat, asinFloat, atan2Float } from "../../numeric/correctFloats";
