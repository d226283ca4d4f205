import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { analysisBlocks } from "../../documents/analysis-text.ts";
import { fixed, ratioText } from "../../documents/figures.ts";
import { tableBlock } from "../../documents/section.ts";
import { cellText, cellTone, withoutExtras } from "../../documents/table.ts";
import { allTables } from "../../documents/tables/all.ts";
import { etabsTable } from "../../documents/tables/etabs.ts";
import { pierTable } from "../../documents/tables/piers.ts";
import { storeyTable } from "../../documents/tables/storeys.ts";
import { writeText } from "../../documents/text.ts";
import { sum } from "../../engine/base/collections.ts";
import { expectedResult } from "../support/expected.ts";
import { analysed, analysedExample, awkwardBuilding, records } from "./samples.ts";

describe("a printed ratio", () => {
  test.each([
    [0.996, "1.00"],
    [1, "1.00"],
    [1.003, "1.003"],
    [1.00004, "1.00004"],
    [1.006, "1.01"],
    [1.2, "1.20"],
    [1.2004, "1.2004"],
  ])("%d is %s", (ratio, text) => expect(ratioText(ratio)).toBe(text));

  test("is on the same side of each limit as the ratio itself", () => {
    const column = { key: "shear", heading: "Shear", digits: 2, limits: [1, 1.2] };
    const offset = fc.tuple(fc.double({ min: -9, max: 9, noNaN: true }), fc.integer({ min: 2, max: 17 }));
    fc.assert(
      fc.property(fc.constantFrom(1, 1.2), offset, (limit, [digit, place]) => {
        const ratio = limit + digit * 10 ** -place;
        expect(cellTone(column, Number(cellText(column, ratio)))).toBe(cellTone(column, ratio));
        expect(Number(ratioText(ratio)) > limit).toBe(ratio > limit);
      }),
      { seed: 8, numRuns: 500 },
    );
  });

  test("has no sign when it rounds to zero", () => expect([fixed(-0.04, 1), fixed(-0.06, 1)]).toEqual(["0.0", "-0.1"]));
});

test("rupees are grouped in lakhs and crores", () =>
  expect(cellText({ key: "cost", heading: "Cost", unit: "₹", digits: 0 }, 19963733.4)).toBe("1,99,63,733"));

describe("the pier table", () => {
  test("has the cavities, infill, η and VR of the manual's Table 14.8", () => {
    const { building, result } = analysedExample("manual-house");
    const rows = records(pierTable(building, result));
    // Its rows 1X, 9X and 1Y, which have the same detail as these piers.
    for (const [length, cavities, infill, infillRatio, resistance] of [
      [1, 4, 0, 1 / 2, 27],
      [1.75, 7, 1, 3 / 7, 25],
      [3, 12, 2, 1 / 3, 23],
    ]) {
      const row = rows.find((own) => own.length === length);
      expect([row.cavities, row.infill, Math.round(row.shearResistance)]).toEqual([cavities, infill, resistance]);
      expect(row.infillRatio).toBeCloseTo(infillRatio, 9);
    }
  });

  test.each(["house", "mixed"])("of %s has the separate implementation's forces and ratios", (name) => {
    const { building, result } = analysedExample(name);
    const rows = records(pierTable(building, result));
    const expected = expectedResult(`${name}.storey`);
    expect(rows).toHaveLength(expected.piers.length);
    for (const { storey, id, length, envelope, ratios = {} } of expected.piers) {
      const row = rows.find((own) => own.storey === storey && own.pier === id);
      const pairs = [
        [row.shear, envelope.shear / length],
        [row.axialMax, envelope.axialMax],
      ];
      if (ratios.shear === undefined)
        expect([row.shearRatio, row.shearResistance, row.status]).toEqual([null, null, "unchecked"]);
      else
        pairs.push(
          [row.shearRatio, ratios.shear],
          [row.shear / row.shearResistance, ratios.shear],
          [row.axialRatio, ratios.axial],
          [row.interactionRatio, ratios.interaction],
        );
      for (const [ours, theirs] of pairs)
        expect(Math.abs(ours / theirs - 1), id).toBeLessThan(expected.tolerance.gravity);
    }
    for (const [i, row] of records(storeyTable(result)).entries()) {
      expect(row.shearY).toBeCloseTo(expected.storeys[i].shear.y, 0);
      expect(row.driftX / 100 / expected.storeys[i].driftRatio.x).toBeCloseTo(1, 2);
    }
  });

  test("shares a split pier's cavities between its halves", () => {
    const { building, result } = analysedExample("setback");
    const halves = records(pierTable(building, result)).filter(({ pier }) => /\d[ab]$/.test(pier));
    expect(halves.length).toBeGreaterThan(0);
    for (const a of halves.filter(({ pier }) => pier.endsWith("a"))) {
      const b = halves.find(({ storey, pier }) => storey === a.storey && pier === a.pier.replace(/a$/, "b"));
      if (b) expect(a.cavities + b.cavities).toBe(Math.floor((a.length + b.length + 0.001) / 0.25));
    }
  });
});

