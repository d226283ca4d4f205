import type { Building } from "../../engine/index.ts";
import { counted, sum } from "../../engine/internal.ts";
import { storeysSharing } from "../editing/places.ts";
import { currentModel } from "../scene/model.ts";
import { useDocument } from "../state/document.ts";
import { distinct, useSelection, type Selected, nounOf } from "../state/selection.ts";
import type { Workspace } from "./tool.ts";

export function workspace(): Workspace {
  const building = useDocument.getState().committed;
  const storey = Math.min(useSelection.getState().storey, building.storeys.length - 1);
  const foot = sum(building.storeys.slice(0, storey), ({ height }) => height);
  return { building, model: currentModel(), storey, foot, top: foot + building.storeys[storey].height };
}

/** What an edit applies to: the things selected on this storey, with each pier standing for its wall. */
export function editable(selected: readonly Selected[] = useSelection.getState().selected): Selected[] {
  const { model, building, storey } = workspace();
  const walls = new Map(model.storeys.at(storey)?.piers.map(({ pier }) => [pier.id, pier.wall.id]));
  return distinct(
    selected.flatMap((item): Selected[] => {
      if (item.kind === "storey" || item.kind === "member") return [];
      if (item.kind !== "pier") return [item];
      const id = item.storey === building.storeys[storey].name ? walls.get(item.id) : undefined;
      return id === undefined ? [] : [{ kind: "wall", id }];
    }),
  );
}

/** "wall", "3 walls" or "5 items", for the name of an undo step. */
export function nameOf(items: readonly Selected[]): string {
  if (items.length === 1) return nounOf(items[0].kind);
  return counted(items.length, items.every(({ kind }) => kind === items[0].kind) ? nounOf(items[0].kind) : "item");
}

export const wallThickness = ({ model, building, storey }: Workspace): number =>
  Object.hasOwn(building.wallTypes, building.storeys[storey].wallType)
    ? model.layout.catalogue.panel(building.storeys[storey].wallType).thickness
    : 0;

export const storeyHeightLimit = (building: Building, storey: number): number =>
  Math.min(...storeysSharing(building, storey).map(({ height }) => height));
