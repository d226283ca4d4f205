// analyse, curve and report, as built.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratch } from "../host/scratch.ts";
import { readPdf, readXml } from "./samples.ts";

const pierwise = (...args) =>
  spawnSync(process.execPath, ["dist/cli/pierwise.js", ...args], { encoding: "utf8", maxBuffer: 1e8 });
const manualHouse = "examples/manual-house.pierwise";

describe("analyse", () => {
  test("prints the manual's base shears and a row for each pier, without colour when piped", () => {
    const { status, stdout, stderr } = pierwise("analyse", manualHouse);
    // The manual's plan has no beam under the open edge of its roof.
    expect([status, stderr]).toEqual([1, ""]);
    expect(stdout).toMatch(/INCOMPLETE.*\n.*slab that needs a beam/);
    expect(stdout).toContain("19.6 kN along X, 19.3 kN along Y");
    expect(stdout.match(/^1 +\d[XY] .* ok$/gm)).toHaveLength(12);
    expect(stdout).not.toContain("\x1b");
  });

  test("exits 0 for a building that passes", () => {
    const { status, stdout, stderr } = pierwise("analyse", "examples/house.pierwise");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("PASSES the checks made\n");
  });

  test("exits 1 for a failing building, with all of a long result in the pipe", () => {
    const { status, stdout } = pierwise(
      "analyze",
      "examples/apartments.pierwise",
      "--json",
      "--method",
      "storey",
      "--no-resegment",
    );
    const { verdict, piers, analysis } = JSON.parse(stdout);
    expect([status, verdict, piers.length, analysis.method]).toEqual([1, "fail", 600, "storey"]);
  });

  test("--pier works one pier in full", () => {
    // VR = 14.4 + 25.6 × 3 / 7 = 25.37 kN/m; the manual's Table 14.8 has 25.
    expect(pierwise("analyse", manualHouse, "--pier", "1/3X").stdout).toContain("14.4 + 25.6 × 0.429 = 25.37 kN/m");
    const { id, working } = JSON.parse(pierwise("analyse", manualHouse, "--pier", "1/3X", "--json").stdout);
    expect([id, ...working.map((own) => own.id)]).toEqual(
      expect.arrayContaining(["3X", "gravity", "shear", "axial", "interaction"]),
    );
  });

  test("--member works a footing in full", () => {
    const { stdout } = pierwise("analyse", "test/buildings/house.pierwise", "--member", "1/X1", "--method", "storey");
    expect(stdout).toMatch(/^Footing X1 on storey 1[^]*^Bearing [^]*^The whole building$/m);
  });
});

describe("curve", () => {
  // A separate implementation of the draft's 10.2 and 10.3.
  const detail = ["--length", "3", "--fill-every", "4", "--bars", "1x10"];

  test("gives the separately calculated curve, as JSON and as text", () => {
    const { tension, pureBending, squash, points } = JSON.parse(pierwise("curve", ...detail, "--json").stdout);
    expect([tension, pureBending, squash].map((value) => value.toFixed(1))).toEqual(["-113.4", "130.8", "1120.0"]);
    expect(points.at(-1)).toEqual({ P: squash, M: 0 });
    expect(pierwise("curve", ...detail).stdout).toMatch(/^ *280.0 +288.9$[^]*^ *840.0 +140.0$/m);
  });

  test("reads a length with its unit, and a detail as people write it", () => {
    const { stdout } = pierwise(
      "curve",
      "--length",
      "3500 mm",
      "--bars",
      "2 × 18",
      "--concrete",
      "m25",
      "--steel",
      "Fe 500",
      "--chart",
    );
    expect(stdout).toMatch(/^ *0.0 .* 1073.2$/m);
  });

  test("draws a design chart as SVG, and all of Annex B's lengths as a PDF", async () => {
    const inside = scratch();
    pierwise("curve", ...detail, "--chart", "--out", inside("chart.svg"));
    const labels = readXml(readFileSync(inside("chart.svg"), "utf8")).map(({ text }) => text);
    expect(labels).toEqual(expect.arrayContaining(["1 × 8 mm", "1 × 18 mm", "Moment Mu (kNm)"]));
    pierwise("curve", "--bars", "2x12", "--concrete", "M25", "--chart", "--out", inside("charts.pdf"));
    const pages = await readPdf(readFileSync(inside("charts.pdf")));
    expect(pages).toHaveLength(11);
    expect(pages[0].lines.find((line) => line.startsWith("0.0 ")).split(" ")[3]).toBe("109.1");
  });
});

test("report writes a PDF for a failing building too, and says that it fails", async () => {
  const inside = scratch();
  const { status, stdout, stderr } = pierwise(
    "report",
    "examples/setback.pierwise",
    "--short",
    "--method",
    "storey",
    "--out",
    inside("r.PDF"),
  );
  expect([status, stderr, readdirSync(inside())]).toEqual([0, "", ["r.PDF"]]);
  expect(stdout).toContain("FAILS");
  expect((await readPdf(readFileSync(inside("r.PDF"))))[1].text).toMatch(/FAILS[^]*Storey method/);
});

test.each([
  [["analyse", "test/buildings/house.pierwise", "--pier", "1/X3"], "cut into 1/X3.1, 1/X3.2"],
  [["analyse", manualHouse, "--pier", "1/3Z"], "no such pier"],
  [["analyse", manualHouse, "--member", "1/S99"], "no such member"],
  [["analyse", manualHouse, "--method", "guess"], "shell, storey"],
  [["report", manualHouse], "--out"],
  [["report", manualHouse, "--out", manualHouse], "must end in .pdf"],
  [["curve"], "--length"],
  [["curve", "--length", "1750"], "millimetres"],
  [["curve", "--length", "long"], "--length long"],
  [
    ["curve", "--length", "2", "--bars", "3x40", "--concrete", "M15"],
    /--concrete M15: it takes one of M20[^]*1 or 2 bars[^]*8 to 18 mm/,
  ],
  [["curve", "--length", "2", "--fill-every", "4", "--bar-every", "2"], "--bar-every 2"],
  [["curve", "--length", "2", "--out", "missing/folder.svg"], "folder does not exist"],
])("%j exits 2 and says why", (args, cause) => {
  const { status, stdout, stderr } = pierwise(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/fault of its own|^\s+at /m);
});
