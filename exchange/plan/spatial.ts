import Flatbush from "flatbush";
import type { Point } from "../../engine/index.ts";
import { type Box, groupBy, refuse, touchingPairs, Unions } from "../../engine/internal.ts";

export type Finder<Item> = (box: Box) => Item[];

const mostPairs = 1_000_000;
const mostFound = 10_000_000;

export function refuseCrowding(): never {
  return refuse("The chosen layers hold too many lines to be one floor plan. Choose fewer layers, or box one plan");
}

/** Finds the items whose boxes touch a box, in their own order. A heap of lines on one spot is refused, not searched. */
export function finderOf<Item>(items: readonly Item[], boxFor: (item: Item) => Box): Finder<Item> {
  if (items.length === 0) return () => [];
  const index = new Flatbush(items.length);
  for (const { minX, minY, maxX, maxY } of items.map((item) => boxFor(item))) index.add(minX, minY, maxX, maxY);
  index.finish();
  let total = 0;
  return ({ minX, minY, maxX, maxY }) => {
    const found = index.search(minX, minY, maxX, maxY);
    if ((total += found.length) > mostFound) refuseCrowding();
    return found.sort((a, b) => a - b).map((i) => items[i]);
  };
}

export function nearPairs<Item>(
  items: readonly Item[],
  boxFor: (item: Item) => Box,
  most = mostPairs,
): [number, number][] {
  return touchingPairs(items.map(boxFor), most) ?? refuseCrowding();
}

/** Groups of items whose boxes touch, directly or through others. */
export function clustersOf<Item>(items: readonly Item[], boxFor: (item: Item) => Box): Item[][] {
  const joined = new Unions(items.length);
  for (const [i, j] of nearPairs(items, boxFor)) joined.join(i, j);
  return [...groupBy(items.keys(), (i) => joined.find(i)).values()].map((group) => group.map((i) => items[i]));
}

export const holds = (box: Box, [x, y]: Point): boolean =>
  x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;

export const cornersOf = (box: Box): [Point, Point] => [
  [box.minX, box.minY],
  [box.maxX, box.maxY],
];

/** The part of a line that lies in a box. */
export function clipped([from, to]: readonly [Point, Point], box: Box): [Point, Point] | undefined {
  if (holds(box, from) && holds(box, to)) return [from, to];
  const [low, high] = cornersOf(box);
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const run = to[axis] - from[axis];
    if (run === 0 && (from[axis] < low[axis] || from[axis] > high[axis])) return undefined;
    if (run === 0) continue;
    const [a, b] = [(low[axis] - from[axis]) / run, (high[axis] - from[axis]) / run];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  const at = (t: number): Point => [from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t];
  return enter < leave ? [at(enter), at(leave)] : undefined;
}
