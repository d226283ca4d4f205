import * as z from "zod";
import { barsField, choice, count, quantity, steelGrade } from "../fields.ts";

export const masonryKinds = ["unreinforced", "A", "B", "C"] as const;
export const mortars = ["H1", "H2", "M1", "M2"] as const;

const kindNames = new Map(Object.entries({ urm: "unreinforced", ordinary: "b", special: "c" }));
const chosen = "chosen pier by pier if absent";

export const masonryTypeSchema = z
  .strictObject({
    system: z.literal("masonry"),
    type: choice(masonryKinds, (typed) => kindNames.get(typed) ?? typed.replace(/^type/, ""))
      .default("B")
      .describe("A is designed as unreinforced and has the least steel; B is ordinary reinforced; C is special"),
    thickness: quantity(0.075, 1, "m").default(0.23),
    fm: quantity(1, 40, "MPa").default(10).describe("The prism strength, MPa"),
    unitWeight: quantity(5, 30, "kN/m³").default(20).describe("Over the whole thickness"),
    bedWidth: quantity(0.02, 1, "m").optional().describe("The bedded width of hollow units; the thickness if absent"),
    mortar: choice(mortars).default("H2"),
    eccentricity: quantity(0, 350, "mm").default(0).describe("Of the vertical load, mm"),
    elasticModulus: quantity(100, 1e5, "MPa").optional().describe("MPa; overrides 550 fm, for stiffness only"),
    steel: steelGrade.default("Fe415"),
    endBars: barsField.optional().describe(`At each end of a pier; ${chosen}`),
    endDistance: quantity(0.04, 1, "m").default(0.2).describe("From a pier's end to the centre of its end bars"),
    verticalBarDiameter: quantity(5, 25, "mm").optional().describe(`Between the end bars; ${chosen}`),
    verticalBarSpacing: quantity(0.05, 10, "m").optional(),
    horizontalBarDiameter: quantity(5, 25, "mm").optional().describe(`In bed joints or bond beams; ${chosen}`),
    horizontalBarSpacing: quantity(0.05, 10, "m").optional(),
    barsPerCourse: count(1, 4).default(2).describe("Horizontal bars side by side"),
  })
  .refine(({ bedWidth = 0, thickness }) => bedWidth <= thickness, {
    path: ["bedWidth"],
    error: "must not be more than the thickness",
  })
  .refine(({ eccentricity, thickness }) => eccentricity <= (1000 * thickness) / 3 + 1e-9, {
    path: ["eccentricity"],
    error: "must be at most a third of the thickness, where IS 1905 Table 9 ends",
  })
  .refine(
    (type) =>
      type.type !== "unreinforced" ||
      !(
        type.endBars ??
        type.verticalBarDiameter ??
        type.verticalBarSpacing ??
        type.horizontalBarDiameter ??
        type.horizontalBarSpacing
      ),
    { path: ["type"], error: "is unreinforced, yet bars are given. Remove them, or use A, B or C" },
  );

export type MasonryType = z.output<typeof masonryTypeSchema>;
