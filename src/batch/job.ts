import type { QVector2D } from "../qt/vector/QVector2D";
import type { QVector3D } from "../qt/vector/QVector3D";

export type Vector = QVector2D | QVector3D;

/** One call of an array operation, with both ways to carry it out. */
export interface Job<V extends Vector = Vector> {
  /** The public name, for errors. */
  name: string;
  /** Floats in each point, and in each result. */
  size: 2 | 3;
  resultSize: 1 | 2 | 3;
  /**
   * The first is an array. Each other is an array of the same length, or one vector for all points.
   */
  operands: (Float32Array | V)[];
  /** The kernel of assembly/, and the numbers that it reads. */
  kernel: string;
  parameters?: number[];
  /** The same for one point, through the classes. It may change the first, and keeps none. */
  scalar(...vectors: V[]): V | number;
}
