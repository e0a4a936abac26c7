import type { Operation } from "../core/model";
import { polygonClipping } from "./clipPolygons";
import { segmentClipping } from "./clipSegments";
import { coordinates } from "./coordinates";
import { fillOperations } from "./fills";
import { lighting } from "./lighting";
import { matrixOperations } from "./matrices";
import { polygonOperations } from "./polygons";
import { projection2DOperations } from "./projection2D";
import { projection3DOperations } from "./projection3D";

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
