// The GFRG panel and what its infill makes of it (draft 5, 7.3, 9.1, 10.2.3).
import { barArea, concreteModulus, concreteShearStrength, concreteUnitWeight } from "../../materials/grades.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";

/** One leaf, m. */
export const leafThickness = 0.124;
export const cavityPitch = 0.25;
export const cavityLength = 0.23;
export const cavityWidth = 0.094;
/** mm² in one 250 mm cell. */
export const cell = { concrete: 21_620, gypsum: 9380, gross: 31_000 } as const;
/** MPa. */
export const gypsumModulus = 7500;
/** kN/m², unfilled. */
export const panelWeight = 0.433;
/** m³ of cavity in each m² of one leaf. */
export const cavityVolume = 0.08648;
/** mm; draft 7.2.1. */
export const leastEccentricity = (leafThickness * 1000) / 6;

export interface Cavities {
  count: number;
  filled: number;
  reinforced: number;
}

/** Both end cavities, and the fewest between them. */
const everyNth = (count: number, nth: number): number => (nth === 0 ? 0 : Math.ceil((count - 1) / nth) + 1);

export function cavitiesOf(type: GfrgType, length: number): Cavities {
  const count = Math.max(1, Math.floor((length + 0.001) / cavityPitch));
  return {
    count,
    filled: everyNth(count, type.fillEvery),
    reinforced: everyNth(count, type.barEvery ?? type.fillEvery),
  };
}

/** What each cavity holds, from the pier's `from` end. The chosen ones are spread as evenly as can be. */
export function cavityPattern(type: GfrgType, length: number): { filled: boolean; bars: number }[] {
  const { count, filled, reinforced } = cavitiesOf(type, length);
  const spread = (chosen: number): Set<number> =>
    new Set(Array.from({ length: chosen }, (_, i) => Math.round((i * (count - 1)) / Math.max(1, chosen - 1))));
  const [withConcrete, withBars] = [spread(filled), spread(reinforced)];
  return Array.from({ length: count }, (_, i) => ({
    filled: withConcrete.has(i),
    bars: withBars.has(i) ? type.barsPerCavity : 0,
  }));
}

export const weightPerArea = (type: GfrgType, infillRatio: number): number =>
  type.leaves *
  (panelWeight + cavityVolume * (concreteUnitWeight * infillRatio + type.fillerUnitWeight * (1 - infillRatio)));

/** kN for one reinforced cavity as a column with one bar in tension (manual 13.2.2). A lone bar is at its middle. */
export function coreShear(type: GfrgType): number {
  const area = cavityWidth * 1000 * (type.barsPerCavity === 2 ? 200 : (cavityLength * 1000) / 2);
  return (concreteShearStrength(type.concrete, (100 * barArea(type.barDiameter)) / area) * area) / 1000;
}

/** Capacities and weight are for all leaves; the rest is for one. */
export interface GfrgProperties {
  type: GfrgType;
  length: number;
  panelLength: number;
  /** Of the panel: the halves of a split pier keep its infill and steel. */
  cavities: Cavities;
  /** η. */
  infillRatio: number;
  /** aₛ, mm² per m. */
  steelPerMetre: number;
  /** E by the formula, MPa. */
  modulus: number;
  weightPerArea: number;
  /** Vud, kN/m. */
  shearStrength: number;
  /** mm. */
  eccentricity: number;
  /** Pud, kN/m. */
  axialStrength: number;
}

export function gfrgProperties(type: GfrgType, length: number, panelLength = length): GfrgProperties {
  const cavities = cavitiesOf(type, panelLength);
  const infillRatio = cavities.filled === cavities.count ? 1 : (cavityPitch * cavities.filled) / panelLength;
  const eccentricity = Math.max(type.eccentricity ?? 0, leastEccentricity);
  const unfilled = Math.max(0, 68 - 0.9 * eccentricity);
  const filled = Math.max(0, 600 - 13.75 * eccentricity);
  return {
    type,
    length,
    panelLength,
    cavities,
    infillRatio,
    steelPerMetre: (cavities.reinforced * type.barsPerCavity * barArea(type.barDiameter)) / panelLength,
    modulus: (concreteModulus(type.concrete) * cell.concrete * infillRatio + gypsumModulus * cell.gypsum) / cell.gross,
    weightPerArea: weightPerArea(type, infillRatio),
    shearStrength: type.leaves * (14.4 + 25.6 * infillRatio),
    eccentricity,
    axialStrength: type.leaves * (unfilled * (1 - infillRatio) + filled * infillRatio),
  };
}

/** A detail in a few words, such as "all filled, 2 × 12 Fe415, M25". */
export function describeDetail(type: GfrgType): string {
  const nth = (n: number): string => `every ${n}${n === 2 ? "nd" : n === 3 ? "rd" : "th"}`;
  const double = type.leaves === 2 ? "double wall, " : "";
  if (type.fillEvery === 0) return `${double}unfilled`;
  const barEvery = type.barEvery ?? type.fillEvery;
  const where = barEvery === type.fillEvery ? "" : ` in ${nth(barEvery)}`;
  const bars = barEvery === 0 ? "no bars" : `${type.barsPerCavity} × ${type.barDiameter} ${type.steel}${where}`;
  return `${double}${type.fillEvery === 1 ? "all" : nth(type.fillEvery)} filled, ${bars}, ${type.concrete}`;
}
