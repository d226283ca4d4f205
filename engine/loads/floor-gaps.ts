// Floors whose weight, or its way to the walls, is not what the takedown takes it to be.
import { remembered } from "../base/collections.ts";
import { distanceToSegment } from "../base/points.ts";
import { figure } from "../base/wording.ts";
import type { PlanLayout, StoreyLayout } from "../layout/layout.ts";
import { ledge } from "../layout/ribs/framing.ts";
import { negligibleArea, slabOverlaps } from "../layout/slabs.ts";
import { endsOf } from "../layout/tidy.ts";
import { tributaryAreas } from "../layout/tributary.ts";
import type { RuleId } from "../results/catalogue.ts";
import { check, type Check } from "../results/check.ts";

/** A GFRG slab's own checks cover this, and a pitched roof's. */
function spanningToNothing(floor: StoreyLayout): string[] {
  if (floor.floor === "gfrg" || floor.storey.pitchedRoof) return [];
  const astray = tributaryAreas(floor).filter(
    ({ offSpan, outline, wall }) =>
      offSpan && outline.some((corner) => distanceToSegment(corner, ...endsOf(wall)) > wall.thickness / 2 + ledge),
  );
  return [...new Set(astray.map(({ slab }) => slab.id))];
}

const overlaps = new WeakMap<PlanLayout, ReturnType<typeof slabOverlaps>>();

export function floorGaps(floor: StoreyLayout): Check[] {
  const { plan, storey } = floor;
  const gap = (rule: RuleId, id: string | undefined, reason: string): Check =>
    check(
      { kind: id === undefined ? "floor" : "slab", storey: storey.name, id },
      { rule, unchecked: true, reason: () => reason },
    );
  if (!plan.slabs.some(({ area }) => area > negligibleArea))
    return [
      gap(
        "no-slab",
        undefined,
        `Storey ${storey.name} has no slab over it, so that floor weighs nothing, yet it is taken to tie the walls together. Close its rooms, or draw its slabs`,
      ),
    ];
  return [
    ...remembered(overlaps, plan, () => slabOverlaps(plan.source, plan.slabs)).map(({ pair: [one, other], area }) =>
      gap(
        "slabs-overlap",
        other.id,
        `it overlaps slab ${one.id} by ${figure(area, 2)} m², and both are weighed there. Redraw them to meet at an edge`,
      ),
    ),
    ...spanningToNothing(floor).map((id) =>
      gap(
        "no-wall-along-span",
        id,
        "part of it has no wall along its span, so that load is only given to the nearest wall. Span it the other way, or both ways",
      ),
    ),
  ];
}
