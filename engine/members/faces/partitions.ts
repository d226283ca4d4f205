// Partitions out of their plane: as piers are, spanning from floor to floor.
import { bestOf } from "../../base/collections.ts";
import { cleanPoint, epsilon, toMicron } from "../../base/points.ts";
import { exposureAt } from "../../layout/exposure.ts";
import { pointAt, stretchesBetween } from "../../layout/lines.ts";
import { lintelSpans } from "../../layout/lintels.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import { faceLoader } from "../../loads/face-loads.ts";
import { partitionSuffix, type WallFaceResult } from "../../results/members.ts";
import { describeDetail } from "../../walls/gfrg/section.ts";
import { gfrgTypeOf, type StoreyContext } from "../context.ts";
import { outOfPlaneRatio } from "./bending.ts";
import { faceOf } from "./design.ts";

export interface PartitionFaces {
  partitionFaces: WallFaceResult[];
  /** The ids of those that are not GFRG, have no slab at their top, or have no solid part as long as a pier. */
  uncheckedPartitions: string[];
}

/** The worst of its solid parts. */
function faceOfPartition(context: StoreyContext, wall: TidyWall): WallFaceResult | undefined {
  const { layout, plan, storey } = context;
  const { minPierLength } = layout.building.analysis;
  const name = wall.source.type ?? storey.wallType;
  const type = gfrgTypeOf(layout.building, name);
  const solids = stretchesBetween(wall, lintelSpans(wall, minPierLength)).filter(
    ({ start, end }) => end - start >= minPierLength - epsilon,
  );
  const held = solids.every(({ start, end }) => exposureAt(plan, wall, toMicron((start + end) / 2)).underSlab);
  if (!type || !held) return undefined;
  const loadOn = faceLoader(layout, context);
  const loaded = solids.map((solid) => ({ solid, load: loadOn(wall, solid) }));
  const worst = bestOf(loaded, ({ load }) => outOfPlaneRatio(type, load));
  if (!worst) return undefined;
  const ends = [worst.solid.start, worst.solid.end].map((station) => cleanPoint(pointAt(wall.line, station)));
  const [from, to] = wall.sense > 0 ? ends : ends.reverse();
  const place = { storey: storey.name, id: wall.id + partitionSuffix, type: name, from, to };
  return { ...faceOf("partition-out-of-plane", place, type, describeDetail(type), worst.load), partition: wall.id };
}

export function checkPartitions(context: StoreyContext): PartitionFaces {
  const checked = context.plan.partitions.map((wall) => ({ id: wall.id, face: faceOfPartition(context, wall) }));
  return {
    partitionFaces: checked.flatMap(({ face }) => face ?? []),
    uncheckedPartitions: checked.filter(({ face }) => !face).map(({ id }) => id),
  };
}
