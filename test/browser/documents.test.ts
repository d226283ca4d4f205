// The application's worker makes the same documents as Node does.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeReport } from "../../documents/report.ts";
import { writeWorkbook } from "../../documents/workbook.ts";
import { analysedExample, readPdf, readWorkbook } from "../documents/samples.ts";
import { analysed, button, pick, withApp } from "./window.ts";

test("the report and the workbook saved from the window match the command's", () =>
  withApp({ file: "test/buildings/house.pierwise", webgl: false }, async ({ page }) => {
    const { building, result } = analysedExample("house", {});
    async function downloaded(start) {
      const [download] = await Promise.all([page.waitForEvent("download", { timeout: 150_000 }), start()]);
      return readFileSync(await download.path());
    }
    await analysed(page);

    const workbook = await readWorkbook(await downloaded(() => pick(page, button(page, "Export"), /\.xlsx/)));
    // The two runtimes may differ in the last bit of a sum.
    const rounded = (rows) => rows.map((row) => row.map((cell) => (typeof cell === "number" ? cell.toFixed(4) : cell)));
    const inNode = await readWorkbook(await writeWorkbook(building, result));
    expect(Object.keys(workbook)).toEqual(Object.keys(inNode));
    for (const sheet of ["Summary", "Pier forces"]) expect(rounded(workbook[sheet])).toEqual(rounded(inNode[sheet]));

    await button(page, "Report").click();
    const pages = await readPdf(await downloaded(() => button(page, "Save report").click()));
    const pagesInNode = await readPdf(await writeReport(building, result));
    expect(pages).toHaveLength(pagesInNode.length);
    expect(pages[1].lines).toEqual(pagesInNode[1].lines);
  }));
