import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeCsv } from "../../documents/csv.ts";
import { cellText, headingText } from "../../documents/table.ts";
import { allTables } from "../../documents/tables/all.ts";
import { pierTable } from "../../documents/tables/piers.ts";
import { writeWorkbook } from "../../documents/workbook.ts";
import { scratch } from "../host/scratch.ts";
import { installed } from "../support/programs.ts";
import { analysed, analysedExample, awkward, awkwardBuilding, readCsv, readWorkbook, readXml } from "./samples.ts";

const setback = analysedExample("setback");
const odd = analysed(awkwardBuilding());

test.each([
  ["setback", setback],
  ["awkward names", odd],
])("the workbook of %s holds every table exactly", async (_, { building, result }) => {
  const [summary, ...sheets] = Object.values(await readWorkbook(await writeWorkbook(building, result)));
  for (const [i, { columns, rows }] of allTables(building, result).entries())
    expect(sheets[i]).toEqual([
      columns.map(headingText),
      ...rows.map(({ cells }) => cells.map((cell) => (cell === "" ? null : cell === 0 ? 0 : cell))),
    ]);
  const facts = (label) => summary.filter(([item]) => item === label).map(([, value]) => value);
  expect(facts("Name")).toEqual([building.name]);
  expect(facts("Verdict")[0]).toMatch(result.verdict === "pass" ? /^PASSES/ : /^FAILS/);
  expect(facts("Not checked")).toEqual(result.notChecked);
});

test("every sheet is frozen and filterable, and has no formula", async () => {
  const files = unzipSync(await writeWorkbook(odd.building, odd.result));
  const sheets = Object.keys(files).filter((name) => /worksheets\/sheet\d+\.xml$/.test(name));
  expect(sheets.length).toBeGreaterThan(10);
  for (const sheet of sheets) {
    const elements = readXml(strFromU8(files[sheet]));
    const first = (tag) => elements.find(({ name }) => name === tag)?.attributes;
    expect(first("pane")).toMatchObject({ ySplit: "1", state: "frozen" });
    expect(first("autoFilter").ref).toMatch(/^A1:[A-Z]+\d+$/);
    expect(first("f")).toBeUndefined();
  }
});

test.runIf(installed("ssconvert"))("Gnumeric shows the pier sheet as the report prints it", async () => {
  const result = structuredClone(odd.result);
  Object.assign(result.piers[0], { ratios: { shear: 0.996, axial: 1.003, interaction: 1 }, status: "fail" });
  const inside = scratch();
  writeFileSync(inside("book.xlsx"), await writeWorkbook(odd.building, result));
  const asShown = "sheet='Pier forces' format=preserve separator=, locale=C";
  execFileSync("ssconvert", ["-T", "Gnumeric_stf:stf_assistant", "-O", asShown, "book.xlsx", "shown.csv"], {
    cwd: inside(),
  });
  // Gnumeric sets a negative number with a typographic minus.
  const [, ...shown] = readCsv(readFileSync(inside("shown.csv"))).map((row) =>
    row.map((cell) => cell.replace(/^−(?=\d)/, "-")),
  );
  const { columns, rows } = pierTable(odd.building, result);
  expect(shown).toEqual(
    rows.map(({ cells }) => cells.map((cell, i) => (cell === null ? "" : cellText(columns[i], cell)))),
  );
  expect(shown[0].join(" ")).toContain("1.00 1.003 1.00");
});

test("the CSV has units in its headings, and numbers, negative ones too, as numbers", () => {
  const [headings, ...lines] = readCsv(writeCsv(setback.building, setback.result));
  expect(headings.slice(0, 12).join()).toBe(
    "Storey,Pier,Type,Length (m),Cavities,Infill,η,VR (kN/m),Vu (kN/m),Pu,max (kN),Pu (kN),Mu (kNm)",
  );
  const least = lines.map((line) => Number(line[headings.indexOf("Pu,min (kN)")]));
  expect(Math.min(...least)).toBeLessThan(0);
  for (const [i, pier] of setback.result.piers.entries()) expect(least[i]).toBeCloseTo(pier.envelope.axialMin, 5);
});

test("the CSV keeps names whole, with an apostrophe before any that a spreadsheet would run", () => {
  const bytes = writeCsv(odd.building, odd.result);
  expect([...bytes.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  const names = new Set(readCsv(bytes).flatMap((line) => line.slice(0, 3)));
  for (const name of [awkward.storey, awkward.other, `'${awkward.upper}`, `'${awkward.wall}`, `'${awkward.type}`])
    expect(names).toContain(name);
});
