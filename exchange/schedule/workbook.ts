// The sheets of an .xlsx file. They are streamed here, since read-excel-file gives #DIV/0! as an empty cell, and
// has no bound on what a small file may unpack to.
import { Unzip, UnzipInflate } from "fflate";
import { Parser } from "saxen";
import { BuildingError } from "../../engine/index.ts";
import { decodeText, refuse } from "../../engine/internal.ts";
import { importLimits } from "../import-limits.ts";
import { addRow, cellOf, type Cell, type Grid, type Row } from "./grid.ts";

type Attributes = Record<string, string | undefined>;

const mostParts = 2000;
const mostSheets = 100;
/** Bytes fed at a time. Deflate packs at most about a thousand to one, which bounds each step. */
const step = 8192;

const damaged = (): never =>
  refuse("The workbook is damaged or truncated. Open it in a spreadsheet and save it again, as .xlsx or CSV");

function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let [total, count, unfinished] = [0, 0, 0];
  const zip = new Unzip((file) => {
    if (++count > mostParts) refuse(`The workbook has more than the limit of ${mostParts} parts`);
    if (!/\.(?:xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      if ((total += chunk.length) > importLimits.unpackedBytes)
        refuse(
          `The workbook unpacks to more than the limit of ${importLimits.unpackedBytes / 2 ** 20} MB. Save the schedule's sheet alone`,
        );
      chunks.push(chunk.slice());
      if (!final) return;
      const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
      chunks.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
      parts.set(file.name.replaceAll("\\", "/").toLowerCase(), decodeText(whole).text);
      unfinished--;
    };
    file.start();
  });
  zip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += step) zip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  } catch (error) {
    if (error instanceof BuildingError) throw error;
    damaged();
  }
  return unfinished > 0 ? damaged() : parts;
}

/** Calls `close` with each element's own text. Prefixes are dropped from the names of elements. */
function walk(
  xml: string,
  open: (name: string, attributes: () => Attributes) => void,
  close?: (name: string, text: string) => void,
): void {
  const parser = new Parser();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("openTag", (name, attributes, decode) => {
    text = "";
    open(local(name), () =>
      Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [local(key), decode(value)])),
    );
  });
  parser.on("text", (more, decode) => (text += decode(more)));
  parser.on("cdata", (more) => (text += more));
  parser.on("closeTag", (name) => close?.(local(name), text));
  parser.on("error", damaged);
  parser.parse(xml);
}

function elements(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, (name, attributes) => name === wanted && found.push(attributes()) > mostParts && damaged());
  return found;
}

const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function sharedStrings(xml: string | undefined): Cell[] {
  const strings: Cell[] = [];
  let [whole, phonetic] = ["", false];
  if (xml)
    walk(
      xml,
      (name) => (phonetic ||= name === "rPh"),
      (name, text) => {
        if (name === "t" && !phonetic) whole += text;
        if (name !== "si") return;
        strings.push(cellOf(unescaped(whole)));
        [whole, phonetic] = ["", false];
      },
    );
  return strings;
}

function rowsOf(xml: string, strings: readonly Cell[]): Row[] {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: { column: number; type?: string; text?: string; formula?: boolean } = { column: -1 };
  const valueOf = ({ type = "n", text, formula }: typeof cell): Cell => {
    if (text === undefined || (text === "" && type === "n")) return formula ? "#UNCALCULATED" : undefined;
    if (type === "s") return Number(text) in strings ? strings[Number(text)] : damaged();
    if (type === "b") return text === "1" ? "yes" : "no";
    return type === "n" && Number.isFinite(Number(text)) ? Number(text) : cellOf(unescaped(text));
  };
  const open = (name: string, attributes: () => Attributes): void => {
    if (name === "row") [row, cell] = [{ number: Number(attributes().r) || row.number + 1, cells: [] }, { column: -1 }];
    if (name === "f") cell.formula = true;
    if (name !== "c") return;
    const { r = "", t } = attributes();
    const letters = [...(/^[A-Z]{1,3}/.exec(r)?.[0] ?? "")];
    cell = {
      column:
        letters.length > 0
          ? letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
          : cell.column + 1,
      type: t,
    };
  };
  walk(xml, open, (name, text) => {
    if (name === "v" || name === "t") cell.text = (cell.text ?? "") + text;
    // Far columns hold other work, not the schedule.
    if (name === "c" && cell.column < importLimits.columns) row.cells[cell.column] = valueOf(cell);
    if (name === "row") addRow(rows, row);
  });
  return rows;
}

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 7;

/** The visible sheets first. */
export function readWorkbook(bytes: Uint8Array): Grid[] {
  const parts = unpack(bytes);
  const workbook = parts.get("xl/workbook.xml");
  if (!workbook && parts.has("content.xml")) refuse("This is an OpenDocument file. Save it as .xlsx or CSV");
  if (!workbook)
    return refuse(
      "This zip file is not an .xlsx workbook, or is truncated. Unpack it, or save the schedule again as .xlsx or CSV",
    );
  const links = elements(parts.get("xl/_rels/workbook.xml.rels") ?? damaged(), "Relationship");
  const pathOf = (link: Attributes | undefined): string =>
    `xl/${link?.Target?.replace(/^\/?xl\/|^\.?\//, "")}`.toLowerCase();
  const strings = sharedStrings(parts.get(pathOf(links.find(({ Type }) => Type?.endsWith("/sharedStrings")))));
  const sheets = elements(workbook, "sheet");
  if (sheets.length > mostSheets) refuse(`The workbook has more than the limit of ${mostSheets} sheets`);
  const isHidden = ({ state = "visible" }: Attributes): number => Number(state !== "visible");
  return sheets
    .sort((a, b) => isHidden(a) - isHidden(b))
    .map(({ name = "", id }) => {
      const path = pathOf(links.find(({ Id }) => Id === id));
      const xml = parts.get(path) ?? damaged();
      // No part is read twice, however many sheets point to it.
      parts.delete(path);
      return { name, rows: rowsOf(xml, strings) };
    });
}
