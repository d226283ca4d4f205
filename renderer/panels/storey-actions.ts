// What can be done to a storey, from its row in the list or from the inspector.
import { ArrowDown, ArrowUp, Copy, Link2, Trash2, Unlink2 } from "lucide-react";
import { type Building, limits } from "../../engine/index.ts";
import { storeysText } from "../../engine/internal.ts";
import { storeysSharing } from "../editing/places.ts";
import { addStorey, detachPlan, duplicateStorey, moveStorey, removeStorey, sharePlan } from "../editing/storeys.ts";
import { edit, useDocument, type Change } from "../state/document.ts";
import { goToStorey } from "../state/selection.ts";
import type { MenuEntry } from "../ui/Menu.tsx";

function editThenGo(label: string, change: Change, index: number): void {
  edit(label, change);
  goToStorey(Math.min(index, useDocument.getState().building.storeys.length - 1));
}

export const addTopStorey = (): void => editThenGo("Add storey", addStorey, Infinity);

export const reorderStorey = (from: number, to: number): void =>
  editThenGo("Move storey", (draft) => moveStorey(draft, from, to), to);

export function planUsers({ storeys }: Building, plan: string): string {
  const names = storeys.filter((storey) => storey.plan === plan).map(({ name }) => name);
  return names.length > 0 ? storeysText(names) : "no storey";
}

export function storeyActions(building: Building, index: number): MenuEntry[] {
  const count = building.storeys.length;
  const otherPlans = Object.keys(building.plans).filter((plan) => plan !== building.storeys[index].plan);
  return [
    {
      label: "Duplicate",
      icon: Copy,
      disabled: count >= limits.storeys,
      onSelect: () => editThenGo("Duplicate storey", (draft) => duplicateStorey(draft, index), index + 1),
    },
    { label: "Move up", icon: ArrowUp, disabled: index === count - 1, onSelect: () => reorderStorey(index, index + 1) },
    { label: "Move down", icon: ArrowDown, disabled: index === 0, onSelect: () => reorderStorey(index, index - 1) },
    "separator",
    {
      label: "Detach plan",
      icon: Unlink2,
      disabled: storeysSharing(building, index).length === 1,
      onSelect: () => edit("Detach plan", (draft) => detachPlan(draft, index)),
    },
    {
      label: "Share plan",
      icon: Link2,
      disabled: otherPlans.length === 0,
      items: otherPlans.map((plan) => ({
        label: plan,
        detail: `Used by ${planUsers(building, plan)}`,
        onSelect: () => editThenGo("Share plan", (draft) => sharePlan(draft, index, plan), index),
      })),
    },
    "separator",
    {
      label: "Delete",
      icon: Trash2,
      disabled: count === 1,
      onSelect: () => editThenGo("Delete storey", (draft) => removeStorey(draft, index), index),
    },
  ];
}
