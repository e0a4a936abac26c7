// Arguments are recognized by `className`, so that values pass between the ESM and CommonJS builds.
import type { QSGColor } from "../fill/QSGColor";
import type { QSGFill } from "../fill/QSGFill";
import type { QSGGradient } from "../fill/QSGGradient";
import type { QSPt2 } from "../coord/QSPt2";
import type { QSPt2f } from "../coord/QSPt2f";
import type { QSPt3 } from "../coord/QSPt3";
import type { QSPt3f } from "../coord/QSPt3f";
import type { QSRectf } from "../coord/QSRectf";

type Named = { className?: unknown } | null | undefined;

export function isPt2f(value: unknown): value is QSPt2f {
  return (value as Named)?.className === "QSPt2f";
}

export function isPt3f(value: unknown): value is QSPt3f {
  return (value as Named)?.className === "QSPt3f";
}

export function isPt2(value: unknown): value is QSPt2 {
  return (value as Named)?.className === "QSPt2";
}

export function isPt3(value: unknown): value is QSPt3 {
  return (value as Named)?.className === "QSPt3";
}

export function isRectf(value: unknown): value is QSRectf {
  return (value as Named)?.className === "QSRectf";
}

export function isColor(value: unknown): value is QSGColor {
  return (value as Named)?.className === "QSGColor";
}

export function isFill(value: unknown): value is QSGFill {
  return (value as Named)?.className === "QSGFill";
}

export function isGradient(value: unknown): value is QSGGradient {
  return (value as Named)?.className === "QSGGradient";
}

export function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isBox(value: unknown): value is { value: unknown } {
  return typeof value === "object" && value !== null && "value" in value;
}
