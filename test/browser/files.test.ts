// Opening, saving and recovering in the browser host, by real keys and clicks.
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { readBuilding, writeBuilding } from "../../engine/index.ts";
import { launch, type LaunchOptions } from "./support/app.ts";
import { analysed, nextFrame } from "./support/sheet.ts";

const house = readBuilding(readFileSync("examples/manual-house.pierwise"));
const hindi = 'राम का घर <b> & "1"';

// The model is not drawn, which spares the processor: none of this concerns it.
async function start(options: LaunchOptions = { building: house }) {
  const app = await launch({ webgl: false, ...options });
  onTestFinished(app.close);
  return app;
}

const nameField = (page: Page) => page.getByRole("textbox", { name: "Name", exact: true }).first();
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const titled = (page: Page, name: string) =>
  page.waitForFunction((title) => document.title === title, `${name} – Pierwise`);

async function rename(page: Page, name: string) {
  await nameField(page).fill(name);
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => document.title.startsWith("•"));
}

async function pierTable(page: Page) {
  await analysed(page);
  const grid = page.getByRole("grid").first();
  await grid.getByRole("gridcell").first().waitFor();
  // The rows in view follow from the table's measured height.
  await nextFrame(page);
  return grid.innerText();
}

async function open(page: Page, name: string, text: string) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("ControlOrMeta+o")]);
  await chooser.setFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
}

const draftTexts = (page: Page) =>
  page.evaluate(
    () =>
      new Promise<string[]>((resolve) => {
        const opening = indexedDB.open("pierwise-drafts");
        opening.onsuccess = () => {
          const reading = opening.result.transaction("drafts").objectStore("drafts").getAll();
          reading.onsuccess = () => resolve(reading.result.map(({ text }) => text));
        };
      }),
  );

test("save, reload, and find it identical", async () => {
  const { page, file, errors, outsideRequests } = await start();
  const before = await pierTable(page);
  await rename(page, hindi);
  await page.getByText("Earthquake", { exact: true }).click();
  // Typed but not entered, it must still be saved.
  await page.getByRole("textbox", { name: "Importance I" }).fill("1.5");
  await page.keyboard.press("ControlOrMeta+s");
  await titled(page, "building.pierwise");
  await expect
    .poll(() => readFileSync(file, "utf8"))
    .toBe(writeBuilding({ ...house, name: hindi, site: { ...house.site, importance: 1.5 } }));
  const table = await pierTable(page);
  expect(table).not.toBe(before);

  await page.reload();
  await expect.poll(() => pierTable(page)).toBe(table);
  await expect.poll(() => nameField(page).inputValue()).toBe(hindi);
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("ControlOrMeta+Shift+s")]);
  expect(readFileSync(await download.path())).toEqual(readFileSync(file));
  await expect.poll(() => draftTexts(page)).toEqual([]);
  expect([...errors, ...outsideRequests]).toEqual([]);
});

test("unsaved work is recovered after the page is killed, but not taken from a living one", async () => {
  const { page, context, newPage, file, errors } = await start();
  const changed = writeBuilding({ ...house, name: hindi });
  await rename(page, hindi);
  await expect.poll(() => draftTexts(page)).toEqual([changed]);

  const beside = await newPage();
  const isWaitingForLock = () => beside.evaluate(async () => (await navigator.locks.query()).pending!.length > 0);
  await pierTable(beside);
  await expect.poll(isWaitingForLock).toBe(false);
  expect(await button(beside, "Recover").count()).toBe(0);
  await beside.close();

  const session = await context.newCDPSession(page);
  void session.send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  expect(readFileSync(file, "utf8")).toBe(writeBuilding(house));

  const next = await newPage();
  await button(next, "Recover").click();
  await titled(next, "• building.pierwise");
  await expect.poll(() => nameField(next).inputValue()).toBe(hindi);
  await next.keyboard.press("ControlOrMeta+s");
  await titled(next, "building.pierwise");
  expect(readFileSync(file, "utf8")).toBe(changed);
  await expect.poll(() => draftTexts(next)).toEqual([]);
  expect(errors).toEqual([]);
});

