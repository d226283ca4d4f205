// What a slab relies on that is not designed.
import { largest, sum } from "../../base/collections.ts";
import { toMicron } from "../../base/points.ts";
import { figure as f, listed } from "../../base/wording.ts";
import type { PlanLayout } from "../../layout/layout.ts";
import { areParallel, framingOf, ledge, type Framing } from "../../layout/ribs/framing.ts";
import { clearLengthOf, lengthOf, placeAt, type Strip } from "../../layout/ribs/strips.ts";
import { slabAt, type FloorSlab } from "../../layout/slabs.ts";
import type { RuleId } from "../../results/catalogue.ts";
import type { Caution } from "../../results/members.ts";
import { cautionIf } from "../outcome.ts";

/** m, clear; our own. A longer overhang that relies on something not designed is `unchecked`. */
const shortOverhang = 1;

/** `grave` if the slab cannot be called sound without it. */
export type SlabCaution = Caution & ({ grave?: undefined } | { rule: RuleId; grave: boolean });

export const widthOf = (strips: readonly Strip[]): number => toMicron(sum(strips, ({ width }) => width));

function edgeBeam({ strips, looseOverhang }: Framing): SlabCaution[] {
  if (strips.loose.length === 0) return [];
  const message = `over ${f(widthOf(strips.loose), 2)} m of its width the ribs neither reach two walls nor can cantilever, so it needs an edge beam, which is not designed`;
  return [{ rule: "slab-beam", message, grave: looseOverhang > shortOverhang + 1e-6 }];
}

/** A cantilever's top bars need a rib behind the wall to run into. */
function anchorage(plan: PlanLayout, { strips, scan, actionOf }: Framing): SlabCaution[] {
  const { frame } = scan;
  // A strip lies on the edge of the band that it stands for, where two slabs may meet, so look to each side of it.
  const beside = strips.cantilever.flatMap(({ offset, width }) =>
    [-0.15, 0.15].flatMap((shift) => scan.at(offset + shift, width)),
  );
  const crossed = beside.flatMap((strip) => {
    if (actionOf(strip) !== "cantilever" || clearLengthOf(strip) <= ledge) return [];
    const station = strip.seats[0] === undefined ? strip.end + ledge : strip.start - ledge;
    const behind = slabAt(plan.slabs, placeAt(frame, station, strip.offset));
    const inLine = !behind || areParallel(frame.direction, framingOf(plan, behind).framing.scan.frame.direction);
    return inLine ? [] : [{ strip, id: behind.id }];
  });
  if (crossed.length === 0) return [];
  const behind = listed([...new Set(crossed.map(({ id }) => id))]);
  const reach = largest(crossed, ({ strip }) => lengthOf(strip));
  const message = `the ribs of slab ${behind} behind it run the other way, so its top bars have no rib to run into. Span that slab the same way, or cast cross ribs in it, in line with these and at least ${f(reach, 2)} m long, to take the top bars. The cross ribs are not designed`;
  const grave = crossed.some(({ strip }) => clearLengthOf(strip) > shortOverhang + 1e-6);
  return [{ rule: "balcony-anchorage", message, grave }];
}

const passage: SlabCaution = {
  rule: "slab-passage",
  message:
    "its ribs are too long to run on down a passage, so they must cross the passage there, with a beam over its mouth. Those ribs and that beam are not designed, and the passage's side walls carry more than is checked",
  grave: true,
};

export function slabCautions(plan: PlanLayout, slab: FloorSlab, framing: Framing): SlabCaution[] {
  return [
    ...(framing.turnsInPassages ? [passage] : []),
    ...cautionIf(
      framing.strips.trimmed.some((strip) => !strip.atPassage),
      "slab-beam",
      () =>
        slab.source?.stair
          ? "it needs a landing beam at each end that has no wall, which is not designed"
          : "its ribs end at a void or a stair, and need a trimmer beam there, which is not designed",
    ),
    ...edgeBeam(framing),
    ...anchorage(plan, framing),
  ];
}
