// All that really bears on a stub, whichever pier the takedown gives it to.
import { groupBy, sum } from "../../base/collections.ts";
import { distanceToSegment, epsilon } from "../../base/points.ts";
import { pointAt } from "../../layout/lines.ts";
import { isSolidAt, leastSeat, runOf, type LintelSpan } from "../../layout/lintels.ts";
import { typeAt } from "../../layout/piers.ts";
import type { Stub } from "../../layout/stubs.ts";
import { endsOf, junctionTolerance } from "../../layout/tidy.ts";
import { sortedLoads } from "../../loads/concentrated.ts";
import { greatestLive, fractionOver } from "../../loads/wall-loads.ts";
import type { StoreyContext } from "../context.ts";
import { reactionAt, sillsAbove, type OpeningLoads } from "../lintels/loads.ts";
import { noLoad, type Borne, type Overhead } from "../lintels/overhead.ts";

export interface LoadedSpan {
  clear: LintelSpan;
  loads: OpeningLoads;
}

export interface StubLoads extends Borne {
  /** Where its dead and imposed load come from. */
  sources: Record<"self" | "floor" | "lintels" | "above", number>;
}

/** Whether the stub is the jamb at this station, or the wall that crosses there when there is no jamb. */
function seats({ legs }: Stub, { wall }: LintelSpan, station: number): boolean {
  const run = runOf(wall);
  const end = Math.max(run.start, Math.min(run.end, station));
  const reach = isSolidAt(run, end) ? 2 * junctionTolerance : leastSeat + junctionTolerance;
  const point = pointAt(wall.line, end);
  return legs.some((leg) => distanceToSegment(point, ...endsOf({ ...leg, line: leg.wall.line })) <= reach);
}

export function stubLoads(
  context: StoreyContext,
  overhead: Overhead,
  spans: readonly LoadedSpan[],
  stub: Stub,
): StubLoads {
  const { layout, storey, index, takedown } = context;
  const total: StubLoads = { ...noLoad(), sources: { self: 0, floor: 0, lintels: 0, above: 0 } };
  const add = (source: keyof StubLoads["sources"], load: Partial<Borne>, share = 1): void => {
    const [dead, live] = [share * (load.dead ?? 0), share * (load.live ?? 0)];
    total.dead += dead;
    total.live += live;
    total.axial += share * ((load.axial ?? 0) + Math.abs(load.bending ?? 0));
    total.sources[source] += dead + live;
  };
  for (const leg of stub.legs) {
    const { wall, start, end } = leg;
    const { weightPerArea } = layout.catalogue.panel(typeAt(storey, wall, leg));
    add("self", { dead: weightPerArea * storey.height * (end - start) });
    for (const sill of sillsAbove(context, wall.line, leg)) add("above", sill, fractionOver(sill, leg));
    for (const foot of overhead.stubsOver(wall.line, leg)) add("above", foot);
    for (const pier of overhead.piersOver(wall.line, leg)) add("above", { axial: pier.axial }, fractionOver(pier, leg));
  }
  for (const [wall, legs] of groupBy(stub.legs, (leg) => leg.wall)) {
    const { concentrated, spread } = sortedLoads(takedown.walls[index].get(wall) ?? []);
    // A little longer, so that a point load at a leg's very end is on it.
    const reaches = legs.map(({ start, end }) => ({ start: start - 2 * epsilon, end: end + 2 * epsilon }));
    for (const load of [...spread, ...concentrated.flatMap(({ parts }) => parts)]) {
      const share = sum(reaches, (reach) => fractionOver(load, reach));
      if (load.source !== "wall") add(load.source, { dead: load.dead, live: greatestLive(load) }, Math.min(1, share));
    }
  }
  for (const { clear, loads } of spans)
    for (const side of ["start", "end"] as const)
      if (seats(stub, clear, clear[side])) add("lintels", reactionAt(side, clear, loads));
  return total;
}
