// What stands on the floor on top of a storey.
import type { Building, Point } from "../../engine/index.ts";
import { cleanPoint } from "../../engine/internal.ts";
import { freeId } from "./places.ts";
import type { Segment } from "./segments.ts";

/** `dead` is in kN. Returns the new id, as do the others. */
export function addPointLoad(building: Building, index: number, at: Point, dead: number): string {
  const storey = building.storeys[index];
  const id = freeId("Q", storey.pointLoads);
  storey.pointLoads = [...(storey.pointLoads ?? []), { id, at: cleanPoint(at), dead, live: 0 }];
  return id;
}

/** `dead` is in kN/m. */
export function addLineLoad(building: Building, index: number, { from, to }: Segment, dead: number): string {
  const storey = building.storeys[index];
  const id = freeId("L", storey.lineLoads);
  storey.lineLoads = [...(storey.lineLoads ?? []), { id, from: cleanPoint(from), to: cleanPoint(to), dead, live: 0 }];
  return id;
}

export function addParapet(building: Building, index: number, { from, to }: Segment): string {
  const storey = building.storeys[index];
  const id = freeId("PA", storey.parapets);
  storey.parapets = [...(storey.parapets ?? []), { id, from: cleanPoint(from), to: cleanPoint(to), height: 1 }];
  return id;
}
