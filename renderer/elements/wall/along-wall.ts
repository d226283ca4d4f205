// Aiming at a place along a wall, and the dimensions that locate it.
import type { Wall } from "../../../engine/index.ts";
import { stationOf, type Stretch } from "../../../engine/internal.ts";
import { planOf, wallOf } from "../../editing/places.ts";
import { lengthOf, lineOf, meetingOf, pointOn, touches, nearestTo } from "../../editing/segments.ts";
import { dimension, type Mark } from "../../scene/marks.ts";
import { stepAt, toStep } from "../../tools/snap.ts";
import type { ToolPointer } from "../../tools/tool.ts";
import { workspace } from "../../tools/workspace.ts";
import { pickWall } from "./picking.ts";

export interface WallAim {
  wall: Wall;
  /** From the wall's `from` end. */
  station: number;
  /** Metres to the pixel. */
  pixel: number;
}

export function aimAtWall({ ray, projection }: ToolPointer): WallAim | undefined {
  const { building, storey } = workspace();
  // Twice the usual pick radius: nothing else can be meant.
  const pixelAt = (): number => 2.4 * projection.pixelAt(ray.origin);
  const hit = pickWall(ray, { flat: projection.flat, project: projection.project, pixelAt });
  const wall = hit && wallOf(building, storey, hit.wall.id);
  if (!hit || !wall) return undefined;
  return { wall, station: stationOf(lineOf(wall), [hit.point[0], hit.point[1]]), pixel: projection.pixelAt(hit.point) };
}

/** The wall's ends, and the places where other walls meet it. */
export function junctionsOf(wall: Wall): number[] {
  const { building, storey } = workspace();
  const meetings = planOf(building, storey).walls.flatMap((other) => {
    const meeting = other.id === wall.id ? undefined : meetingOf(wall, other);
    return meeting && touches(wall, meeting) && touches(other, meeting) ? [stationOf(lineOf(wall), meeting)] : [];
  });
  return [0, ...meetings, lengthOf(wall)].sort((a, b) => a - b);
}

/** Where something `width` long starts: in the middle of its bay, or a whole number of cavities from the bay's start. */
export function snapAlong({ wall, station, pixel }: WallAim, width: number, free: boolean): number {
  const start = station - width / 2;
  if (free) return toStep(start, 0.001);
  const junctions = junctionsOf(wall);
  const before = junctions.findLast((junction) => junction <= station) ?? 0;
  const after = junctions.find((junction) => junction > station) ?? lengthOf(wall);
  const places = [before + toStep(start - before, stepAt(pixel)), (before + after - width) / 2, after - width];
  return toStep(nearestTo(start, places) ?? start, 1e-6);
}

/** The stretch, and the solid wall on each side of it up to the next junction or opening. */
export function stretchDimensions(wall: Wall, { start, end }: Stretch, z: number): Mark[] {
  const sides = wall.openings.filter(({ kind }) => kind !== "vent").flatMap(({ at, width }) => [at, at + width]);
  const stops = [...junctionsOf(wall), ...sides].sort((a, b) => a - b);
  const before = stops.findLast((stop) => stop < start - 0.001) ?? start;
  const after = stops.find((stop) => stop > end + 0.001) ?? end;
  const between = (from: number, to: number, offset: number): Mark[] =>
    dimension({ from: pointOn(wall, from), to: pointOn(wall, to) }, z, offset);
  return [...between(before, start, -20), ...between(start, end, 20), ...between(end, after, -20)];
}
