import { quaternionAlgebra } from "./algebra";
import { withQuaternionPage } from "./documented";
import { matrix3x3Arithmetic } from "./matrix3x3";
import { quaternionRotations } from "./rotations";
import { quaternionStructs } from "./structs";

export const quaternions = withQuaternionPage([
  ...quaternionAlgebra,
  ...quaternionRotations,
  ...quaternionStructs,
  ...matrix3x3Arithmetic,
]);
