// A wall of any material that adds stiffness and weight, and is not checked.
import { figure } from "../../base/wording.ts";
import type { ElasticType } from "../../model/wall-types/elastic.ts";
import { check } from "../../results/check.ts";
import { step } from "../../results/working.ts";
import { unchecked, type WallSystem } from "../system.ts";

const reason = (): string =>
  "an elastic wall carries load, and its strength is not checked. Give it a wall system, or check it by hand and accept it";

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

  review: (piers) => ({
    checks: piers.map(({ pier: { storey, id } }) =>
      check({ kind: "pier", storey, id }, { rule: "elastic-wall", unchecked: true, reason }),
    ),
  }),
};
