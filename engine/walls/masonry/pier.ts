// One masonry pier in its place: its section, its limits, and what each set of forces does to it.
import { areaOfBars, areaPerMetre, thickestOf } from "../../materials/bars.ts";
import { barArea, steelModulus } from "../../materials/grades.ts";
import type { MasonryType } from "../../model/wall-types/masonry.ts";
import type { Demand, MasonryBars, PierSetting } from "../../results/systems.ts";
import { ratioOf } from "../../results/working.ts";
import { crackedStresses, type CrackedSection } from "./flexure.ts";
import {
  areaReduction,
  isReinforced,
  masonryModulus,
  plainShearLimit,
  plainStresses,
  steelStressLimit,
  stressReduction,
  tensionLimit,
  wallShearLimit,
  webSteelFor,
  type PlainSection,
} from "./rules.ts";

export type Forces = Omit<Demand, "combination">;

export interface MasonryPier extends CrackedSection, PlainSection {
  type: MasonryType;
  setting: PierSetting;
  slenderness: number;
  /** Of its load, m. */
  eccentricity: number;
  ks: number;
  /** 1 for a reinforced pier, whose rule has none. */
  ka: number;
  /** Fa, MPa. */
  axialLimit: number;
}

export function masonryPier(type: MasonryType, length: number, setting: PierSetting): MasonryPier {
  const { thickness, bedWidth: width = thickness, fm, endBars } = type;
  // The examples take the height of the openings here too, but a window does not brace a wall out of its plane.
  const slenderness = setting.height / thickness;
  const eccentricity = Math.max(type.eccentricity / 1000, isColumn({ type, length, setting }) ? 0.1 * thickness : 0);
  const ks = stressReduction(slenderness, eccentricity / thickness);
  const area = width * length;
  const ka = isReinforced(type) ? 1 : areaReduction(area);
  const axialLimit = 0.25 * fm * ks * ka;
  return {
    type,
    setting,
    length,
    width,
    area,
    webArea: area,
    sectionModulus: (area * length) / 6,
    depth: length - Math.min(type.endDistance, length / 4),
    modularRatio: steelModulus / masonryModulus(fm),
    slenderness,
    eccentricity,
    ks,
    ka,
    axialLimit,
    masonryLimit: 1.25 * axialLimit,
    steelLimit: steelStressLimit(type.steel, endBars ? thickestOf(endBars) : Infinity),
  };
}

/** A pier no longer than four thicknesses, with no cross wall to hold it. */
export const isColumn = ({ type, length, setting }: Pick<MasonryPier, "type" | "length" | "setting">): boolean =>
  length <= 4 * type.thickness + 1e-9 && setting.heldEdges === 0;

/** mm². */
export const verticalArea = ({ end, vertical }: MasonryBars): number =>
  2 * areaOfBars(end) + vertical.count * barArea(vertical.diameter);

/** mm² per m of height. */
export const horizontalArea = ({ horizontal }: MasonryBars): number => horizontal.count * areaPerMetre(horizontal);

/** kN; 6.1. `bars` is given only where the steel counts. */
export const axialCapacity = (pier: MasonryPier, bars?: MasonryBars): number =>
  1000 * pier.axialLimit * pier.area + (bars ? (0.65 * verticalArea(bars) * pier.steelLimit * pier.ks) / 1000 : 0);

/** MPa at a face, from P e. */
export const eccentricStress = ({ type, area, eccentricity }: MasonryPier, P: number): number =>
  (6 * Math.abs(P) * eccentricity) / (1000 * area * type.thickness);

/** fa / Fa + fb / Fb with no moment but P e. 6.1.2 gives it no help from the bars. */
export const eccentricUnity = (pier: MasonryPier, P: number): number =>
  P > 0 ? ratioOf(P / (1000 * pier.area) + eccentricStress(pier, P) / 1.25, pier.axialLimit) : 0;

/** A stress and what it may reach, MPa. */
export type Limited = [stress: number, limit: number];

/** In a pier that is designed as unreinforced, `compression` is fa + fb / 1.25, which is fa / Fa + fb / Fb times Fa. */
export function bendingStresses(
  pier: MasonryPier,
  forces: Forces,
  bars?: MasonryBars,
): Record<"compression" | "tension", Limited> {
  if (bars) {
    const { masonry, steel } = crackedStresses(pier, areaOfBars(bars.end), forces.P, forces.M);
    return {
      compression: [masonry + eccentricStress(pier, Math.max(0, forces.P)), pier.masonryLimit],
      tension: [steel, pier.steelLimit],
    };
  }
  const { axial, bending: inPlane } = plainStresses(pier, forces);
  const across = eccentricStress(pier, forces.P);
  return {
    compression: [axial + (inPlane + across) / 1.25, pier.axialLimit],
    // The two meet in tension only at one corner, which is not held to the limit.
    tension: [Math.max(inPlane, across) - axial, tensionLimit(pier.type.mortar)],
  };
}

export interface WallShear {
  stress: number;
  /** M / V d. */
  m: number;
  /** Fv with no web steel, and with it. */
  alone: number;
  withSteel: number;
  /** mm² per m of height; 0 if the masonry carries the shear alone. */
  required: number;
}

/** In a reinforced pier. Masonry in net tension is given no shear of its own (6.1.5). */
export function wallShear({ type, width, depth, steelLimit }: MasonryPier, { V, P, M }: Forces): WallShear {
  const stress = V / (1000 * width * depth);
  const m = V > 0 ? M / (V * depth) : 0;
  const alone = P < 0 ? 0 : wallShearLimit(type.fm, m, false);
  const required = stress > alone ? webSteelFor(V, depth, steelLimit) : 0;
  return { stress, m, alone, withSteel: wallShearLimit(type.fm, m, true), required };
}

/** m; 5.9.3. */
export const widestWebSpacing = ({ depth }: MasonryPier): number => Math.min(depth / 2, 1.2);

/** mm² per m of height: the horizontal steel, if it is close enough to count in shear. */
export const webArea = (pier: MasonryPier, bars: MasonryBars): number =>
  bars.horizontal.spacing <= widestWebSpacing(pier) + 1e-9 ? horizontalArea(bars) : 0;

/** The better of the masonry alone and the web steel alone, since they are never added. */
export function shearRatio(pier: MasonryPier, forces: Forces, bars?: MasonryBars): number {
  if (!bars) {
    const { axial, shear } = plainStresses(pier, forces);
    return ratioOf(shear, plainShearLimit(pier.type.fm, axial));
  }
  const { stress, alone, withSteel } = wallShear(pier, forces);
  const steel = ratioOf(webSteelFor(forces.V, pier.depth, pier.steelLimit), webArea(pier, bars));
  return Math.min(ratioOf(stress, alone), Math.max(ratioOf(stress, withSteel), steel));
}
