// Rooms that are nearly closed. Such a room has no slab, so its floor would go unweighed without a word.
import type { Building, Point, Wall } from "../../../engine/index.ts";
import {
  contains,
  distance,
  dot,
  findRooms,
  findWallLines,
  junctionTolerance,
  minus,
  type PlanLayout,
  plus,
  pointAt,
  type Region,
  regionArea,
  subtract,
  sum,
  type TidyWall,
  tidyWalls,
} from "../../../engine/internal.ts";
import { moveCorner } from "./reshape.ts";
import {
  inLine,
  leftOf,
  lengthOf,
  lineOf,
  meetingOf,
  scaled,
  sidesOf,
  touches,
  type Segment,
} from "../../editing/segments.ts";

interface FreeEnd {
  wall: Wall;
  end: "from" | "to";
  at: Point;
  /** A unit vector, out of the wall. */
  heading: Point;
}

/** From a wall's end to where it would have to reach. */
export type Extension = Segment & Pick<FreeEnd, "wall" | "end">;

/** One wall that stops short, or two that both stop short of their corner. */
export type Gap = Extension[];

/** m. Wide enough for a doorway left as a gap. Anything wider is taken to be an open side. */
const widestGap = 2;
/** m². */
const smallestRoom = 0.5;

export const isJoinedAt = (wall: TidyWall, end: number): boolean =>
  [...wall.junctions, ...wall.joints].some(({ station }) => Math.abs(station - end) <= junctionTolerance);

function freeEndsOf(tidy: TidyWall): FreeEnd[] {
  const wall = tidy.source;
  return [tidy.start, tidy.end]
    .filter((station) => !isJoinedAt(tidy, station))
    .map((station) => {
      const point = pointAt(tidy.line, station);
      const end = distance(point, wall.from) < distance(point, wall.to) ? "from" : "to";
      return { wall, end, at: wall[end], heading: scaled(lineOf(wall).direction, end === "to" ? 1 : -1) };
    });
}

function reaching({ wall, end, at, heading }: FreeEnd, to: Point | undefined): Extension[] {
  const ahead = to ? dot(heading, minus(to, at)) : 0;
  return to && ahead > 0 && ahead <= widestGap ? [{ wall, end, from: at, to }] : [];
}

function waysToJoin(free: FreeEnd, ends: readonly FreeEnd[], walls: readonly Wall[]): Gap[] {
  const toWalls = walls.map((other) => {
    const meeting = meetingOf(free.wall, other);
    return meeting && touches(other, meeting) ? reaching(free, meeting) : [];
  });
  const toEnds = ends.map((other) => {
    if (inLine(free.wall, other.wall)) return reaching(free, other.at);
    const both = [free, other].flatMap((each) => reaching(each, meetingOf(free.wall, other.wall)));
    return both.length === 2 ? both : [];
  });
  return [...toWalls, ...toEnds].filter((gap) => gap.length > 0);
}

/** The shortest way to join each free end, of those that have no slab on one side or the other. */
function shortestJoins({ walls, slabs }: PlanLayout): Gap[] {
  const isBare = (point: Point): boolean => !slabs.some(({ outline }) => contains(outline, point));
  const ends = walls
    .flatMap(freeEndsOf)
    .filter(({ at, heading }) =>
      [0.1, -0.1].some((side) => isBare(plus(at, plus(scaled(heading, 0.01), scaled(leftOf(heading), side))))),
    );
  const sources = walls.map(({ source }) => source);
  const ways = ends.flatMap((free) => waysToJoin(free, ends, sources));
  const joined: Point[] = [];
  return ways
    .sort((a, b) => sum(a, lengthOf) - sum(b, lengthOf))
    .filter((gap) => {
      if (gap.some(({ from }) => joined.some((point) => distance(point, from) < junctionTolerance))) return false;
      joined.push(...gap.flatMap(({ from, to }) => [from, to]));
      return true;
    });
}

function roomsWith({ walls }: PlanLayout, extensions: readonly Extension[]): Region[] {
  const thickness = new Map(walls.map((wall) => [wall.id, wall.thickness]));
  const extended = walls.map(({ source }) =>
    extensions.filter(({ wall }) => wall === source).reduce((wall, { end, to }) => ({ ...wall, [end]: to }), source),
  );
  return findRooms(tidyWalls(extended, findWallLines(extended), ({ id }) => thickness.get(id) ?? 0).walls);
}

function findGaps(plan: PlanLayout): Gap[] {
  const joins = shortestJoins(plan);
  if (joins.length === 0) return [];
  const outlines = [...plan.slabs, ...(plan.source.voids ?? []), ...findRooms(plan.walls)];
  const known = outlines.map(({ outline }): Region => ({ outline, holes: [] }));
  const sides = roomsWith(plan, joins.flat())
    .filter((room) => sum(subtract([room], known), regionArea) > smallestRoom)
    .flatMap(({ outline }) => sidesOf(outline));
  return joins.filter(([{ from, to }]) => sides.some((side) => touches(side, from) && touches(side, to)));
}

const found = new WeakMap<PlanLayout, Gap[]>();

/** The gaps whose closing would enclose floor that has no slab now. */
export function gapsIn(plan: PlanLayout): Gap[] {
  const gaps = found.get(plan) ?? findGaps(plan);
  found.set(plan, gaps);
  return gaps;
}

export function closeGap(building: Building, storey: number, gap: Gap): void {
  for (const { wall, from, to } of gap) moveCorner(building, storey, from, to, [], wall.id);
}
