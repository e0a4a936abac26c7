import { matrixAlgebra } from "./algebra";
import { matrixElements } from "./elements";
import { mapping } from "./mapping";
import { matrixTransforms } from "./transforms";

export const matrices = [...matrixElements, ...matrixAlgebra, ...matrixTransforms, ...mapping];
