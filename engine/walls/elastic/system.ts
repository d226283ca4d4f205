// A wall of any material that adds stiffness and weight, and is not checked.
import { counted, figure, listed } from "../../base/wording.ts";
import { step } from "../../results/working.ts";
import { unchecked, type WallSystem } from "../system.ts";
import type { ElasticType } from "../../model/wall-types/elastic.ts";

export const elasticSystem: WallSystem<ElasticType> = {
  describe: ({ thickness }) => `${figure(thickness * 1000, 0)} mm, not checked`,

  panel({ thickness, elasticModulus, unitWeight, poisson }) {
    const weightPerArea = thickness * unitWeight;
    return {
      thickness,
      weightPerArea,
      segmented: false,
      // Its material is unknown, so it leaves the building as GFRG would have it.
      responseReduction: 3,
      floor: "gfrg",
      section: () => ({
        thickness,
        modulus: elasticModulus,
        poisson,
        weightPerArea,
        check: unchecked.check,
        explain: () => [
          {
            id: "section",
            title: "Section",
            clause: "As given",
            note: "An elastic wall is analysed but not checked.",
            steps: [
              step("Modulus", "E", "", elasticModulus, "MPa", 0),
              step("Weight", "w = γ t", `${unitWeight} × ${thickness}`, weightPerArea, "kN/m²", 3),
            ],
          },
        ],
      }),
    };
  },

  review(piers) {
    const types = listed([...new Set(piers.map(({ pier }) => `"${pier.type}"`))]);
    return {
      findings: [],
      notChecked: [`The strength of the ${counted(piers.length, "elastic pier")} of type ${types}`],
    };
  },
};
