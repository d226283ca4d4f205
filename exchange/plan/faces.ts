// Drawn lines, sorted by direction, with collinear pieces and duplicates made one. Lengths are in metres from here on.
import type { Point } from "../../engine/index.ts";
import { bestOf, between, cross, dot, groupBy, minus, remembered, type Stretch, sum } from "../../engine/internal.ts";
import { lengthOf, type Segment } from "../dxf/strokes.ts";
import { spanning, united } from "./stretches.ts";

/** A line at `offset` to the left of the origin. Faces of one direction share the same `direction` object. */
export interface Face extends Stretch {
  direction: Point;
  offset: number;
}

const degree = Math.PI / 180;
/** A line follows a longer one's direction if it strays from it by no more than this, within 2°, or 10° if it is tiny. */
const toleranceFor = (length: number): number =>
  Math.min(0.08 / length, Math.max(2 * degree, 0.012 / length), 10 * degree);
const sameLine = 0.004;
const shortest = 0.02;

export const pointOn = ([dx, dy]: Point, station: number, offset: number): Point => [
  dx * station - dy * offset,
  dy * station + dx * offset,
];

export const endsOfFace = ({ direction, start, end, offset }: Face): Segment => [
  pointOn(direction, start, offset),
  pointOn(direction, end, offset),
];

/** Radians, within ±45°, by which most of the lines' length is turned from X and Y. */
export function skewOf(segments: readonly Segment[]): number {
  const lines = segments.map((segment) => {
    const [dx, dy] = minus(segment[1], segment[0]);
    const angle = Math.atan2(dy, dx);
    return { angle: angle - 90 * degree * Math.round(angle / (90 * degree) - 1e-6), length: lengthOf(segment) };
  });
  const lengthIn = (group: typeof lines): number => sum(group, ({ length }) => length);
  const usual = bestOf(groupBy(lines, ({ angle }) => Math.round(angle / degree)).values(), lengthIn) ?? [];
  let left = lengthIn(usual) / 2;
  const median = usual.sort((a, b) => a.angle - b.angle).find(({ length }) => (left -= length) <= 0)?.angle ?? 0;
  return Math.abs(median) < 0.05 * degree ? 0 : median;
}

/** Gives each line its direction: one of the plan's two main ones if it is near enough, else that of the longest line like it. */
export function directionFinder(skew: number): (segment: Segment) => Point {
  const [cos, sin, main] = [Math.cos(skew), Math.sin(skew), Math.round(skew / degree) + 180];
  const known = new Map<number, { direction: Point; rank: number }[]>([
    [main % 180, [{ direction: [cos, sin], rank: 0 }]],
    [(main + 90) % 180, [{ direction: [0 - sin, cos], rank: 0 }]],
  ]);
  let count = 0;
  return (segment) => {
    const length = lengthOf(segment);
    const [dx, dy] = minus(segment[1], segment[0]);
    const sense = (Math.abs(dx) > Math.abs(dy) ? dx : dy) > 0 ? 1 : -1;
    const own: Point = [(sense * dx) / length, (sense * dy) / length];
    const slot = Math.round(Math.atan2(own[1], own[0]) / degree) + 180;
    const tolerance = toleranceFor(length);
    const reach = Math.ceil(tolerance / degree);
    const fitting = Array.from({ length: 2 * reach + 1 }, (_, i) => known.get((slot - reach + i) % 180) ?? [])
      .flat()
      .filter(({ direction }) => Math.abs(cross(own, direction)) <= tolerance);
    if (fitting.length === 0) remembered(known, slot % 180, () => []).push({ direction: own, rank: ++count });
    return bestOf(fitting, ({ rank }) => -rank)?.direction ?? own;
  };
}

function merged(pieces: Face[]): Face[] {
  const lines: Face[][] = [];
  for (const piece of pieces.sort((a, b) => a.offset - b.offset)) {
    const last = lines.at(-1);
    if (last && piece.offset - last[0].offset <= sameLine) last.push(piece);
    else lines.push([piece]);
  }
  return lines.flatMap((line) => {
    const { direction, offset } = line[line.length >> 1];
    return united(line, 0.01).map((stretch) => ({ ...stretch, direction, offset }));
  });
}

export function facesOf(segments: readonly Segment[], directionOf: (segment: Segment) => Point): Face[] {
  const pieces = segments
    .map((segment) => ({ segment, length: lengthOf(segment) }))
    .filter(({ length }) => length >= shortest)
    .sort((a, b) => b.length - a.length)
    .map(({ segment }): Face => {
      const direction = directionOf(segment);
      const offset = cross(direction, between(...segment, 0.5));
      return { ...spanning(dot(direction, segment[0]), dot(direction, segment[1])), direction, offset };
    });
  return [...groupBy(pieces, (piece) => piece.direction).values()].flatMap(merged);
}
