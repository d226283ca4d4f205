// Where a point really goes: onto an end, a wall, a right angle or the grid.
import type { Point } from "../../engine/index.ts";
import {
  bestOf,
  cleanPoint,
  distance,
  epsilon,
  minus,
  offsetOf,
  plus,
  stationOf,
  toMicron,
} from "../../engine/internal.ts";
import { leftOf, lengthOf, lineOf, meetingOf, pointOn, touches, type Segment } from "../editing/segments.ts";

export interface SnapPoint {
  at: Point;
  kind: "end" | "middle";
  name: string;
}

export interface SnapLine extends Segment {
  name: string;
}

/** In tiers: anything drawn is preferred to the underlay. */
export interface SnapTargets {
  points: SnapPoint[];
  lines: SnapLine[];
  underlay: readonly Segment[];
}

export const cornerTargets = (points: readonly Point[], name = "Corner"): SnapPoint[] =>
  points.map((at) => ({ at, kind: "end", name }));

export interface Snap {
  at: Point;
  kind: "end" | "middle" | "line" | "grid" | "free";
  name?: string;
  /** Dashed lines that show what it is in line with. */
  guides: Segment[];
}

export interface SnapOptions {
  /** Metres to the pixel. */
  pixel: number;
  /** The point before, from which angles are measured. */
  from?: Point;
  /** Only 45° steps from `from`. */
  locked?: boolean;
  /** No snapping at all. */
  free?: boolean;
}

/** m. The pitch of a panel's cavities. */
export const gridPitch = 0.25;

/** Pixels. */
const snapRadius = { end: 10, middle: 5, line: 7, angle: 7, alignment: 4 };

/** The grid, or 50 mm once a square of it is very large on the screen. */
export const stepAt = (pixel: number): number => (gridPitch / pixel > 60 ? 0.05 : gridPitch);

export const toStep = (value: number, step: number): number => toMicron(Math.round(value / step) * step);

interface Track extends SnapLine {
  /** Whether it is a guide through `from`, rather than something drawn. */
  guide?: boolean;
}

const guideLine = (from: Point, direction: Point, name: string): Track => ({
  from,
  to: plus(from, direction),
  name,
  guide: true,
});
const offBy = (track: Segment, at: Point): number => Math.abs(offsetOf(lineOf(track), at));
const axes: Point[] = [
  [1, 0],
  [0, 1],
];

function anglesFrom(from: Point, targets: SnapTargets): Track[] {
  const skew = targets.lines.filter((line) => touches(line, from, 0.01)).map((line) => lineOf(line).direction);
  return [...axes, ...skew.flatMap((direction) => [direction, leftOf(direction)])].map((direction) =>
    guideLine(from, direction, ""),
  );
}

/** Along X and Y from the nearest end that the pointer is level with. */
function alignments(at: Point, targets: SnapTargets, pixel: number): Track[] {
  return axes.flatMap((direction, axis) => {
    const level = targets.points.filter(
      (point) =>
        point.kind === "end" &&
        Math.abs(point.at[1 - axis] - at[1 - axis]) <= Math.min(snapRadius.alignment * pixel, 0.12),
    );
    const nearest = bestOf(level, (point) => -distance(point.at, at));
    return nearest ? [guideLine(nearest.at, direction, "")] : [];
  });
}

/** The grid line that a track along an axis crosses; on any other track, a whole number of steps from its start. */
function stepAlong(track: Track, at: Point, step: number, fromStart: boolean): Point {
  const line = lineOf(track);
  const axis = line.direction.findIndex((part) => Math.abs(part) > 1 - 1e-9);
  const gridded: Point = [toStep(at[0], step), toStep(at[1], step)];
  const station = axis < 0 || fromStart ? toStep(stationOf(line, at), step) : stationOf(line, gridded);
  return pointOn(track, track.guide ? station : Math.max(0, Math.min(lengthOf(track), station)));
}

