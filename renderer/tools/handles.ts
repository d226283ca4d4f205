// The points of the selection that can be dragged.
import type { Point } from "../../engine/index.ts";
import { bestOf, distance } from "../../engine/internal.ts";
import { itemsOf, pointsOf, type ItemKind } from "../editing/items.ts";
import { planOf, wallOf } from "../editing/places.ts";
import { pointOn } from "../editing/segments.ts";
import { raised } from "../scene/marks.ts";
import type { Pointer } from "./tool.ts";
import { editable, workspace } from "./workspace.ts";

export type Handle = { at: Point; z: number } & (
  | { kind: "corner"; wall: string }
  | { kind: "jamb"; wall: string; index: number; far: boolean }
  | { kind: "point"; item: { kind: ItemKind; id: string }; index: number }
);

/** Pixels. */
const grip = 8;

/** Only a single selected thing has handles. */
export function handlesOfSelection(): Handle[] {
  const { building, model, storey, foot, top } = workspace();
  const [item, another] = editable();
  if (!item || another || item.kind === "storey" || item.kind === "pier" || item.kind === "member") return [];
  if (item.kind === "opening") {
    const wall = wallOf(building, storey, item.wall);
    const opening = wall?.openings[item.index];
    if (!wall || !opening) return [];
    const z = foot + opening.sill + opening.height / 2;
    return [false, true].map((far) => ({
      ...item,
      kind: "jamb",
      far,
      z,
      at: pointOn(wall, opening.at + (far ? opening.width : 0)),
    }));
  }
  const things =
    item.kind === "slab" ? (model.storeys.at(storey)?.layout.plan.slabs ?? []) : itemsOf(building, storey)[item.kind];
  const thing = things.find(({ id }) => id === item.id);
  return (thing ? pointsOf(thing) : []).map((at, index) =>
    item.kind === "wall" ? { kind: "corner", wall: item.id, at, z: foot } : { kind: "point", item, index, at, z: top },
  );
}

/** In plan any wall's end can be taken without selecting it first. */
export function handleAt({ projection, screen }: Pointer): Handle | undefined {
  const { building, storey, foot } = workspace();
  const away = ({ at, z }: Handle): number =>
    distance(projection.project(raised(at, z)) ?? [Infinity, Infinity], screen);
  const nearest = (handles: Handle[]): Handle | undefined =>
    bestOf(
      handles.filter((handle) => away(handle) <= grip),
      (handle) => -away(handle),
    );
  const ends = projection.flat ? planOf(building, storey).walls : [];
  return (
    nearest(handlesOfSelection()) ??
    nearest(
      ends.flatMap(({ id, from, to }) => [from, to].map((at): Handle => ({ kind: "corner", wall: id, at, z: foot }))),
    )
  );
}
