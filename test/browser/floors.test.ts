import { test } from "vitest";
import { hall } from "../members/floors.ts";
import { results, showTab, withApp } from "./window.ts";

test("a floor's cuts are listed, and a figure opens its working", () =>
  withApp({ building: hall(27, 3), webgl: false }, async ({ page }) => {
    await showTab(page, "Storeys", "Floor forces");
    // 1.5 × 4.452 × 27² / 8 / 3.
    await results(page).getByRole("gridcell", { name: "202.8" }).first().click();
    await page.getByText("Tu = Mu / z").first().waitFor();
  }));
