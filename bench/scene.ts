// The arguments that a camera or a game loop has, as types of the spec.
import { matrix, type History } from "../spec/qt/matrix/history";
import { quaternion, rect, vector3D } from "../spec/qt/types";
import type { Draw } from "../spec/core/Draw";
import { real, type Type, type Value } from "../spec/core/types";

/** `type`, with its values drawn another way. */
export function drawn<Plain extends Value, Built>(
  type: Type<Plain, Built>,
  draw: (draw: Draw) => NoInfer<Plain>,
): Type<Plain, Built> {
  return { ...type, draw };
}

export function between(low: number, high: number): Type<number, number> {
  return drawn(real, (draw) => draw.between(low, high));
}

export const MODEL_VIEW: History = [["lookAt", 200, 150, 400, 0, 0, 0, 0, 1, 0]];
export const PROJECTION: History = [["perspective", 45, 4 / 3, 1, 1000]];
export const CAMERA: History = [...PROJECTION, ...MODEL_VIEW];
export const VIEWPORT = [0, 0, 800, 600];

export const degrees = between(-180, 180);
export const direction = drawn(vector3D, (draw) => draw.withLength(3, 1));
export const rotation = drawn(quaternion, (draw) => draw.withLength(4, 1));
export const viewport = drawn(rect, () => VIEWPORT);
export const projection = drawn(matrix, () => PROJECTION);

/** A perspective camera, for which Qt has no shortcut. */
export const camera = drawn(matrix, (draw): History => [
  ...CAMERA,
  ["translate", ...draw.components(3)],
]);

/** An object's place in the world. */
export const model = drawn(matrix, (draw): History => [
  ["translate", ...draw.components(3)],
  ["rotate", draw.between(-180, 180), ...draw.components(3)],
  ["scale", ...draw.many(3, () => draw.between(0.5, 2))],
]);
