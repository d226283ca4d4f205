// What a slab's ribs put on a wall. The takedown follows `span`, which is not always the way that they run.
import { largest, sum } from "../../base/collections.ts";
import { type Stretch, boxOf, cross, gapBetween } from "../../base/points.ts";
import type { PlanLayout } from "../../layout/layout.ts";
import { pointAt } from "../../layout/lines.ts";
import type { FloorSlab } from "../../layout/slabs.ts";
import type { TidyWall } from "../../layout/tidy.ts";
import { spanWays } from "../../layout/tributary.ts";
import type { Load } from "../../loads/storey-loads.ts";
import type { StoreyContext } from "../context.ts";
import { areParallel, framingOf, ledge } from "./framing.ts";
import { clearLengthOf, inFrame, lengthOf, seatCount } from "./strips.ts";

/** Whether the takedown carries a slab along its ribs. */
export function followsRibs(plan: PlanLayout, slab: FloorSlab): boolean {
  const way = spanWays[slab.span];
  return way !== undefined && areParallel(way, framingOf(plan, slab).framing.scan.frame.direction);
}

export interface RibLoads {
  /** kN on each part, dead and imposed; 0 where the takedown follows the ribs. */
  loads: number[];
  /** Ribs cantilever from some part. */
  cantilever: boolean;
}

/** m. */
const sameStation = 0.001;

/** `parts` are in order along the wall. */
export function ribsOnto(context: StoreyContext, wall: TidyWall, parts: readonly Stretch[]): RibLoads {
  const { plan, storey, floor, loads, index } = context;
  const ends = [parts[0].start, parts[parts.length - 1].end].map((station) => pointAt(wall.line, station));
  const box = boxOf(ends, wall.thickness);
  const near =
    storey.pitchedRoof || floor !== "gfrg"
      ? []
      : plan.slabs.filter((slab) => slab.area > 0.01 && !gapBetween(slab.box, box));
  const astray = near.some((slab) => !followsRibs(plan, slab));
  const slabs = near.filter((slab) => astray || framingOf(plan, slab).framing.strips.cantilever.length > 0);

  const bearings = parts.map((part) =>
    slabs.flatMap((slab) => {
      const { scan, actionOf } = framingOf(plan, slab).framing;
      const { dead, live } = loads[index].slabs.get(slab) as Load;
      const [station, offset] = inFrame(scan.frame, pointAt(wall.line, (part.start + part.end) / 2));
      const sine = cross(wall.line.direction, scan.frame.direction);
      return scan.at(offset, lengthOf(part) * Math.abs(sine)).flatMap((strip) => {
        const end = [strip.start, strip.end].findIndex((own) => Math.abs(own - station) < sameStation);
        if (end < 0 || strip.seats[end] === undefined) return [];
        return {
          onLeft: sine > 0 === (end === 0),
          load: ((dead + live) * strip.width * lengthOf(strip)) / seatCount(strip),
          cantilever: actionOf(strip) === "cantilever" && clearLengthOf(strip) > ledge,
        };
      });
    }),
  );
  // Slabs that share a span each have all of it, so a side counts once.
  const total = (own: (typeof bearings)[number]): number =>
    sum([true, false], (side) => largest(own, ({ onLeft, load }) => (onLeft === side ? load : 0)));
  return {
    loads: bearings.map((own) => (astray ? total(own) : 0)),
    cantilever: bearings.flat().some(({ cantilever }) => cantilever),
  };
}
