import { expect, test } from "vitest";
import { scheduleTemplate } from "../../exchange/schedule/template.ts";
import { arc, dxf, line, rectangle, room } from "../exchange/support/dxf.ts";
import { accessibilityFaults, analysed, button, choose, pick, type, withApp } from "./window.ts";

const dialogOf = (page) => page.getByRole("dialog", { name: /^Import/ });
const expectFound = (page, words) =>
  expect.poll(() => dialogOf(page).getByRole("status", { name: "Found" }).textContent()).toContain(words);

async function give(page, name, contents) {
  const chooser = page.waitForEvent("filechooser");
  await button(dialogOf(page), "Choose a file…").click();
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
}

const start = { file: "examples/manual-house.pierwise", webgl: false };
const openImport = (page) => pick(page, button(page, "File"), "Import drawing…");

test("a plan is picked out of a sheet, corrected and imported", () =>
  withApp(start, async ({ page }) => {
    const partition = [2950, 3050].map((x) => line("Extra", [x, 100], [x, 3900]));
    const larger = [rectangle("WALL", 9900, -100, 19_100, 4100), rectangle("WALL", 10_100, 100, 18_900, 3900)];
    await openImport(page);
    await give(page, "sheet.dxf", dxf([...room(), ...partition, ...larger, arc("WALL", [15_000, 2000], 1000, 0, 180)]));
    const dialog = dialogOf(page);
    await expectFound(page, "9.00 × 4.00 m");
    await dialog.getByText("1 curved wall was left out, near (15, 2.5)").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await button(dialog, "Box a plan").click();
    const { x, y, width, height } = await dialog.getByRole("img", { name: /^Preview/ }).boundingBox();
    await page.mouse.move(x + 10, y + 60);
    await page.mouse.down();
    await page.mouse.move(x + 0.42 * width, y + height - 50, { steps: 3 });
    await page.mouse.up();
    await expectFound(page, "6.00 × 4.00 m · 4 walls");

    await dialog.getByRole("checkbox", { name: "Extra holds walls" }).check();
    await expectFound(page, "5 walls and 2 closed rooms");
    await choose(dialog, "Units", "Metres");
    await dialog.getByRole("alert").getByText("the limit is 500 m").waitFor();
    await expect.poll(() => button(dialog, "Import").isDisabled()).toBe(true);
    await choose(dialog, "Units", "Millimetres");
    await type(dialog, "Storeys", "2");
    await button(dialog, "Import").click();

    await dialog.waitFor({ state: "hidden" });
    await analysed(page);
    await expect.poll(() => page.title()).toContain("sheet");
  }));

test("a DWG is explained, a doubtful unit is asked for, and a pasted schedule is read", () =>
  withApp(start, async ({ page }) => {
    const dialog = dialogOf(page);
    await openImport(page);
    await give(page, "plan.dwg", "AC1032");
    await dialog.getByRole("alert").getByText("choose Save As").waitFor();

    await button(dialog, "Back").click();
    await give(page, "box.dxf", dxf([rectangle("WALL", 0, 0, 500, 300)]));
    await dialog.getByText("The unit cannot be told").waitFor();
    await expect.poll(() => button(dialog, "Import").isDisabled()).toBe(true);

    await button(dialog, "Back").click();
    await dialog.getByRole("textbox").fill(scheduleTemplate.replaceAll(",", "\t"));
    await button(dialog, "Read pasted rows").click();
    await expectFound(page, "7.50 × 4.00 m · 5 walls, 2 doors, 2 windows, 1 vent and 2 closed rooms");
    await button(dialog, "Import").click();
    await expect.poll(() => page.title()).toContain("Pasted schedule");
  }));
