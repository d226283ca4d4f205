// Permissible stresses in masonry, MPa (IITK-GSDMA guidelines; IS 1905).
import { interpolate } from "../../base/interpolate.ts";
import type { SteelGrade } from "../../materials/grades.ts";
import type { MasonryType } from "../../model/wall-types/masonry.ts";

/** Table 3, and its commentary for a wall with no steel. */
export const responseReductions: Record<MasonryType["type"], number> = { unreinforced: 1.5, A: 2.25, B: 3, C: 4 };

/** Type A has steel, but is designed as if it had none (7.2.1). */
export const isReinforced = ({ type }: MasonryType): boolean => type === "B" || type === "C";

/** 3.4. */
export const masonryModulus = (fm: number): number => 550 * fm;
/** It gives G = 0.4 Em. */
export const masonryPoisson = 0.25;

/** Fs; 5.2.1. */
export const steelStressLimit = (steel: SteelGrade, diameter: number): number =>
  steel !== "Fe250" ? 230 : diameter <= 20 ? 140 : 130;

/** Across the bed joints; IS 1905 5.4.2. */
export const tensionLimit = (mortar: MasonryType["mortar"]): number => (mortar === "M2" ? 0.05 : 0.07);

const slendernesses = [6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 27];
const eccentricities = [0, 1 / 24, 1 / 12, 1 / 6, 1 / 4, 1 / 3];
/** A row stops where the table allows no more. At 14 and 1/3 it prints 0.66, out of step with its neighbours. */
const reductions = [
  [1, 1, 1, 1, 1, 1],
  [0.95, 0.95, 0.94, 0.93, 0.92, 0.91],
  [0.89, 0.88, 0.87, 0.85, 0.83, 0.81],
  [0.84, 0.83, 0.81, 0.78, 0.75, 0.72],
  [0.78, 0.76, 0.74, 0.7, 0.66, 0.62],
  [0.73, 0.71, 0.68, 0.63, 0.58, 0.53],
  [0.67, 0.64, 0.61, 0.55, 0.49, 0.43],
  [0.62, 0.59, 0.55, 0.48, 0.41, 0.34],
  [0.56, 0.52, 0.48, 0.4, 0.32, 0.24],
  [0.51, 0.47, 0.42, 0.33, 0.24],
  [0.45, 0.4, 0.35, 0.25],
  [0.43, 0.38, 0.33, 0.22],
];

/** ks for a slenderness and an e / t; 0 beyond IS 1905 Table 9. */
export function stressReduction(slenderness: number, eccentricity: number): number {
  const allowed = reductions.filter((row) => eccentricity <= eccentricities[row.length - 1] + 1e-9);
  if (!(slenderness <= slendernesses[allowed.length - 1] + 1e-9)) return 0;
  const column = allowed.map((row) => interpolate(eccentricities.slice(0, row.length), row, eccentricity));
  return interpolate(slendernesses.slice(0, allowed.length), column, slenderness);
}

/** ka for an area in m²; IS 1905 5.4.1.2. */
export const areaReduction = (area: number): number => Math.min(1, 0.7 + 1.5 * area);

/** Fv with no steel, under a compressive stress; as Examples 3 and 4 apply it. */
export const plainShearLimit = (fm: number, compression: number): number =>
  Math.min(0.5, 0.1 + 0.2 * Math.max(0, compression), 0.125 * Math.sqrt(fm));

/** Fv of a reinforced wall, for m = M / V d; 6.1.4, Table 2. */
export function wallShearLimit(fm: number, m: number, webSteel: boolean): number {
  const root = Math.sqrt(fm);
  if (m >= 1) return webSteel ? Math.min(0.125 * root, 0.4) : Math.min(0.083 * root, 0.2);
  return Math.min(((4 - m) * root) / (webSteel ? 24 : 36), (webSteel ? 0.6 : 0.4) - 0.2 * m);
}

/** mm² per m of height, to carry all of a shear in kN on a depth in m; 5.9.2. */
export const webSteelFor = (shear: number, depth: number, steelLimit: number): number =>
  (1000 * shear) / (steelLimit * depth);

/** An uncracked section: m² and m³. */
export interface PlainSection {
  area: number;
  sectionModulus: number;
  /** The part that carries shear. */
  webArea: number;
}

/** P / A, M / S and the peak of the shear's parabola. */
export function plainStresses(
  { area, sectionModulus, webArea }: PlainSection,
  { V, P, M }: { V: number; P: number; M: number },
): { axial: number; bending: number; shear: number } {
  return { axial: P / area / 1000, bending: M / sectionModulus / 1000, shear: (1.5 * V) / webArea / 1000 };
}
