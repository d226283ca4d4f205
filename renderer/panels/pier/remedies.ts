// Giving a pier another detail.
import type { Building, PierResult } from "../../../engine/index.ts";
import {
  type Remedy,
  cavityDetailOf,
  isIdentical,
  detailName,
  between,
  distanceToSegment,
  type GfrgType,
  stationOf,
} from "../../../engine/internal.ts";
import { setPierDetail } from "../../editing/details.ts";
import { inLine, lineOf } from "../../editing/segments.ts";
import { addWallType } from "../../editing/wall-types.ts";
import type { Analysed } from "../../state/analysis.ts";
import { layoutOf } from "../../state/layout.ts";

/** Gives a pier a type of its own. Both halves of a split pier are one panel, and take it together. */
export function setPierType(draft: Building, analysed: Building, pier: PierResult, type: string | undefined): void {
  const storey = analysed.storeys.findIndex(({ name }) => name === pier.storey);
  const middle = between(pier.from, pier.to, 0.5);
  const panel = layoutOf(analysed).storeys[storey].piers.find(
    ({ wall, from, to }) => wall.id === pier.wall && distanceToSegment(middle, from, to) < 0.01,
  );
  const { from, to } = panel ?? pier;
  setPierDetail(draft, storey, { wall: pier.wall, from, to }, type);
}

/** A double wall is carried down to the ground, since it cannot stand on a single one. */
export function applyRemedy(draft: Building, { building, result }: Analysed, pier: PierResult, { type }: Remedy): void {
  setPierType(draft, building, pier, typeNameFor(draft, type));
  if (type.leaves === 1) return;
  const lower = building.storeys.slice(
    0,
    building.storeys.findIndex(({ name }) => name === pier.storey),
  );
  let carried = [pier];
  for (const { name } of lower.reverse()) {
    const beneath = result.piers.filter(
      (other) => other.storey === name && carried.some((above) => standsOn(above, other)),
    );
    for (const other of beneath) {
      const own = cavityDetailOf(building.wallTypes[other.type]);
      if (own?.leaves === 1) setPierType(draft, building, other, typeNameFor(draft, { ...own, leaves: 2 }));
    }
    if (beneath.length > 0) carried = beneath;
  }
}

/** m. Piers that share less than this only meet end to end. */
const leastOverlap = 0.05;

function standsOn(above: PierResult, below: PierResult): boolean {
  if (!inLine(below, above)) return false;
  const [start, end] = [above.from, above.to].map((point) => stationOf(lineOf(below), point)).sort((a, b) => a - b);
  return Math.min(end, below.length) - Math.max(start, 0) > leastOverlap;
}

/** The type's name in the building, to which it is added if it is not there. */
function typeNameFor(draft: Building, type: GfrgType): string {
  const known = Object.keys(draft.wallTypes).find((name) => isIdentical(draft.wallTypes[name], type));
  return known ?? addWallType(draft, detailName(type), type);
}
