// What stands on a lintel.
import { groupBy, largest, sum } from "../../base/collections.ts";
import { type Stretch, epsilon, toMicron } from "../../base/points.ts";
import type { Layout, StoreyLayout } from "../../layout/layout.ts";
import { drawingTolerance, overlapOf, type WallLine } from "../../layout/lines.ts";
import { runOf, type LintelSpan } from "../../layout/lintels.ts";
import { doorsAndWindows, type Pier } from "../../layout/piers.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import { greatestOf, fractionOver, type WallLoad } from "../../loads/wall-loads.ts";
import type { Patch } from "../../materials/beam.ts";
import { loadFactor } from "../../materials/concrete.ts";
import type { LintelResult } from "../../results/members.ts";
import type { StoreyContext } from "../context.ts";

/** m, at each end; draft C-2. */
export const bearing = 0.25;
const patchCount = 20;

const byLine = new WeakMap<StoreyLayout, Map<WallLine, Pier[]>>();

/** The piers on a line that come within `reach` of a stretch, or overlap it by −`reach`. */
function piersAt(storey: StoreyLayout | undefined, line: WallLine, stretch: Stretch, reach: number): Pier[] {
  if (!storey) return [];
  const lines = byLine.get(storey) ?? groupBy(storey.piers, ({ wall }) => wall.line);
  byLine.set(storey, lines);
  return (lines.get(line) ?? []).filter((pier) => overlapOf(pier, stretch) > -reach);
}

/** The wall types of an opening's jambs, or the wall's own if it has none. */
export function jambTypes(storey: StoreyLayout, wall: TidyWall, clear: Stretch): string[] {
  const jambs = wall.source.loadBearing ? piersAt(storey, wall.line, clear, 0.002) : [];
  return jambs.length > 0 ? jambs.map(({ type }) => type) : [wall.source.type ?? storey.storey.wallType];
}

/** kN/m² over and under an opening: as its lighter jamb, which `details` may have changed, and at least as its wall. */
function weightAt({ catalogue }: Layout, storey: StoreyLayout, wall: TidyWall, clear: Stretch): number {
  const weightOf = (type: string): number => catalogue.panel(type).weightPerArea;
  const lighter = Math.min(...jambTypes(storey, wall, clear).map(weightOf));
  return Math.max(lighter, weightOf(wall.source.type ?? storey.storey.wallType));
}

const piersOver = ({ layout, index }: StoreyContext, clear: LintelSpan): Pier[] =>
  piersAt(layout.storeys.at(index + 1), clear.wall.line, clear, -drawingTolerance);

/** Whether a pier above has its middle over the opening and cannot bridge it, for want of a bearing on each side. */
export function bearsPier(context: StoreyContext, clear: LintelSpan): boolean {
  return piersOver(context, clear).some((pier) => {
    if (overlapOf(pier, clear) >= pier.length - 2 * drawingTolerance) return true;
    const { start, end } = runOf(pier.wall).solids.find((solid) => overlapOf(solid, pier) > epsilon) ?? pier;
    const middle = (start + end) / 2;
    const bridges = Math.min(clear.start - start, end - clear.end) >= bearing - epsilon;
    return !bridges && middle > clear.start - epsilon && middle < clear.end + epsilon;
  });
}

/** The wall under the windows of the storey above. The takedown gives it to their piers, but it stands on this floor. */
function sillsAbove({ layout, index }: StoreyContext, clear: LintelSpan): WallLoad[] {
  const above = layout.storeys.at(index + 1);
  if (!above) return [];
  return above.plan.walls
    .filter((wall) => wall.line === clear.wall.line)
    .flatMap((wall) =>
      doorsAndWindows(wall)
        .filter((opening) => overlapOf(opening, clear) > 0)
        .map(({ start, end, source }): WallLoad => {
          const dead = weightAt(layout, above, wall, { start, end }) * source.sill * source.width;
          return { start, end, dead, live: 0, seismicLive: 0, source: "above" };
        }),
    );
}

export type LintelLoads = Pick<LintelResult, "loads" | "carries"> & { patches: Patch[] };

/** The loads over the clear opening, kept at their intensity over the longer effective span. */
export function loadsOn(context: StoreyContext, clear: LintelSpan, span: number): LintelLoads {
  const { layout, storey, index, takedown } = context;
  const { wall, start, end, openings } = clear;
  const carried = runOf(wall)
    .walls.flatMap((own) => (overlapOf(own, clear) > 0 ? (takedown.walls[index].get(own) ?? []) : []))
    .filter((load) => load.source !== "wall" && overlapOf(load, clear) > -epsilon)
    .concat(sillsAbove(context, clear));
  const at = (i: number): number => start + ((end - start) * i) / patchCount;
  const parts = Array.from({ length: patchCount }, (_, i) => ({ start: at(i), end: at(i + 1) }));

  const height = largest(openings, ({ source }) => storey.height - source.sill - source.height);
  const weight = largest(openings, (opening) => weightAt(layout, layout.storeys[index], opening.wall, clear));
  const loads = { wall: weight * height * span, floor: 0, above: 0 };
  const stretched = span / (end - start);
  const patches = parts.map((part, i): Patch => {
    const over = (wanted: (load: WallLoad) => boolean): number =>
      sum(carried, (load) => (wanted(load) ? greatestOf(load) * fractionOver(load, part) : 0));
    const floor = stretched * over(({ source }) => source === "floor");
    const above = stretched * over(({ source }) => source === "above");
    loads.floor += floor;
    loads.above += above;
    const load = toMicron(loadFactor * (floor + above + loads.wall / patchCount));
    return { start: (span * i) / patchCount, end: (span * (i + 1)) / patchCount, load };
  });
  const cantilever = carried.some((load) => load.levered);
  return { loads, patches, carries: { pier: piersOver(context, clear).length > 0, cantilever } };
}
