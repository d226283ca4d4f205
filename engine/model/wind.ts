import * as z from "zod";
import { count, quantity } from "./fields.ts";

export const windSchema = z.strictObject({
  speed: quantity(10, 100, "m/s").describe("Basic wind speed Vb, m/s"),
  terrain: count(1, 4).default(2).describe("1 open; 2 scattered obstructions; 3 dense and low; 4 dense and tall"),
  k1: quantity(0.5, 1.5).default(1).describe("Risk coefficient"),
  k2: quantity(0.5, 1.5).optional().describe("Terrain and height factor at every height; from Table 2 if absent"),
  k3: quantity(1, 1.5).default(1).describe("Topography factor"),
  k4: quantity(1, 1.5).default(1).describe("Importance factor in cyclone regions"),
  kd: quantity(0.9, 1).default(1).describe("Directionality factor; 0.9 is allowed outside cyclone regions"),
  ka: quantity(0.8, 1).default(1).describe("Area averaging factor"),
  kc: quantity(0.9, 1).default(1).describe("Combination factor"),
  forceCoefficient: quantity(0.5, 3).optional().describe("Cf both ways; from Fig. 4 if absent"),
});

export type Wind = z.output<typeof windSchema>;
