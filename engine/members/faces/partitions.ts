// Partitions out of their plane: from floor to floor, or as cantilevers where no slab is over them.
import { largest } from "../../base/collections.ts";
import { cleanPoint, toMicron, type Stretch } from "../../base/points.ts";
import { figure as f } from "../../base/wording.ts";
import { exposureAt } from "../../layout/exposure.ts";
import { pointAt } from "../../layout/lines.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import { faceLoader } from "../../loads/face-loads.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import { check, type Check, type Criterion } from "../../results/check.ts";
import type { FaceLoad } from "../../results/faces.ts";
import { partitionSuffix, type WallFaceResult } from "../../results/members.ts";
import { given, outcome, type Working } from "../../results/working.ts";
import { describeDetail } from "../../walls/gfrg/section.ts";
import type { Demands } from "../../walls/system.ts";
import { gfrgTypeOf, type StoreyContext } from "../context.ts";
import { faceOf } from "./design.ts";
import { noStrip, solidsOf, worstStrip } from "./strips.ts";

export interface PartitionFaces {
  partitionFaces: WallFaceResult[];
  /** Of those that have no face among the members. */
  partitionChecks: Check[];
}

type LoadOn = (solid: Stretch) => FaceLoad;

const uncheckedAs = (reason: string): Criterion => ({
  rule: "unchecked-partition",
  unchecked: true,
  reason: () => reason,
});

function gfrgFace(
  { layout, storey }: StoreyContext,
  wall: TidyWall,
  type: GfrgType,
  loadOn: LoadOn,
): WallFaceResult | Criterion {
  const worst = worstStrip(type, wall, storey.height, layout.building.analysis.minPierLength, loadOn);
  if (!worst) return uncheckedAs(noStrip);
  const ends = [worst.solid.start, worst.solid.end].map((station) => cleanPoint(pointAt(wall.line, station)));
  const [from, to] = wall.sense > 0 ? ends : ends.reverse();
  const place = {
    storey: storey.name,
    id: wall.id + partitionSuffix,
    type: wall.source.type ?? storey.wallType,
    from,
    to,
  };
  const face = faceOf("partition-out-of-plane", place, type, describeDetail(type), worst.load);
  return face.capacity > 0
    ? { ...face, partition: wall.id }
    : uncheckedAs(
        "no slab is over it, and it has no bars to stand as a cantilever. Give it bars, or check its fixings by hand",
      );
}

const noForce = new Float64Array(1);
const unloaded: Demands = { combinations: [""], V: noForce, P: noForce, M: noForce };

/** Masonry or precast, as a pier of its system under its own weight. It may also span sideways, so it never fails. */
function otherFace({ layout, storey }: StoreyContext, wall: TidyWall, loadOn: LoadOn): Criterion {
  const { long, all } = solidsOf(wall, layout.building.analysis.minPierLength);
  const loads = (long.length > 0 ? long : all.length > 0 ? all : [wall]).map(loadOn);
  const ratio = largest(loads, (load) => {
    const { length, netLength = length } = load;
    const { placed, weightPerArea } = layout.catalogue.section(wall.source.type ?? storey.wallType, length, length);
    const dead = (weightPerArea * length * storey.height) / 2;
    const checked = placed?.({ ...load, heldEdges: 0, tieSection: 0, dead, live: 0 }).check(unloaded);
    return ((checked?.ratios.outOfPlane ?? Infinity) * length) / netLength;
  });
  if (ratio === Infinity) return uncheckedAs("its type gives no strength. Give it a wall system, or check it by hand");
  const reason = `spanning upright, it bends to ${f(ratio, 2)} times its strength. Thicken it, or check its bands and fixings by hand`;
  const working = (): Working => ({
    id: "outOfPlane",
    title: "Partition out of plane",
    clause: "IITK-GSDMA masonry guidelines, Example 6",
    note: "The worst solid part, checked as a pier of its wall system under its own weight.",
    steps: [
      given(
        "Simple span",
        "h",
        largest(loads, ({ height }) => height),
        "m",
        2,
      ),
      given(
        "Wind pressure",
        "p",
        largest(loads, ({ wind }) => wind),
        "kN/m²",
        3,
      ),
      given("Seismic coefficient at mid-height", "C = (Z / 2) I (1 + x / H)", loads[0].inertia, "", 3),
      given("Ratio", "", ratio, "", 2),
    ],
    ...outcome(ratio, ""),
  });
  return ratio > 1 ? uncheckedAs(reason) : { rule: "partition-out-of-plane", ratio, reason: () => reason, working };
}

export function checkPartitions(context: StoreyContext): PartitionFaces {
  const { layout, plan, storey, level } = context;
  const found: PartitionFaces = { partitionFaces: [], partitionChecks: [] };
  const loader = faceLoader(layout, context);
  const free = { kind: "cantilever", height: storey.height, level } as const;
  for (const wall of plan.partitions) {
    const loadOn: LoadOn = (solid) =>
      loader(wall, solid, exposureAt(plan, wall, toMicron((solid.start + solid.end) / 2)).underSlab ? undefined : free);
    const type = gfrgTypeOf(layout.building, wall.source.type ?? storey.wallType);
    const own = type ? gfrgFace(context, wall, type, loadOn) : otherFace(context, wall, loadOn);
    if ("kind" in own) found.partitionFaces.push(own);
    else
      found.partitionChecks.push(check({ kind: "partition", storey: storey.name, id: wall.id + partitionSuffix }, own));
  }
  return found;
}