test("an unreadable file shows its errors and leaves the open building; a good one asks first", async () => {
  const { page, errors } = await start();
  await rename(page, "Mine");
  await open(page, "bad.pierwise", JSON.stringify({ ...house, storys: [], site: { zone: "IX", soil: "II" } }));
  const said = await page.getByRole("dialog", { name: "bad.pierwise could not be opened" }).innerText();
  expect(said).toContain("storys");
  expect(said).toContain("IX");
  await button(page, "OK").click();
  expect([await page.title(), await nameField(page).inputValue()]).toEqual(["• building.pierwise – Pierwise", "Mine"]);

  const other = writeBuilding({ ...house, name: "Other" });
  await open(page, "other.pierwise", other);
  await button(page, "Cancel").click();
  await expect.poll(() => nameField(page).inputValue()).toBe("Mine");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.pierwise"));
    return transfer;
  }, other);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await button(page, "Discard").click();
  await titled(page, "dropped.pierwise");
  await expect.poll(() => nameField(page).inputValue()).toBe("Other");
  expect(errors).toEqual([]);
});

test("started on a truncated file, it says so and cannot save over it", async () => {
  const truncated = writeBuilding(house).slice(0, 500);
  const { page, file } = await start({ building: truncated });
  await page.getByRole("dialog", { name: "building.pierwise could not be opened" }).waitFor();
  await button(page, "OK").click();
  await Promise.all([page.waitForEvent("download"), page.keyboard.press("ControlOrMeta+s")]);
  expect(readFileSync(file, "utf8")).toBe(truncated);
});

test("a failed save says why and loses nothing", async () => {
  const { page, file } = await start();
  const failure = page.getByRole("dialog", { name: "building.pierwise could not be saved" });
  await rename(page, "Mine");
  chmodSync(file, 0o444);
  await page.keyboard.press("ControlOrMeta+s");
  await expect.poll(() => failure.innerText()).toContain("it is read-only");
  await button(page, "OK").click();

  chmodSync(file, 0o644);
  writeFileSync(file, "theirs");
  await page.keyboard.press("ControlOrMeta+s");
  await expect.poll(() => failure.innerText()).toContain("changed by another program");
  expect([await page.title(), readFileSync(file, "utf8")]).toEqual(["• building.pierwise – Pierwise", "theirs"]);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as…").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe(writeBuilding({ ...house, name: "Mine" }));
});

test("with no file it opens on an example, and a picked file is saved in place and listed as recent", async () => {
  const { page, errors } = await start({
    // The picker is answered with a file of the browser's private file system.
    prepare: () => {
      Object.defineProperty(navigator, "webdriver", { value: false });
      const pick = async () =>
        (await navigator.storage.getDirectory()).getFileHandle("picked.pierwise", { create: true });
      Object.assign(window, { showSaveFilePicker: pick });
    },
  });
  await expect.poll(() => pierTable(page)).toMatch(/\d\.\d/);
  await page.keyboard.press("ControlOrMeta+s");
  await titled(page, "picked.pierwise");
  await page.reload();
  await page.getByRole("button", { name: "picked.pierwise" }).click();
  await titled(page, "picked.pierwise");
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: () => Promise.reject(new Error("Asked")) }));
  await rename(page, "Mine");
  await page.keyboard.press("ControlOrMeta+s");
  await titled(page, "picked.pierwise");
  await page.reload();
  await page.getByRole("button", { name: "picked.pierwise" }).click();
  await expect.poll(() => nameField(page).inputValue()).toBe("Mine");
  expect(errors).toEqual([]);
});

test("a crashed worker says so, loses nothing, and is replaced at the next edit", async () => {
  const { page } = await start({
    building: house,
    // While the flag is up, each worker dies of an uncaught error as it is given work.
    prepare: () => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (request) {
        if (!("crashing" in window)) return postMessage.call(this, request);
        setTimeout(() => this.dispatchEvent(new ErrorEvent("error", { message: "Out of memory" })));
      };
    },
  });
  const table = await pierTable(page);
  await page.evaluate(() => Object.assign(window, { crashing: true }));
  await rename(page, "Mine");
  await page.getByRole("button", { name: "The analysis broke down" }).click();
  await page.getByText("Out of memory").first().waitFor();
  await expect.poll(() => nameField(page).inputValue()).toBe("Mine");
  await page.evaluate(() => Reflect.deleteProperty(window, "crashing"));
  await rename(page, "Mine again");
  await page.getByRole("tab", { name: "Piers" }).click();
  await expect.poll(() => pierTable(page)).toBe(table);
});
