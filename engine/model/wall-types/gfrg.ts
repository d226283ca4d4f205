import * as z from "zod";
import { count, quantity, concreteGrade, steelGrade } from "../fields.ts";

export const gfrgTypeSchema = z
  .strictObject({
    system: z.literal("gfrg"),
    concrete: concreteGrade.default("M20"),
    steel: steelGrade.default("Fe415"),
    fillEvery: count(0, 50).default(1).describe("Every nth cavity is filled with concrete; 0 for none"),
    barEvery: count(0, 50).optional().describe("Every nth cavity is reinforced; as fillEvery unless all are filled"),
    barsPerCavity: count(1, 2).default(1),
    barDiameter: quantity(8, 18, "mm").default(10),
    leaves: count(1, 2).default(1).describe("2 for a double wall"),
    fillerUnitWeight: quantity(0, 30, "kN/m³").default(18).describe("Of what fills the other cavities; 0 if empty"),
    eccentricity: quantity(0, 200, "mm").optional().describe("Of the vertical load, mm; never taken below t/6"),
    elasticModulus: quantity(0.001, 1e6, "MPa").optional().describe("MPa; overrides the formula, for stiffness only"),
  })
  .refine((type) => type.barEvery === undefined || type.barEvery === type.fillEvery || type.fillEvery === 1, {
    path: ["barEvery"],
    error: "may differ from fillEvery only when every cavity is filled (fillEvery 1)",
  });

export type GfrgType = z.output<typeof gfrgTypeSchema>;
