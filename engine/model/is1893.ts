// The figures of IS 1893 (Part 1), 2002 and 2016.
import type { Site } from "./schema.ts";

/** A site with the factors that its building's wall systems settle. */
export interface RatedSite extends Site {
  responseReduction: number;
  /** The wall type with the lowest R, and that R. */
  lowestReduction?: { type: string; value: number };
  /** On the base shear; 1 if absent. */
  shearIncrease?: number;
}

/** 2002 Table 2; 2016 Table 3. */
export const zoneFactors: Record<Site["zone"], number> = { II: 0.1, III: 0.16, IV: 0.24, V: 0.36 };

/** The least base shear as a fraction of W; 2016 Table 7. */
export const leastBaseShear: Record<Site["zone"], number> = { II: 0.007, III: 0.011, IV: 0.016, V: 0.024 };

/** At 5 % damping: 2.5 up to `corner`, then `fall` / T up to 4 s, then `floor`. */
export const spectra: Record<Site["soil"], { corner: number; fall: number; floor: number }> = {
  I: { corner: 0.4, fall: 1, floor: 0.25 },
  II: { corner: 0.55, fall: 1.36, floor: 0.34 },
  III: { corner: 0.67, fall: 1.67, floor: 0.42 },
};

export const plateau = 2.5;
/** s. */
export const shortPeriod = 0.1;
export const damping = 0.05;
/** Of the storey's height; 7.11.1. */
export const driftLimit = 0.004;
/** Of the storey's size across the shaking. */
export const accidentalEccentricity = 0.05;
/** m/s². */
export const gravityAcceleration = 9.81;

export const is2002 = (site: Site): boolean => site.code === "IS1893:2002";

const clauses = {
  coefficient: ["6.4.2", "6.4.2"],
  spectrum: ["6.4.5", "6.4.2"],
  vertical: ["6.4.5", "6.4.6"],
  weight: ["7.3, 7.4", "7.3, 7.4"],
  baseShear: ["7.5.3", "7.6.1, 7.2.2"],
  period: ["7.6.2", "7.6.2"],
  distribution: ["7.7.1", "7.6.3"],
  dynamic: ["7.8.1", "7.7.1"],
  scaling: ["7.8.2", "7.7.3"],
  torsion: ["7.9.2", "7.8.2"],
  drift: ["7.11.1", "7.11.1.1"],
  combinations: ["6.3.1.2", "6.3.1"],
  planIrregularity: ["Table 4", "Table 5"],
  verticalIrregularity: ["Table 5", "Table 6"],
} as const;

export const clauseOf = (site: Site, topic: keyof typeof clauses): string =>
  is2002(site) ? `IS 1893:2002 ${clauses[topic][0]}` : `IS 1893:2016 ${clauses[topic][1]}`;

/** Sa/g. Only the 2016 static curve has no rising branch. */
export function spectralAcceleration(site: Site, period: number, curve: "static" | "dynamic"): number {
  const { corner, fall, floor } = spectra[site.soil];
  if (period < shortPeriod && (curve === "dynamic" || is2002(site))) return 1 + 15 * period;
  return period <= corner ? plateau : period <= 4 ? fall / period : floor;
}

/** I / R, which the 2002 edition holds to 1 (6.4.2). */
export function importanceOverReduction(site: RatedSite): number {
  const ratio = site.importance / site.responseReduction;
  return is2002(site) ? Math.min(1, ratio) : ratio;
}

/** Ah for a given Sa/g. */
export const seismicCoefficient = (site: RatedSite, saOverG: number): number =>
  (zoneFactors[site.zone] / 2) * importanceOverReduction(site) * saOverG;

/** Av. Walls are stiff vertically, so the peak of the spectrum serves for both editions. */
export const verticalCoefficient = (site: RatedSite): number => (2 / 3) * seismicCoefficient(site, plateau);

export const isHighlySeismic = ({ zone }: Pick<Site, "zone">): boolean => zone === "IV" || zone === "V";
