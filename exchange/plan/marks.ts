// The signs of a door or window: swings, and the lines of the opening layers.
import type { Point } from "../../engine/index.ts";
import {
  between,
  boxOf,
  cross,
  distance,
  distanceToSegment,
  minus,
  overlapOf,
  type Stretch,
} from "../../engine/internal.ts";
import type { Subject } from "../dxf/names.ts";
import { lengthOf, pointOnArc, type Arc, type Segment } from "../dxf/strokes.ts";
import { boxRound, placeOn, stripAt, type Run } from "./runs.ts";
import { finderOf, type Finder } from "./spatial.ts";
import { coverage, extentOf, middleOf, spanning } from "./stretches.ts";

export interface Swing {
  hinge: Point;
  /** Where the leaf's tip may be when the door is shut: both ends of the arc, unless the open leaf is drawn. */
  tips: Point[];
  radius: number;
  /** It is on an opening layer, or has a leaf. Any other arc is a door only if it fits a gap. */
  certain: boolean;
}

export interface MarkLine {
  segment: Segment;
  subject?: Subject;
}

export interface Marks {
  swings: Swing[];
  lines: MarkLine[];
  leaves: Set<Segment>;
  swingsNear: Finder<Swing>;
  linesNear: Finder<MarkLine>;
}

/** What is drawn along part of a run. */
export interface Signs {
  swings: (Stretch & { swing: Swing; away: number })[];
  /** Lines along the run; `away` is from its face, negative inside. */
  lines: (Stretch & { subject?: Subject; away: number })[];
  /** Stations at which any line ends on the run. */
  touches: (Stretch & { subject?: Subject })[];
}

/** The radius of an arc that has the shape of a door's swing, in any unit. */
export function swingRadius(arc: Arc): number | undefined {
  const [first, last] = [0, 1].map((fraction) => distance(arc.centre, pointOnArc(arc, fraction)));
  const degrees = (Math.abs(arc.sweep) * 180) / Math.PI;
  return degrees >= 14 && degrees <= 125 && Math.abs(first - last) < 0.25 * first ? Math.max(first, last) : undefined;
}

export function swingOf(arc: Arc, certain: boolean): Swing | undefined {
  const radius = swingRadius(arc) ?? 0;
  if (radius < (certain ? 0.28 : 0.45) || radius > 1.6 || (!certain && Math.abs(arc.sweep) < 0.7)) return undefined;
  return { hinge: arc.centre, tips: [pointOnArc(arc, 0), pointOnArc(arc, 1)], radius, certain };
}

/**
 * An open leaf often lies along a solid wall, so it is taken out of the lines, and its side out of the swing.
 * An arc with a leaf is a door on whatever layer it is.
 */
export function marksOf(
  drawnSwings: readonly Swing[],
  drawnLines: readonly MarkLine[],
  wallLines: readonly Segment[],
): Marks {
  const markedNear = finderOf(
    drawnLines.map(({ segment }) => segment),
    boxOf,
  );
  const wallsNear = finderOf(drawnSwings.some((swing) => !swing.certain) ? wallLines : [], boxOf);
  const leaves = new Set<Segment>();
  const swings = drawnSwings.map((swing) => {
    const box = boxOf([swing.hinge, ...swing.tips], 0.1);
    const fits = (slack: number) => (segment: Segment) => Math.abs(lengthOf(segment) / swing.radius - 1) < slack;
    const near = [...markedNear(box).filter(fits(0.2)), ...(swing.certain ? [] : wallsNear(box).filter(fits(0.05)))];
    const along = swing.tips.map((tip) =>
      near.filter((segment) => segment.every((end) => distanceToSegment(end, swing.hinge, tip) < 0.08)),
    );
    const shut = swing.tips.filter((_, i) => along[i].length === 0);
    for (const leaf of along.flat()) leaves.add(leaf);
    return shut.length === 1 ? { ...swing, tips: shut, certain: true } : swing;
  });
  const lines = drawnLines.filter(({ segment }) => !leaves.has(segment));
  return {
    swings,
    lines,
    leaves,
    swingsNear: finderOf(swings, (swing) => boxOf([swing.hinge, ...swing.tips])),
    linesNear: finderOf(lines, ({ segment }) => boxOf(segment)),
  };
}

export function signsAlong(run: Run, stretch: Stretch, marks: Marks): Signs {
  const box = boxRound({ ...run, ...stretch }, 0.4);
  const awayOf = (point: Point): number => {
    const strip = stripAt(run, placeOn(run, point)[0]);
    return Math.abs(placeOn(strip, point)[1]) - (strip.thickness || 0.12) / 2;
  };
  const alongRun = (from: Point, to: Point, skew: number): Stretch | undefined =>
    Math.abs(cross(run.direction, minus(to, from))) <= skew * distance(from, to)
      ? spanning(placeOn(run, from)[0], placeOn(run, to)[0])
      : undefined;

  const signs: Signs = { swings: [], lines: [], touches: [] };
  for (const swing of marks.swingsNear(box))
    for (const tip of swing.tips) {
      const [leaf, away] = [alongRun(swing.hinge, tip, 0.25), awayOf(between(swing.hinge, tip, 0.5))];
      if (leaf && away <= 0.15 && overlapOf(leaf, stretch) > 0) signs.swings.push({ ...leaf, swing, away });
    }
  for (const { segment, subject } of marks.linesNear(box)) {
    const [line, away] = [alongRun(...segment, 0.05), awayOf(between(...segment, 0.5))];
    if (line && away <= 0.12 && overlapOf(line, stretch) > 0) signs.lines.push({ ...line, subject, away });
    for (const end of segment) {
      const [station] = placeOn(run, end);
      if (awayOf(end) <= 0.12) signs.touches.push({ start: station, end: station, subject });
    }
  }
  return signs;
}

/** The swings that lie mostly within a gap. */
export const swingsIn = (gap: Stretch, signs: Signs): Signs["swings"] =>
  signs.swings.filter((swing) => overlapOf(swing, gap) > 0.7 * extentOf(swing));

/** Whether a door or window is drawn in a gap. Less is asked if the wall plainly stops at a jamb. */
export function isMarked(gap: Stretch, signs: Signs, atJamb: boolean): boolean {
  if (coverage(gap, [...swingsIn(gap, signs), ...signs.lines]) >= (atJamb ? 0.4 : 0.65)) return true;
  const touched = (station: number): boolean =>
    signs.touches.some((touch) => Math.abs(middleOf(touch) - station) <= 0.15);
  return atJamb && touched(gap.start) && touched(gap.end);
}
