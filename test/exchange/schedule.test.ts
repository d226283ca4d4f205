import { describe, expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { analyse } from "../../engine/analyse.ts";
import { scheduleTemplate } from "../../exchange/schedule/template.ts";
import { importText, wallsOf } from "./support/dxf.ts";
import { sheetOf, workbookOf } from "./support/workbook.ts";

const read = (text, options = {}) => importText(text, options, "house.csv");
const rows = scheduleTemplate
  .trim()
  .split("\r\n")
  .map((row) => row.split(","));
const joined = (table, delimiter = ",") => table.map((row) => row.join(delimiter)).join("\n");
const isNumber = (cell) => /^[\d.]+$/.test(cell);
const respelled = (heading, number) =>
  rows.map((row, i) => row.map((cell) => (i === 0 ? heading(cell) : isNumber(cell) ? number(cell) : cell)));
const same = (cell) => cell;
const millimetres = (cell) => Math.round(cell * 1000);
const clean = read(scheduleTemplate).building;
const headings = "Kind,Wall,X1,Y1,X2,Y2,At,Width,Sill,Height\n";

test("the template is a house that analyses", () => {
  expect(clean.plans.typical.walls[0]).toEqual({
    id: "X1",
    from: [0, 0],
    to: [7.5, 0],
    loadBearing: true,
    openings: [
      { kind: "door", at: 0.75, width: 1, sill: 0, height: 2.1 },
      { kind: "window", at: 5.25, width: 1.25, sill: 0.9, height: 1.2 },
    ],
  });
  expect(read(scheduleTemplate)).toMatchObject({ size: [7.5, 4], notes: [], problems: [] });
  expect(analyse(clean).verdict).toBe("pass");
});

describe("a schedule reads like the clean one", () => {
  test.each([
    [
      "with semicolons and decimal commas",
      joined(
        respelled(same, (cell) => cell.replace(".", ",")),
        ";",
      ),
    ],
    [
      "with quoted decimal commas",
      joined(
        respelled(same, (cell) => `"${cell.replace(".", ",")}"`),
        ", ",
      ),
    ],
    ["pasted", joined(rows, "\t")],
    ["with its columns reversed", joined(rows.map((row) => row.toReversed()))],
    [
      "with its openings first",
      joined([rows[0], ...rows.slice(1).toSorted((a, b) => (a[0] === "wall") - (b[0] === "wall"))]),
    ],
    ["in capitals", scheduleTemplate.toUpperCase()],
    ["in millimetres", joined(respelled((cell) => cell.replace("(m)", "[mm]"), millimetres))],
    ["in millimetres that it does not name", joined(respelled((cell) => cell.replace(" (m)", ""), millimetres))],
    [
      "with headings such as x1_cm",
      joined(
        respelled(
          (cell) => cell.replace(" (m)", "_cm"),
          (cell) => millimetres(cell) / 10,
        ),
      ),
    ],
    [
      "with units in its cells",
      joined(
        respelled(
          (cell) => cell.replace(" (m)", ""),
          (cell) => `${millimetres(cell)} mm`,
        ),
      ),
    ],
    [
      "with a row of units",
      joined(
        respelled((cell) => cell.replace(" (m)", ""), millimetres).toSpliced(
          1,
          0,
          rows[0].map((cell) => (cell.includes("(") ? "mm" : "")),
        ),
      ),
    ],
    [
      "under a title, with empty rows and a total",
      `Walls; rev. B, 2 March\n\n,,\n${joined(rows).replaceAll("\n", "\n,,,\n\n")}\nTotal,,11.75,4,26.75,16`,
    ],
    ["with its headings repeated", joined(rows.toSpliced(4, 0, rows[0]))],
    ["with dashes for empty cells", joined(rows.map((row) => row.map((cell) => cell || "–")))],
    ["with openings under their walls, unnamed", scheduleTemplate.replace(/^(door|window|vent),\w+/gm, "$1,")],
    ["with a mark and CR endings", `\ufeffsep=,\r${scheduleTemplate.replaceAll("\n", "")}`],
    ["in UTF-16", Buffer.from(`\ufeff${joined(rows, "\t")}`, "utf16le")],
    ["in Windows-1252", Buffer.from(`Résidence\n${scheduleTemplate.replaceAll(" ", "\u00a0")}`, "latin1")],
    ["as the second sheet of a workbook", workbookOf({ Cover: sheetOf("A house"), Walls: sheetOf(scheduleTemplate) })],
  ])("%s", (_, text) => expect(read(text).building).toEqual(clean));

  test("as a workbook that another program wrote", async () => {
    const cells = [["Walls & doors"], [], ...rows].map((row) =>
      row.map((cell) => (cell === "" ? null : isNumber(cell) ? Number(cell) : cell)),
    );
    expect(read(await writeXlsxFile(cells).toBuffer()).building).toEqual(clean);
  });
});

test("feet and inches, Hindi names and partitions are read", () => {
  const [wall] = wallsOf(read(`${headings}partition,"दीवार ""१"", उत्तर",0,0,11'6",0`));
  expect(wall).toMatchObject({ id: 'दीवार "१", उत्तर', to: [3.5052, 0], loadBearing: false });
});

test("an opening may be given by its ends, or on its wall's own row", () => {
  const door = { kind: "door", at: 1, width: 0.9, sill: 0, height: 2.1 };
  const byEnds = read(`${headings}door,,3.1,0,4,0\nwall,,5,0,0,0`);
  expect(wallsOf(byEnds)).toMatchObject([{ id: "W1", openings: [door] }]);
  expect(byEnds.notes.at(-1).message).toBe("An empty sill or height was given the usual value in row 2");
  expect(wallsOf(read(`${headings}door,A,0,0,5,0,1,0.9\ndoor,A,0,0,5,0,3,0.9`))).toMatchObject([
    { openings: [door, { at: 3 }] },
  ]);
});

test("storeys go from the ground up, and the top one repeats", () => {
  const { building, problems } = read("Floor,X1,Y1,X2,Y2,Height\nFirst,0,0,6,0,2.8\nGround,0,0,5,0,3.2", {
    storeys: 3,
  });
  expect(building.storeys.map(({ plan, height }) => [plan, height])).toEqual([
    ["Ground", 3.2],
    ["First", 2.8],
    ["First", 2.8],
  ]);
  expect(problems[0].message).toContain("stands on nothing for 1 m");
});

test("columns and sheets that are not read are named", () => {
  const sheet = sheetOf("X1,Y1,X2,Y2,Thickness,Remarks\n0,0,5,0,0.23,old");
  const { notes } = read(workbookOf({ A: sheet, B: sheet }), { sheet: "b" });
  expect(notes.slice(0, 2).map(({ message }) => message)).toEqual([
    'Only the sheet "B" was read, and not "A"',
    'These columns were not read: "Thickness"',
  ]);
});

const wall = "wall,A,0,0,5,0\n";
const inCell = (xml) => workbookOf({ S: sheetOf(`${headings}wall,A,0,0,5,777`).replace("<c><v>777</v></c>", xml) });

test.each([
  ["Row 2, column E (X2): 1,500 could be 1500 or 1.500", `${headings}wall,A,0,0,"1,500",0`],
  ["Row 2, column C (X2 (mm)): 4.500 could be 4500 or 4,500", "X1 (mm);Y1;X2 (mm);Y2\n0;0;4.500;0"],
  ["Row 2, column C (X2): 3.429 m could be 3429 m or 3,429 m", "X1;Y1;X2;Y2\n0;0,5;3.429 m;0,5"],
  ["Row 2, column E: it has a value under no heading", "X1,Y1,X2,Y2\n0,0,4,5,0"],
  [
    'Row 2, column F (Y2): "abc" is not a number\nRow 3, column D (Y1): it is empty',
    `${headings}wall,A,0,0,5,abc\nwall,B,0,,5,0`,
  ],
  [
    'Row 3, column A (Kind): it must be wall, partition, door, window or vent, not "dor"',
    `${headings}${wall}dor,A,,,,,1,1`,
  ],
  [
    "Row 3, column H (Width): it must be from 0.01 to 50 m, not 900 m. Is it in millimetres?",
    `${headings}${wall}door,A,,,,,1,900`,
  ],
  ['Row 3, column G (At): the door needs a value for "at"', `${headings}${wall}door,A,,,,,,1`],
  ['Row 3: the door is in wall "B", but its storey has no such wall', `${headings}${wall}door,B,,,,,1,1`],
  ["Row 3: wall A is already given in row 2", headings + wall + wall],
  ["Rows 2 and 3: wall A: the door at 4.6 m ends 0.6 m past the wall", `${headings}${wall}door,A,,,,,4.6,1`],
  ['column J (Hieght): unknown heading. Did you mean "height"?', headings.replace("Height", "Hieght") + wall],
  ["column E (From X): it means the same as column A (X1)", "X1,Y1,X2,Y2,From X\n0,0,1,0,0"],
  ['"kN" is not a unit of length', "X1 (kN),Y1,X2,Y2\n0,0,1,0"],
  ["Row 1: the headings lack Y2", "X1,Y1,X2\n0,0,1"],
  ["No row of headings was found", "0,0,5,0"],
  ["headings but no walls", headings],
  ["Row 2: a cell opens with a quotation mark", `${headings}wall,"A,0,0,5,0\n${wall}`],
  ["Row 2, column F (Y2): it holds the spreadsheet error #DIV/0!", inCell('<c t="e"><v>#DIV/0!</v></c>')],
  ["Row 2, column F (Y2): its formula has no saved value", inCell("<c><f>1+1</f></c>")],
  ["damaged or truncated", workbookOf({ S: sheetOf(scheduleTemplate) }).subarray(0, 600)],
  ["old or password-protected Excel workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
  ["already a Pierwise building", '{\n  "format": "pierwise"'],
  ["the limit of 100,000 rows", headings + "1\n".repeat(100_001)],
  ["the limit is 20 MB", new Uint8Array(20 * 2 ** 20 + 1).fill(44)],
])("is refused with: %s", (cause, text) => expect(() => read(text)).toThrow(cause));

test("a zip bomb is refused, even if it understates its size", () => {
  const bomb = workbookOf({}, { "xl/bomb.xml": new Uint8Array(60 * 2 ** 20) });
  expect(() => read(bomb)).toThrow("unpacks to more than the limit of 50 MB");
  const name = Buffer.from(bomb).indexOf("xl/bomb.xml");
  new DataView(bomb.buffer).setUint32(name - 8, 100, true);
  expect(() => read(bomb)).toThrow("unpacks to more than the limit of 50 MB");
});

test("a cell in the far corner of a sheet costs nothing", () => {
  const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  expect(read(workbookOf({ S: sheetOf(scheduleTemplate) + corner })).building).toEqual(clean);
});

test("a Type of External or Internal leaves the usual infill, and any other unknown one is refused", () => {
  const typed = (type) => `Wall,X1,Y1,X2,Y2,Type\nA,0,0,4,0,${type}\nB,4,0,4,3,light`;
  for (const type of ["External", "internal wall", "Ext.", "GFRG"])
    expect(read(typed(type)).building).toEqual(read(typed("")).building);
  expect(() => read(typed("brick"))).toThrow('"brick" is not a wall type');
});
