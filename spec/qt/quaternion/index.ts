import { quaternionAlgebra } from "./algebra";
import { matrix3x3Arithmetic } from "./matrix3x3";
import { quaternionRotations } from "./rotations";
import { quaternionStructs } from "./structs";

export const quaternions = [
  ...quaternionAlgebra,
  ...quaternionRotations,
  ...quaternionStructs,
  ...matrix3x3Arithmetic,
];