function nearestPoint(at: Point, targets: SnapTargets, pixel: number): Snap | undefined {
  // Zoomed far out, an end must not swallow the grid points round it.
  const within = (kind: "end" | "middle", point: Point): boolean =>
    distance(point, at) <=
    Math.max(Math.min(snapRadius[kind] * pixel, kind === "end" ? 0.2 : 0.12), (snapRadius[kind] * pixel) / 2);
  const drawn = bestOf(
    targets.points.filter((point) => within(point.kind, point.at)),
    (point) => -distance(point.at, at),
  );
  return drawn && { ...drawn, guides: [] };
}

export function snap(at: Point, targets: SnapTargets, { pixel, from, locked, free }: SnapOptions): Snap {
  if (free) return { at: [toStep(at[0], 0.001), toStep(at[1], 0.001)], kind: "free", guides: [] };
  const point = from && locked ? undefined : nearestPoint(at, targets, pixel);
  if (point) return point;

  const nearestFirst = <Line extends Segment>(lines: Line[]): Line[] =>
    lines.sort((a, b) => offBy(a, at) - offBy(b, at));
  const near = (line: Segment): boolean => lengthOf(line) > epsilon && touches(line, at, snapRadius.line * pixel);
  const drawn: Track[] = nearestFirst(targets.lines.filter(near));
  const traced: Track[] = nearestFirst(targets.underlay.filter(near)).map((line) => ({ ...line, name: "Underlay" }));
  const diagonals = from && locked ? [guideLine(from, [1, 1], ""), guideLine(from, [1, -1], "")] : [];
  const angles = nearestFirst(from ? [...anglesFrom(from, targets), ...diagonals] : [])
    .filter((track) => locked || offBy(track, at) <= snapRadius.angle * pixel)
    .slice(0, 1);
  const tracedEnd = traced
    .flatMap((line) => [line.from, line.to])
    .find((end) => distance(end, at) <= snapRadius.line * pixel);
  if (tracedEnd && drawn.length === 0 && angles.length === 0)
    return { at: tracedEnd, kind: "end", name: "Underlay", guides: [] };

  const tracks = [...(locked ? angles : []), ...drawn, ...angles, ...traced, ...alignments(at, targets, pixel)];
  const step = stepAt(pixel);
  const [first] = tracks;
  if (!first) return { at: [toStep(at[0], step), toStep(at[1], step)], kind: "grid", guides: [] };

  const crossings = tracks.slice(1).flatMap((track) => {
    const crossing = meetingOf(first, track);
    const foot = pointOn(first, stationOf(lineOf(first), at));
    const onBoth = crossing && [first, track].every((line) => line.guide || touches(line, crossing, 0.001));
    return onBoth && distance(crossing, foot) <= 2 * snapRadius.line * pixel ? [{ track, crossing }] : [];
  });
  const used = [first, ...crossings.slice(0, 1).map(({ track }) => track)];
  const place = cleanPoint(crossings.at(0)?.crossing ?? stepAlong(first, at, step, angles.includes(first)));
  const name = used.find((track) => !track.guide)?.name;
  const guides = used
    .filter((track) => track.guide && !angles.includes(track))
    .map((track) => ({ from: track.from, to: place }));
  return { at: place, kind: name ? "line" : "grid", name, guides };
}

/** The direction in which a typed length goes. A pointer that is roughly along an axis means the axis. */
export function headingOf(from: Point, aim: Snap | undefined): Point {
  if (!aim || distance(from, aim.at) < epsilon) return [1, 0];
  const [x, y] = minus(aim.at, from);
  if (aim.kind === "grid" && Math.abs(y) < 0.2 * Math.abs(x)) return [Math.sign(x), 0];
  if (aim.kind === "grid" && Math.abs(x) < 0.2 * Math.abs(y)) return [0, Math.sign(y)];
  return lineOf({ from, to: aim.at }).direction;
}
