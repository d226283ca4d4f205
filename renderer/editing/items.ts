// Operations on a mixed selection of one storey. Piers are ignored: they are not drawn, but follow from the walls.
import type { Point, Building } from "../../engine/index.ts";
import { chosenOf, elementKinds, elementsOn, kindOf, wallsLast } from "../elements/catalogue.ts";
import { useDocument } from "../state/document.ts";
import { keyOf, select, useSelection, type Selection } from "../state/selection.ts";

export function deleteItems(building: Building, storey: number, selected: Selection): void {
  for (const kind of wallsLast) {
    const elements = chosenOf(kind, building, storey, selected);
    if (elements.length > 0) kind.remove(building, storey, elements);
  }
}

/** Returns false, and changes nothing, if a wall would vanish. */
export function moveItems(building: Building, storey: number, selected: Selection, by: Point, alone = false): boolean {
  if (by[0] === 0 && by[1] === 0) return true;
  // A room's own slab goes with its walls, so it is only listed when it moves without them.
  const implied = !selected.some((item) => kindOf(item)?.enclosesRooms);
  // Every place is noted before the walls move, since they carry other things with them.
  const groups = elementKinds.map((kind) => ({ kind, elements: chosenOf(kind, building, storey, selected, implied) }));
  return groups.every(
    ({ kind, elements }) =>
      elements.length === 0 || kind.move(building, storey, elements, { by, alone, selected }) !== false,
  );
}

// An undo can take away what is selected. Piers and members follow from the analysis, so they are taken on trust.
useDocument.subscribe(({ building, future }, before) => {
  const { storey, selected } = useSelection.getState();
  if (selected.length === 0 || future.length === 0 || future === before.future) return;
  const keys = new Set(elementsOn(building, storey, true).map(({ ref }) => keyOf(ref)));
  const left = selected.filter((item) => !kindOf(item) || keys.has(keyOf(item)));
  if (left.length < selected.length) select(left);
});
