// The part of a partition or infill wall that decides its strength out of plane.
import { bestOf, largest } from "../../base/collections.ts";
import { epsilon, toMicron, type Stretch } from "../../base/points.ts";
import { stretchesBetween } from "../../layout/lines.ts";
import { lintelSpans } from "../../layout/lintels.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import type { FaceLoad } from "../../results/faces.ts";
import { outOfPlaneRatio } from "./bending.ts";

export interface Strip {
  solid: Stretch;
  load: FaceLoad;
}

export const noStrip =
  "no solid part is as long as a pier, and it holds neither on its nibs nor by spanning between its ends. Lengthen its jambs, or check their fixings by hand";

/** Its solid parts that are as long as a pier. Shorter ones beside them lean on what they meet. */
export function solidsOf(wall: TidyWall, minPierLength: number): { long: Stretch[]; all: Stretch[] } {
  const all = stretchesBetween(wall, lintelSpans(wall, minPierLength));
  return { all, long: all.filter(({ start, end }) => end - start >= minPierLength - epsilon) };
}

/** What its openings leave of its height spans between its ends, under the load on all of it. */
function sideways(wall: TidyWall, height: number, upright: FaceLoad): Strip {
  const length = toMicron(height - largest(wall.openings, ({ source }) => source.height));
  const widths = { length, netLength: undefined, windWidth: height, inertiaWidth: height };
  return { solid: wall, load: { ...upright, ...widths, spans: "sideways", height: upright.length } };
}

/** A wall that is only nibs and openings has two ways to stand. If neither does, its fixings decide, and there is none. */
export function worstStrip(
  type: GfrgType,
  wall: TidyWall,
  height: number,
  minPierLength: number,
  loadOn: (solid: Stretch) => FaceLoad,
): Strip | undefined {
  const ratioOf = ({ load }: Strip): number => outOfPlaneRatio(type, load);
  const worstOf = (solids: Stretch[]): Strip | undefined =>
    bestOf(
      solids.map((solid) => ({ solid, load: loadOn(solid) })),
      ratioOf,
    );
  const { long, all } = solidsOf(wall, minPierLength);
  if (long.length > 0) return worstOf(long);
  return [worstOf(all), sideways(wall, height, loadOn(wall))].find(
    (strip) => strip && strip.load.length > 0 && ratioOf(strip) <= 1,
  );
}
