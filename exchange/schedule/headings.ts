// The columns of a schedule, by the names that people give them.
import { distance } from "fastest-levenshtein";
import type { Problem } from "../../engine/index.ts";
import { bestOf, listed, refuse, refuseAny } from "../../engine/internal.ts";
import type { LengthUnit } from "../import-options.ts";
import { lengthUnitOf } from "../import-units.ts";
import { columnLetters, type Cell, type Grid, type Row } from "./grid.ts";

const spellings = {
  kind: "kind element item category opening openingtype openingkind elementtype rowtype",
  type: "type walltype",
  wall: "wall wallid wallno wallname wallmark wallref onwall inwall host hostwall parent",
  id: "id mark name label tag ref",
  storey: "storey story floor level plan",
  x1: "x1 fromx xfrom startx xstart xa",
  y1: "y1 fromy yfrom starty ystart ya",
  x2: "x2 tox xto endx xend xb",
  y2: "y2 toy yto endy yend yb",
  at: "at offset position distance fromstart distancefromstart openingat",
  width: "width w openingwidth",
  sill: "sill cill sillheight silllevel sillht",
  height: "height h ht openingheight",
  loadBearing: "loadbearing bearing structural",
  remarks: "remark remarks note notes comment comments description sno slno srno no serial",
};

export type Field = keyof typeof spellings;
export const coordinates = ["x1", "y1", "x2", "y2"] as const;
export const openingSizes = ["at", "width", "sill", "height"] as const;

const fields = new Map(
  Object.entries(spellings).flatMap(([field, names]) =>
    names.split(" ").map((name): [string, Field] => [name, field as Field]),
  ),
);

export interface Column {
  index: number;
  heading: string;
  unit?: LengthUnit;
}

export interface Header {
  columns: Partial<Record<Field, Column>>;
  /** The headings that mean nothing here. */
  ignored: Column[];
  width: number;
  /** The rows under it. */
  body: Row[];
}

const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Reads `X1`, `X1 (mm)`, `From X [m]`, `width_mm` and `Sill in cm`. */
function readHeading(cell: Cell): { field?: Field; unitText?: string } {
  const text = String(cell ?? "")
    .slice(0, 100)
    .normalize("NFKC");
  const whole = fields.get(squeezed(text));
  if (whole) return { field: whole };
  const [, name, bracketed] = /^([^([]*)[([]\s*(?:in\s+)?([^)\]]*)/i.exec(text) ?? [];
  if (name !== undefined) return { field: fields.get(squeezed(name)), unitText: bracketed.trim() };
  const [, stem = "", word = ""] = /^(.+?)(?:[\s_]+in)?[\s_,/-]+([a-z]+)\.?$/i.exec(text) ?? [];
  return lengthUnitOf(word) ? { field: fields.get(squeezed(stem)), unitText: word } : {};
}

export const knownHeadings = (cells: readonly Cell[]): number =>
  new Set(cells.slice(0, 200).flatMap((cell) => (cell === undefined ? [] : (readHeading(cell).field ?? [])))).size;

export const placeOf = (row: Pick<Row, "number">, { index, heading }: Column): string =>
  `Row ${row.number}, column ${columnLetters(index)} (${heading.replace(/\s+/g, " ").slice(0, 40)})`;

/** The row, among the first few, with the most headings. */
export function headerRow({ rows }: Grid): Row | undefined {
  const best = bestOf(rows.slice(0, 100), ({ cells }) => knownHeadings(cells));
  return best && knownHeadings(best.cells) >= 3 ? best : undefined;
}

export function refuseHeadless(): never {
  return refuse(
    "No row of headings was found. A wall schedule needs the columns X1, Y1, X2 and Y2, and Kind, Wall, At, Width, Sill and Height for openings: start from the template",
  );
}

export function readHeader(grid: Grid): Header {
  const row = headerRow(grid) ?? refuseHeadless();
  const body = grid.rows.slice(grid.rows.indexOf(row) + 1);
  const unitOf = (cell: Cell): LengthUnit | undefined => lengthUnitOf(String(cell ?? "").replace(/[()[\]]/g, ""));
  const isUnitRow =
    body.length > 0 &&
    body[0].cells.filter(unitOf).length > 1 &&
    !body[0].cells.some((cell) => /\d/.test(String(cell)));
  const header: Header = { columns: {}, ignored: [], width: row.cells.length, body: isUnitRow ? body.slice(1) : body };
  const problems: Problem[] = [];
  row.cells.forEach((cell, index) => {
    if (cell === undefined) return;
    const { field, unitText } = readHeading(cell);
    const column = {
      index,
      heading: String(cell),
      unit: unitText ? lengthUnitOf(unitText) : isUnitRow ? unitOf(body[0].cells[index]) : undefined,
    };
    const twin = field && field !== "remarks" ? header.columns[field] : undefined;
    const isLength = [...coordinates, ...openingSizes].some((name) => name === field);
    if (twin)
      problems.push({
        message: `${placeOf(row, column)}: it means the same as column ${columnLetters(twin.index)} (${twin.heading}). Remove or rename one`,
      });
    else if (isLength && unitText && !column.unit)
      problems.push({
        message: `${placeOf(row, column)}: "${unitText}" is not a unit of length. Use m, cm, mm, in or ft`,
      });
    if (field) header.columns[field] = column;
    else header.ignored.push(column);
  });
  // A mistyped heading must not be ignored, or its values would give way to defaults.
  for (const column of header.ignored) {
    const typed = squeezed(column.heading.slice(0, 100).replace(/[([].*/s, ""));
    const meant = (["width", "sill", "height", "loadBearing", "storey"] as const).find(
      (field) =>
        !header.columns[field] &&
        typed[0] === field[0] &&
        distance(typed, field.toLowerCase()) <= (field.length > 4 ? 2 : 1),
    );
    if (meant) problems.push({ message: `${placeOf(row, column)}: unknown heading. Did you mean "${meant}"?` });
  }
  const missing = coordinates.filter((field) => !header.columns[field]).map((field) => field.toUpperCase());
  if (missing.length > 0)
    problems.push({
      message: `Row ${row.number}: the headings lack ${listed(missing)}, which give the ends of each wall`,
    });
  refuseAny(problems);
  return header;
}
