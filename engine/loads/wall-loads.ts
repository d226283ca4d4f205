// Vertical loads along a wall.
import { type Stretch, epsilon } from "../base/points.ts";
import type { LineWeight, Load } from "./storey-loads.ts";

/** kN in all. Even along its stretch, or rising to `peak` and falling again; a point load if it has no length. */
export interface WallLoad extends Stretch, Load {
  peak?: number;
  /** The floor on top of the wall, the wall's own weight where it is no pier, or a pier of the storey above. */
  source: "floor" | "wall" | "above";
  /** The point load, line load or partition that it is a part of. Lintels and piers tell concentrated loads by it. */
  placed?: LineWeight;
  /** The imposed load that a cantilever's leverage lifts off the wall. `live` is net of it. */
  uplift?: number;
  /** It is from a slab that overhangs. */
  levered?: boolean;
}

/** Imposed load that would lift the wall may not be there. */
export const greatestLive = ({ live, uplift = 0 }: Pick<WallLoad, "live" | "uplift">): number => live + uplift;

/** Dead and imposed, at their greatest. */
export const greatestOf = (load: Pick<WallLoad, "dead" | "live" | "uplift">): number => load.dead + greatestLive(load);

export const isPointLoad = ({ start, end }: Stretch): boolean => end - start <= epsilon;

type Shape = Pick<WallLoad, "start" | "peak" | "end">;

function fractionBefore({ start, peak, end }: Shape, station: number): number {
  if (station <= start) return 0;
  if (station >= end) return 1;
  if (peak === undefined) return (station - start) / (end - start);
  return station <= peak
    ? (station - start) ** 2 / ((end - start) * (peak - start))
    : 1 - (end - station) ** 2 / ((end - start) * (end - peak));
}

/** How much of a load lies on a stretch. A point load at its very end counts half. */
export function fractionOver(load: Shape, { start, end }: Stretch): number {
  if (!isPointLoad(load)) return fractionBefore(load, end) - fractionBefore(load, start);
  const inside = Math.min(load.start - start, end - load.start);
  return inside > epsilon ? 1 : inside >= -epsilon ? 0.5 : 0;
}
