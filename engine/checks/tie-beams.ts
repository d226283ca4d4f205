// The shear that the shell model's tie beams carry between piers. The manual does not check it.
import { bestOf } from "../base/collections.ts";
import { figure, pointText } from "../base/wording.ts";
import type { Resegmented } from "../lateral/resegment.ts";
import { factoredPeak } from "../loads/combinations.ts";
import { type Remark, finding } from "../results/findings.ts";
import type { TieBeamShear } from "../results/result.ts";

export function tieBeamShears({ solution, cases }: Resegmented): TieBeamShear[] {
  const count = solution.loadCases.length;
  return solution.model.bridges().map(({ storey, wall, over, from, to, capacity }, b) => {
    const shear = factoredPeak(cases.all, solution.bridges, b * count, 1);
    return { storey, wall, over, from, to, shear, capacity };
  });
}

export function tieBeamFindings(tieBeams: readonly TieBeamShear[]): Remark[] {
  const over = tieBeams.filter(({ shear, capacity }) => shear > capacity);
  const worst = bestOf(over, ({ shear, capacity }) => shear / capacity);
  if (!worst) return [];
  const message = `At ${over.length} of ${tieBeams.length} joints and openings the tie beam's factored shear is over τc,max b d = ${figure(worst.capacity, 1)} kN. The most is ${figure(worst.shear, 1)} kN, over storey ${worst.storey}, wall ${worst.wall}, at ${pointText(worst.from)}. The manual does not check this, yet its model relies on it. Lower tieBeam.stiffnessFactor to see the building with cracked ties`;
  const storeys = [...new Set(over.map(({ storey }) => storey))];
  return [finding("warning", "tie-beam-shear", message, "IS 456 40.2.3, Table 20", { storeys })];
}
