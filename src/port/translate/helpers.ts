// The small functions that a translation may need. Each is written into the file that uses it.

export const HELPERS = {
  refer: `/** A reference to a number that lives elsewhere. */
function refer<T>(get: () => T, set: (value: T) => unknown): { value: T } {
  return {
    get value() {
      return get();
    },
    set value(value) {
      set(value);
    },
  };
}`,
  editPoint: `/** Changes a point of a polygon, which gives out copies. */
function editPoint<Point, Result>(
  polygon: { at(i: number): Point; setAt(i: number, point: unknown): void },
  i: number,
  change: (point: Point) => Result,
): Result {
  const point = polygon.at(i);
  const result = change(point);
  polygon.setAt(i, point);
  return result;
}`,
  touched: `/** In C++, to read an element of a matrix that is not const makes it forget how it was built. */
function touched<Matrix extends { data(): unknown }>(matrix: Matrix): Matrix {
  matrix.data();
  return matrix;
}`,
  refill: `/** Gives a list other items, and stays the same array for those that refer to it. */
function refill<T>(list: T[], items: readonly T[]): T[] {
  items.forEach((item, i) => (list[i] = item));
  list.length = items.length;
  return list;
}`,
  resize: `function resize<T>(list: T[], size: number, item: () => T): void {
  while (list.length < size) list.push(item());
  list.length = size;
}`,
  appended: `function appended<T>(list: T[], items: readonly T[]): T[] {
  for (const item of items) list.push(item);
  return list;
}`,
  filled: `function filled<T>(size: number, item: () => T): T[] {
  return Array.from({ length: size }, item);
}`,
  overwrite: `/** Writes items into a list from a position on, and gives the position after them. */
function overwrite<T>(list: { [i: number]: T }, from: number, items: ArrayLike<T>): number {
  for (let i = 0; i < items.length; i++) list[from + i] = items[i];
  return from + items.length;
}`,
  sorted: `/** Items that \`less\` does not tell apart keep their order. */
function sorted<T>(items: ArrayLike<T>, less: (a: T, b: T) => boolean): T[] {
  return Array.from(items).sort((a, b) => (less(a, b) ? -1 : less(b, a) ? 1 : 0));
}`,
  firstBest: `/** The position of the first item that no later one beats, or \`to\` if there is none. */
function firstBest<T>(list: ArrayLike<T>, from: number, to: number, beats: (a: T, b: T) => boolean): number {
  let best = from;
  for (let i = from + 1; i < to; i++) if (beats(list[i], list[best])) best = i;
  return best;
}`,
  firstWhere: `/** The position of the first item that passes, or \`to\` if none does. */
function firstWhere<T>(list: ArrayLike<T>, from: number, to: number, passes: (item: T) => boolean): number {
  while (from < to && !passes(list[from])) from++;
  return from;
}`,
  removeWhere: `/** Removes up to \`most\` items that match, and gives how many it removed. */
function removeWhere<T>(list: T[], most: number, matches: (item: T) => boolean): number {
  let kept = 0;
  list.forEach((item, i) => {
    if (i - kept >= most || !matches(item)) list[kept++] = item;
  });
  return list.splice(kept).length;
}`,
  middle: `/** QList's \`mid\`. */
function middle<T>(list: readonly T[], from: number, count = -1): T[] {
  return list.slice(Math.max(from, 0), count < 0 ? undefined : Math.max(from + count, 0));
}`,
  areEqual: `function areEqual<T>(a: readonly T[], b: readonly T[], equal: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, i) => equal(item, b[i]));
}`,
  asUnsigned: `/** A size_t. Here one that has wrapped round is a negative number. */
function asUnsigned(size: number): bigint {
  return BigInt.asUintN(64, BigInt(size));
}`,
  exactSize: `/** A size or an index. The code around it counts on its fitting an int, so it throws if not. */
function exactSize(value: number | bigint): number {
  const size = typeof value === "bigint" ? Number(BigInt.asIntN(64, value)) : value;
  if (!(Math.abs(size) < 2 ** 31)) throw new RangeError(\`\${value} is too large for a size\`);
  return size;
}`,
  floatOfBigInt: `/** Rounds once, where going through a double would round twice. */
function floatOfBigInt(value: bigint): number {
  const isExact = BigInt(Number(value)) === value;
  return Math.fround(Number(isExact || value % 4096n === 0n ? value : ((value >> 12n) << 12n) | 2048n));
}`,
  leastOf: `function leastOf(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}`,
  greatestOf: `function greatestOf(a: bigint, b: bigint): bigint {
  return a < b ? b : a;
}`,
  cRound: `/** C's \`round\`: a tie goes away from zero. */
function cRound(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}`,
  cRint: `/** C's \`rint\`: a tie goes to the even neighbour. */
function cRint(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}`,
  cMin: `/** C's \`fmin\`: a NaN loses. */
function cMin(a: number, b: number): number {
  return a < b || Number.isNaN(b) ? a : b;
}`,
  cMax: `/** C's \`fmax\`: a NaN loses. */
function cMax(a: number, b: number): number {
  return a > b || Number.isNaN(b) ? a : b;
}`,
  cModf: `/** C's \`modf\`. */
function cModf(x: number, whole: { value: number }): number {
  whole.value = Math.trunc(x);
  return Math.abs(x) === Infinity ? Math.sign(x) * 0 : x % 1;
}`,
  hasSignBit: `/** A NaN has no sign here. */
function hasSignBit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}`,
  clamped: `/** \`std::clamp\`, which keeps a NaN where \`qBound\` does not. */
function clamped(x: number, low: number, high: number): number {
  return x < low ? low : high < x ? high : x;
}`,
};

export type Helper = keyof typeof HELPERS;
