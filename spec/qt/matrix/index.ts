import { matrixAlgebra } from "./algebra";
import { fromBuffers } from "./buffers";
import { withMatrixPage } from "./documented";
import { matrixElements } from "./elements";
import { mapping } from "./mapping";
import { projective } from "./projective";
import { matrixTransforms } from "./transforms";

export const matrices = withMatrixPage([
  ...matrixElements,
  ...fromBuffers,
  ...matrixAlgebra,
  ...matrixTransforms,
  ...mapping,
  ...projective,
]);
