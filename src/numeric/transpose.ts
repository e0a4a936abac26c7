/** Turns a square matrix from rows to columns, or back. */
export function transpose(values: ArrayLike<number>, size: number): number[] {
  const result: number[] = [];
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) result.push(values[j * size + i]);
  return result;
}
