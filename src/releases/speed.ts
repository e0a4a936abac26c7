import { RELEASE } from "#release";

/** Whether `projectedRotate` divides the sine by the distance, rather than each product with it. */
export const PROJECTION_DIVIDES_SINE: boolean = RELEASE >= 608;

/** Whether a NaN in the sine of the Euler pitch takes its sign from z before y. */
export const EULER_NAN_FROM_Z: boolean = RELEASE >= 608;
