import { ratioOf } from "../../results/working.ts";
import { endsOfPier, demandAt, type Demands, type PierChecks } from "../system.ts";
import { interactionRatio, isSurelyUnder, type InteractionCurve } from "./interaction.ts";
import type { GfrgProperties } from "./section.ts";

/** A few walls may carry this much of their shear capacity (draft 9.2). */
export const localShearLimit = 1.2;

export function checkPier(section: GfrgProperties, curve: InteractionCurve, demands: Demands): PierChecks {
  const { V, P } = demands;
  const ends = endsOfPier(demands);
  let shearing = 0;
  let crushing = 0;
  let bending = 0;
  let interaction = 0;
  for (let i = 0; i < V.length; i++) {
    if (V[i] > V[shearing]) shearing = i;
    if (P[i] > P[crushing]) crushing = i;
  }
  for (let i = 0; i < ends.P.length; i++) {
    if (isSurelyUnder(curve, ends.P[i], ends.M[i], interaction)) continue;
    const ratio = interactionRatio(curve, ends.P[i], ends.M[i]);
    if (ratio > interaction) {
      interaction = ratio;
      bending = i;
    }
  }
  const shear = ratioOf(V[shearing], section.shearStrength * section.length);
  const axial = ratioOf(P[crushing], section.axialStrength * section.length);
  return {
    ratios: { shear, axial, interaction },
    governing: {
      shear: demandAt(demands, shearing),
      axial: demandAt(demands, crushing),
      interaction: demandAt(ends, bending),
    },
  };
}
