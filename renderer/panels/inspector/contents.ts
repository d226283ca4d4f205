// What a storey holds, and new things to put on it without a pointer.
import { isDraft } from "immer";
import type { Building, Point, Slab } from "../../../engine/index.ts";
import { centreOf, plus } from "../../../engine/internal.ts";
import { itemsOf, type ItemKind, type Items } from "../../editing/items.ts";
import { addLineLoad, addParapet, addPointLoad } from "../../editing/loads.ts";
import { freeId, planOf } from "../../editing/places.ts";
import { rectangle } from "../../editing/segments.ts";
import { addSlab, addVoid, listedSlabs } from "../../elements/slab/edit.ts";
import { edit, useDocument } from "../../state/document.ts";
import { layoutOf } from "../../state/layout.ts";
import { select } from "../../state/selection.ts";

export const kindNames: Record<ItemKind, string> = {
  wall: "wall",
  slab: "slab",
  void: "void",
  pointLoad: "point load",
  lineLoad: "line load",
  parapet: "parapet",
};

/** The rooms' own slabs count too. In a draft they are first written into the plan, so that they can be changed. */
function slabsOf(building: Building, storey: number): Slab[] {
  if (isDraft(building)) return listedSlabs(building, storey);
  const rooms = (): Slab[] =>
    layoutOf(building).storeys[storey]?.plan.slabs.map(({ id, outline }) => ({ id, outline })) ?? [];
  return planOf(building, storey).slabs ?? rooms();
}

export function contentsOf<Kind extends ItemKind>(building: Building, storey: number, kind: Kind): Items[Kind][] {
  const all = itemsOf(building, storey);
  if (kind === "slab") all.slab = slabsOf(building, storey);
  return all[kind];
}

/** Loads and voids start in the middle of the plan; walls and slabs beside it, clear of what is there. */
export function addItem(storey: number, kind: ItemKind): void {
  const box = layoutOf(useDocument.getState().committed).storeys[storey]?.box ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const whole = ([x, y]: Point): Point => [Math.round(x), Math.round(y)];
  const [middle, beside] = [whole(centreOf(box)), whole([box.maxX + 1, box.minY])];
  const stretch = { from: middle, to: plus(middle, [1, 0]) };
  const makers: Record<ItemKind, (draft: Building) => string> = {
    wall(draft) {
      const { walls } = planOf(draft, storey);
      const id = freeId("W", walls);
      walls.push({ id, from: beside, to: plus(beside, [0, 3]), loadBearing: true, openings: [] });
      return id;
    },
    slab: (draft) => addSlab(draft, storey, rectangle(beside, plus(beside, [1, 3]))),
    void: (draft) => addVoid(draft, storey, rectangle(middle, plus(middle, [1, 1]))),
    pointLoad: (draft) => addPointLoad(draft, storey, middle, 10),
    lineLoad: (draft) => addLineLoad(draft, storey, stretch, 5),
    parapet: (draft) => addParapet(draft, storey, stretch),
  };
  let id = "";
  edit(`Add ${kindNames[kind]}`, (draft) => (id = makers[kind](draft)));
  select([{ kind, id }]);
}
