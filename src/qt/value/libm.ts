// The float functions of the C library that this release was measured on.
import { LIBM_ROUNDS_CORRECTLY } from "#release";
import * as correct from "../../numeric/correctFloats";
import * as loose from "../../numeric/fdlibm";

export const tanFloat = LIBM_ROUNDS_CORRECTLY ? correct.tanFloat : loose.tanFloat;
export const asinFloat = LIBM_ROUNDS_CORRECTLY ? correct.asinFloat : loose.asinFloat;
export const acosFloat = LIBM_ROUNDS_CORRECTLY ? correct.acosFloat : loose.acosFloat;
export const atanFloat = LIBM_ROUNDS_CORRECTLY ? correct.atanFloat : loose.atanFloat;
export const atan2Float = LIBM_ROUNDS_CORRECTLY ? correct.atan2Float : loose.atan2Float;
