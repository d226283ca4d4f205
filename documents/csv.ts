import Papa from "papaparse";
import type { AnalysisResult, Building } from "../engine/index.ts";
import { cellDigits, headingText, type Cell, type Column, type Table } from "./table.ts";
import { pierTable } from "./tables/piers.ts";

const leastDigits = 6;

const rounded = (column: Column, cell: Cell): Cell =>
  typeof cell === "number" ? Number(cell.toFixed(cellDigits({ ...column, digits: leastDigits }, cell))) : cell;

/** Text that a spreadsheet would run. Papa's own pattern misses text with a line break in it. */
const formula = /^[=+\-@\t\r]/;

/** UTF-8 with a byte order mark, without which Excel garbles η and Hindi. */
export function tableCsv({ columns, rows }: Table): Uint8Array {
  const data = rows.map(({ cells }) => cells.map((cell, i) => rounded(columns[i], cell)));
  const text = Papa.unparse({ fields: columns.map(headingText), data }, { escapeFormulae: formula });
  return new TextEncoder().encode(`\ufeff${text}\r\n`);
}

/** The pier table. */
export const writeCsv = (building: Building, result: AnalysisResult): Uint8Array =>
  tableCsv(pierTable(building, result));
