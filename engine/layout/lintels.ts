// What each lintel bridges and bears on. Walls that continue one another are one wall here.
import { bestOf, largest, remembered } from "../base/collections.ts";
import { type Stretch, epsilon, toMicron } from "../base/points.ts";
import type { PlanLayout } from "./layout.ts";
import { overlapOf, stretchesBetween } from "./lines.ts";
import { doorsAndWindows } from "./piers.ts";
import { junctionTolerance, type Meeting, type PlacedOpening, type TidyWall } from "./tidy.ts";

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
export const leastSeat = 0.1;
/** m. The seat that a lintel has where there is wall enough; draft C-2. */
export const fullSeat = 0.25;

const runs = new WeakMap<TidyWall, WallRun>();

export function runOf(first: TidyWall): WallRun {
  const known = runs.get(first);
  if (known) return known;
  const joined = new Set([first]);
  for (const wall of joined) for (const { other } of wall.joints) joined.add(other);
  const walls = [...joined].sort((a, b) => a.start - b.start);
  const whole = { start: walls[0].start, end: largest(walls, ({ end }) => end, -Infinity) };
  const openings = walls.flatMap((wall) => doorsAndWindows(wall).map((opening) => ({ wall, ...opening })));
  const run = { walls, openings, solids: stretchesBetween(whole, openings), ...whole };
  for (const wall of walls) runs.set(wall, run);
  return run;
}

export const isSolidAt = ({ solids }: WallRun, station: number): boolean =>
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
    .map(({ start, end, openings }) => ({
      start,
      end,
      openings,
      wall: bestOf(openings, ({ source }) => source.width)?.wall ?? wall,
    }));
}

export interface NamedSpan {
  /** Its lintel's. */
  id: string;
  clear: LintelSpan;
}

const named = new WeakMap<PlanLayout, NamedSpan[]>();

/** Each span of a plan once: wall by wall, and along each from its `from` end. */
export const spansIn = (plan: PlanLayout, minPierLength: number): NamedSpan[] =>
  remembered(named, plan, () =>
    [...plan.walls, ...plan.partitions].flatMap((wall) => {
      const spans = lintelSpans(wall, minPierLength).filter((span) => span.wall === wall);
      if (wall.sense < 0) spans.reverse();
      return spans.map((clear, i) => ({ id: `${wall.id}/L${i + 1}`, clear }));
    }),
  );

/** m of seat at its start and its end: the jamb along the centre line, or the part of a crossing wall past the opening. */
export function seatsOf({ wall, start, end }: LintelSpan): number[] {
  const run = runOf(wall);
  return [start, end].map((station, side) => {
    const jamb = run.solids.find((solid) => Math.abs((side ? solid.start : solid.end) - station) <= junctionTolerance);
    const length = jamb ? jamb.end - jamb.start : 0;
    if (length >= leastSeat - epsilon) return toMicron(Math.min(length, fullSeat));
    const crossing = run.walls
      .flatMap(({ junctions }) => junctions)
      .filter((at) => Math.abs(at.station - station) <= leastSeat + epsilon)
      .filter(({ other, otherStation }) => isSolidAt(runOf(other), otherStation));
    const past = (at: Meeting): number => (side ? at.station - station : station - at.station) + at.other.thickness / 2;
    return toMicron(Math.min(largest(crossing, past, length), fullSeat));
  });
}

/** Whether there is solid wall at both ends: a jamb, or a wall that crosses there. */
export function hasSeats({ wall, start, end }: LintelSpan): boolean {
  const run = runOf(wall);
  return [Math.max(start, run.start), Math.min(end, run.end)].every(
    (station) =>
      isSolidAt(run, station) || isPropped(run, station - leastSeat - epsilon, station + leastSeat + epsilon),
  );
}
