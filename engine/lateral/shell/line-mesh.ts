// The mesh of one wall line, through all storeys. A node is the index of a grid line; floor i is on top of storey i.
import type { WallLine } from "../../layout/lines.ts";
import type { Pier } from "../../layout/piers.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import { gridThrough, mergeDistance, mergedStations, microns, nodeAt, type Spacing } from "./grid.ts";

/** From one node to a later one. */
export interface Span {
  first: number;
  last: number;
}

export interface MeshedPier extends Span {
  pier: Pier;
}

/** What stands on a line in one storey. */
export interface LineStorey {
  walls: readonly TidyWall[];
  piers: readonly Pier[];
}

export interface MeshedStorey {
  walls: readonly TidyWall[];
  /** In order along the line. */
  piers: MeshedPier[];
  /** The nodes at which other lines meet this one, in order. */
  junctions: number[];
  /**
   * The unbroken runs of tie beam on top, each as the nodes at which a pier or a junction loads it.
   * The beam element is exact between loads, so it needs no others.
   */
  runs: number[][];
}

export interface LineMesh {
  line: WallLine;
  /** Stations, in microns. */
  grid: number[];
  storeys: MeshedStorey[];
}

/** Half of the manual's 50 mm joint. */
const jointGap = microns(0.025);

const junctionStations = (walls: readonly TidyWall[]): number[] =>
  walls.flatMap((wall) => wall.junctions.map(({ station }) => microns(station))).sort((a, b) => a - b);

/** The stations between which each pier is meshed. `piers` and `junctions` are in order. */
function meshEnds(piers: readonly Pier[], junctions: readonly number[]): Span[] {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= mergeDistance;
  const atJunction = (station: number): boolean =>
    junctions.length > 0 && near(junctions[nodeAt(junctions, station)], station);
  return piers.map((pier, i) => {
    const start = microns(pier.start);
    const end = microns(pier.end);
    // A sliver of a pier keeps half its length.
    const gap = Math.min(jointGap, (end - start) >> 2);
    const meetsBefore = atJunction(start) || (i > 0 && near(microns(piers[i - 1].end), start));
    const meetsAfter = atJunction(end) || (i + 1 < piers.length && near(microns(piers[i + 1].start), end));
    return { first: meetsBefore ? start + gap : start, last: meetsAfter ? end - gap : end };
  });
}

/** The stations between which tie beam is unbroken. It also reaches under a pier that overhangs a trimmed wall end. */
function unbrokenStretches(grid: readonly number[], walls: readonly TidyWall[], piers: readonly Span[]): Span[] {
  const pieces = walls.map(({ start, end }) => ({ first: microns(start), last: microns(end) }));
  for (const { first, last } of piers) pieces.push({ first: grid[first], last: grid[last] });
  const stretches: Span[] = [];
  for (const piece of pieces.sort((a, b) => a.first - b.first)) {
    const open = stretches.at(-1);
    if (open && piece.first <= open.last + mergeDistance) open.last = Math.max(open.last, piece.last);
    else stretches.push(piece);
  }
  return stretches;
}

function tieRuns(grid: readonly number[], below: Omit<MeshedStorey, "runs">, above: readonly Span[]): number[][] {
  const [byJunction, byPier] = [1, 2];
  const piers = [...below.piers, ...above];
  const loaded = new Array<number>(grid.length).fill(0);
  for (const node of below.junctions) loaded[node] = byJunction;
  for (const { first, last } of piers) for (let node = first; node <= last; node++) loaded[node] = byPier;

  const stretches = unbrokenStretches(grid, below.walls, piers);
  const runs: number[][] = [];
  let node = 0;
  for (let i = 0; i < stretches.length; i++) {
    // Merging may have moved a junction a little off its wall, so each node goes to the nearest stretch.
    const limit = i + 1 < stretches.length ? (stretches[i].last + stretches[i + 1].first) / 2 : Infinity;
    const run: number[] = [];
    let touchesPier = false;
    for (; node < grid.length && grid[node] < limit; node++) {
      if (loaded[node] > 0) run.push(node);
      touchesPier ||= loaded[node] === byPier;
    }
    if (touchesPier) runs.push(run);
  }
  return runs;
}

export function meshLine(line: WallLine, standing: readonly LineStorey[], spacing: Spacing): LineMesh {
  const allJunctions = new Set<number>();
  const allEnds = new Set<number>();
  let junctions: number[] = [];
  const placed = standing.map(({ walls, piers: unsorted }, i) => {
    if (walls !== standing[i - 1]?.walls) junctions = junctionStations(walls);
    const piers = unsorted.toSorted((a, b) => a.start - b.start);
    const ends = meshEnds(piers, junctions);
    for (const station of junctions) allJunctions.add(station);
    for (const { first, last } of ends) allEnds.add(first).add(last);
    return { walls, piers, junctions, ends };
  });
  const grid = gridThrough(mergedStations(allJunctions, allEnds), spacing);

  const storeys = placed.map(({ walls, piers, junctions, ends }): MeshedStorey => ({
    walls,
    piers: piers.map((pier, i) => ({ first: nodeAt(grid, ends[i].first), last: nodeAt(grid, ends[i].last), pier })),
    junctions: junctions.map((station) => nodeAt(grid, station)).filter((node, i, all) => node !== all[i - 1]),
    runs: [],
  }));
  storeys.forEach((storey, i) => (storey.runs = tieRuns(grid, storey, storeys[i + 1]?.piers ?? [])));
  return { line, grid, storeys };
}
