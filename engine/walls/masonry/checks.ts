import { largest } from "../../base/collections.ts";
import { ratioOf } from "../../results/working.ts";
import { endsOfPier, demandsOf, worstOf, type Demands, type PierChecks } from "../system.ts";
import { requiredSteel } from "./flexure.ts";
import { axialCapacity, bendingStresses, masonryFace, shearRatio, wallShear, type MasonryPier } from "./pier.ts";
import { isReinforced } from "./rules.ts";
import { brokenRules, chooseBars } from "./steel.ts";

/** `demands` are at working loads. */
export function checkMasonry(pier: MasonryPier, demands: Demands): PierChecks {
  const [all, bent] = [demands, endsOfPier(demands)].map(demandsOf);
  const reinforced = isReinforced(pier.type);
  const ends = reinforced ? bent.map(({ P, M }) => requiredSteel(pier, P, M).area) : [];
  const web = reinforced ? largest(all, (forces) => wallShear(pier, forces).required) : 0;
  const end = largest(ends, (area) => (Number.isFinite(area) ? area : 0));
  const bars = pier.type.type === "unreinforced" ? undefined : chooseBars(pier, { end, web });
  const counted = reinforced ? bars : undefined;

  const capacity = axialCapacity(pier, counted);
  const shear = worstOf(all, (forces) => shearRatio(pier, forces, counted));
  const axial = worstOf(all, ({ P }) => ratioOf(P, capacity));
  const bending = worstOf(bent, (forces) => {
    const { compression, tension } = bendingStresses(pier, forces, counted);
    // 6.1.2 also holds the axial stress alone to Fa, with no help from the bars.
    return Math.max(ratioOf(...compression), ratioOf(...tension), ratioOf(forces.P, axialCapacity(pier)));
  });
  const face = masonryFace(pier, counted);
  const ratios = { shear: shear.ratio, axial: axial.ratio, interaction: bending.ratio, outOfPlane: face.ratio };
  const broken = bars ? brokenRules(pier, bars, web) : [];
  const required = reinforced ? { end: ends.every(Number.isFinite) ? end : undefined, web } : undefined;
  return {
    ratios,
    governing: {
      shear: shear.demand,
      axial: axial.demand,
      interaction: bending.demand,
      outOfPlane: {
        combination: `0.67 D + 0.75 ${face.action}`,
        action: face.action === "W" ? "wind" : "seismic",
        V: 0,
        P: 0.67 * pier.setting.dead,
        M: face.moment,
      },
    },
    details: { masonry: { slenderness: pier.slenderness, ks: pier.ks, bars, required, broken } },
  };
}
