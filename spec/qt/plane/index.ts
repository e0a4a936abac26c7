import { enums } from "./enums";
import { fuzzyTransform } from "./fuzzyTransform";
import { lineGeometry } from "./lineGeometry";
import { lines } from "./lines";
import { marginOperations } from "./margins";
import { points } from "./points";
import { polygons } from "./polygons";
import { rectAreas } from "./rectAreas";
import { rectMoves } from "./rectMoves";
import { rects } from "./rects";
import { sizes } from "./sizes";

export const plane = [
  ...points,
  ...sizes,
  ...marginOperations,
  ...rects,
  ...rectMoves,
  ...rectAreas,
  ...lines,
  ...lineGeometry,
  ...polygons,
  fuzzyTransform,
  enums,
];
