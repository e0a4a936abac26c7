// Qt 6.11: where it differs from 6.8.
import { f, isNullFloat } from "../numeric/float";
import { closeFloat } from "./qt6.8";

export * from "./qt6.8";

export const RELEASE: number = 611;
export const STREAM_VERSION: number = 24;
export const DIAGONAL_PRODUCT_RESETS: boolean = true;

export function closeComponent(a: number, b: number): boolean {
  return a === 0 || b === 0 ? isNullFloat(f(a - b)) : closeFloat(a, b);
}
