// The current storey and what is selected on it, shared by the scene, the tables and the findings.
import { create } from "zustand";
import type { MemberReference, Wall } from "../../engine/index.ts";
import { itemsOf, type ItemKind } from "../editing/items.ts";
import { useDocument } from "./document.ts";
import { layoutOf } from "./layout.ts";

export type Selected =
  | { kind: "wall" | "slab" | "void" | "pointLoad" | "lineLoad" | "parapet"; id: string }
  | { kind: "opening"; wall: string; index: number }
  | { kind: "pier"; storey: string; id: string }
  | { kind: "member"; member: MemberReference }
  | { kind: "storey" };

interface SelectionState {
  /** Index into the building's storeys. Everything selected, piers apart, belongs to it. */
  storey: number;
  selected: Selected[];
  /** Counts requests to bring the selection into view. */
  reveals: number;
}

export const useSelection = create<SelectionState>(() => ({ storey: 0, selected: [], reveals: 0 }));

export function select(selected: Selected[]): void {
  useSelection.setState({ selected });
}

export function goToStorey(storey: number): void {
  useSelection.setState({ storey, selected: [] });
}

/** Selects piers from outside the scene: goes to the first one's storey and asks the scene to show it. */
export function revealPiers(piers: { storey: string; id: string }[]): void {
  const storey = useDocument.getState().building.storeys.findIndex(({ name }) => name === piers[0]?.storey);
  if (storey < 0) return;
  const selected = piers.map(({ storey, id }): Selected => ({ kind: "pier", storey, id }));
  useSelection.setState(({ reveals }) => ({ storey, selected, reveals: reveals + 1 }));
}

/** Selects a lintel, slab, footing or other member from outside the scene, and asks the scene to show it. */
export function revealMember({ kind, storey: name, id }: MemberReference): void {
  const storey = useDocument.getState().building.storeys.findIndex((other) => other.name === name);
  const selected: Selected[] = [{ kind: "member", member: { kind, storey: name, id } }];
  useSelection.setState((state) => ({
    storey: storey < 0 ? state.storey : storey,
    selected,
    reveals: state.reveals + 1,
  }));
}

/** The same for the same thing, and different for any other. */
export function keyOf(item: Selected): string {
  if (item.kind === "storey") return item.kind;
  if (item.kind === "opening") return JSON.stringify([item.kind, item.wall, item.index]);
  if (item.kind === "member") return JSON.stringify([item.kind, item.member.kind, item.member.storey, item.member.id]);
  return JSON.stringify([item.kind, item.kind === "pier" ? item.storey : "", item.id]);
}

export const distinct = (items: readonly Selected[]): Selected[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** Piers and members follow from the analysis, so they are taken on trust. */
function isListed(
  item: Selected,
  lists: Record<Exclude<ItemKind, "wall">, { id: string }[]> & { wall: Wall[] },
): boolean {
  if (item.kind === "opening")
    return lists.wall.some(({ id, openings }) => id === item.wall && item.index < openings.length);
  if (item.kind === "pier" || item.kind === "member" || item.kind === "storey") return true;
  return lists[item.kind].some(({ id }) => id === item.id);
}

useDocument.subscribe(({ building, generation, future }, before) => {
  const { storey, selected } = useSelection.getState();
  if (generation !== before.generation) goToStorey(0);
  else if (storey >= building.storeys.length) goToStorey(building.storeys.length - 1);
  else if (future.length > 0 && future !== before.future) {
    // An undo can take away what is selected.
    const listed = itemsOf(building, storey);
    // The rooms' own slabs are not listed.
    const rooms = layoutOf(building).storeys.at(storey)?.plan.slabs ?? [];
    const lists = { ...listed, slab: [...listed.slab, ...rooms] };
    const left = selected.filter((item) => isListed(item, lists));
    if (left.length < selected.length) select(left);
  }
});
