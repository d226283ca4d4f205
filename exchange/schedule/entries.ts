// Each row of a schedule, read on its own.
import { limits, newBuilding, type Opening, type Point, type Problem } from "../../engine/index.ts";
import { figure, listed, squeezed } from "../../engine/internal.ts";
import { columnLetters, type Row } from "./grid.ts";
import { coordinates, placeOf, type Field, type Header } from "./headings.ts";
import type { Lengths } from "./lengths.ts";

export interface Entry {
  number: number;
  kind: "wall" | Opening["kind"];
  storey?: string;
  wall?: string;
  id?: string;
  ends?: [Point, Point];
  at?: number;
  width?: number;
  sill?: number;
  height?: number;
  type?: string;
  loadBearing: boolean;
}

const wordsFor = <Value>(table: [words: string, value: Value][]): Map<string, Value> =>
  new Map(table.flatMap(([words, value]) => words.split(" ").map((word): [string, Value] => [squeezed(word), value])));

const kinds = wordsFor<Entry["kind"] | "partition">([
  ["wall walls दीवार", "wall"],
  ["partition", "partition"],
  ["door doors d दरवाजा दरवाज़ा", "door"],
  ["window windows win खिड़की", "window"],
  ["vent vents ventilator v", "vent"],
]);

const truths = wordsFor([
  ["yes y true t 1 x ✓ ✔ wahr vrai हाँ हां", true],
  ["no n false f 0 falsch faux नहीं", false],
]);

const wallTypes = Object.keys(newBuilding().wallTypes);
/** What a Type column often holds, and says nothing of a wall's infill. */
const descriptive = /^(?:gfrg|ext(?:ernal|erior)?|int(?:ernal|erior)?|outer|inner)(?:wall)?$/;
const blank = /^(?:[-–—]+|n\/?a|nil|null|none)$/i;

/** Titles, totals and headings repeated on each page hold no wall. */
export function isCaption({ cells }: Row, { columns }: Header): boolean {
  const filled = cells.filter((cell) => cell !== undefined).map(String);
  if (filled.length === 1) return !kinds.has(filled[0].toLowerCase());
  if (coordinates.every((field) => cells[columns[field]?.index ?? -1] === columns[field]?.heading)) return true;
  return /^(?:(?:grand |sub-?)?totals?:?$|#\s)/i.test(filled[0]) || filled.every((cell) => blank.test(cell));
}

/** Undefined if the row has faults, which are added to `problems`. */
export function readEntry(row: Row, header: Header, lengths: Lengths, problems: Problem[]): Entry | undefined {
  const before = problems.length;
  const complain = (field: Field, cause: string): undefined => {
    const column = header.columns[field];
    problems.push({ message: `${column ? placeOf(row, column) : `Row ${row.number}`}: ${cause}` });
  };
  const cellAt = (field: Field): string | number | undefined => {
    const cell = row.cells[header.columns[field]?.index ?? -1];
    return blank.test(String(cell)) ? undefined : cell;
  };
  const text = (field: Field): string | undefined => {
    const typed = cellAt(field)?.toString();
    return typed && (typed.length > 200 || typed === "__proto__")
      ? complain(field, "this cannot be used as a name")
      : typed;
  };
  const length = (field: Field, least: number, most: number): number | undefined => {
    const [cell, column] = [cellAt(field), header.columns[field]];
    if (cell === undefined || !column) return undefined;
    const { value, error } = lengths.read(cell, column);
    if (value === undefined) return complain(field, error);
    const hint =
      value > most && value / 1000 <= most ? ". Is it in millimetres? Put the unit in the heading, as in (mm)" : "";
    return value >= least && value <= most
      ? value
      : complain(field, `it must be from ${least} to ${most} m, not ${figure(value, 6)} m${hint}`);
  };

  if (row.cells.length > header.width) {
    const message = `Row ${row.number}, column ${columnLetters(row.cells.length - 1)}: it has a value under no heading. If a number has a decimal comma, put it in quotes or part the cells with semicolons`;
    return void problems.push({ message });
  }
  const [kindText, typeText] = [text("kind"), text("type")].map((typed) => typed && squeezed(typed));
  const named = kinds.get(kindText ?? typeText ?? "");
  if (kindText && !named)
    complain("kind", `it must be wall, partition, door, window or vent, not ${JSON.stringify(text("kind"))}`);
  const hasEnds = coordinates.some((field) => cellAt(field) !== undefined);
  if (!named && !kindText && (!hasEnds || cellAt("at") !== undefined))
    complain("kind", "its kind is missing: wall, door, window or vent");
  if (problems.length > before) return undefined;

  const kind = named === undefined || named === "partition" ? "wall" : named;
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = coordinates.map((field) =>
    length(field, -limits.coordinate, limits.coordinate),
  );
  if (kind === "wall" || hasEnds)
    for (const field of coordinates)
      if (cellAt(field) === undefined) complain(field, `it is empty, but a ${kind} needs both its ends`);
  if (kind !== "wall" && (!hasEnds || cellAt("at") !== undefined))
    for (const field of ["at", "width"] as const)
      if (cellAt(field) === undefined) complain(field, `the ${kind} needs a value for "${field}"`);
  if (kind === "wall" && cellAt("at") !== undefined)
    complain("at", "a wall has no position along a wall. Give each opening a row of its own");

  const type =
    kind === "wall" && typeText && !kinds.has(typeText) && !descriptive.test(typeText) ? typeText : undefined;
  if (type && !wallTypes.includes(type))
    complain("type", `"${text("type")}" is not a wall type. Leave it empty, or use one of ${listed(wallTypes)}`);
  const bearing = kind === "wall" ? squeezed(text("loadBearing") ?? "") : undefined;
  if (bearing && !truths.has(bearing)) complain("loadBearing", `it must be yes or no, not "${text("loadBearing")}"`);
  if (named === "partition" && truths.get(bearing ?? "")) complain("loadBearing", "a partition cannot be load-bearing");

  const entry: Entry = {
    number: row.number,
    kind,
    storey: text("storey"),
    wall: text("wall"),
    id: text("id"),
    ends: hasEnds
      ? [
          [x1, y1],
          [x2, y2],
        ]
      : undefined,
    type,
    loadBearing: truths.get(bearing ?? "") ?? named !== "partition",
    ...(kind === "wall"
      ? { height: length("height", 0.5, 20) }
      : {
          at: length("at", 0, limits.planSize),
          width: length("width", 0.01, 50),
          sill: length("sill", 0, 20),
          height: length("height", 0.01, 20),
        }),
  };
  return problems.length > before ? undefined : entry;
}
