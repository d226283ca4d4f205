// What each lintel bridges and bears on. Walls that continue one another are one wall here.
import { bestOf, largest } from "../base/collections.ts";
import { type Stretch, epsilon } from "../base/points.ts";
import { overlapOf, stretchesBetween } from "./lines.ts";
import { doorsAndWindows } from "./piers.ts";
import { junctionTolerance, type PlacedOpening, type TidyWall } from "./tidy.ts";

export type WallOpening = PlacedOpening & { wall: TidyWall };

/** What one lintel bridges: an opening, or several with nothing but slivers between them. */
export interface LintelSpan extends Stretch {
  openings: WallOpening[];
  /** The wall that it is listed under: that of its widest opening. */
  wall: TidyWall;
}

/** Walls joined end to end. */
export interface WallRun extends Stretch {
  walls: TidyWall[];
  /** Doors and windows, in order along the line. */
  openings: WallOpening[];
  /** What is left between them. */
  solids: Stretch[];
}

/** m. Less wall than this past an opening is no seat. */
const leastSeat = 0.1;

const runs = new WeakMap<TidyWall, WallRun>();

export function runOf(first: TidyWall): WallRun {
  const known = runs.get(first);
  if (known) return known;
  const joined = new Set([first]);
  for (const wall of joined) for (const { other } of wall.joints) joined.add(other);
  const walls = [...joined].sort((a, b) => a.start - b.start);
  const whole = { start: walls[0].start, end: largest(walls, ({ end }) => end, -Infinity) };
  const openings = walls.flatMap((wall) => doorsAndWindows(wall).map((opening) => ({ ...opening, wall })));
  const run = { ...whole, walls, openings, solids: stretchesBetween(whole, openings) };
  for (const wall of walls) runs.set(wall, run);
  return run;
}

const isSolidAt = ({ solids }: WallRun, station: number): boolean =>
  solids.some(
    ({ start, end }) =>
      end - start >= leastSeat - epsilon && station >= start - junctionTolerance && station <= end + junctionTolerance,
  );

/** Whether another wall, solid where it meets the run, does so between two stations. */
const isPropped = ({ walls }: WallRun, from: number, to: number): boolean =>
  walls.some(({ junctions }) =>
    junctions.some(
      ({ station, other, otherStation }) => station > from && station < to && isSolidAt(runOf(other), otherStation),
    ),
  );

/** The spans in a wall or up to its ends. One may run on through a joint into the next wall. */
export function lintelSpans(wall: TidyWall, minPierLength: number): LintelSpan[] {
  const run = runOf(wall);
  const spans: Omit<LintelSpan, "wall">[] = [];
  for (const opening of run.openings) {
    const last = spans.at(-1);
    if (
      last &&
      opening.start - last.end < minPierLength - epsilon &&
      !isPropped(run, last.end + junctionTolerance, opening.start - junctionTolerance)
    ) {
      last.end = Math.max(last.end, opening.end);
      last.openings.push(opening);
    } else spans.push({ start: opening.start, end: opening.end, openings: [opening] });
  }
  return spans
    .filter((span) => overlapOf(span, wall) > -junctionTolerance || span.openings.some((own) => own.wall === wall))
    .map((span) => ({ ...span, wall: bestOf(span.openings, ({ source }) => source.width)?.wall ?? wall }));
}

/** Whether there is solid wall at both ends: a jamb, or a wall that crosses there. */
export function hasSeats({ wall, start, end }: LintelSpan): boolean {
  const run = runOf(wall);
  return [Math.max(start, run.start), Math.min(end, run.end)].every(
    (station) =>
      isSolidAt(run, station) || isPropped(run, station - leastSeat - epsilon, station + leastSeat + epsilon),
  );
}
