import Flatbush from "flatbush";
import type { Box } from "./points.ts";

/** Every pair of indices whose boxes touch, the lower first; undefined if there are more than `most`. */
export function touchingPairs(boxes: readonly Box[], most: number): [number, number][] | undefined {
  const pairs: [number, number][] = [];
  if (boxes.length < 2) return pairs;
  const index = new Flatbush(boxes.length);
  for (const box of boxes) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();
  for (const [i, box] of boxes.entries()) {
    for (const j of index.search(box.minX, box.minY, box.maxX, box.maxY)) if (j > i) pairs.push([i, j]);
    if (pairs.length > most) return undefined;
  }
  return pairs;
}
