// What goes into each cavity of a pier. Drawings, quantities and the inspector all read it from here.
import type { Building } from "../model/schema.ts";
import type { GfrgType } from "../model/wall-types/gfrg.ts";
import type { AnalysisResult, PierResult } from "../results/result.ts";
import { cavityDetailOf } from "../walls/catalogue.ts";
import { cavitiesOf, cavityPattern, cavityPitch } from "../walls/gfrg/section.ts";

export interface CavityContents {
  /** With concrete. If not, it takes filler, or stays empty where the type's filler weighs nothing. */
  filled: boolean;
  bars: number;
}

/** m from the `from` end of the panel that a pier was split from. `along` are its wall's piers, in their order. */
function offsetInPanel(pier: PierResult, along: readonly PierResult[]): number {
  let offset = 0;
  for (const { id, length, panelLength } of along) {
    if (id === pier.id) break;
    offset = offset + length < panelLength - 0.001 ? offset + length : 0;
  }
  return offset;
}

/** The halves of a split pier share out its cavities, so that the one on each side of the split is an end. */
export function contentsOf(type: GfrgType, pier: PierResult, along: readonly PierResult[]): CavityContents[] {
  const { length, panelLength } = pier;
  if (length === panelLength) return cavityPattern(type, length);
  const { count } = cavitiesOf(type, panelLength);
  const before = (distance: number): number => Math.round((count * distance) / panelLength + 1e-4);
  const offset = offsetInPanel(pier, along);
  return cavityPattern(type, (before(offset + length) - before(offset)) * cavityPitch);
}

/** From the pier's `from` end, for one leaf: both ends are filled, and the fewest between. Empty if it is not GFRG. */
export function pierCavities({ wallTypes }: Building, result: AnalysisResult, pier: PierResult): CavityContents[] {
  const type = Object.hasOwn(wallTypes, pier.type) ? cavityDetailOf(wallTypes[pier.type]) : undefined;
  if (!type) return [];
  const split = pier.length !== pier.panelLength;
  const along = split ? result.piers.filter(({ storey, wall }) => storey === pier.storey && wall === pier.wall) : [];
  return contentsOf(type, pier, along);
}
