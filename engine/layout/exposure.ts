// What lies on each side of a place on a wall.
import { remembered } from "../base/collections.ts";
import { cross, dot, minus, type Point } from "../base/points.ts";
import type { PlanLayout, StoreyLayout } from "./layout.ts";
import { crossingOf, pointAt } from "./lines.ts";
import { type StoreyFloor, spanningOf } from "./ribs/framing.ts";
import { type FloorSlab, slabAt } from "./slabs.ts";
import type { TidyWall } from "./tidy.ts";

export interface Exposure {
  /** Unless both sides are under a slab and face another wall. */
  outer: boolean;
  /** The slab on its left, and that on its right. */
  slabs: (FloorSlab | undefined)[];
  /** A slab comes to it from either side. */
  underSlab: boolean;
}

/** Its sides that have walls round them and no slab over: a courtyard, or a stairwell if there is a roof higher up. */
type Surroundings = Exposure & { wells: Point[] };

/** m. Clear of a slab that is drawn to the wall's face. */
const probeDistance = 0.05;

function facesWall(walls: readonly TidyWall[], origin: Point, direction: Point): boolean {
  const sight = { origin, direction };
  return walls.some(({ line, start, end }) => {
    const station = crossingOf(line, sight);
    if (station === undefined || station < start - 0.001 || station > end + 0.001) return false;
    return dot(minus(pointAt(line, station), origin), direction) > 0;
  });
}

function exposureOf(plan: PlanLayout, wall: TidyWall, station: number): Surroundings {
  const walls = wall.source.loadBearing ? plan.walls : [...plan.walls, ...plan.partitions];
  const [x, y] = pointAt(wall.line, station);
  const [dx, dy] = wall.line.direction;
  const [left, right] = [1, -1].map((side) => {
    const reach = side * (wall.thickness / 2 + probeDistance);
    const probe: Point = [x - dy * reach, y + dx * reach];
    const slab = slabAt(plan.slabs, probe);
    return {
      probe,
      slab,
      enclosed: facesWall(walls, probe, [-dy * side, dx * side]),
    };
  });
  return {
    outer: !left.enclosed || !right.enclosed,
    slabs: [left.slab, right.slab],
    underSlab: left.slab !== undefined || right.slab !== undefined,
    wells: [left, right].filter(({ slab }) => !slab).map(({ probe }) => probe),
  };
}

const known = new WeakMap<TidyWall, Map<number, Surroundings>>();

/** The slabs of the storeys `above` shelter a wall too. */
export function exposureAt(
  plan: PlanLayout,
  wall: TidyWall,
  station: number,
  above: readonly StoreyLayout[] = [],
): Exposure {
  const ofWall = remembered(known, wall, () => new Map<number, Surroundings>());
  const found = remembered(ofWall, station, () => exposureOf(plan, wall, station));
  const open = !found.outer && found.wells.some((well) => !above.some((storey) => slabAt(storey.plan.slabs, well)));
  return open ? { ...found, outer: true } : found;
}

/** Whether a slab bears on a place on a wall from one side, and none from the other. */
export function isOneSided(floor: StoreyFloor, wall: TidyWall, station: number): boolean {
  const [left, right] = exposureAt(floor.plan, wall, station).slabs.map((slab) => {
    const way = slab && spanningOf(floor, slab)?.scan.frame.direction;
    return slab !== undefined && (!way || Math.abs(cross(way, wall.line.direction)) > 0.1);
  });
  return left !== right;
}
