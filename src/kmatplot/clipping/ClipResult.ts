/** What clipping did to a shape. */
export enum ClipResult {
  /** Nothing of it is inside. */
  Rejected = 0,
  /** Part of it is inside. */
  Clipped = 1,
  /** All of it is inside. */
  Accepted = 2,
}

/**
 * What the short forms of `clipPoly2` and `clipPoly3` return.
 *
 * @typeParam Point - The class of the vertices.
 */
export interface ClippedPolygon<Point> {
  /** What clipping did. */
  result: ClipResult;
  /** The vertices that are left, as new objects: all if Accepted, and none if Rejected. */
  points: Point[];
  /** For each vertex, whether to draw the edge from it to the next. */
  edges: boolean[];
}
