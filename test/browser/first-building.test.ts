// The path of docs/first-building.md, by pointer and keys.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readBuilding } from "../../engine/index.ts";
import { analyse } from "../../engine/analyse.ts";
import { sheet } from "./support/sheet.ts";
import { analysed, button, inspector, type, verdict, withApp } from "./window.ts";

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("from an empty window to a checked four-storey house and its report", () =>
  withApp({}, async ({ page }) => {
    await button(page, /^New building/).click();
    await page.getByRole("list", { name: "How to begin" }).waitFor();
    const plan = await sheet(page);
    await button(page, "Wall").click();
    await plan.drag([0, 0], [3.5, 3]);
    await plan.drag([3.5, 0], [7, 3]);
    await plan.drag([0, 3], [3.5, 6]);
    await plan.drag([3.5, 3], [7, 6]);
    await button(page, "Door").click();
    await plan.click([1.75, 0], [1.75, 3], [3.5, 1.5], [3.5, 4.5]);
    await button(page, "Window").click();
    await plan.click([5.25, 0], [1.75, 6], [5.25, 6]);
    for (let added = 0; added < 3; added++) await button(page, "Add storey").click();
    await type(inspector(page), "Town", "Chennai");
    await analysed(page);

    await button(page, "Auto-design").click();
    await button(page, "Design").click();
    await page.getByRole("dialog").getByText("The building passes.").waitFor();
    await button(page.getByRole("dialog"), "Apply").click();
    await button(page, "Undo: Auto-design").waitFor();
    await analysed(page);
    await verdict(page).getByText("Passes").waitFor();

    await button(page, "Report").click();
    // Left unentered, as people do: the click must both take it and start the report.
    await page.getByRole("dialog").getByLabel("Client").fill("A client");
    const report = await downloaded(page, () => button(page, "Save report").click());
    expect([report.name, report.bytes.subarray(0, 5).toString()]).toEqual(["Untitled building report.pdf", "%PDF-"]);

    await page.getByRole("dialog").waitFor({ state: "hidden" });
    const building = readBuilding((await downloaded(page, () => page.keyboard.press("Control+s"))).bytes);
    expect(building.storeys).toHaveLength(4);
    expect(building.plans.typical.walls.flatMap(({ openings }) => openings)).toHaveLength(7);
    expect(building).toMatchObject({ site: { zone: "III" }, project: { client: "A client" } });
    expect(building.accepted ?? []).toEqual([]);
    expect(analyse(building)).toMatchObject({ outcome: "pass", open: [] });
  }));
