import Flatbush from "flatbush";
import { type Point, boxOf, type Box } from "../base/points.ts";
import { limits } from "../model/limits.ts";
import { endsOf, type TidyWall } from "./tidy.ts";

/** Walls not met before, and the distance within which all have now been met. */
export interface Ring {
  walls: TidyWall[];
  reach: number;
}

/** The walls round a box, in widening rings: along `way`, or all round. */
export type WallsAround = (box: Box, way?: Point) => Iterable<Ring>;

export function indexWalls(walls: readonly TidyWall[]): WallsAround {
  if (walls.length === 0) return () => [];
  const index = new Flatbush(walls.length);
  for (const wall of walls) {
    const { minX, minY, maxX, maxY } = boxOf(endsOf(wall), 0.001);
    index.add(minX, minY, maxX, maxY);
  }
  index.finish();
  return function* (box, way = [1, 1]) {
    const met = new Set<number>();
    for (let reach = 0; reach < 4 * limits.planSize; reach = Math.max(1, 2 * reach)) {
      const [x, y] = [reach * Math.abs(way[0]), reach * Math.abs(way[1])];
      const found = index.search(box.minX - x, box.minY - y, box.maxX + x, box.maxY + y, (i) => !met.has(i));
      for (const i of found) met.add(i);
      yield { walls: found.map((i) => walls[i]), reach };
    }
  };
}
