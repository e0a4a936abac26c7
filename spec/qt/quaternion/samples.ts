// Rotations that reach each branch of the conversions.
import { Draw } from "../../core/Draw";
import { f } from "../../core/floats";
import { AXES, rowOf, transposed, turnedBy } from "../../core/geometry";
import { vector3D } from "../types";
import { DEFAULT_RELEASE } from "../../core/releases";

/** A third of a turn that takes x to y, y to z and z to x. */
export const CYCLE = [0.5, 0.5, 0.5, 0.5];

/** Fixed inputs, for a branch that random ones reach too seldom to show its every rounding. */
export function several<Args>(count: number, one: (draw: Draw, i: number) => Args): Args[] {
  const draw = new Draw(1, "several", DEFAULT_RELEASE);
  return draw.many(count, (i) => one(draw, i));
}

export function rotation(draw: Draw): number[] {
  return draw.withLength(4, 1);
}

/** The rotation matrix of a unit quaternion. */
export function rowsOf(q: number[]): number[] {
  return [0, 1, 2].flatMap((r) => AXES.map((axis) => f(turnedBy(q, axis)[r])));
}

/** A rotation matrix from which Qt works out the given component first, the scalar being 0. */
export function ledBy(draw: Draw, component: number): number[] {
  const lead = draw.between(0.87, 0.95);
  const q = draw.withLength(3, Math.sqrt(1 - lead * lead));
  q.splice(component, 0, lead);
  return rowsOf(q);
}

/** Three axes: as often those of a rotation as any three vectors. */
export function drawAxes(draw: Draw): [number[], number[], number[]] {
  if (draw.chance(0.5)) return [vector3D.draw(draw), vector3D.draw(draw), vector3D.draw(draw)];
  const columns = transposed(ledBy(draw, draw.integer(0, 3)));
  return [rowOf(columns, 0), rowOf(columns, 1), rowOf(columns, 2)];
}

/** A rotation at or near a pitch of ±90 degrees. */
export function nearGimbalLock(draw: Draw): [number[]] {
  const [a, b] = draw.withLength(2, Math.SQRT1_2);
  const sign = draw.pick([1, -1]);
  const spread = draw.pick([0, 1e-4, 4e-3]);
  return [[a, sign * a, b, -sign * b].map((x) => f(x + spread * draw.between(-1, 1)))];
}
