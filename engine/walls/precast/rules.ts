// The formulas of IS 11447, in MPa, mm² and kN. It states no units, and its constants imply kgf and cm.
import { interpolate } from "../../base/interpolate.ts";
import { cubeStrength, type ConcreteGrade } from "../../materials/grades.ts";
import type { PrecastType } from "../../model/wall-types/precast.ts";

/** One kgf/cm² in MPa. */
const kgfPerCm2 = 0.0980665;
/** MPa: the 2000 of Eqs 24 and 30. */
export const jointSteelStress = 2000 * kgfPerCm2;
/** MPa: the 2.0 of Eq. 26. */
export const plainJointStress = 2 * kgfPerCm2;

/** σ. */
export const designStrength = (concrete: ConcreteGrade): number => cubeStrength(concrete) / 1.5;

/** On the base shear: 5 % for each storey above five, up to 25 %; 5.2. */
export const shearIncrease = (storeys: number): number => 1 + 0.05 * Math.min(5, Math.max(0, storeys - 5));

/** e / t; Eqs 14 and 15, without their 30 and 20 mm, which the text calls both a most and a least. */
export const leastEccentricity = (outer: boolean): number => (outer ? 0.2 : 0.15);

/** K1, for r = height / breadth; Eqs 16 to 20. */
export function heightFactor(heldEdges: number, r: number): number {
  if (heldEdges === 0) return 1;
  if (heldEdges === 1) return r <= 1 ? 1 : r <= 2 ? 1.4 - 0.4 * r : 1 / Math.sqrt(1 + 0.5 * r * r);
  return r <= 0.5 ? 1 : r <= 1 ? 1.5 - r : 1 / (1 + r * r);
}

const slendernesses = [8, 10, 12, 14, 16, 18, 20, 22, 24];
/** For e / t of 0.10, 0.15 and 0.20. Our copy has the first two of row 10 the other way round. */
const reductions = [
  [0.69, 0.67, 0.65, 0.63, 0.6, 0.57, 0.54, 0.5, 0.46],
  [0.59, 0.57, 0.55, 0.53, 0.5, 0.47, 0.42, 0.38, 0.35],
  [0.5, 0.48, 0.46, 0.43, 0.39, 0.34, 0.31, 0.28, 0.26],
];

/** φ for K1 l / t and e / t; 0 beyond Table 1. */
export function bucklingFactor(slenderness: number, eccentricity: number): number {
  if (slenderness > 24 + 1e-9 || eccentricity > 0.2 + 1e-9) return 0;
  const row = reductions.map((column) => interpolate(slendernesses, column, slenderness));
  return interpolate([0.1, 0.15, 0.2], row, eccentricity);
}

/** At each end: two bars round a panel, and four of 12 mm in a strip under 0.5 m; 4.5.3. */
export const leastEndBars = (length: number): string => (length < 0.5 - 1e-6 ? "2x12" : "2x10");

/** ψ2 of Eq. 22. */
export const meshFactor = ({ meshes, meshDiameter, meshSpacing }: PrecastType): number =>
  1 + 0.7 * Math.sqrt((meshes * meshDiameter) / (1000 * meshSpacing));

/** Eqs 23 to 25. `area` is that of the keys or the groove, with the tie beam's. */
export function verticalJointStrength(
  kind: PrecastType["verticalJoint"],
  sigma: number,
  area: number,
  steel: number,
): number {
  if (kind !== "reinforced") return ((kind === "keyed" ? 0.1 : 0.02) * sigma * area) / 1000;
  return (0.12 * sigma * area + jointSteelStress * Math.max(0, Math.min(steel, 950) - 250)) / 1000;
}

/** One key of a horizontal joint under a compression in kN; Eqs 27 and 30. */
export function keyStrength(sigma: number, area: number, steel: number, compression = 0): number {
  const bare = (0.12 * sigma * area + jointSteelStress * steel) / 1000;
  return Math.min(1.4 * bare, bare + (2.5 * compression) / Math.sqrt(sigma / kgfPerCm2));
}

export const jointSteel = 70;
