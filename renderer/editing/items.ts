// Operations on a mixed selection of one storey.
import type { Building, LineLoad, Parapet, Point, PointLoad, Slab, SlabVoid, Wall } from "../../engine/index.ts";
import { cleanPoint, dot, plus } from "../../engine/internal.ts";
import type { Selected } from "../state/selection.ts";
import { changeDetails } from "./details.ts";
import { slideOpening } from "../elements/opening/edit.ts";
import { planOf, setList, wallOf } from "./places.ts";
import { moveWalls } from "../elements/wall/reshape.ts";
import { lineOf } from "./segments.ts";
import { listedSlabs, slabbingNewRooms } from "../elements/slab/edit.ts";

export interface Items {
  wall: Wall;
  slab: Slab;
  void: SlabVoid;
  pointLoad: PointLoad;
  lineLoad: LineLoad;
  parapet: Parapet;
}
export type ItemKind = keyof Items;
export type Item = Items[ItemKind];

export const itemKinds: readonly ItemKind[] = ["wall", "slab", "void", "pointLoad", "lineLoad", "parapet"];

/** Everything of each kind that the storey lists. */
export function itemsOf(building: Building, storey: number): { [Kind in ItemKind]: Items[Kind][] } {
  const { walls, slabs = [], voids = [] } = planOf(building, storey);
  const { pointLoads = [], lineLoads = [], parapets = [] } = building.storeys[storey];
  return { wall: walls, slab: slabs, void: voids, pointLoad: pointLoads, lineLoad: lineLoads, parapet: parapets };
}

export const idsOf = (selected: readonly Selected[], kind: ItemKind): string[] =>
  selected.flatMap((item) => (item.kind === kind ? [item.id] : []));

export const pointsOf = (item: Item): Point[] =>
  "outline" in item ? item.outline : "at" in item ? [item.at] : [item.from, item.to];

export function setPoints(item: Item, points: readonly Point[]): void {
  const clean = points.map(cleanPoint);
  if ("outline" in item) item.outline = clean;
  else if ("at" in item) [item.at] = clean;
  else [item.from, item.to] = clean;
}

/** Piers are ignored: they are not drawn, but follow from the walls. */
export function deleteItems(building: Building, storey: number, selected: readonly Selected[]): void {
  const plan = planOf(building, storey);
  const owner = building.storeys[storey];
  const has = (kind: ItemKind): boolean => selected.some((item) => item.kind === kind);
  const without = <Thing extends Item>(kind: ItemKind, list: Thing[] = []): Thing[] => {
    const ids = new Set(idsOf(selected, kind));
    return list.filter(({ id }) => !ids.has(id));
  };
  // Slabs go first: the rooms' own are known by ids that change with the walls.
  if (has("slab")) plan.slabs = without("slab", listedSlabs(building, storey));
  const openings = selected.filter((item) => item.kind === "opening").sort((a, b) => b.index - a.index);
  for (const { wall, index } of openings) wallOf(building, storey, wall)?.openings.splice(index, 1);
  for (const id of idsOf(selected, "wall")) changeDetails(building, storey, id, () => []);
  if (has("wall")) slabbingNewRooms(building, storey, () => (plan.walls = without("wall", plan.walls)));
  if (plan.walls.length === 0 && plan.slabs?.length === 0) delete plan.slabs;
  if (has("void")) setList(plan, "voids", without("void", plan.voids));
  if (has("pointLoad")) setList(owner, "pointLoads", without("pointLoad", owner.pointLoads));
  if (has("lineLoad")) setList(owner, "lineLoads", without("lineLoad", owner.lineLoads));
  if (has("parapet")) setList(owner, "parapets", without("parapet", owner.parapets));
}

/** Openings slide along their walls. Returns false, and changes nothing, if a wall would vanish. */
export function moveItems(
  building: Building,
  storey: number,
  selected: readonly Selected[],
  by: Point,
  alone = false,
): boolean {
  if (by[0] === 0 && by[1] === 0) return true;
  const walls = idsOf(selected, "wall");
  // A room's own slab goes with its walls, so it is only listed when it moves without them.
  if (walls.length === 0 && idsOf(selected, "slab").length > 0) listedSlabs(building, storey);
  const all = itemsOf(building, storey);
  const others = itemKinds
    .filter((kind) => kind !== "wall")
    .flatMap((kind): Item[] => {
      const ids = new Set(idsOf(selected, kind));
      return all[kind].filter(({ id }) => ids.has(id));
    })
    .map((item) => ({ item, points: pointsOf(item).map((point) => plus(point, by)) }));
  if (walls.length > 0 && !moveWalls(building, storey, walls, by, alone)) return false;
  for (const { item, points } of others) setPoints(item, points);

  const slides = selected.flatMap((item) => {
    const wall = item.kind === "opening" && !walls.includes(item.wall) && wallOf(building, storey, item.wall);
    if (!wall || !wall.openings[item.index]) return [];
    return [{ wall, index: item.index, at: wall.openings[item.index].at, slide: dot(lineOf(wall).direction, by) }];
  });
  // The leading opening goes first, to make way for the next.
  slides.sort((a, b) => b.at * b.slide - a.at * a.slide);
  for (const { wall, index, at, slide } of slides) slideOpening(wall, index, at + slide);
  return true;
}
