// CSV and text pasted from a spreadsheet.
import Papa from "papaparse";
import { bestOf, decodeText, largest, refuse } from "../../engine/internal.ts";
import { grouped } from "../import-limits.ts";
import { addRow, cellOf, type Grid, type Row } from "./grid.ts";
import { knownHeadings } from "./headings.ts";

const delimiters = [",", ";", "\t", "|"];
const longestLine = 100_000;
/** As many as a spreadsheet has rows, for it may save them all, empty. */
const mostLines = 1_048_576;

/** What no spreadsheet saves, and would be slow to take apart. */
function refuseShapeless(text: string): void {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start > longestLine)
      refuse(`Line ${line} is longer than the limit of ${grouped(longestLine)} characters`);
    if (line > mostLines) refuse(`The schedule has more than the limit of ${grouped(mostLines)} lines`);
    start = end;
  }
}

/** The delimiter is the one that finds the most headings, since a title or decimal commas mislead a count. */
export function readText(bytes: Uint8Array): Grid {
  const decoded = decodeText(bytes);
  const lines = decoded.text.replace(/\r{1,2}\n|\r/g, "\n");
  refuseShapeless(lines);
  const top = lines.slice(0, 50_000);
  const headings = (delimiter: string): number =>
    largest(Papa.parse<string[]>(top, { delimiter, newline: "\n", preview: 200 }).data, (cells) =>
      knownHeadings(cells.map(cellOf)),
    );
  const delimiter = bestOf(delimiters, headings) ?? ",";
  // A quote opens a cell even after a space.
  const text = lines.replace(new RegExp(`([${delimiter}]) {1,20}"`, "g"), '$1"');

  const rows: Row[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      number++;
      if (errors.some(({ type }) => type === "Quotes"))
        refuse(
          `Row ${number}: a cell opens with a quotation mark that is not properly closed. A mark inside a quoted cell must be doubled`,
        );
      if (data.some(Boolean)) addRow(rows, { number, cells: data.map(cellOf) });
    },
  });
  return { name: "", rows, delimiter, legacy: decoded.encoding === "windows-1252" };
}
