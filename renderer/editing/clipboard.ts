// Copying, pasting, mirroring and turning parts of a storey.
import type { Building, Detail, Point } from "../../engine/index.ts";
import { boxOf, minus, offsetOf, plus } from "../../engine/internal.ts";
import type { Selected } from "../state/selection.ts";
import { detailBetween } from "./details.ts";
import { idsOf, itemKinds, itemsOf, pointsOf, setPoints, type Item, type ItemKind, type Items } from "./items.ts";
import { copyOf, freeId, planOf, setList } from "./places.ts";
import { leftOf, lineOf, scaled, type Segment } from "./segments.ts";
import { listedSlabs, slabbingNewRooms } from "../elements/slab/edit.ts";
import { placeWall } from "../elements/wall/edit.ts";

type Lists = { [Kind in ItemKind]: Items[Kind][] };

export interface Clipping extends Lists {
  details: Detail[];
  /** So that a wall keeps its type in another building. */
  wallTypes: Building["wallTypes"];
}

/** A movement that keeps lengths. */
export type Transform = (point: Point) => Point;

export const mirrorAbout = (axis: Segment): Transform => {
  const line = lineOf(axis);
  return (point) => plus(point, scaled(leftOf(line.direction), -2 * offsetOf(line, point)));
};

export const quarterTurnAbout =
  (centre: Point): Transform =>
  (point) =>
    plus(centre, leftOf(minus(point, centre)));

function chosenItems(building: Building, storey: number, selected: readonly Selected[]): Lists {
  const all = itemsOf(building, storey);
  const chosen = <Kind extends ItemKind>(kind: Kind): Items[Kind][] => {
    const ids = new Set(idsOf(selected, kind));
    return all[kind].filter(({ id }) => ids.has(id));
  };
  return {
    wall: chosen("wall"),
    slab: chosen("slab"),
    void: chosen("void"),
    pointLoad: chosen("pointLoad"),
    lineLoad: chosen("lineLoad"),
    parapet: chosen("parapet"),
  };
}

export const itemsIn = (lists: Lists): Item[] => itemKinds.flatMap((kind): Item[] => lists[kind]);

/** The rooms' own slabs are not copied: the pasted rooms get theirs. */
export function copyItems(building: Building, storey: number, selected: readonly Selected[]): Clipping {
  const lists = chosenItems(building, storey, selected);
  const walls = new Set(idsOf(selected, "wall"));
  const details = building.storeys[storey].details?.filter(({ wall }) => walls.has(wall)) ?? [];
  const copies = Object.fromEntries(itemKinds.map((kind) => [kind, lists[kind].map((item) => copyOf(item))]));
  return { ...lists, ...copies, details: details.map(copyOf), wallTypes: copyOf(building.wallTypes) };
}

/** The point by which a clipping is held: its corner nearest the lower left. */
export function handleOf(clipping: Clipping): Point {
  const points = (clipping.wall.length > 0 ? clipping.wall : itemsIn(clipping)).flatMap(pointsOf);
  const { minX, minY } = boxOf(points);
  const away = ([x, y]: Point): number => x - minX + (y - minY);
  return points.reduce((best, point) => (away(point) < away(best) ? point : best));
}

function transformLists(lists: Lists, transform: Transform): void {
  for (const slab of lists.slab) {
    const [x, y] = minus(transform(plus(slab.outline[0], [1, 0])), transform(slab.outline[0]));
    if (Math.abs(y) > Math.abs(x) && (slab.span === "x" || slab.span === "y"))
      slab.span = slab.span === "x" ? "y" : "x";
  }
  for (const item of itemsIn(lists)) setPoints(item, pointsOf(item).map(transform));
}

/** Mirrors or turns things where they are. Nothing follows them. */
export function transformItems(
  building: Building,
  storey: number,
  selected: readonly Selected[],
  transform: Transform,
): void {
  transformLists(chosenItems(building, storey, selected), transform);
}

/** Adds a copy of the clipping, and returns what was made. Walls are left out where there already are walls. */
export function pasteItems(building: Building, storey: number, clipping: Clipping, transform: Transform): Selected[] {
  const copy = structuredClone(clipping);
  transformLists(copy, transform);
  for (const { type } of [...copy.wall, ...copy.parapet, ...copy.details])
    if (type !== undefined && !Object.hasOwn(building.wallTypes, type)) building.wallTypes[type] = copy.wallTypes[type];

  const plan = planOf(building, storey);
  const owner = building.storeys[storey];
  const made: Selected[] = [];
  const joined = <Kind extends ItemKind>(kind: Kind, prefix: string, list: Items[Kind][] = []): Items[Kind][] => {
    const all = [...list];
    for (const item of (copy as Lists)[kind]) {
      const id = freeId(prefix, all);
      all.push({ ...item, id });
      made.push({ kind, id });
    }
    return all;
  };
  if (copy.slab.length > 0) plan.slabs = joined("slab", "S", listedSlabs(building, storey));
  if (copy.void.length > 0) plan.voids = joined("void", "V", plan.voids);
  if (copy.pointLoad.length > 0) owner.pointLoads = joined("pointLoad", "Q", owner.pointLoads);
  if (copy.lineLoad.length > 0) owner.lineLoads = joined("lineLoad", "L", owner.lineLoads);
  if (copy.parapet.length > 0) owner.parapets = joined("parapet", "PA", owner.parapets);
  slabbingNewRooms(building, storey, () => {
    for (const wall of copy.wall)
      for (const { id, start, end } of placeWall(plan.walls, wall)) {
        made.push({ kind: "wall", id });
        const details = copy.details
          .filter((detail) => detail.wall === wall.id)
          .flatMap((detail) =>
            detailBetween({ ...detail, wall: id }, detail.from - start, Math.min(detail.to, end) - start),
          );
        if (details.length > 0) setList(owner, "details", [...(owner.details ?? []), ...details]);
      }
  });
  return made;
}
