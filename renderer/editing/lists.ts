// The lists in which a plan or a storey keeps its elements.
import type { Point, Building, Plan, Storey } from "../../engine/index.ts";
import { cleanPoint } from "../../engine/internal.ts";
import { freeId, planOf, setList } from "./places.ts";
import type { Segment } from "./segments.ts";

type Located = { outline: Point[] } | { at: Point } | Segment;
export type ListedItem = { id: string } & Located;

export type ElementList = ({ owner: "plan"; key: keyof Plan } | { owner: "storey"; key: keyof Storey }) & {
  /** Of new ids. */
  prefix: string;
  /** Whether points that lie on a wall stay on it when it moves. */
  followsWalls?: boolean;
};

export const ownerOf = (building: Building, storey: number, { owner }: ElementList): Plan | Storey =>
  owner === "plan" ? planOf(building, storey) : building.storeys[storey];

export const itemsIn = <Item = ListedItem>(owner: Plan | Storey, { key }: ElementList): Item[] =>
  Reflect.get(owner, key) ?? [];

/** Drops the key if the list is empty. */
export const setItems = (owner: object, { key }: ElementList, items: unknown[]): void =>
  setList(owner as Record<string, unknown[]>, key, items);

/** Returns the new id. */
export function addItem(building: Building, storey: number, list: ElementList, item: object): string {
  const owner = ownerOf(building, storey, list);
  const id = freeId(list.prefix, itemsIn(owner, list));
  setItems(owner, list, [...itemsIn(owner, list), { id, ...item }]);
  return id;
}

export const pointsOf = (item: Located): Point[] =>
  "outline" in item ? item.outline : "at" in item ? [item.at] : [item.from, item.to];

export function setPoints(item: ListedItem, points: readonly Point[]): void {
  const clean = points.map(cleanPoint);
  if ("outline" in item) item.outline = clean;
  else if ("at" in item) [item.at] = clean;
  else [item.from, item.to] = clean;
}
