// GFRG panels as the infill of a concrete frame (manual 15): weight, and no part of the structure.
import { concretePoisson } from "../../materials/grades.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import type { InfillType } from "../../model/wall-types/infill.ts";
import { describeDetail, gfrgProperties, leafThickness } from "../gfrg/section.ts";
import { unchecked, type WallSystem } from "../system.ts";

const asGfrg = ({ frame, ...type }: InfillType): GfrgType => ({ ...type, system: "gfrg" });

/** m. Infill is weighed as a panel of this length, with both its end cavities filled if any are. */
const usualLength = 3;

export const infillSystem: WallSystem<InfillType> = {
  describe: (type) =>
    `${describeDetail(asGfrg(type))}, in ${type.frame === "special" ? "a special" : "an ordinary"} frame`,

  panel(type) {
    const gfrg = asGfrg(type);
    const { weightPerArea, modulus } = gfrgProperties(gfrg, usualLength);
    const thickness = type.leaves * leafThickness;
    return {
      thickness,
      weightPerArea,
      segmented: false,
      responseReduction: type.frame === "special" ? 5 : 3,
      floor: "other",
      inFrame: true,
      gfrg,
      section: () => ({ thickness, modulus, poisson: concretePoisson, weightPerArea, ...unchecked }),
    };
  },

  // It is never cut into piers: see checks/infill.ts.
  review: () => ({}),
};
