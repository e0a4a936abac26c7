import type { Operation } from "../core/model";
import { polygonClipping } from "./clipping/clipPolygons";
import { segmentClipping } from "./clipping/clipSegments";
import { coordinates } from "./coord/coordinates";
import { fillOperations } from "./fill/fills";
import { polygonOperations } from "./geometry/polygons";
import { matrixOperations } from "./matrix/matrices";
import { projection2DOperations } from "./projection/projection2D";
import { projection3DOperations } from "./projection/projection3D";
import { shortForms } from "./projection/shortForms";
import { interpolations } from "./shading/interpolation";
import { lighting } from "./shading/lighting";

export const kmatplotOperations: Operation[] = [
  ...coordinates,
  ...fillOperations,
  ...lighting,
  ...interpolations,
  ...segmentClipping,
  ...polygonClipping,
  ...polygonOperations,
  ...shortForms,
  ...matrixOperations,
  ...projection2DOperations,
  ...projection3DOperations,
];
