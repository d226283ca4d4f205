import * as z from "zod";
import { barsField, choice, count, flag, quantity, concreteGrade, steelGrade } from "../fields.ts";

export const verticalJoints = ["reinforced", "keyed", "grooved"] as const;
export const horizontalJoints = ["keyed", "plain"] as const;

export const precastTypeSchema = z
  .strictObject({
    system: z.literal("precast"),
    thickness: quantity(0.07, 0.6, "m").default(0.15),
    concrete: concreteGrade.default("M20"),
    steel: steelGrade.default("Fe415"),
    eccentricity: quantity(0, 200, "mm").optional().describe("mm; never taken below 0.20 t outside and 0.15 t inside"),
    bearingFactor: quantity(0.35, 0.8).default(0.35).describe("ψ1 of IS 11447 Table 2, for the joint at the floor"),
    meshes: count(0, 10)
      .refine((meshes) => meshes === 0 || meshes >= 3, "must be 0, or 3 or more")
      .default(0)
      .describe("Layers of transverse mesh at the floor"),
    meshDiameter: quantity(3, 12, "mm").default(6),
    meshSpacing: quantity(0.04, 0.3, "m").default(0.1),
    batteryMould: flag.default(false).describe("Cast in a battery mould with external vibrators"),
    verticalJoint: choice(verticalJoints)
      .default("reinforced")
      .describe("Keyed with steel across it, keyed, or grooved"),
    jointArea: quantity(0, 3e6, "mm²")
      .optional()
      .describe("mm² of keys, or of groove, in one storey of a vertical joint; (t − 60) h if absent, halved for keys"),
    jointSteel: quantity(0, 5000, "mm²")
      .default(600)
      .describe("mm² across a vertical joint in one storey, with the tie beam's"),
    horizontalJoint: choice(horizontalJoints).default("keyed"),
    keyLength: quantity(0.05, 1, "m").default(0.2).describe("Of each key in the horizontal joint"),
    keySpacing: quantity(0.2, 6, "m").default(0.6),
    keySteel: quantity(0, 2000, "mm²").default(100).describe("mm² through each key"),
    endBars: barsField.optional().describe("Continuous at each end of a pier; chosen pier by pier if absent"),
  })
  .refine(({ eccentricity = 0, thickness }) => eccentricity <= 200 * thickness + 1e-9, {
    path: ["eccentricity"],
    error: "must be at most a fifth of the thickness, where IS 11447 Table 1 ends",
  })
  .refine(({ keyLength, keySpacing }) => keyLength < keySpacing, {
    path: ["keyLength"],
    error: "must be less than keySpacing",
  });

export type PrecastType = z.output<typeof precastTypeSchema>;
