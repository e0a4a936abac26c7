import { algebra } from "./algebra";
import { elements } from "./elements";
import { mappings } from "./mapping";
import { quads } from "./quads";
import { steps } from "./steps";

export const transforms = [...elements, ...steps, ...algebra, ...mappings, ...quads];
