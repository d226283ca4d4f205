// The reader of quantities loads after the window, under the page's content security policy.
import { expect, test } from "vitest";
import { building, rectangle, ring } from "../support/buildings.ts";
import { quantityReader } from "./support/app.ts";
import { enter, hint } from "./support/sheet.ts";
import { button, inspector, saved, type, withApp } from "./window.ts";

const room = building({ walls: ring(rectangle(6, 4)) });

test("what is typed before the units have loaded is neither lost nor misread", () =>
  withApp({ building: room }, async (app) => {
    const { page } = app;
    const held = new Promise((hold) => void page.route(quantityReader, hold));
    await page.reload();
    await button(page, /^Storey 1/).click();
    await expect.poll(() => inspector(page).getByLabel("Height (m)", { exact: true }).isDisabled()).toBe(true);
    await page.getByRole("application", { name: "Plan" }).focus();
    await page.keyboard.press("w");
    await enter(page, "6; 0");
    await enter(page, "3500 mm < 0");
    await hint(page).getByText("Units are still loading").waitFor();

    await (await held).continue();
    await expect
      .poll(async () => {
        await page.keyboard.press("Enter");
        return page.getByRole("textbox", { name: "Length" }).count();
      })
      .toBe(0);
    await page.keyboard.press("Escape");

    await button(page, /^Storey 1/).click();
    await type(inspector(page), "Height (m)", "250 psf");
    await inspector(page).getByRole("alert").getByText("it is a pressure, not a length").waitFor();
    await type(inspector(page), "Height (m)", "(24 ft - 18 in)/2");
    const { plans, storeys } = await saved(app);
    expect(plans.typical.walls.at(-1)).toMatchObject({ from: [6, 0], to: [9.5, 0] });
    expect(storeys[0].height).toBe(3.429);
  }));

test("if the units cannot be loaded, plain numbers still work", () =>
  withApp({ building: room, webgl: false }, async (app) => {
    const { page } = app;
    await page.route(quantityReader, (route) => route.abort());
    await page.reload();
    await button(page, /^Storey 1/).click();
    await type(inspector(page), "Height (m)", "3200 mm");
    await inspector(page).getByRole("alert").getByText("Units did not load").waitFor();
    await type(inspector(page), "Height (m)", "3.2");
    expect((await saved(app)).storeys[0].height).toBe(3.2);
    expect(app.errors.splice(0)).toEqual([expect.stringContaining("Failed to load resource")]);
  }));
