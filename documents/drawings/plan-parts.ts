// What the plans of a storey have in common.
import type { Point } from "../../engine/index.ts";
import {
  type BuiltWall,
  doorsAndWindows,
  footprint,
  groupBy,
  epsilon,
  lengthOf,
  middleOf,
  pointAt,
  type Segment,
  shared,
  type StoreyConstruction,
  type StoreyLayout,
  type Stretch,
  stretchesBetween,
} from "../../engine/internal.ts";
import { line, polygon, type Layer, type Shape, type Style, type TextStyle } from "../picture.ts";
import type { Label } from "./labels.ts";
import { textSize, type Key } from "./sheet.ts";

export const planStyles = {
  slab: { fill: "shade", stroke: "grid", pen: "hair" },
  door: { fill: "paper", stroke: "muted", pen: "hair", dash: "dashed" },
  window: { fill: "paper", stroke: "accent", pen: "hair" },
  vent: { stroke: "accent", pen: "thin", dash: "dotted" },
  other: { fill: "grid", stroke: "ink", pen: "hair" },
} satisfies Record<string, Style>;

export interface Alike {
  storeys: string[];
  /** The lowest of them. */
  storey: StoreyConstruction;
}

/** Storeys whose drawings would be the same: those of like plans, for which `describe` gives the same. */
export function alikeStoreys(
  storeys: readonly StoreyConstruction[],
  describe: (storey: StoreyConstruction) => unknown,
): Alike[] {
  const keyOf = (storey: StoreyConstruction): string => {
    const { source, slabs } = storey.layout.plan;
    return JSON.stringify([source.walls, slabs.map(({ regions }) => regions), describe(storey)]);
  };
  return [...groupBy(storeys, keyOf).values()].map((alike) => ({
    storeys: alike.map(({ layout }) => layout.storey.name),
    storey: alike[0],
  }));
}

/** The parts of a segment that stand clear of other walls, a corner's included. */
export function clearParts({ wall, clear }: BuiltWall, { start, end }: Stretch): Stretch[] {
  const reach = {
    start: start <= wall.start + epsilon ? -Infinity : start,
    end: end >= wall.end - epsilon ? Infinity : end,
  };
  return clear.map((stretch) => shared(stretch, reach)).filter((part) => lengthOf(part) > epsilon);
}

/** The outlines of a stretch of wall in plan, between its doors and windows. */
export const solidOutlines = (built: BuiltWall, stretch: Stretch, thickness: number): Point[][] =>
  clearParts(built, stretch)
    .flatMap((part) => stretchesBetween(part, doorsAndWindows(built.wall)))
    .map((part) => footprint(built.wall.line, part, thickness));

/** Convex, and one for each clear length of a wall that is of one thickness. */
export const wallOutlines = (walls: readonly BuiltWall[]): Point[][] =>
  walls.flatMap((built) => {
    const steps = built.segments.filter(({ thickness }, i) => thickness !== built.segments[i - 1]?.thickness);
    return steps.flatMap(({ start, thickness }, i) =>
      clearParts(built, { start, end: steps[i + 1]?.start ?? built.wall.end }).map((part) =>
        footprint(built.wall.line, part, thickness),
      ),
    );
  });

export const segmentAt = ({ segments }: BuiltWall, station: number): Segment =>
  segments.find(({ end }) => end > station) ?? segments[segments.length - 1];

export const slabLayer = ({ plan }: StoreyLayout): Layer => ({
  name: "slabs",
  shapes: plan.slabs.flatMap(({ regions }) =>
    regions.map(({ outline, holes }) => polygon(outline, { ...planStyles.slab, holes })),
  ),
});

export function openingLayer(walls: readonly BuiltWall[]): Layer {
  const shapes = walls.flatMap((built) =>
    built.wall.openings.flatMap((opening): Shape[] => {
      const { kind } = opening.source;
      const { thickness } = segmentAt(built, middleOf(opening));
      const outline = footprint(built.wall.line, opening, kind === "vent" ? thickness + 0.12 : thickness);
      const glass = [opening.start, opening.end].map((station) => pointAt(built.wall.line, station));
      return [polygon(outline, planStyles[kind]), ...(kind === "window" ? [line(glass, planStyles.window)] : [])];
    }),
  );
  return { name: "openings", shapes };
}

export function openingKeys(walls: readonly BuiltWall[]): Key[] {
  const kinds = new Set(walls.flatMap(({ wall }) => wall.openings.map(({ source }) => source.kind)));
  const labels = { door: "Door", window: "Window", vent: "Vent" } as const;
  return (["door", "window", "vent"] as const)
    .filter((kind) => kinds.has(kind))
    .map((kind) => ({ label: labels[kind], style: planStyles[kind] }));
}

/** A label for a stretch of wall. It prefers the outside of the building, and else the side nearer the top or left. */
export function labelOn(built: BuiltWall, stretch: Stretch, lines: string[], style?: TextStyle): Label {
  const { line: wallLine } = built.wall;
  const { thickness, outside } = segmentAt(built, middleOf(stretch));
  const side = outside || 1;
  return {
    lines,
    size: textSize,
    at: pointAt(wallLine, middleOf(stretch)),
    along: [side * wallLine.direction[0], side * wallLine.direction[1]],
    clearance: thickness / 2,
    reach: lengthOf(stretch) / 2,
    style,
  };
}
