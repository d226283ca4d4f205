// A pier that lifts more than the footing under it weighs must hang on its neighbours, through the stem.
import { bestOf, sum } from "../../base/collections.ts";
import { figure as f } from "../../base/wording.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import { concreteShearStrength, yieldStrength } from "../../materials/grades.ts";
import type { Criterion } from "../../results/check.ts";
import type { Footprint } from "./reactions.ts";
import { leastStemSteel, overburden, type StripCase, type StripDesign } from "./strip.ts";

export interface Strip {
  wall: TidyWall;
  footprints: Footprint[];
  /** Less what it shares with crossing footings. */
  ownLength: number;
  input: StripCase;
  design: StripDesign;
}

/** kN, factored; negative where it stays down. */
const liftOf = ({ input, design }: Strip, { leastAxial, length }: Footprint): number =>
  -leastAxial - 0.9 * overburden(input, design.width, design.thickness) * length;

/** kN that the stem carries as a cantilever of this length: in shear with no links, and in bending on its least steel. */
function stemHolds({ stem, depth, concrete, steel }: StripCase, length: number): number {
  const shear = 1000 * concreteShearStrength(concrete, 0.15) * stem * 0.8 * depth;
  // Half of the bars, which are spread over its depth, work on a lever of 0.7 of it.
  const moment = (0.87 * yieldStrength(steel) * leastStemSteel(stem) * depth * 0.35 * depth) / 1000;
  return Math.min(shear, moment / (length / 2));
}

export function upliftCriterion(strip: Strip, strips: ReadonlyMap<TidyWall, Strip>): Criterion[] {
  const { wall, footprints, input } = strip;
  const lifted = footprints.filter((own) => liftOf(strip, own) > 0);
  const worst = bestOf(lifted, (own) => liftOf(strip, own) / stemHolds(input, own.length));
  if (!worst) return [];
  const [lift, holds] = [liftOf(strip, worst), stemHolds(input, worst.length)];
  const joined = new Set([wall, ...[...wall.junctions, ...wall.joints].map(({ other }) => other)]);
  const net = sum(joined, (other) => {
    const own = strips.get(other);
    return own ? sum(own.footprints, (footprint) => liftOf(own, footprint)) : 0;
  });
  const cause =
    lift > holds
      ? `its stem can carry only ${f(holds, 1)} along to its neighbours without being designed as a beam`
      : "the footings that it meets have no weight to spare";
  return [
    {
      rule: "footing-uplift",
      unchecked: lift > holds || net > 0,
      reason: () =>
        `pier ${worst.reaction.pier} lifts ${f(lift, 1)} kN more than the footing under it weighs, and ${cause}. Found it deeper, or design the stem by hand`,
    },
  ];
}
