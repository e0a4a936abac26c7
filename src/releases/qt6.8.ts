// Qt 6.8: where it differs from 6.4.
import { isNullFloat } from "../numeric/float";
import { hypot4 } from "../numeric/hypot";

export * from "./qt6.4";
export { closeCoordinate as closeMargin } from "./qt6.4";

export const RELEASE: number = 608;
export const STREAM_VERSION: number = 22;
export const POLYGON_SEPARATOR: string = ", ";
export const ANGLE_FROM_ATAN2: boolean = true;

// No shortcut near unit length.
export function quaternionDivisor(x: number, y: number, z: number, w: number): number {
  const length = hypot4(x, y, z, w);
  return isNullFloat(length) ? 0 : length;
}
