// Draws build/icon.svg in the forms that Windows, macOS and Linux want. Run it after changing the drawing.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { root } from "./setup.mjs";
import { findChromium } from "./system-tools.mjs";

const folder = join(root, "build");
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
await page.setContent(`<body style="margin: 0">${readFileSync(join(folder, "icon.svg"), "utf8")}`);
const png = {};
for (const size of [16, 32, 48, 64, 128, 256, 512, 1024]) {
  await page.setViewportSize({ width: size, height: size });
  png[size] = await page.screenshot({ omitBackground: true });
}
await browser.close();

/** @param {number[]} sizes A directory of 16-byte entries, then the images. */
function ico(sizes) {
  const directory = Buffer.alloc(6 + 16 * sizes.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(sizes.length, 4);
  let offset = directory.length;
  for (const [index, size] of sizes.entries()) {
    const entry = directory.subarray(6 + 16 * index);
    entry.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(png[size].length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += png[size].length;
  }
  return Buffer.concat([directory, ...sizes.map((size) => png[size])]);
}

/** An ICNS file and each image in it alike: a type, a length, and the contents. */
function icnsBlock(type, contents) {
  const head = Buffer.alloc(8, type);
  head.writeUInt32BE(8 + contents.length, 4);
  return Buffer.concat([head, contents]);
}

const icnsSizes = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
const images = Object.entries(icnsSizes).map(([type, size]) => icnsBlock(type, png[size]));
writeFileSync(join(folder, "icon.icns"), icnsBlock("icns", Buffer.concat(images)));
writeFileSync(join(folder, "icon.ico"), ico([16, 32, 48, 64, 256]));
mkdirSync(join(folder, "icons"), { recursive: true });
for (const size of [32, 64, 128, 256, 512]) writeFileSync(join(folder, "icons", `${size}x${size}.png`), png[size]);
