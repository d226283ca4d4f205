import type { Building, Opening, Wall } from "../../../engine/index.ts";
import { capitalised, openingKinds, wallProblems } from "../../../engine/internal.ts";
import { planOf, snapshot } from "../../editing/places.ts";
import { type Field, optionsOf } from "../../ui/fields.ts";
import { nearestFit, usualOpenings } from "./edit.ts";

export const openingNames = { door: "Door", window: "Window", vent: "Vent" };

export function openingFields(storey: number): Field<Opening>[] {
  /** Refuses a change that gives the opening's wall a problem more. */
  function ifItFits(opening: Opening, building: Building, change: (wall: Wall) => void): string | undefined {
    const wall = planOf(building, storey).walls.find(({ openings }) => openings.includes(opening));
    if (!wall) return undefined;
    const faults = (): string[] =>
      wallProblems("", snapshot(wall), building.storeys[storey].height).map(({ message }) => message);
    const before = faults();
    change(wall);
    const after = faults();
    const added = after.length > before.length ? after.find((message) => !before.includes(message)) : undefined;
    return added && capitalised(added.slice(added.indexOf(`${wall.id}: `) + wall.id.length + 2));
  }
  const length = (key: "at" | "width" | "sill" | "height", label: string): Field<Opening> => ({
    kind: "number",
    key,
    label,
    unit: "m",
    write: (opening, value, building) => ifItFits(opening, building, () => (opening[key] = value)),
  });
  return [
    {
      kind: "choice",
      key: "kind",
      label: "Kind",
      options: optionsOf(openingKinds, openingNames),
      write: (opening, kind, building) =>
        ifItFits(opening, building, (wall) => {
          const usual = usualOpenings[kind as Opening["kind"]];
          const size = kind === "vent" || opening.kind === "vent" ? usual : { ...usual, width: opening.width };
          const at = nearestFit(wall, size, opening.at, wall.openings.indexOf(opening)) ?? opening.at;
          Object.assign(opening, size, { at });
        }),
    },
    { ...length("at", "Position"), hint: "From the start of the wall to the near side", single: true },
    length("width", "Width"),
    length("height", "Height"),
    length("sill", "Sill"),
  ];
}
