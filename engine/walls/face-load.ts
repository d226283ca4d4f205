import type { PierSetting } from "../results/systems.ts";

/** IS 875 (Part 3): 0.7 outside and 0.5 inside. The draft's 1 is for GFRG. */
export const netWindCoefficient = 1.2;

/** The larger of the wind and the wall's own inertia on a pier's face: kN per m of height, unfactored. */
export function faceLoadOn(setting: PierSetting, weightPerArea: number): { action: "E" | "W"; load: number } {
  const [wind, inertia] = [setting.wind * setting.windWidth, setting.inertia * weightPerArea * setting.inertiaWidth];
  return wind > inertia ? { action: "W", load: wind } : { action: "E", load: inertia };
}

export const storeyHeightOf = ({ height, storeyHeight = height }: PierSetting): number => storeyHeight;
