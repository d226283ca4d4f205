// What lies under the pointer, in either camera.
import type { Point } from "../../engine/index.ts";
import { contains, cross, distance, dot, minus, pointAt, stationOf, type TidyWall } from "../../engine/internal.ts";
import { lengthOf, lineOf, touches } from "../editing/segments.ts";
import { distinct, type Selected } from "../state/selection.ts";
import { alongRay, reachToLevel, type Ray, type Projection } from "./camera.ts";
import { raised, type Block, type Point3 } from "./marks.ts";
import { membersShown, reachToMember } from "./members.ts";
import { parapetBlock, type SceneModel, type SceneStorey } from "./model.ts";

export interface Hit {
  storey: SceneStorey;
  point: Point3;
  /** How far along the ray. */
  reach: number;
  /** Everything there, in the order in which repeated clicks select it. */
  items: Selected[];
  wall?: TidyWall;
}

/** Pixels either side of a line within which it is under the pointer. */
const grip = 5;

export const wallBlock = (wall: TidyWall, { foot, top }: SceneStorey): Block => ({
  from: pointAt(wall.line, wall.start),
  to: pointAt(wall.line, wall.end),
  thickness: wall.thickness,
  bottom: foot,
  top,
});

export function reachToBlock(ray: Ray, block: Block, projection: Projection): number | undefined {
  const { direction: along } = lineOf(block);
  const start = minus([ray.origin[0], ray.origin[1]], block.from);
  const heading: Point = [ray.direction[0], ray.direction[1]];
  const half = Math.max(block.thickness / 2, projection.flat ? grip * projection.pixelAt(ray.origin) : 0);
  const axes = [
    [dot(along, start), dot(along, heading), -half, lengthOf(block) + half],
    [cross(along, start), cross(along, heading), -half, half],
    [ray.origin[2], ray.direction[2], block.bottom, block.top],
  ];
  let [enter, leave] = [0, Infinity];
  for (const [origin, rate, least, most] of axes) {
    if (rate === 0 && (origin < least || origin > most)) return undefined;
    if (rate === 0) continue;
    const [a, b] = [(least - origin) / rate, (most - origin) / rate];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  // Of two walls whose tops are both under the pointer, the one whose centre line is nearer comes first.
  return enter <= leave ? enter + 1e-3 * Math.abs(axes[1][0] + enter * axes[1][1]) : undefined;
}

function onWall(wall: TidyWall, storey: SceneStorey, [x, y, z]: Point3, flat: boolean, piers: boolean): Selected[] {
  const station = Math.max(wall.start, Math.min(wall.end, stationOf(wall.line, [x, y])));
  const height = z - storey.foot;
  const openings = wall.openings
    .filter(({ start, end }) => station >= start && station <= end)
    .filter(({ source }) => flat || (height >= source.sill && height <= source.sill + source.height))
    .map(({ index }): Selected => ({ kind: "opening", wall: wall.id, index }));
  const under = storey.piers
    .filter(({ pier }) => piers && pier.wall === wall && station >= pier.start && station <= pier.end)
    .map(({ pier }): Selected => ({ kind: "pier", storey: storey.layout.storey.name, id: pier.id }));
  return [...openings, ...under.slice(0, 1), { kind: "wall", id: wall.id }];
}

export function pickWall(
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
): Hit | undefined {
  let nearest: { storey: SceneStorey; wall: TidyWall; reach: number } | undefined;
  for (const storey of storeys)
    for (const wall of [...storey.layout.plan.walls, ...storey.layout.plan.partitions]) {
      const reach = reachToBlock(ray, wallBlock(wall, storey), projection);
      if (reach !== undefined && reach < (nearest?.reach ?? Infinity)) nearest = { storey, wall, reach };
    }
  if (!nearest) return undefined;
  const point = alongRay(ray, nearest.reach);
  const piers = model.upToDate && model.pass === undefined;
  return { ...nearest, point, items: onWall(nearest.wall, nearest.storey, point, projection.flat, piers) };
}

/** What stands on the floor on top of a storey, and the floor itself. */
function pickFloor(
  model: SceneModel,
  storey: SceneStorey,
  ray: Ray,
  projection: Projection,
): { standing?: Hit; floor?: Hit } {
  const hit = (reach: number, items: Selected[]): Hit | undefined =>
    items.length > 0 ? { storey, reach, point: alongRay(ray, reach), items } : undefined;
  const { pointLoads = [], lineLoads = [], parapets = [] } = storey.layout.storey;
  const walls = parapets.flatMap((parapet) => {
    const reach = reachToBlock(ray, parapetBlock(model, storey, parapet), projection);
    return reach === undefined ? [] : [{ reach, item: { kind: "parapet", id: parapet.id } as const }];
  });
  walls.sort((a, b) => a.reach - b.reach);
  const reach = reachToLevel(ray, storey.top);
  if (reach === undefined || (!projection.flat && walls.length > 0))
    return { standing: walls[0] && hit(walls[0].reach, [walls[0].item]) };

  const [x, y] = alongRay(ray, reach);
  const at: Point = [x, y];
  const pixel = projection.pixelAt(raised(at, storey.top));
  const named = (kind: "pointLoad" | "lineLoad" | "void" | "slab", things: { id: string }[]): Selected[] =>
    things.map(({ id }) => ({ kind, id }));
  const { source, slabs } = storey.layout.plan;
  return {
    standing: hit(reach, [
      ...named(
        "pointLoad",
        pointLoads.filter((load) => distance(load.at, at) < 2 * grip * pixel),
      ),
      ...named(
        "lineLoad",
        lineLoads.filter((load) => touches(load, at, grip * pixel)),
      ),
      ...walls.map(({ item }) => item),
    ]),
    floor: hit(reach, [
      ...named(
        "void",
        (source.voids ?? []).filter(({ outline }) => contains(outline, at)),
      ),
      ...named(
        "slab",
        slabs.filter(({ outline }) => contains(outline, at)),
      ),
    ]),
  };
}

/** `storeys` are those on show, from the ground up. The top one's slabs are see-through. */
function pickDrawn(
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
): Hit | undefined {
  const floors = storeys.map((storey) => pickFloor(model, storey, ray, projection));
  const wall = pickWall(model, storeys, ray, projection);
  const { standing, floor } = floors.at(-1) ?? {};
  if (projection.flat && wall && standing) {
    // A parapet runs along a wall, and must not hide it.
    const [first, second] = standing.items[0].kind === "parapet" ? [wall, standing] : [standing, wall];
    return { ...wall, items: [...first.items, ...second.items] };
  }
  if (standing) return standing;
  const solid = [wall, ...floors.slice(0, -1).flatMap((lower) => [lower.standing, lower.floor])];
  const [nearest] = solid.filter((hit) => hit !== undefined).sort((a, b) => a.reach - b.reach);
  return nearest?.wall && nearest.storey === storeys.at(-1) ? nearest : (floor ?? nearest);
}

/** How far the ray goes before a wall or a floor stops it. The top storey's slabs are see-through. */
export function reachToSolid(
  model: SceneModel,
  storeys: readonly SceneStorey[],
  ray: Ray,
  projection: Projection,
): number {
  const floors = storeys.slice(0, -1).map((storey) => pickFloor(model, storey, ray, projection).floor);
  return Math.min(...[pickWall(model, storeys, ray, projection), ...floors].map((hit) => hit?.reach ?? Infinity));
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
