// Which wall each part of a slab bears on: the nearest along a one-way span, otherwise the nearest.
import { largest, remembered } from "../base/collections.ts";
import type { Span } from "../model/schema.ts";
import { endApproaches, faceApproaches, type Approach } from "./approaches.ts";
import { cut, difference, reaches, valueAt } from "../base/convex.ts";
import type { PlanLayout } from "./layout.ts";
import { boxOf, epsilon, minus, plus, type Point } from "../base/points.ts";
import { areaOf } from "../base/polygons.ts";
import type { FloorSlab } from "./slabs.ts";
import type { TidyWall } from "./tidy.ts";
import { indexWalls, type WallsAround } from "./wall-index.ts";

/** A convex part of a slab, and the wall that carries it. */
export interface TributaryArea {
  wall: TidyWall;
  slab: FloorSlab;
  outline: Point[];
  /** Where on the wall each corner's load lands. */
  stations: number[];
  /** Below 1 where several walls share the area. */
  share: number;
  /** True where a one-way slab has no wall along its span. */
  offSpan: boolean;
}

interface Cell {
  ring: Point[];
  approach?: Approach;
}

export const spanWays: Record<Span, Point | undefined> = { x: [1, 0], y: [0, 1], "two-way": undefined };

/** Gives `approach` every part of the cells for which it is the shortest so far. */
function offer(cells: Cell[], approach: Approach): void {
  for (let i = cells.length - 1; i >= 0; i--) {
    const { ring, approach: held } = cells[i];
    const sides = held ? [...approach.domain, difference(held.distance, approach.distance)] : approach.domain;
    if (!sides.every((side) => reaches(ring, side))) continue;
    const kept: Cell[] = [];
    let won = ring;
    for (const side of sides) {
      const [inside, outside] = cut(won, side);
      if (outside.length > 0) kept.push({ ring: outside, approach: held });
      won = inside;
    }
    if (won.length === 0) continue;
    cells[i] = { ring: won, approach };
    cells.push(...kept);
  }
}

const furthest = ({ ring, approach }: Cell): number =>
  approach ? largest(ring, (point) => valueAt(approach.distance, point)) : Infinity;

/** Divides a convex ring, which is measured from `origin`. */
function divide(ring: Point[], origin: Point, span: Span, wallsAround: WallsAround): Cell[] {
  const cells: Cell[] = [{ ring }];
  const way = spanWays[span];
  for (const { walls, reach } of wallsAround(boxOf(ring.map((point) => plus(point, origin))), span)) {
    for (const wall of walls) for (const approach of faceApproaches(wall, way, origin)) offer(cells, approach);
    if (!way) for (const approach of endApproaches(walls, origin)) offer(cells, approach);
    if (largest(cells, furthest) <= reach + epsilon) break;
  }
  return cells;
}

function areasOf(slab: FloorSlab, wallsAround: WallsAround): TributaryArea[] {
  const origin = slab.outline[0];
  const landed = ({ ring, approach }: Cell, offSpan: boolean): TributaryArea[] =>
    (approach?.landings ?? []).map(({ wall, station }, _, all) => ({
      wall,
      slab,
      outline: ring.map((point) => plus(point, origin)),
      stations: ring.map((point) => Math.max(wall.start, Math.min(wall.end, valueAt(station, point)))),
      share: 1 / all.length,
      offSpan,
    }));
  return slab.pieces
    .map((piece) => piece.map((point) => minus(point, origin)))
    .flatMap((ring) => divide(ring, origin, slab.span, wallsAround))
    .flatMap((cell) => {
      if (cell.approach) return landed(cell, false);
      if (areaOf(cell.ring) < epsilon * epsilon) return [];
      return divide(cell.ring, origin, "two-way", wallsAround).flatMap((part) => landed(part, slab.span !== "two-way"));
    });
}

const known = new WeakMap<PlanLayout, TributaryArea[]>();

export function tributaryAreas(plan: PlanLayout): TributaryArea[] {
  return remembered(known, plan, () => {
    const wallsAround = indexWalls(plan.walls);
    return plan.slabs.flatMap((slab) => areasOf(slab, wallsAround));
  });
}
