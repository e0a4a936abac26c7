// How a 4x4 matrix is held: sixteen elements, column by column, and flags.
//
//   0  4   8  12        The flags record which calls built the matrix, not what its elements are.
//   1  5   9  13        Qt picks shortcuts by them, and the shortcuts round differently, so every
//   2  6  10  14        function of this folder takes and keeps them as Qt does.
//   3  7  11  15
//
// An element is a qreal: a float, or in Qt 4.8 a double. In this folder and in ../quaternion, `f`
// rounds to that type.

import { refuseReadOnlyView } from "../../support/writing";
import { HAS_QT4_FLAGS } from "#release";
import type { Elements } from "../quaternion/elements";

export type { Elements };

export interface Storage {
  m: Elements;
  flagBits: number;
}

/**
 * Sets the flags, and gives the elements to be changed. The flags come first because they are what
 * a frozen matrix refuses: its array stays open.
 */
export function writable(matrix: Storage, flagBits: number): Elements {
  refuseReadOnlyView(matrix);
  matrix.flagBits = flagBits;
  return matrix.m;
}

// In rising order, so `flagBits < ROTATION_2D` means "nothing but translation and scale".
export const IDENTITY = 0;
export const TRANSLATION = 1;
export const SCALE = 2;
export const ROTATION_2D = 4;
export const ROTATION = 8;
export const PERSPECTIVE = 16;
export const GENERAL = 31;

/** Whether the flags promise a rotation and translation only. */
export function isRigid(flagBits: number): boolean {
  return (flagBits & (SCALE | PERSPECTIVE)) === 0;
}

/** Below these flags, Qt leaves the last row out of its sums. */
export const FULL_SUMS: number = HAS_QT4_FLAGS ? ROTATION_2D : PERSPECTIVE;

/** Qt 4 has General as a flag of its own, which a later rotation does not replace. */
const GENERAL_ROTATION = 24;

/** The flags after a translation, a scale or a rotation. */
export function flagsWith(flagBits: number, flag: number): number {
  if (!HAS_QT4_FLAGS) return flagBits | flag;
  if (flag === ROTATION) return flagBits >= PERSPECTIVE ? GENERAL_ROTATION : flagBits | flag;
  const isKept = flagBits < ROTATION_2D || (flag === TRANSLATION && isRigid(flagBits));
  return isKept ? flagBits | flag : GENERAL;
}

/** Flags that were worked out or stored, as this release can hold them. */
export function heldFlags(flagBits: number): number {
  const isHeld = flagBits === GENERAL_ROTATION || (flagBits & (ROTATION_2D | PERSPECTIVE)) === 0;
  return !HAS_QT4_FLAGS || isHeld ? flagBits : GENERAL;
}

/** What a matrix that only scales and translates adds on an axis. Adding -0 changes nothing. */
export function shiftOf({ m, flagBits }: Storage, axis: number): number {
  return HAS_QT4_FLAGS && flagBits === SCALE ? -0 : m[12 + axis];
}

// Two things here are for V8. The -0 makes it hold doubles from the start, so all matrices share a
// shape. And this is no literal: once a program keeps many arrays of one literal, V8 makes the rest
// in its old generation, where a temporary matrix costs ten times as much.
export function identityElements(): number[] {
  const m = Array<number>(1, -0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  m[1] = 0;
  return m;
}

export function flagNames(flagBits: number): string {
  if (flagBits === IDENTITY) return "Identity";
  if (flagBits === GENERAL) return "General";
  if (HAS_QT4_FLAGS && flagBits === GENERAL_ROTATION) return "General,Rotation";
  return ["Translation", "Scale", "Rotation2D", "Rotation", "Perspective"]
    .filter((_, bit) => flagBits & (1 << bit))
    .join(",");
}

/** Writes the elements of a 3x3 matrix to the upper left of `out`, and returns `out`. */
// prettier-ignore
export function embed(out: Elements, c: Elements): Elements {
  out[0] = c[0]; out[4] = c[3]; out[8]  = c[6];
  out[1] = c[1]; out[5] = c[4]; out[9]  = c[7];
  out[2] = c[2]; out[6] = c[5]; out[10] = c[8];
  return out;
}
