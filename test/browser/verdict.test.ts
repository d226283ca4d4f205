import { expect, test } from "vitest";
import { building, rectangle, ring } from "../support/buildings.ts";
import { accessibilityFaults, button, results, saved, showTab, verdict, withApp } from "./window.ts";

const withElasticWall = () =>
  building({
    wallTypes: { concrete: { system: "elastic", thickness: 0.124, elasticModulus: 20_000, unitWeight: 25 } },
    walls: ring(rectangle(3, 3)).map((wall, i) => (i % 2 === 0 ? { ...wall, type: "concrete" } : wall)),
  });

test("an incomplete building passes once its open checks are accepted with a reason, until that is withdrawn", () =>
  withApp({ building: withElasticWall(), webgl: false }, async (app) => {
    const { page } = app;
    await verdict(page).getByText("Incomplete · 2 not checked").click();
    await button(results(page), "Accept…").click();
    expect(await button(results(page), "Accept all 2").isDisabled()).toBe(true);
    await page.keyboard.type("Checked by hand on sheet 12");
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.keyboard.press("Enter");
    await verdict(page).getByText("Passes · 2 accepted").waitFor();
    expect((await saved(app)).accepted).toEqual(
      ["W1", "W3"].map((id) => ({ rule: "elastic-wall", storey: "1", id, reason: "Checked by hand on sheet 12" })),
    );

    await showTab(page, "Checks");
    await results(page).getByRole("gridcell", { name: "Sliding" }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await showTab(page, "Findings");
    await button(results(page), "Withdraw Elastic wall").click();
    await verdict(page).getByText("Incomplete").waitFor();
  }));
