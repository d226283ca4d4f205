// What lies under the pointer, in either camera.
import { bestOf } from "../../engine/internal.ts";
import { elementKinds, isBackground, kindOf } from "../elements/catalogue.ts";
import type { ElementShape, Placement } from "../elements/kind.ts";
import { distinct } from "../state/selection.ts";
import { alongRay, reachToLevel, type Ray, type Projection } from "./camera.ts";
import { membersShown, reachToMember } from "./members.ts";
import type { SceneModel, SceneStorey } from "./model.ts";
import { type Hit, isUnder, reachToBlock } from "./raycast.ts";

const nearestOf = (hits: (Hit | undefined)[]): Hit | undefined =>
  bestOf(
    hits.filter((hit) => hit !== undefined),
    ({ reach }) => -reach,
  );

const shapesOn = (model: SceneModel, storey: SceneStorey, placement: Placement): ElementShape[] =>
  elementKinds.flatMap((kind) => (kind.placement === placement ? kind.shapes(model, storey) : []));

/** Nearest first. */
function blockHits(shapes: ElementShape[], storey: SceneStorey, ray: Ray, projection: Projection): Hit[] {
  const hits: Hit[] = [];
  for (const { ref, shape } of shapes) {
    const reach = Array.isArray(shape) ? undefined : reachToBlock(ray, shape, projection);
    if (reach !== undefined) hits.push({ storey, reach, point: alongRay(ray, reach), items: [ref] });
  }
  return hits.sort((a, b) => a.reach - b.reach);
}

const pickUpright = (
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
): Hit | undefined =>
  nearestOf(storeys.flatMap((storey) => blockHits(shapesOn(model, storey, "upright"), storey, ray, projection)));

/** The floor on top of a storey, or what stands on it. */
function pickTop(
  model: SceneModel,
  storey: SceneStorey,
  placement: Placement,
  ray: Ray,
  projection: Projection,
): Hit | undefined {
  const shapes = shapesOn(model, storey, placement);
  const blocks = blockHits(shapes, storey, ray, projection);
  const reach = reachToLevel(ray, storey.top);
  if (reach === undefined || (!projection.flat && blocks.length > 0)) return blocks.at(0);
  const point = alongRay(ray, reach);
  const pixel = projection.pixelAt(point);
  const flat = shapes.filter(({ shape }) => Array.isArray(shape) && isUnder(shape, [point[0], point[1]], pixel));
  const items = [...flat.map(({ ref }) => ref), ...blocks.flatMap((hit) => hit.items)];
  items.sort((a, b) => Number(isBackground(a)) - Number(isBackground(b)));
  return items.length > 0 ? { storey, reach, point, items } : undefined;
}

/** `storeys` are those on show, from the ground up. The top one's slabs are see-through. */
function pickDrawn(
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
): Hit | undefined {
  const tops = storeys.map((storey) =>
    (["onFloor", "floor"] as const).map((placement) => pickTop(model, storey, placement, ray, projection)),
  );
  const [standing, floor] = tops.at(-1) ?? [];
  const upright = pickUpright(model, storeys, ray, projection);
  for (const kind of elementKinds) upright?.items.unshift(...(kind.partsAt?.(upright, model, projection.flat) ?? []));
  if (projection.flat && upright && standing) {
    const [first, second] = kindOf(standing.items[0])?.pickedAfterWalls ? [upright, standing] : [standing, upright];
    return { ...upright, items: [...first.items, ...second.items] };
  }
  if (standing) return standing;
  const nearest = nearestOf([upright, ...tops.slice(0, -1).flat()]);
  return nearest && nearest.storey === storeys.at(-1) ? nearest : (floor ?? nearest);
}

/** How far the ray goes before a wall or a floor stops it. The top storey's slabs are see-through. */
export function reachToSolid(
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
): number {
  const floors = storeys.slice(0, -1).map((storey) => pickTop(model, storey, "floor", ray, projection));
  return nearestOf([pickUpright(model, storeys, ray, projection), ...floors])?.reach ?? Infinity;
}

/** Members are picked only while `withMembers` puts them all on show. In plan they come after what is drawn. */
export function pick(
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
  withMembers = false,
): Hit | undefined {
  const drawn = pickDrawn(model, storeys, ray, projection);
  const members = (withMembers && model.upToDate ? storeys : [])
    .flatMap((storey) =>
      membersShown(model, storey, true).flatMap((solid): Hit[] => {
        const reach = reachToMember(ray, solid);
        return reach === undefined
          ? []
          : [{ storey, reach, point: alongRay(ray, reach), items: [{ kind: "member", member: solid.member }] }];
      }),
    )
    .sort((a, b) => a.reach - b.reach);
  const [nearest] = members;
  if (!drawn || !nearest) return drawn ?? nearest;
  if (projection.flat) return { ...drawn, items: distinct([...drawn.items, ...members.flatMap(({ items }) => items)]) };
  return nearest.reach <= drawn.reach ? nearest : drawn;
}
