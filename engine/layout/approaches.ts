// The ways from a point of a slab to a wall. On each, distance and the place reached are linear in x and y.
import { groupBy } from "../base/collections.ts";
import { scaled, type Linear } from "../base/convex.ts";
import { pointAt } from "./lines.ts";
import { cleanPoint, dot, minus, type Point } from "../base/points.ts";
import type { TidyWall } from "./tidy.ts";

export interface Approach {
  /** The half-planes within which it applies. */
  domain: Linear[];
  distance: Linear;
  /** Where the load lands. Walls that end at one point share what reaches it. */
  landings: { wall: TidyWall; station: Linear }[];
}

/** Both faces of a wall, reached by travelling along `way`. Coordinates are measured from `origin`. */
export function faceApproaches(wall: TidyWall, way: Point | undefined, origin: Point): Approach[] {
  const { direction } = wall.line;
  const normal: Point = [-direction[1], direction[0]];
  const slant = way ? dot(normal, way) : 1;
  if (Math.abs(slant) < 1e-6) return [];
  const from = minus(wall.line.origin, origin);
  const travel = scaled([normal[0], normal[1], -dot(normal, from)], 1 / slant);
  const slide = way ? dot(direction, way) : 0;
  const station: Linear = [
    direction[0] - slide * travel[0],
    direction[1] - slide * travel[1],
    -dot(direction, from) - slide * travel[2],
  ];
  const abreast = [scaled(station, 1, -wall.start), scaled(station, -1, wall.end)];
  return [travel, scaled(travel, -1)].map((distance) => ({
    domain: [distance, ...abreast],
    distance,
    landings: [{ wall, station }],
  }));
}

const wedges = 24;

/** Distance to a wall's end is a cone, here taken as a pyramid that is at most 0.9 % further. */
export function endApproaches(walls: readonly TidyWall[], origin: Point): Approach[] {
  const ends = walls.flatMap((wall) =>
    [wall.start, wall.end].map((station) => ({ wall, station, at: minus(pointAt(wall.line, station), origin) })),
  );
  return [...groupBy(ends, ({ at }) => cleanPoint(at).join()).values()].flatMap((together) => {
    const { at, wall } = together[0];
    const landings = together.map((end) => ({ wall: end.wall, station: [0, 0, end.station] as const }));
    const first = Math.atan2(wall.line.direction[1], wall.line.direction[0]);
    const towards = (turns: number): Linear => {
      const angle = first + (2 * Math.PI * turns) / wedges;
      const way: Point = [Math.cos(angle), Math.sin(angle)];
      return [way[0], way[1], -dot(way, at)];
    };
    return Array.from({ length: wedges }, (_, i) => ({
      domain: [towards(i + wedges / 4), towards(i + 1 - wedges / 4)],
      distance: scaled(towards(i + 0.5), 1 / Math.cos(Math.PI / wedges)),
      landings,
    }));
  });
}
