// Which piers take the load at each place along a wall: the nearest of those with an end on it.
import { type Stretch, distanceToSegment, epsilon } from "../base/points.ts";
import { pointAt, stretchesBetween } from "../layout/lines.ts";
import type { Pier } from "../layout/piers.ts";
import { junctionTolerance, type TidyWall } from "../layout/tidy.ts";

/** A stretch of wall whose load some piers share equally. They are given by their place among the candidates. */
export interface Catchment extends Stretch {
  piers: number[];
}

export interface Bearers {
  candidates: Pier[];
  /** Together they cover the wall. */
  catchments: Catchment[];
  /** For a point load, which may fall exactly between two catchments. */
  at(station: number): number[];
}

const same = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((pier, i) => pier === b[i]);

/** m. Far enough inside a stretch to be clear of the ties at its ends. */
const inset = 1e-4;

/** The piers with an end on a wall: its own, and those that meet it. */
export function candidatesFor(wall: TidyWall, piersOf: ReadonlyMap<TidyWall, Pier[]>): Pier[] {
  const found = new Set(piersOf.get(wall));
  for (const { other, otherStation } of [...wall.junctions, ...wall.joints])
    for (const pier of piersOf.get(other) ?? [])
      if (Math.min(Math.abs(pier.start - otherStation), Math.abs(pier.end - otherStation)) <= 2 * junctionTolerance)
        found.add(pier);
  return [...found];
}

function divided(wall: TidyWall, candidates: Pier[]): Bearers {
  const away = (i: number, station: number): number =>
    distanceToSegment(pointAt(wall.line, station), candidates[i].from, candidates[i].to);
  const at = (station: number): number[] => {
    const point = pointAt(wall.line, station);
    const distances = candidates.map((pier) => distanceToSegment(point, pier.from, pier.to));
    const least = distances.reduce((a, b) => Math.min(a, b));
    const nearest: number[] = [];
    for (let i = 0; i < distances.length; i++) if (distances[i] <= least + epsilon) nearest.push(i);
    return nearest;
  };

  const own = candidates.filter((pier) => pier.wall === wall);
  const catchments: Catchment[] = own.map((pier) => ({
    start: pier.start,
    end: pier.end,
    piers: [candidates.indexOf(pier)],
  }));
  const divide = (start: number, end: number): void => {
    const middle = (start + end) / 2;
    if (end - start < 4 * inset) return void catchments.push({ start, end, piers: at(middle) });
    const [first, last] = [at(start + inset), at(end - inset)];
    if (same(first, last) && same(first, at(middle))) return void catchments.push({ start, end, piers: first });
    // Distances are mostly linear along the wall, so the line through their differences finds the boundary at once.
    const lead = (station: number): number => away(last[0], station) - away(first[0], station);
    const guess = start + ((end - start) * lead(start)) / (lead(start) - lead(end));
    const isBoundary = guess > start + inset && guess < end - inset && Math.abs(lead(guess)) < epsilon;
    divide(start, isBoundary ? guess : middle);
    divide(isBoundary ? guess : middle, end);
  };
  for (const gap of stretchesBetween(wall, own)) {
    let start = gap.start;
    for (const { station } of wall.junctions)
      if (station > start + inset && station < gap.end - inset) divide(start, (start = station));
    divide(start, gap.end);
  }
  return { candidates, catchments, at };
}

const known = new WeakMap<TidyWall, Bearers>();

/** Storeys that share a plan mostly have the same piers, so a wall's last division is used again where it can be. */
export function bearersOf(wall: TidyWall, piersOf: ReadonlyMap<TidyWall, Pier[]>, all: Pier[]): Bearers {
  const touching = candidatesFor(wall, piersOf);
  const candidates = touching.length > 0 ? touching : all;
  const last = known.get(wall);
  const unmoved = (pier: Pier, i: number): boolean =>
    pier.wall === candidates[i].wall && pier.start === candidates[i].start && pier.end === candidates[i].end;
  if (last?.candidates.length === candidates.length && last.candidates.every(unmoved)) return { ...last, candidates };
  const bearers = divided(wall, candidates);
  known.set(wall, bearers);
  return bearers;
}
