// A matrix applied to vectors.
import { qreal as f, qrealDot as dot3 } from "#release";
import { QVector3D } from "../vector/QVector3D";
import { QVector4D } from "../vector/QVector4D";
import { IDENTITY, ROTATION, ROTATION_2D, SCALE, shiftOf, type Storage } from "./storage";

export function mapPosition(matrix: Storage, point: QVector3D): QVector3D {
  if (matrix.flagBits < ROTATION) return mapPositionByShortcut(matrix, point);
  const { m } = matrix;
  const { xp: x, yp: y, zp: z } = point;
  const w = f(f(f(f(x * m[3]) + f(y * m[7])) + f(z * m[11])) + m[15]);
  return new QVector3D(
    f(f(f(f(x * m[0]) + f(y * m[4])) + f(z * m[8])) + m[12]) / w,
    f(f(f(f(x * m[1]) + f(y * m[5])) + f(z * m[9])) + m[13]) / w,
    f(f(f(f(x * m[2]) + f(y * m[6])) + f(z * m[10])) + m[14]) / w,
  );
}

function mapPositionByShortcut(matrix: Storage, { xp: x, yp: y, zp: z }: QVector3D): QVector3D {
  const { m, flagBits } = matrix;
  if (flagBits === IDENTITY) return new QVector3D(x, y, z);
  const depth = f(z * m[10]) + shiftOf(matrix, 2);
  if (flagBits < ROTATION_2D)
    return new QVector3D(f(x * m[0]) + shiftOf(matrix, 0), f(y * m[5]) + shiftOf(matrix, 1), depth);
  return new QVector3D(
    f(f(x * m[0]) + f(y * m[4])) + m[12],
    f(f(x * m[1]) + f(y * m[5])) + m[13],
    depth,
  );
}

export function mapDirection(
  { m, flagBits }: Storage,
  { xp: x, yp: y, zp: z }: QVector3D,
): QVector3D {
  if (flagBits < SCALE) return new QVector3D(x, y, z);
  if (flagBits < ROTATION_2D) return new QVector3D(x * m[0], y * m[5], z * m[10]);
  return new QVector3D(
    dot3(x, m[0], y, m[4], z, m[8]),
    dot3(x, m[1], y, m[5], z, m[9]),
    dot3(x, m[2], y, m[6], z, m[10]),
  );
}

export function mapHomogeneous(
  { m }: Storage,
  { xp: x, yp: y, zp: z, wp: w }: QVector4D,
): QVector4D {
  return new QVector4D(
    dot3(x, m[0], y, m[4], z, m[8]) + f(w * m[12]),
    dot3(x, m[1], y, m[5], z, m[9]) + f(w * m[13]),
    dot3(x, m[2], y, m[6], z, m[10]) + f(w * m[14]),
    dot3(x, m[3], y, m[7], z, m[11]) + f(w * m[15]),
  );
}