test("the ETABS table has its headings, tension positive, and forces that balance the loads", () => {
  const { result } = analysedExample("manual-house");
  const table = etabsTable(result);
  expect(table.columns.slice(0, 7).map(({ heading }) => heading)).toEqual([
    "Story",
    "Pier",
    "Output Case",
    "Location",
    "P",
    "V2",
    "M3",
  ]);
  const at = (name, location) => records(table).filter((row) => row.case === name && row.location === location);
  for (const [i, foot] of at("Dead", "Bottom").entries()) {
    expect(foot.axial).toBeLessThan(at("Dead", "Top")[i].axial);
    expect(at("Dead", "Top")[i].axial).toBeLessThanOrEqual(0);
  }
  // Only the walls that the ribs reach bear the roof: 4.376 × 7.6 m at 3.4 kN/m² in all.
  expect(sum(at("Dead", "Top"), ({ axial }) => axial)).toBeCloseTo(-4.376 * 7.6 * 3.4, 6);
  // The manual's Annexure 2: 19.6 kN along X, on walls 3 m high.
  const alongX = (location) => at("Ex", location).filter(({ pier }) => pier.endsWith("X"));
  expect(sum(alongX("Bottom"), ({ shear }) => Math.abs(shear))).toBeCloseTo(19.6, 1);
  for (const [i, { moment, shear }] of alongX("Bottom").entries())
    expect(moment - alongX("Top")[i].moment).toBeCloseTo(3 * shear, 9);
});

test.each(["mixed", "setback", "masonry-warehouse", "precast-flats", "infill-frame"])(
  "every table of %s is whole",
  (name) => {
    const { building, result } = analysedExample(name, { loading: name === "mixed" ? "spectrum" : "static" });
    const tables = allTables(building, result);
    expect(new Set(tables.map(({ id }) => id)).size).toBe(tables.length);
    for (const { id, columns, rows } of tables) {
      expect(new Set(columns.map(({ key }) => key)).size, id).toBe(columns.length);
      expect(
        rows.filter(({ cells }) => cells.length !== columns.length),
        id,
      ).toEqual([]);
      expect(
        rows.flatMap(({ cells }) => cells).filter((cell) => /NaN|Infinity|undefined|\[object/.test(cell)),
        id,
      ).toEqual([]);
    }
  },
);

describe("as text", () => {
  test("columns line up whatever the names, and no name reaches the terminal as a control", async () => {
    const { building, result } = analysed(awkwardBuilding());
    const table = withoutExtras(pierTable(building, result));
    table.rows[0].cells[1] = "\x1b[2J红";
    const lines = (await writeText([tableBlock({ ...table, notes: [] })])).trimEnd().split("\n");
    expect(lines).toHaveLength(4 + result.piers.length);
    expect(lines.join("")).not.toMatch(/\p{Cc}/u);
    const beforeStatus = [lines[1], ...lines.slice(4)].map((line) => stringWidth(line.replace(/\S+$/, "")));
    expect(new Set(beforeStatus).size).toBe(1);
  });

  test("failures are marked in words and gathered at the end, with what was not checked", async () => {
    const { building, result } = analysedExample("setback");
    const text = await writeText(analysisBlocks(building, result));
    const [all, gathered] = text.split("Piers that fail, worst first");
    expect(all.match(/ FAIL$/gm)).toHaveLength(result.piers.filter(({ status }) => status === "fail").length);
    expect(gathered.split("\n")[4].split(/\s+/).slice(0, 2)).toEqual([result.worst.storey, result.worst.pier]);
    expect(gathered).toMatch(/^Not checked\n[^]*no wind speed[^]*^FAILS$/m);
  });
});
