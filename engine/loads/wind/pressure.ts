// Wind speed and pressure at a height, and the force coefficient (IS 875 Part 3:2015).
import { interpolate } from "../../base/interpolate.ts";
import type { Wind } from "../../model/wind.ts";

/** Table 2: k2 at these heights, a row for each terrain category. */
const heights = [10, 15, 20, 30, 50, 100];
const terrainFactors = [
  [1.05, 1.09, 1.12, 1.15, 1.2, 1.26],
  [1.0, 1.05, 1.07, 1.12, 1.17, 1.24],
  [0.91, 0.97, 1.01, 1.06, 1.12, 1.2],
  [0.8, 0.8, 0.8, 0.97, 1.1, 1.2],
];

/** Fig. 4, read from the graph to about ±0.03: a row for each h / b, a column for each a / b. */
const slendernesses = [0.25, 0.5, 1, 3, 5];
const depthRatios = [0, 0.5, 0.65, 1, 1.5, 2, 2.5, 3];
const forceCoefficients = [
  [1.2, 1.2, 1.2, 1.2, 1.17, 1.1, 1.04, 1.0],
  [1.14, 1.18, 1.2, 1.15, 1.05, 0.96, 0.92, 0.91],
  [1.17, 1.27, 1.29, 1.24, 1.12, 1.02, 0.95, 0.9],
  [1.25, 1.36, 1.39, 1.32, 1.2, 1.11, 1.05, 1.0],
  [1.33, 1.45, 1.48, 1.4, 1.27, 1.18, 1.12, 1.08],
];

export interface WindPressure {
  k2: number;
  /** Vz, m/s. */
  designSpeed: number;
  /** pz = 0.6 Vz², kN/m². */
  pressure: number;
  /** pd = Kd Ka Kc pz. */
  designPressure: number;
}

/** 6.3, 7.2. */
export function windPressure(wind: Wind, height: number): WindPressure {
  const k2 = wind.k2 ?? interpolate(heights, terrainFactors[wind.terrain - 1], height);
  const designSpeed = wind.speed * wind.k1 * k2 * wind.k3 * wind.k4;
  const pressure = (0.6 * designSpeed ** 2) / 1000;
  return { k2, designSpeed, pressure, designPressure: Math.max(0.7, wind.kd * wind.ka * wind.kc) * pressure };
}

/** Cf for a building `width` across the wind and `depth` along it. */
export function forceCoefficient(width: number, depth: number, height: number): number {
  const column = forceCoefficients.map((row) => interpolate(depthRatios, row, depth / width));
  return interpolate(slendernesses, column, height / width);
}
