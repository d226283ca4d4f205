// Tie beams that yield: each joint that is over τc,max b d is softened by a secant stiffness, which only ever falls.
import { factoredPeak } from "../loads/combinations.ts";
import type { DesignCase, TieBeamShear } from "../results/result.ts";
import { bridgeKey, type Softening } from "./model.ts";
import type { Solution } from "./solve.ts";

/** A softened joint may end this far over its capacity. */
export const shearTolerance = 1.02;
/** Whatever is still over after this many is warned of. */
const mostRounds = 200;
/** A joint that is this soft carries nothing that matters, and a softer one would spoil the arithmetic. */
const softest = 1e-6;

export function tieBeamShears(solution: Solution, cases: readonly DesignCase[]): TieBeamShear[] {
  const count = solution.loadCases.length;
  return solution.model.bridges().map(({ storey, wall, over, from, to, capacity, stiffness }, b) => {
    const shear = factoredPeak(cases, solution.bridges, b * count, 1);
    const own: TieBeamShear = { storey, wall, over, from, to, shear, capacity };
    if (stiffness !== undefined) own.stiffness = stiffness;
    return own;
  });
}

/** Gives the next round's stiffnesses from a round's shears, or nothing once no joint is over. */
export function softener(): (shears: readonly TieBeamShear[]) => Softening | undefined {
  const softening = new Map<string, number>();
  const earlier = new Map<string, { shear: number; stiffness: number }>();
  let rounds = 0;
  return (shears) => {
    if (rounds++ >= mostRounds || shears.every(({ shear, capacity }) => shear <= shearTolerance * capacity))
      return undefined;
    for (const bridge of shears) {
      const { shear, capacity, stiffness = 1 } = bridge;
      if (shear <= capacity) continue;
      const key = bridgeKey(bridge);
      const last = earlier.get(key);
      // A stiff joint sheds little when it is softened, so the step follows how much it shed last time.
      const slope = last ? Math.log(last.shear / shear) / Math.log(last.stiffness / stiffness) : 1;
      const power = slope < 1 ? 1 / Math.max(slope, 0.4) : 1;
      softening.set(key, Math.max(softest, stiffness * (capacity / shear) ** power));
      earlier.set(key, { shear, stiffness });
    }
    return new Map(softening);
  };
}
