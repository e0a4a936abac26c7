import { RELEASE } from "#release";

/** Whether the C library rounds tanf, asinf, acosf, atanf and atan2f correctly, as from glibc 2.41. */
export const LIBM_ROUNDS_CORRECTLY: boolean = RELEASE >= 608;
