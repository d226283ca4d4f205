// The window as a user finds their way about it: by roles and names.
import axe from "axe-core";
import { expect } from "vitest";

import { launch } from "./support/app.ts";

export { analysed, saved } from "./support/sheet.ts";

export const verdict = (page) => page.getByRole("status", { name: "Verdict" });
export const inspector = (page) => page.getByRole("complementary", { name: "Inspector" });
export const results = (page) => page.getByRole("region", { name: "Results" });
export const button = (within, name) => within.getByRole("button", { name, exact: typeof name === "string" });

export async function showTab(page, ...names) {
  for (const name of names) await results(page).getByRole("tab", { name }).last().click();
}

export async function type(within, label, text) {
  const field = within.getByLabel(label, { exact: true }).and(within.locator("input"));
  await field.click();
  await field.press("Control+a");
  await field.pressSequentially(text);
  await field.press("Enter");
  return field;
}

export const choose = (within, name, label) =>
  within.getByRole("combobox", { name, exact: true }).selectOption({ label });

export async function pick(page, opener, ...items) {
  await opener.click();
  for (const name of items) await page.getByRole("menuitem", { name }).first().click();
}

/** Runs `use` on the application, which must then have logged no error and asked for nothing from outside. */
export async function withApp(options, use) {
  const app = await launch(options);
  try {
    await use(app);
    expect(app.errors).toEqual([]);
    expect(app.outsideRequests).toEqual([]);
  } finally {
    await app.close();
  }
}

/** axe-core's serious and critical findings on the page as it is now. */
export async function accessibilityFaults(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  // A colour that is still fading in has no contrast to judge.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(({ effect, playState }) => playState !== "running" || effect.getTiming().iterations > 1),
  );
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}
