// The places where a tie beam has no pier beneath it, and so carries shear by itself.
import { bestOf } from "../../base/collections.ts";
import type { Layout } from "../../layout/layout.ts";
import { overlapOf, pointAt } from "../../layout/lines.ts";
import { doorsAndWindows } from "../../layout/piers.ts";
import { cleanPoint } from "../../base/points.ts";
import { junctionTolerance } from "../../layout/tidy.ts";
import type { Bridge } from "../model.ts";
import { metres } from "./grid.ts";
import type { LineMesh, Span } from "./line-mesh.ts";
import { tieCapacity } from "./tie-beam.ts";

/**
 * The lengths of tie beam on a floor that bridge a joint or an opening; the shear is constant along each.
 * Where a pier stands on the bridge, only the lengths next to its supports are taken.
 */
export function bridgeSpans({ storeys }: LineMesh, floor: number): Span[] {
  const { runs, piers, junctions } = storeys[floor];
  const above = storeys[floor + 1]?.piers ?? [];
  const spans: Span[] = [];
  let below = 0;
  let over = 0;
  for (const run of runs)
    for (let i = 1; i < run.length; i++) {
      const first = run[i - 1];
      const last = run[i];
      while (below < piers.length && piers[below].last <= first) below++;
      if (below < piers.length && piers[below].first <= first) continue;
      while (over < above.length && above[over].last <= first) over++;
      const underPier = over < above.length && above[over].first <= first;
      const atPier = (below > 0 && piers[below - 1].last === first) || piers.at(below)?.first === last;
      if (!underPier || atPier || junctions.includes(first) || junctions.includes(last)) spans.push({ first, last });
    }
  return spans;
}

export function describeBridge(layout: Layout, mesh: LineMesh, floor: number, { first, last }: Span): Bridge {
  const stretch = { start: metres(mesh.grid[first]), end: metres(mesh.grid[last]) };
  const wall = bestOf(mesh.storeys[floor].walls, (candidate) => overlapOf(candidate, stretch))!;
  const overOpening = doorsAndWindows(wall).some((opening) => overlapOf(opening, stretch) > junctionTolerance);
  return {
    storey: layout.storeys[floor].storey.name,
    wall: wall.id,
    over: overOpening ? "opening" : "joint",
    from: cleanPoint(pointAt(mesh.line, stretch.start)),
    to: cleanPoint(pointAt(mesh.line, stretch.end)),
    capacity: tieCapacity(layout.building.analysis.tieBeam),
  };
}
