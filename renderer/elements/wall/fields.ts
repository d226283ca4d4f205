import { type Point, limits, type Building, type Wall } from "../../../engine/index.ts";
import type { ElementList } from "../../editing/lists.ts";
import { nameFault, planOf, snapshot } from "../../editing/places.ts";
import { pointOn, lengthOf } from "../../editing/segments.ts";
import type { Field } from "../../ui/fields.ts";
import { typeField, endFields, idField } from "../fields.ts";
import { renameWall } from "./edit.ts";
import { moveCorner } from "./reshape.ts";

const angleOf = ({ from, to }: Wall): number => (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;

export function wallFields(storey: number, followers: readonly ElementList[]): Field<Wall>[] {
  const moveEnd = (building: Building, end: Point, place: Point): string | undefined =>
    moveCorner(building, storey, snapshot(end), place, followers)
      ? undefined
      : "That would leave a wall with no length";
  return [
    {
      ...idField,
      kind: "text",
      write(wall, id, building) {
        const others = planOf(building, storey).walls.flatMap((other) => (other === wall ? [] : [other.id]));
        return nameFault(id, others) ?? renameWall(building, storey, wall.id, id);
      },
    },
    typeField(storey),
    ...(["from", "to"] as const).map((end, i): Field<Wall> => ({
      ...endFields[i],
      kind: "point",
      write: (wall, place, building) => moveEnd(building, wall[end], place),
    })),
    {
      kind: "number",
      key: "length",
      label: "Length",
      unit: "m",
      hint: "Moves the end; walls joined there follow",
      single: true,
      read: lengthOf,
      write: (wall, length, building) =>
        length > 0 && length <= limits.planSize
          ? moveEnd(building, wall.to, pointOn(wall, length))
          : `Must be over 0 and at most ${limits.planSize} m. Type 3500 mm for millimetres`,
    },
    {
      kind: "number",
      key: "angle",
      label: "Angle",
      unit: "°",
      hint: "Anticlockwise from X, about the start",
      single: true,
      read: angleOf,
      write(wall, degrees, building) {
        const [length, angle, [x, y]] = [lengthOf(wall), (degrees * Math.PI) / 180, wall.from];
        return moveEnd(building, wall.to, [x + length * Math.cos(angle), y + length * Math.sin(angle)]);
      },
    },
    {
      kind: "flag",
      key: "loadBearing",
      label: "Load-bearing",
      hint: "A partition is only weight on the slab under it",
    },
    { kind: "flag", key: "locked", label: "Locked against Auto-design", when: (wall) => wall.loadBearing },
  ];
}
