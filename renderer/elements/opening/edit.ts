// Doors, windows and vents along a wall.
import type { Opening, Wall } from "../../../engine/index.ts";
import { epsilon, type Stretch, stretchesBetween, toMicron } from "../../../engine/internal.ts";
import { clamp, lengthOf, pointOn, type Segment, nearestTo } from "../../editing/segments.ts";
import type { Block } from "../../scene/marks.ts";

export type OpeningSize = Omit<Opening, "at">;

export const openingBlock = (
  wall: Segment,
  { at, width, sill, height }: Opening,
  thickness: number,
  foot: number,
): Block => ({
  from: pointOn(wall, at),
  to: pointOn(wall, at + width),
  thickness,
  bottom: foot + sill,
  top: foot + sill + height,
});

export const usualOpenings: Record<Opening["kind"], OpeningSize> = {
  door: { kind: "door", width: 1, sill: 0, height: 2.1 },
  window: { kind: "window", width: 1.25, sill: 0.9, height: 1.2 },
  vent: { kind: "vent", width: 0.5, sill: 2.2, height: 0.5 },
};

/** The stretches of the wall that are clear of the other openings at this one's level. */
export function roomFor(wall: Wall, size: OpeningSize, except?: number): Stretch[] {
  const others = wall.openings
    .filter((other, i) => i !== except && other.sill < size.sill + size.height && size.sill < other.sill + other.height)
    .map(({ at, width }) => ({ start: at, end: at + width }));
  return stretchesBetween({ start: 0, end: lengthOf(wall) }, others);
}

/** The nearest `at` to the wanted one where the opening fits; undefined if it fits nowhere. */
export function nearestFit(wall: Wall, size: OpeningSize, wanted: number, except?: number): number | undefined {
  const places = roomFor(wall, size, except)
    .filter(({ start, end }) => end - start >= size.width - epsilon)
    .map(({ start, end }) => toMicron(clamp(wanted, start, end - size.width)));
  return nearestTo(wanted, places);
}

/** Returns the new opening's index, or undefined if the wall has no room. */
export function addOpening(wall: Wall, { kind, width, sill, height }: OpeningSize, wanted: number): number | undefined {
  const at = nearestFit(wall, { kind, width, sill, height }, wanted);
  return at === undefined ? undefined : wall.openings.push({ kind, at, width, sill, height }) - 1;
}

export function slideOpening(wall: Wall, index: number, wanted: number): void {
  const opening = wall.openings[index];
  opening.at = nearestFit(wall, opening, wanted, index) ?? opening.at;
}

/** Brings openings that a shortened wall has left outside back in. One with no room stays, and is marked as a problem. */
export function refitOpenings(wall: Wall): void {
  const length = lengthOf(wall);
  wall.openings.forEach(({ at, width }, i) => {
    if (at < -epsilon || at + width > length + epsilon) slideOpening(wall, i, at);
  });
}
