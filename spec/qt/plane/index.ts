import { points } from "./points";
import { rects } from "./rects";

export const plane = [...points, ...rects];
