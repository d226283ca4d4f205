// A storey's walls as boxes: piers, the wall between them, and real holes for the openings.
import {
  doorsAndWindows,
  groupBy,
  epsilon,
  largest,
  overlapOf,
  pointAt,
  type Stretch,
  stretchesBetween,
  type TidyWall,
} from "../../engine/internal.ts";
import { lengthOf } from "../editing/segments.ts";
import type { Colouring } from "./colouring.ts";
import { parapetBlock, type SceneModel, type SceneStorey } from "./model.ts";
import type { Palette } from "./palette.ts";
import { edge } from "./solid-material.ts";
import type { Solid } from "./solid-mesh.ts";

type Look = Pick<Solid, "thickness" | "colour" | "pattern">;

/** m. A post stands this much proud of the walls that meet in it, so that their ends are hidden. */
const proud = 0.004;

/** A stretch of wall less its openings, as columns of boxes. */
function pierced(wall: TidyWall, stretch: Stretch, { foot, top }: SceneStorey, look: Look): Solid[] {
  const holes = wall.openings.filter((opening) => overlapOf(opening, stretch) > epsilon);
  const sides = holes.flatMap(({ start, end }) => [start, end]).filter((at) => at > stretch.start && at < stretch.end);
  const stops = [stretch.start, ...sides.sort((a, b) => a - b), stretch.end];
  return stops.slice(1).flatMap((end, i) => {
    const start = stops[i];
    if (end - start < 0.001) return [];
    const gaps = holes
      .filter((hole) => overlapOf(hole, { start, end }) > epsilon)
      .map(({ source }) => ({ start: foot + source.sill, end: foot + source.sill + source.height }));
    const ends = (start - stretch.start < 0.001 ? edge.start : 0) | (stretch.end - end < 0.001 ? edge.end : 0);
    const [from, to] = [pointAt(wall.line, start), pointAt(wall.line, end)];
    const edges = ends | edge.bottom | edge.top;
    return stretchesBetween({ start: foot, end: top }, gaps).map((part) => ({
      from,
      to,
      bottom: part.start,
      top: part.end,
      edges,
      ...look,
    }));
  });
}

/** One post at each junction, which also fills the outside of a corner. */
function posts(storey: SceneStorey, thicknessOf: (wall: TidyWall) => number, colour: string): Solid[] {
  const found = new Map<string, Solid>();
  for (const wall of storey.layout.plan.walls)
    for (const { station, other } of wall.junctions) {
      const key = pointAt(wall.line, station)
        .map((value) => Math.round(value * 100))
        .join();
      const thickness = Math.max(thicknessOf(wall), thicknessOf(other)) + 2 * proud;
      if (thickness <= (found.get(key)?.thickness ?? 0)) continue;
      const [from, to] = [-0.5, 0.5].map((side) => pointAt(wall.line, station + side * thickness));
      found.set(key, { from, to, thickness, bottom: storey.foot, top: storey.top + proud, colour, pattern: "post" });
    }
  return [...found.values()];
}

/** `cut` is what a plan cuts through; `beyond` is above or below that, and is seen only in 3D. */
export function solidsOf(
  model: SceneModel,
  storey: SceneStorey,
  colouring: Colouring,
  palette: Palette,
): { cut: Solid[]; beyond: Solid[] } {
  const { plan } = storey.layout;
  const piersOf = groupBy(storey.piers, ({ pier }) => pier.wall);
  const infill = new Map(
    model.result?.infill?.filter((wall) => wall.storey === storey.layout.storey.name).map((wall) => [wall.id, wall]),
  );
  const cut: Solid[] = [];
  const beyond: Solid[] = [];
  for (const wall of [...plan.walls, ...plan.partitions]) {
    const piers = piersOf.get(wall) ?? [];
    const plain = { thickness: wall.thickness, colour: wall.source.loadBearing ? palette.wall : palette.partition };
    for (const shown of piers)
      cut.push(
        ...pierced(wall, shown.pier, storey, { thickness: shown.pier.section.thickness, ...colouring.lookOf(shown) }),
      );
    const whole = stretchesBetween(wall, doorsAndWindows(wall));
    const taken = piers.map(({ pier }) => pier);
    const checked = infill.get(wall.id);
    const look = { ...plain, ...(checked && colouring.lookOfInfill?.(checked)) };
    for (const stub of whole.flatMap((part) => stretchesBetween(part, taken)))
      cut.push(...pierced(wall, stub, storey, look));
    for (const bay of stretchesBetween(wall, whole)) beyond.push(...pierced(wall, bay, storey, plain));
  }
  const thickest = (wall: TidyWall): number =>
    largest(piersOf.get(wall) ?? [], ({ pier }) => pier.section.thickness, wall.thickness);
  for (const parapet of storey.layout.storey.parapets ?? [])
    if (lengthOf(parapet) > epsilon) beyond.push({ ...parapetBlock(model, storey, parapet), colour: palette.wall });
  return { cut: cut.concat(posts(storey, thickest, palette.junction)), beyond };
}
