import { quaternionAlgebra } from "./algebra";
import { quaternionRotations } from "./rotations";

export const quaternions = [...quaternionAlgebra, ...quaternionRotations];
