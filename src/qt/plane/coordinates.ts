// How a polygon is held: x, y, x, y and so on, from `start` to the end of `store`. The room before
// `start` lets a long polygon grow and shrink at its front without moving the rest, as a QList does.
import { refuseReadOnlyView } from "../../support/writing";

export interface Coordinates {
  store: number[];
  start: number;
}

/** Fewer coordinates than this are quick to move, and have no room before them. */
const SHORT = 256;

/** The store, for a change. Throws if the polygon is frozen or read-only. */
export function writable(list: Coordinates): number[] {
  refuseReadOnlyView(list);
  list.start += 0;
  return list.store;
}

/** Makes the polygon take over these coordinates. */
export function adopt<List extends Coordinates>(list: List, xy: number[]): List {
  refuseReadOnlyView(list);
  list.store = xy;
  list.start = 0;
  return list;
}

/** Whether it is quicker to move what lies before point `i` one by one than the rest at once. */
function isNearFront({ store, start }: Coordinates, i: number): boolean {
  const length = store.length - start;
  return length >= SHORT && 16 * i < length;
}

/** Adds `count` copies of (x, y) before point `i`. */
export function insertPoints(
  list: Coordinates,
  i: number,
  count: number,
  x: number,
  y: number,
): void {
  let store = writable(list);
  if (isNearFront(list, i)) {
    // What the room holds does not matter, and doubling the store makes it in one quick copy.
    while (list.start < 2 * count) {
      list.start += store.length;
      store = list.store = store.concat(store);
    }
    const start = (list.start -= 2 * count);
    for (let k = start; k < start + 2 * i; k++) store[k] = store[k + 2 * count];
    for (let k = start + 2 * i; k < start + 2 * (i + count); k += 2) {
      store[k] = x;
      store[k + 1] = y;
    }
  } else if (list.start + 2 * i === store.length) {
    for (let k = 0; k < count; k++) store.push(x, y);
  } else if (count === 1) {
    store.splice(list.start + 2 * i, 0, x, y);
  } else {
    const rest = store.splice(list.start + 2 * i);
    for (let k = 0; k < count; k++) store.push(x, y);
    for (const coordinate of rest) store.push(coordinate);
  }
}

/** Takes out `count` points from point `i` on. */
export function removePoints(list: Coordinates, i: number, count: number): void {
  const store = writable(list);
  if (isNearFront(list, i)) {
    for (let k = list.start + 2 * i - 1; k >= list.start; k--) store[k + 2 * count] = store[k];
    list.start += 2 * count;
  } else {
    store.splice(list.start + 2 * i, 2 * count);
  }
  const length = store.length - list.start;
  if (list.start > (length < SHORT ? 0 : 3 * length)) adopt(list, store.slice(list.start));
}

export function repeated(count: number, x: number, y: number): number[] {
  const xy: number[] = [];
  for (let i = 0; i < count; i++) xy.push(x, y);
  return xy;
}
