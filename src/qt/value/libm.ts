// The float functions of the C library that this release was measured on.
import { LIBM_ROUNDS_CORRECTLY } from "#release";
import * as correct from "../../numeric/correctFloats";
import { correctLog10Float, looseLog10Float } from "../../numeric/exponentFloat";
import * as loose from "../../numeric/fdlibm";

export const tanFloat = LIBM_ROUNDS_CORRECTLY ? correct.tanFloat : loose.tanFloat;
export const asinFloat = LIBM_ROUNDS_CORRECTLY ? correct.asinFloat : loose.asinFloat;
export const acosFloat = LIBM_ROUNDS_CORRECTLY ? correct.acosFloat : loose.acosFloat;
export const atanFloat = LIBM_ROUNDS_CORRECTLY ? correct.atanFloat : loose.atanFloat;
export const atan2Float = LIBM_ROUNDS_CORRECTLY ? correct.atan2Float : loose.atan2Float;
export const log10Float = LIBM_ROUNDS_CORRECTLY ? correctLog10Float : looseLog10Float;
