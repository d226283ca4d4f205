import { largest } from "../../base/collections.ts";
import { areaOfBars } from "../../materials/bars.ts";
import type { Demand, PrecastDesign } from "../../results/systems.ts";
import { ratioOf } from "../../results/working.ts";
import { endBarOptions } from "../end-bars.ts";
import { endsOfPier, demandsOf, worstOf, type Demands, type PierChecks } from "../system.ts";
import {
  edgeLoad,
  endTension,
  horizontalJoint,
  precastFace,
  steelFor,
  verticalJointShear,
  type PrecastPier,
} from "./pier.ts";
import { leastEndBars } from "./rules.ts";

/** The least and the most that the ratio can be. They are the same unless it hangs on the strength of keys in tension. */
function horizontalBounds(pier: PrecastPier, demand: Demand): [least: number, most: number] {
  const { capacity, utmost } = horizontalJoint(pier, demand);
  const [least, most] = [ratioOf(demand.V, utmost), ratioOf(demand.V, capacity)];
  return most <= 1 ? [most, most] : [least, least > 1 ? least : most];
}

export function checkPrecast(pier: PrecastPier, demands: Demands): PierChecks {
  const { type, length, bearing, setting } = pier;
  const [all, bent] = [demands, endsOfPier(demands)].map(demandsOf);
  const required = steelFor(
    pier,
    largest(bent, (forces) => endTension(pier, forces)),
  );
  const options = endBarOptions(type.thickness * length, leastEndBars(length));
  const endBars = type.endBars ?? options.find((bars) => areaOfBars(bars) >= required) ?? options[options.length - 1];

  const horizontal = worstOf(all, (demand) => horizontalBounds(pier, demand)[0]);
  const unaided = worstOf(all, (demand) => horizontalBounds(pier, demand)[1]);
  const vertical = worstOf(all, (forces) => ratioOf(verticalJointShear(pier, forces), pier.verticalJoint));
  const shear = horizontal.ratio > vertical.ratio ? horizontal : vertical;
  const axial = worstOf(all, ({ P }) => ratioOf(P, bearing * length));
  const bending = worstOf(bent, (forces) =>
    Math.max(
      ratioOf(edgeLoad(pier, forces), bearing),
      ratioOf(steelFor(pier, endTension(pier, forces)), areaOfBars(endBars)),
    ),
  );
  const face = precastFace(pier);
  const ratios = {
    shear: shear.ratio,
    axial: axial.ratio,
    interaction: bending.ratio,
    outOfPlane: ratioOf(face.moment, face.capacity),
  };
  const undecided = horizontal.ratio <= 1 && unaided.ratio > 1;
  const precast: PrecastDesign = {
    phi: pier.phi,
    midHeight: pier.midHeight,
    floorZone: pier.floorZone,
    verticalJoint: vertical,
    horizontalJoint: undecided ? { demand: unaided.demand, between: [horizontal.ratio, unaided.ratio] } : horizontal,
    keysInTension: largest(all, (forces) => horizontalJoint(pier, forces).keysInTension),
    required,
    endBars,
  };
  return {
    ratios,
    governing: {
      shear: shear.demand,
      axial: axial.demand,
      interaction: bending.demand,
      outOfPlane: {
        combination: `0.9 D + 1.5 ${face.action}`,
        action: face.action === "W" ? "wind" : "seismic",
        V: 0,
        P: 0.9 * setting.dead,
        M: face.moment,
      },
    },
    details: { precast },
  };
}
