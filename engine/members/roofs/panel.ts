// An unfilled panel on a slope (manual 12.3; draft 12.1). Loads are in kN/m² on plan.
import { barArea, yieldStrength } from "../../materials/grades.ts";
import { cavityPitch } from "../../walls/gfrg/section.ts";
import { loadFactor } from "../../materials/concrete.ts";
import type { RoofResult } from "../../results/members.ts";
import type { PitchedRoof } from "../../model/members.ts";
import { cosineOf } from "../../layout/roof-shape.ts";

/** kN/m² on the slope: the panel, and what filling its cavities adds. */
export const roofPanelWeight = 0.43;
export const roofFillWeight = 1.98;
/** kN/m of an unfilled panel, in its plane; draft 9.1. */
export const panelShear = 14.4;
/** The filled strips: one at each of the eaves and one on each side of the ridge. */
export const filledStrips = 4;
export const filledWidth = cavityPitch;

export const roofDead = ({ slope, finish }: Pick<PitchedRoof, "slope" | "finish">): number =>
  (roofPanelWeight + finish) / cosineOf(slope);

/** IS 875 (Part 2) Table 2. */
export const roofLive = (slope: number): number => Math.max(0.4, 0.75 - 0.02 * Math.max(0, slope - 10));

/** Net, pressing down: internal suction, and on a steep roof the windward slope's pressure as well. */
export const downwardCoefficient = (slope: number): number => (slope > 30 ? 0.5 : 0.2);

type RoofLoads = Pick<RoofResult, "slope" | "dead" | "live" | "wind" | "upliftCoefficient">;

/** Factored. Wind acts square to the slope and on its whole length, so for moments it counts 1 / cos² on plan. */
export function roofPressures({ slope, dead, live, wind, upliftCoefficient }: RoofLoads): { down: number; up: number } {
  const onPlan = wind / cosineOf(slope) ** 2;
  const pressing = downwardCoefficient(slope) * onPlan;
  return {
    down: Math.max(loadFactor * (dead + Math.max(live, pressing)), 1.2 * (dead + live + pressing)),
    up: Math.max(0, loadFactor * upliftCoefficient * onPlan - 0.9 * dead),
  };
}

export interface RoofActions {
  pressure: number;
  /** kNm/m, along the ribs and across them at the verge. */
  moment: number;
  vergeMoment: number;
  /** Where no wall is under the ridge, each slope is a deep beam between cross walls: kN/m, kN/m, kN. */
  inPlaneLoad: number;
  inPlaneShear: number;
  chordForce: number;
  /** kN/m at the eaves. */
  uplift: number;
}

export function roofActions(
  roof: RoofLoads & Pick<RoofResult, "span" | "overhang" | "verge" | "freeRidge" | "halfWidth">,
): RoofActions {
  const { span, overhang, verge, freeRidge, halfWidth, slope } = roof;
  const { down, up } = roofPressures(roof);
  const pressure = Math.max(down, up);
  const slopeLength = halfWidth / cosineOf(slope);
  const inPlaneLoad = (pressure * span) / (2 * cosineOf(90 - slope));
  return {
    pressure,
    moment: pressure * Math.max(span ** 2 / 8, overhang ** 2 / 2),
    vergeMoment: (pressure * verge ** 2) / 2,
    inPlaneLoad,
    inPlaneShear: (inPlaneLoad * freeRidge) / 2 / slopeLength,
    // The lever arm of a deep beam; IS 456 29.2.
    chordForce:
      (inPlaneLoad * freeRidge ** 2) /
      8 /
      Math.min(0.6 * freeRidge || 1, 0.2 * (freeRidge + 2 * slopeLength), 0.9 * slopeLength),
    uplift: up * halfWidth,
  };
}

/** kN. */
export const chordCapacity = (diameter: number, steel: RoofResult["steel"]): number =>
  (0.87 * yieldStrength(steel) * barArea(diameter)) / 1000;
