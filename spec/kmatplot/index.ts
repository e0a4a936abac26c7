import type { Operation } from "../core/model";
import { polygonClipping } from "./clipping/clipPolygons";
import { segmentClipping } from "./clipping/clipSegments";
import { coordinates } from "./coord/coordinates";
import { fillOperations } from "./fill/fills";
import { lighting } from "./shading/lighting";
import { matrixOperations } from "./matrix/matrices";
import { polygonOperations } from "./geometry/polygons";
import { projection2DOperations } from "./projection/projection2D";
import { projection3DOperations } from "./projection/projection3D";

export const kmatplotOperations: Operation[] = [
  ...coordinates,
  ...fillOperations,
  ...lighting,
  ...segmentClipping,
  ...polygonClipping,
  ...polygonOperations,
  ...matrixOperations,
  ...projection2DOperations,
  ...projection3DOperations,
];
