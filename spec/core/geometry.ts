// Textbook geometry in doubles, against which clauses check a result's meaning.

type Numbers = readonly number[];

export function dot(a: Numbers, b: Numbers): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function norm(a: Numbers): number {
  return Math.sqrt(dot(a, a));
}

export function difference(a: Numbers, b: Numbers): number[] {
  return a.map((x, i) => x - b[i]);
}

export function scaled(a: Numbers, k: number): number[] {
  return a.map((x) => x * k);
}

export function unit(a: Numbers): number[] {
  return scaled(a, 1 / norm(a));
}

export function cross(a: Numbers, b: Numbers): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Whether two vectors are long enough, and far enough from parallel, to fix a plane well. */
export function spanPlane(a: Numbers, b: Numbers): boolean {
  return norm(cross(a, b)) > Math.max(0.01, 0.25 * norm(a) * norm(b));
}

/** `point` turned counter-clockwise about `axis`, by Rodrigues' formula. */
export function turned(point: Numbers, axis: Numbers, degrees: number): number[] {
  const [k, angle] = [unit(axis), (degrees * Math.PI) / 180];
  const [across, along] = [cross(k, point), dot(k, point) * (1 - Math.cos(angle))];
  return point.map((x, i) => x * Math.cos(angle) + across[i] * Math.sin(angle) + k[i] * along);
}

/** `point` turned by a unit quaternion, given scalar first. */
export function turnedBy([scalar, ...axis]: Numbers, point: Numbers): number[] {
  const t = scaled(cross(axis, point), 2);
  const u = cross(axis, t);
  return point.map((x, i) => x + scalar * t[i] + u[i]);
}

export const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

// Square matrices are row by row.

export function rowOf(matrix: Numbers, r: number): number[] {
  const size = Math.sqrt(matrix.length);
  return matrix.slice(size * r, size * (r + 1));
}

export function transposed(matrix: Numbers): number[] {
  const size = Math.sqrt(matrix.length);
  return matrix.map((_, i) => matrix[size * (i % size) + Math.floor(i / size)]);
}

export function applied(matrix: Numbers, vector: Numbers): number[] {
  return vector.map((_, r) => dot(rowOf(matrix, r), vector));
}

export function product(a: Numbers, b: Numbers): number[] {
  const size = Math.sqrt(a.length);
  return a.map((_, i) => {
    const column = i % size;
    let sum = 0;
    for (let k = 0; k < size; k++) sum += a[i - column + k] * b[size * k + column];
    return sum;
  });
}

export function identity(size: number): number[] {
  const matrix: number[] = [];
  for (let i = 0; i < size * size; i++) matrix.push(i % (size + 1) === 0 ? 1 : 0);
  return matrix;
}

export function determinant(matrix: Numbers): number {
  const size = Math.sqrt(matrix.length);
  if (size === 1) return matrix[0];
  if (size === 2) return matrix[0] * matrix[3] - matrix[1] * matrix[2];
  const minor = (c: number): number[] => matrix.filter((_, i) => i >= size && i % size !== c);
  return rowOf(matrix, 0).reduce((sum, x, c) => sum + (c % 2 ? -x : x) * determinant(minor(c)), 0);
}

/** A point under a 4x4 matrix, divided by w. */
export function mapped(matrix: Numbers, point: Numbers): number[] {
  const [x, y, z, w] = applied(matrix, [...point, 1]);
  return [x / w, y / w, z / w];
}
