// Floors that are open to the sky although the building goes higher.
import { sum } from "../../base/collections.ts";
import { distance, gapBetween, type Point } from "../../base/points.ts";
import { regionArea, subtract } from "../../base/polygons.ts";
import type { FloorSlab } from "../../layout/slabs.ts";
import type { StoreyContext } from "../context.ts";

/** m. A narrower margin comes of drawing one slab to a wall's outer face and the one above to its inner. */
const leastWidth = 0.3;

const perimeterOf = (ring: readonly Point[]): number =>
  sum(ring.entries(), ([i, point]) => distance(point, ring[(i + 1) % ring.length]));

/** Whether some of a slab, below the top storey, has no slab over it. */
export function isTerrace(
  { layout, index, plan }: Pick<StoreyContext, "layout" | "index" | "plan">,
  slab: FloorSlab,
): boolean {
  const above = new Set(layout.storeys.slice(index + 1).map((storey) => storey.plan));
  if (above.size === 0 || above.has(plan) || slab.source?.stair) return false;
  const cover = [...above].flatMap(({ slabs }) =>
    slabs.filter(({ box }) => gapBetween(box, slab.box) === 0).map(({ outline }) => ({ outline, holes: [] })),
  );
  return subtract(slab.regions, cover).some(
    (open) => (2 * regionArea(open)) / sum([open.outline, ...open.holes], perimeterOf) > leastWidth,
  );
}
