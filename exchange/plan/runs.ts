// A run is one straight wall in the making: strips in a row, and the gaps between them.
import type { Point } from "../../engine/index.ts";
import { bestOf, type Box, boxOf, cross, dot, groupBy, type Stretch, sum } from "../../engine/internal.ts";
import { endsOfFace, pointOn } from "./faces.ts";
import { finderOf, type Finder } from "./spatial.ts";
import { extentOf } from "./stretches.ts";
import type { Strip } from "./strips.ts";

export interface Run extends Strip {
  /** As drawn. None if it is only a line of glazing. */
  strips: Strip[];
  /** What is known to be wall: the strips, and columns. */
  solids: Stretch[];
  /** The run that took this one in. */
  mergedInto?: Run;
}

export type End = "start" | "end";
export const bothEnds: readonly End[] = ["start", "end"];
export const outward = (end: End): 1 | -1 => (end === "end" ? 1 : -1);

/** Where another run's centre line crosses this one's. */
export interface Crossing {
  other: Run;
  station: number;
  /** How far each way from `station` the other's thickness reaches along this run. */
  half: number;
  /** How far the other stops short of this run's face; negative if it reaches it. */
  shortfall: number;
  sine: number;
}

/** m. A gap narrower than this is a slip of the pen, a joint or a crossing wall. */
export const narrowestOpening = 0.3;
/** Runs within about 6° of each other do not form a corner. */
const leastSine = 0.1;

export const runOf = (strip: Strip): Run => ({ ...strip, strips: [strip], solids: [strip] });
export const pointOfRun = (run: Run, station: number): Point => pointOn(run.direction, station, run.offset);
export const boxRound = (run: Strip, margin: number): Box => boxOf(endsOfFace(run), run.thickness / 2 + margin);

/** So short that it may be the two ends of a pier, a column or hatching, and not a wall in this direction at all. */
export const isStub = (run: Run): boolean => extentOf(run) <= Math.min(0.8, Math.max(0.35, 2.1 * run.thickness));

/** The drawn strip at a station, or the nearest one that is longer than it is thick. */
export function stripAt(run: Run, station: number): Strip {
  const nearness = (strip: Strip): number =>
    Math.min(0, station - strip.start, strip.end - station) - (extentOf(strip) < strip.thickness ? 1 : 0);
  return bestOf(run.strips, nearness) ?? run;
}

/** Near enough to one line for a GFRG wall to stand for both. */
export const inLine = (a: Run, b: Run): boolean =>
  a.direction === b.direction &&
  Math.abs(a.offset - b.offset) <= Math.max(0.13, Math.min(0.26, Math.max(a.thickness, b.thickness) / 2 + 0.02));

/** Takes `other` into `run`. The centre line is the one that most of the wall has. */
export function merge(run: Run, other: Run): void {
  run.start = Math.min(run.start, other.start);
  run.end = Math.max(run.end, other.end);
  run.strips = run.strips.concat(other.strips);
  run.solids = run.solids.concat(other.solids);
  other.mergedInto = run;
  const alike = groupBy(
    run.strips,
    ({ offset, thickness }) => Math.round(offset * 100) * 1000 + Math.round(thickness * 50),
  );
  const usual = bestOf(alike.values(), (strips) => sum(strips, (strip) => extentOf(strip) * (0.3 + strip.thickness)));
  const { offset, thickness } = bestOf(usual ?? [], extentOf) ?? run;
  Object.assign(run, { offset, thickness });
}

export function crossingWith(run: Run, other: Run): Crossing | undefined {
  const turn = cross(run.direction, other.direction);
  const sine = Math.abs(turn);
  if (sine < leastSine) return undefined;
  const cosine = dot(run.direction, other.direction);
  const station = (run.offset * cosine - other.offset) / turn;
  const onOther = (run.offset - other.offset * cosine) / turn;
  const beyond = Math.max(other.start - onOther, onOther - other.end);
  if (beyond > 3) return undefined;
  const [own, its] = [stripAt(run, station), stripAt(other, onOther)];
  const [ownHalf, itsHalf] = [own.thickness / 2 + Math.abs(own.offset - run.offset), its.thickness / 2];
  const slant = Math.abs(cosine);
  return {
    other,
    station,
    sine,
    half: Math.min(1, (itsHalf + ownHalf * slant) / sine),
    shortfall: beyond - Math.min(1, (ownHalf + itsHalf * slant) / sine),
  };
}

export const surviving = (runs: readonly Run[]): Run[] => runs.filter((run) => !run.mergedInto);

/** Finds the runs near a box. It stays true while runs merge, and while they grow by up to `growth`. */
export function runFinder(runs: readonly Run[], growth: number): Finder<Run> {
  const find = finderOf(runs, (run) => boxRound(run, growth));
  const survivor = (run: Run): Run => (run.mergedInto ? (run.mergedInto = survivor(run.mergedInto)) : run);
  return (box) => [...new Set(find(box).map(survivor))];
}

/** The runs that meet this one, in order along it. */
export function junctionsOf(run: Run, near: Finder<Run>): Crossing[] {
  return near(boxRound(run, 0.1))
    .flatMap((other) => crossingWith(run, other) ?? [])
    .filter(
      ({ station, half, shortfall }) =>
        shortfall <= 0.03 && station > run.start - half - 0.03 && station < run.end + half + 0.03,
    )
    .sort((a, b) => a.station - b.station);
}

/** Where a point lies: along the run, and to the left of its centre line. */
export const placeOn = (run: Strip, point: Point): Point => [
  dot(run.direction, point),
  cross(run.direction, point) - run.offset,
];
