/** What clipping did to a shape. */
export enum ClipResult {
  /** Nothing of it is inside. */
  Rejected = 0,
  /** Part of it is inside. */
  Clipped = 1,
  /** All of it is inside. */
  Accepted = 2,
}
