// How the load on a floor is spread across the direction in which it acts.
import { sum } from "../../base/collections.ts";
import { type Stretch, centreOf, type Point } from "../../base/points.ts";
import { areaOf } from "../../base/polygons.ts";
import { onAxes } from "../../layout/axes.ts";
import type { Layout } from "../../layout/layout.ts";
import { pointAt } from "../../layout/lines.ts";
import { pierWeight, type StoreyLoads } from "../../loads/storey-loads.ts";

/** Part of a floor's load: even over its stretch, or rising to `peak` and falling again. A floor's shares add up to 1. */
export interface Strip extends Stretch {
  peak?: number;
  share: number;
}

/** By weight, as the floor's mass was found. `across` is 0 for a spread along X, and 1 along Y. */
export function weightProfile(layout: Layout, loads: readonly StoreyLoads[], floor: number, across: number): Strip[] {
  const placeOf = (point: Point): number => onAxes(layout.axes, point)[across];
  const line = (from: Point, to: Point, share: number): Strip => ({
    start: Math.min(placeOf(from), placeOf(to)),
    end: Math.max(placeOf(from), placeOf(to)),
    share,
  });
  const halfWalls = layout.storeys
    .slice(floor, floor + 2)
    .flatMap(({ storey, piers }, up) => [
      ...piers.map((pier) => line(pier.from, pier.to, pierWeight(pier, storey.height) / 2)),
      ...loads[floor + up].walls.map(({ wall, start, end, weight }) =>
        line(pointAt(wall.line, start), pointAt(wall.line, end), weight / 2),
      ),
      ...loads[floor + up].partitions.map(({ from, to, dead }) => line(from, to, dead / 2)),
    ]);
  const slabs = [...loads[floor].slabs].flatMap(([slab, { dead, seismicLive }]) =>
    slab.pieces.flatMap((piece) =>
      piece.slice(2).map((corner, i): Strip => {
        const triangle = [piece[0], piece[i + 1], corner];
        const [start, peak, end] = triangle.map(placeOf).sort((a, b) => a - b);
        return { start, peak, end, share: (dead + seismicLive) * areaOf(triangle) };
      }),
    ),
  );
  const strips = [
    ...halfWalls,
    ...slabs,
    ...loads[floor].extras.map(({ from, to, dead, seismicLive }) => line(from, to, dead + seismicLive)),
  ];
  const total = sum(strips, ({ share }) => share);
  return total > 1e-9
    ? strips.map((strip) => ({ ...strip, share: strip.share / total }))
    : faceProfile(layout, floor, across);
}

/** Evenly over the storey's face, as wind is. */
export function faceProfile({ storeys }: Layout, floor: number, across: number): Strip[] {
  const { extent, size } = storeys[floor];
  const middle = centreOf(extent)[across];
  return [{ start: middle - size[across] / 2, end: middle + size[across] / 2, share: 1 }];
}
