import { largest } from "../../base/collections.ts";
import { ratioOf } from "../../results/working.ts";
import { endsOfPier, demandsOf, worstOf, type Demands, type PierChecks } from "../system.ts";
import { masonryFace } from "./face.ts";
import { requiredSteel } from "./flexure.ts";
import {
  eccentricStress,
  eccentricUnity,
  axialCapacity,
  bendingStresses,
  shearRatio,
  wallShear,
  type MasonryPier,
} from "./pier.ts";
import { isReinforced } from "./rules.ts";
import { columnTies, brokenRules, chooseBars } from "./steel.ts";

/** `demands` are at working loads. */
export function checkMasonry(pier: MasonryPier, demands: Demands): PierChecks {
  const [all, bent] = [demands, endsOfPier(demands)].map(demandsOf);
  const reinforced = isReinforced(pier.type);
  const ends = reinforced
    ? bent.map(
        ({ P, M }) =>
          requiredSteel({ ...pier, masonryLimit: pier.masonryLimit - eccentricStress(pier, Math.max(0, P)) }, P, M)
            .area,
      )
    : [];
  const web = reinforced ? largest(all, (forces) => wallShear(pier, forces).required) : 0;
  const end = largest(ends, (area) => (Number.isFinite(area) ? area : 0));
  const bars = pier.type.type === "unreinforced" ? undefined : chooseBars(pier, { end, web });
  const counted = reinforced ? bars : undefined;

  const capacity = axialCapacity(pier, counted);
  const shear = worstOf(all, (forces) => shearRatio(pier, forces, counted));
  const axial = worstOf(all, ({ P }) => ratioOf(P, capacity));
  const bending = worstOf(bent, (forces) => {
    const { compression, tension } = bendingStresses(pier, forces, counted);
    return Math.max(ratioOf(...compression), ratioOf(...tension), eccentricUnity(pier, forces.P));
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
      outOfPlane: { combination: face.combination, action: face.action, V: 0, P: face.P, M: face.moment },
    },
    details: {
      masonry: {
        slenderness: pier.slenderness,
        ks: pier.ks,
        bars,
        ties: counted && columnTies(pier, counted),
        required,
        broken,
      },
    },
  };
}
