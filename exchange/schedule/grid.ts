// The cells of one sheet, wherever they came from.
import { refuse } from "../../engine/internal.ts";
import { grouped, importLimits } from "../import-limits.ts";

/** Text is trimmed, and an empty cell is absent. */
export type Cell = string | number | undefined;

export interface Row {
  /** From 1, as the spreadsheet shows it. */
  number: number;
  cells: Cell[];
}

export interface Grid {
  /** Of the sheet; empty for text. */
  name: string;
  /** Only those that hold something. */
  rows: Row[];
  /** What parts the cells of text. */
  delimiter?: string;
  /** The text is in no Unicode encoding, so its code page was assumed. */
  legacy?: boolean;
}

export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

export function cellOf(text: string): Cell {
  if (text === "") return undefined;
  // Invisible marks come with text from the web; the joiners, which Hindi needs, stay. Ctrl-Z ends a DOS file.
  const visible = text
    .replace(/[\0\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replaceAll("\u00a0", " ")
    .replaceAll("\x1a", "")
    .trim();
  // Spreadsheets keep text from being converted by writing ="0012".
  return visible.replace(/^="(.*)"$/, "$1").normalize("NFC") || undefined;
}

export function addRow(rows: Row[], row: Row): void {
  const last = row.cells.findLastIndex((cell) => cell !== undefined);
  if (last >= importLimits.columns)
    refuse(`Row ${row.number} has more than the limit of ${importLimits.columns} columns`);
  if (last >= 0 && rows.push({ ...row, cells: row.cells.slice(0, last + 1) }) > importLimits.rows)
    refuse(`The schedule has more than the limit of ${grouped(importLimits.rows)} rows`);
}
