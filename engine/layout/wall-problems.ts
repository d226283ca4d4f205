// What can be wrong with the walls of one plan.
import { between, cross, distance, distanceToSegment, epsilon, type Point } from "../base/points.ts";
import { figure, pointText } from "../base/wording.ts";
import type { Problem } from "../model/problems.ts";
import type { Opening, Wall } from "../model/schema.ts";
import { type Remark, finding } from "../results/findings.ts";
import { drawingTolerance, offsetOf, pointAt, stationOf } from "./lines.ts";
import { endsOf, junctionTolerance, type TidyWall, type WallPair } from "./tidy.ts";

/** m. */
export const shortestWall = 0.05;
export const largestVent = 0.6;
const fit = 0.001;

export const isTooShort = (wall: Wall): boolean => distance(wall.from, wall.to) < shortestWall - epsilon;

const named = (opening: Opening): string => `the ${opening.kind} at ${figure(opening.at)} m`;

function openingCauses(wall: Wall, storeyHeight: number): [Opening, string][] {
  const length = distance(wall.from, wall.to);
  const sorted = wall.openings.toSorted((a, b) => a.at - b.at);
  return sorted.flatMap((opening, i) => {
    const { at, width, sill, height } = opening;
    const causes: string[] = [];
    if (at < -fit) causes.push(`starts ${figure(-at)} m before the wall`);
    if (at + width > length + fit) causes.push(`ends ${figure(at + width - length)} m past the wall`);
    if (sill + height > storeyHeight + fit)
      causes.push(`reaches ${figure(sill + height)} m, above the storey's height of ${figure(storeyHeight)} m`);
    if (opening.kind === "vent" && Math.max(width, height) > largestVent + fit)
      causes.push(`is ${figure(width)} × ${figure(height)} m; a vent is at most 0.6 × 0.6 m, so make it a window`);
    for (let j = i + 1; j < sorted.length && sorted[j].at < at + width - fit; j++) {
      if (sorted[j].sill >= sill + height - fit || sill >= sorted[j].sill + sorted[j].height - fit) continue;
      causes.push(`overlaps ${named(sorted[j])}`);
      break;
    }
    return causes.map((cause): [Opening, string] => [opening, cause]);
  });
}

/** The faults of a wall taken alone, in the lowest storey that uses its plan. */
export function wallProblems(plan: string, wall: Wall, storeyHeight: number): Problem[] {
  const problem = (cause: string, at: Point[]): Problem => ({
    message: `Plan "${plan}", wall ${wall.id}: ${cause}`,
    plan,
    walls: [wall.id],
    at,
  });
  const length = distance(wall.from, wall.to);
  if (length < epsilon) return [problem(`it has zero length: both ends are at ${pointText(wall.from)}`, [wall.from])];
  if (isTooShort(wall))
    return [problem(`its length is only ${figure(length, 4)} m; the least is ${shortestWall} m`, [wall.from])];
  return openingCauses(wall, storeyHeight).map(([opening, cause]) =>
    problem(
      `${named(opening)} ${cause}`,
      [opening.at, opening.at + opening.width].map((along) => between(wall.from, wall.to, along / length)),
    ),
  );
}

export function overlapProblems(plan: string, neighbours: readonly WallPair[]): Problem[] {
  return neighbours.flatMap(([a, b]) => {
    if (Math.abs(cross(a.line.direction, b.line.direction)) > 0.1) return [];
    const [first, second] = endsOf(b).map((end) => stationOf(a.line, end));
    const start = Math.max(a.start, Math.min(first, second));
    const end = Math.min(a.end, Math.max(first, second));
    if (end - start <= drawingTolerance + epsilon) return [];
    const apart = Math.abs(offsetOf(b.line, pointAt(a.line, (start + end) / 2)));
    if (apart > (a.thickness + b.thickness) / 2 - drawingTolerance) return [];
    const at = [pointAt(a.line, start), pointAt(a.line, end)];
    const message = `Plan "${plan}": walls ${a.id} and ${b.id} overlap for ${figure(end - start)} m, from ${pointText(at[0])} to ${pointText(at[1])}`;
    return [{ message, plan, walls: [a.id, b.id], at }];
  });
}

function isFreeEnd(wall: TidyWall, station: number): boolean {
  return ![...wall.junctions, ...wall.joints].some(
    (meeting) => Math.abs(meeting.station - station) <= junctionTolerance,
  );
}

/** A wall that stops just short of another leaves a room open, and an open room gets no slab. */
export function nearMisses(plan: string, neighbours: readonly WallPair[]): Remark[] {
  const found = new Map<string, Remark>();
  for (const pair of neighbours) {
    if (!pair.every((wall) => wall.source.loadBearing)) continue;
    for (const [wall, other] of [pair, pair.toReversed()]) {
      if ([...wall.junctions, ...wall.joints].some((meeting) => meeting.other === other)) continue;
      for (const station of [wall.start, wall.end]) {
        const end = pointAt(wall.line, station);
        const gap = distanceToSegment(end, ...endsOf(other));
        if (gap > 0.3 || !isFreeEnd(wall, station)) continue;
        const message = `Plan "${plan}": wall ${wall.id} stops ${figure(gap)} m short of wall ${other.id}, at ${pointText(end)}. They are not joined, so no room is closed there and none gets a slab`;
        found.set(`${wall.id} ${station}`, finding("warning", "near-miss", message, "Manual 13.3.1"));
      }
    }
  }
  return [...found.values()];
}
