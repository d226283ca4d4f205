import * as z from "zod";
import { quantity } from "../fields.ts";

export const elasticTypeSchema = z.strictObject({
  system: z.literal("elastic"),
  thickness: quantity(0.01, 2, "m"),
  elasticModulus: quantity(0.001, 1e6, "MPa"),
  unitWeight: quantity(0, 100, "kN/m³"),
  poisson: quantity(0, 0.49).default(0.2),
});

export type ElasticType = z.output<typeof elasticTypeSchema>;
