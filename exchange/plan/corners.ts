// Ends are moved onto the centre lines of the walls that they meet, and scraps are dropped.
import { bestOf, boxOf, distance } from "../../engine/internal.ts";
import type { Segment } from "../dxf/strokes.ts";
import { endsOfFace } from "./faces.ts";
import {
  bothEnds,
  boxRound,
  crossingWith,
  isStub,
  junctionsOf,
  narrowestOpening,
  outward,
  placeOn,
  pointOfRun,
  runFinder,
  type End,
  type Run,
} from "./runs.ts";
import { nearPairs, type Finder } from "./spatial.ts";
import { coverage, extentOf, spanning, united } from "./stretches.ts";

/** m. A wall that passes another by less than this, beyond its face, is cut back. */
const overshoot = 0.2;
/** m. An end that is further than this past all that was drawn is that of an opening. */
const longestMove = 0.45;
const shortestWall = 0.13;

/** Drops what lies within or along a longer wall: the jambs of a narrow pier, hatching, sills and pilasters. */
export function withoutBuried(runs: readonly Run[]): Run[] {
  const near = runFinder(
    runs.filter((run) => !isStub(run)),
    0,
  );
  const isBuried = (run: Run, wall: Run): boolean => {
    const parallel = wall.direction === run.direction;
    if (parallel ? extentOf(run) >= extentOf(wall) : !isStub(run)) return false;
    // One that is nearly all gap has only borrowed the signs of the wall's own windows.
    const slack = parallel && coverage(run, run.solids) < 0.25 ? 0.25 : 0.02;
    const reach = (wall.thickness + (parallel ? run.thickness : 0)) / 2 + slack;
    return endsOfFace(run).every((point) => {
      const [station, offset] = placeOn(wall, point);
      return Math.abs(offset) <= reach && station > wall.start - 0.05 && station < wall.end + 0.05;
    });
  };
  return runs.filter((run) => !near(boxRound(run, 0.25)).some((wall) => isBuried(run, wall)));
}

function cornerFor(run: Run, end: End, near: Finder<Run>): number | undefined {
  const fits = near(boxOf([pointOfRun(run, run[end])], 1)).flatMap((other) => {
    const crossing = crossingWith(run, other);
    if (!crossing || crossing.shortfall > narrowestOpening) return [];
    const move = (crossing.station - run[end]) * outward(end);
    const clear = Math.abs(move) - crossing.half;
    if (clear > (move > 0 ? narrowestOpening : overshoot) || extentOf(run) + move < 0.05) return [];
    // Of several, the one that it truly touches; and of those, the outermost, so that none is left unreached.
    const miss = Math.max(0, clear - 0.03) + Math.max(0, crossing.shortfall - 0.03);
    return [{ station: crossing.station, merit: -100 * miss + move - (isStub(other) ? 1 : 0) }];
  });
  return bestOf(fits, (fit) => fit.merit)?.station;
}

export function closeCorners(runs: readonly Run[]): Run[] {
  const near = runFinder(runs, 0);
  const moved = runs.map((run) => ({
    ...run,
    start: cornerFor(run, "start", near) ?? run.start,
    end: cornerFor(run, "end", near) ?? run.end,
  }));
  const closed = moved.filter((run) => extentOf(run) >= 0.05);
  // The wall that was met may itself stop short of the corner.
  const nearClosed = runFinder(closed, 0);
  for (const run of closed)
    for (const other of nearClosed(boxRound(run, 0.5))) {
      const station = crossingWith(run, other)?.station;
      if (station === undefined || (station >= run.start && station <= run.end)) continue;
      const end = station < run.start ? "start" : "end";
      const meets = endsOfFace(other).some((point) => distance(point, pointOfRun(run, station)) < 0.001);
      if (meets && Math.abs(station - run[end]) <= other.thickness / 2 + narrowestOpening + 0.1) run[end] = station;
    }
  return closed;
}

/** An opening needs wall on both sides, so one that leads to nothing is cut off. */
export function withoutOpenEnds(runs: readonly Run[]): Run[] {
  const near = runFinder(runs, 0);
  return runs.flatMap((run) => {
    const held = united([...run.solids, ...junctionsOf(run, near).map(({ station }) => spanning(station, station))]);
    const [first, last] = [held[0]?.start ?? Infinity, held.at(-1)?.end ?? -Infinity];
    const start = first - run.start > longestMove ? first : run.start;
    const end = run.end - last > longestMove ? last : run.end;
    return end - start >= 0.05 ? [{ ...run, start, end }] : [];
  });
}

/** A stub or a line of glazing is a wall only if it links two others; a short wall on its own is a post. */
export function withoutScraps(all: readonly Run[]): Run[] {
  let runs = [...all];
  for (let round = 0; round < 5; round++) {
    const near = runFinder(runs, 0);
    const kept = runs.filter((run) => {
      const stations = junctionsOf(run, near).map(({ station }) => station);
      const linked = stations.length > 1 ? stations[stations.length - 1] - stations[0] : 0;
      if (run.strips.length === 0) return linked > extentOf(run) - 0.5 && linked > 0.3;
      if (!isStub(run)) return stations.length > 0 || extentOf(run) > 0.6;
      return linked >= shortestWall || (stations.length > 0 && extentOf(run) > Math.max(0.35, 1.5 * run.thickness));
    });
    if (kept.length === runs.length) break;
    runs = kept;
  }
  return runs;
}

function freeEnds(runs: readonly Run[]): { run: Run; end: End }[] {
  const near = runFinder(runs, 0);
  return runs.flatMap((run) => {
    const junctions = junctionsOf(run, near);
    return bothEnds
      .filter((end) => !junctions.some(({ station }) => Math.abs(station - run[end]) < 0.01))
      .map((end) => ({ run, end }));
  });
}

/** Short walls across the steps and kinks at which two walls end side by side without crossing. */
export function linksBetween(runs: readonly Run[]): Segment[] {
  const ends = freeEnds(runs).map(({ run, end }) => ({ run, point: pointOfRun(run, run[end]), linked: false }));
  return nearPairs(ends, ({ run, point }) => boxOf([point], run.thickness / 2 + 0.15)).flatMap(([i, j]): Segment[] => {
    const [a, b] = [ends[i], ends[j]];
    if (a.run === b.run || a.linked || b.linked) return [];
    a.linked = b.linked = true;
    return [[a.point, b.point]];
  });
}
