// What infill changes in a building's layout.
import { groupBy, sum } from "../base/collections.ts";
import type { Problem } from "../model/problems.ts";
import type { Building, Plan, Wall } from "../model/schema.ts";
import type { WallCatalogue } from "../walls/catalogue.ts";
import type { PlanLayout, StoreyLayout } from "./layout.ts";

/**
 * The plans, by name. Where no wall bears load, infill that is marked as bearing none still stands in the frame and
 * bounds the rooms, so the mark is taken off.
 */
export function withInfillFramed({ plans, storeys }: Building, catalogue: WallCatalogue): Record<string, Plan> {
  const typesOn = groupBy(storeys, ({ plan }) => plan);
  const isInfill = (plan: string, { type }: Wall): boolean =>
    (typesOn.get(plan) ?? []).every(({ wallType }) => catalogue.panel(type ?? wallType).inFrame);
  const used = [...typesOn.keys()];
  if (used.some((name) => plans[name].walls.some((wall) => wall.loadBearing && !isInfill(name, wall)))) return plans;
  const framed = used.map((name): [string, Plan] => {
    const walls = plans[name].walls.map((wall) =>
      wall.loadBearing || !isInfill(name, wall) ? wall : { ...wall, loadBearing: true },
    );
    return [name, walls.every((wall, i) => wall === plans[name].walls[i]) ? plans[name] : { ...plans[name], walls }];
  });
  return Object.fromEntries(framed);
}

const floorArea = ({ slabs }: PlanLayout): number => sum(slabs, ({ area }) => area);

/** In a frame, an open storey encloses few rooms or none. Unless its slabs are drawn, it has the floor of the one above. */
export function withFloorsAbove(plans: readonly PlanLayout[]): PlanLayout[] {
  const floored = [...plans];
  for (let i = plans.length - 2; i >= 0; i--) {
    const [own, above] = [plans[i], floored[i + 1]];
    if (!own.source.slabs && floorArea(own) < floorArea(above) - 1e-6)
      floored[i] = { ...own, slabs: above.slabs.map((slab) => ({ ...slab, source: undefined })) };
  }
  return floored;
}

export function infillProblems({ storey, piers }: StoreyLayout, catalogue: WallCatalogue): Problem[] {
  return piers
    .filter(({ type }) => catalogue.panel(type).inFrame)
    .map(({ wall, type }) => ({
      message: `Storey ${storey.name}, wall ${wall.id}: a detail makes part of this load-bearing wall the infill type "${type}". Infill must be a whole wall: split the wall, and give that part the type`,
      storey: storey.name,
      plan: storey.plan,
      walls: [wall.id],
    }));
}
