// The fields of what is drawn on a storey.
import {
  type Building,
  limits,
  type LineLoad,
  type Opening,
  type Parapet,
  type Point,
  type PointLoad,
  type Slab,
  type Wall,
} from "../../../engine/index.ts";
import { boxOf, capitalised, figure, openingKinds, sizeOf, spans, wallProblems } from "../../../engine/internal.ts";
import { nearestFit, usualOpenings } from "../../elements/opening/edit.ts";
import { nameFault, planOf, snapshot } from "../../editing/places.ts";
import { moveCorner } from "../../elements/wall/reshape.ts";
import { lengthOf, pointOn } from "../../editing/segments.ts";
import { renameWall } from "../../elements/wall/edit.ts";
import { optionsOf, type Field } from "../../ui/fields.ts";
import { wallTypeOptions } from "./wall-types.ts";

const idField = { kind: "text", key: "id", label: "Name", single: true } as const;
const ends = [
  { kind: "point", key: "from", label: "Start", single: true },
  { kind: "point", key: "to", label: "End", single: true },
] as const;

const typeField = <Target>(storey: number): Field<Target> => ({
  kind: "choice",
  key: "type",
  label: "Wall type",
  options: wallTypeOptions,
  absent: (_, { storeys }) => `As storey: ${storeys[storey].wallType}`,
});

const angleOf = ({ from, to }: Wall): number => (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;

export function wallFields(storey: number): Field<Wall>[] {
  const moveEnd = (building: Building, end: Point, place: Point): string | undefined =>
    moveCorner(building, storey, snapshot(end), place) ? undefined : "That would leave a wall with no length";
  return [
    {
      kind: "text",
      key: "id",
      label: "Name",
      single: true,
      write(wall, id, building) {
        const others = planOf(building, storey).walls.flatMap((other) => (other === wall ? [] : [other.id]));
        return nameFault(id, others) ?? renameWall(building, storey, wall.id, id);
      },
    },
    typeField(storey),
    {
      kind: "point",
      key: "from",
      label: "Start",
      single: true,
      write: (wall, place, building) => moveEnd(building, wall.from, place),
    },
    {
      kind: "point",
      key: "to",
      label: "End",
      single: true,
      write: (wall, place, building) => moveEnd(building, wall.to, place),
    },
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

const spanNames = { x: "Along X", y: "Along Y", "two-way": "Two-way" };

export function slabFields(storey: number): Field<Slab>[] {
  const load = (key: "dead" | "live", label: string): Field<Slab> => ({
    kind: "number",
    key,
    label,
    unit: "kN/m²",
    absent: ({ stair }, { storeys }) => (stair ? "A stair’s own" : `As storey: ${figure(storeys[storey].loads[key])}`),
  });
  return [
    idField,
    {
      kind: "choice",
      key: "span",
      label: "Span",
      options: optionsOf(spans, spanNames),
      absent({ outline, stair }) {
        if (stair) return "Along the flight";
        const [alongX, alongY] = sizeOf(boxOf(outline));
        return `Shorter way: ${alongX <= alongY ? "X" : "Y"}`;
      },
    },
    load("dead", "Dead load"),
    load("live", "Imposed load"),
    {
      kind: "choice",
      key: "roof",
      label: "Use",
      hint: "A roof's imposed load is left out of the seismic weight",
      options: [
        { value: false, label: "Floor" },
        { value: true, label: "Roof" },
      ],
      absent: (_, { storeys }) => `As storey: ${storey === storeys.length - 1 ? "roof" : "floor"}`,
    },
  ];
}

export const voidFields = [idField];

const loadFields = <Target>(unit: string): Field<Target>[] => [
  { kind: "number", key: "dead", label: "Dead load", unit },
  { kind: "number", key: "live", label: "Imposed load", unit },
];

export const pointLoadFields: Field<PointLoad>[] = [
  idField,
  { kind: "point", key: "at", label: "Position", single: true },
  ...loadFields<PointLoad>("kN"),
];

export const lineLoadFields: Field<LineLoad>[] = [idField, ...ends, ...loadFields<LineLoad>("kN/m")];

export const parapetFields = (storey: number): Field<Parapet>[] => [
  idField,
  ...ends,
  { kind: "number", key: "height", label: "Height", unit: "m" },
  typeField(storey),
];
