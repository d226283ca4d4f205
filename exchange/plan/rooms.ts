import type { Point } from "../../engine/index.ts";
import { boxOf, contains, findRooms, findWallLines, type Region, tidyWalls } from "../../engine/internal.ts";
import type { Segment } from "../dxf/strokes.ts";
import { finderOf } from "./spatial.ts";

/** m. */
export const panelThickness = 0.124;

/** The rooms that the analysis would find between these centre lines. */
export function roomsBetween(lines: readonly Segment[]): Region[] {
  const walls = lines.map(([from, to], i) => ({ id: String(i), from, to, loadBearing: true, openings: [] }));
  return findRooms(tidyWalls(walls, findWallLines(walls), () => panelThickness).walls);
}

/** Points a little way off on every side of one on a wall. */
export const beside = ([x, y]: Point): Point[] =>
  [-0.05, 0.05].flatMap((dx) => [-0.04, 0.04].map((dy): Point => [x + dx, y + dy]));

export function indoorsOf(rooms: readonly Region[]): (point: Point) => boolean {
  const near = finderOf(rooms, (room) => boxOf(room.outline));
  return (point) => near(boxOf([point])).some((room) => contains(room.outline, point));
}
