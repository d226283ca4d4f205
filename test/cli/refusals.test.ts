// Bad input exits 2 with a message that names the place and the cause.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { buildingData, door, examplePath, rectangle, ring, wall } from "../support/buildings.ts";

const command = new URL("../../dist/cli/pierwise.js", import.meta.url).pathname;
const folder = mkdtempSync(join(tmpdir(), "pierwise-"));
afterAll(() => rmSync(folder, { recursive: true }));
const pierwise = (...args) =>
  spawnSync(process.execPath, [command, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 1e8 });

function expectRefusal({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/NaN|undefined|\n\s+at |fault of its own/);
  expect([status, stdout]).toEqual([2, ""]);
}

const room = ring(rectangle(3, 3));
const grid = Array.from({ length: 40 }, (_, i) => [
  wall(`X${i}`, [0, 3 * i], [117, 3 * i]),
  wall(`Y${i}`, [3 * i, 0], [3 * i, 117]),
]).flat();
const skewed = [0, 2].map((y) => wall(`S${y}`, [0, y], [3, y + Math.sqrt(3)]));
const spokes = [
  [3, 0],
  [0, 3],
  [-2, -2],
].map(([x, y], i) => wall(`R${i}`, [5, 5], [5 + x, 5 + y]));

test.each([
  ["walls in one direction", { walls: [room[0], room[2]] }, /Storey 1: it can slide freely along Y/],
  ["skew walls in one direction", { walls: skewed }, /Storey 1: it can slide freely at 120° to X/],
  ["walls that meet at one point", { walls: spokes }, /Storey 1: it can twist freely about \(5, 5\)/],
  ["no walls", { walls: [] }, /Storey 1: it has no piers/],
  [
    "a wall on nothing",
    { plans: { upper: { walls: [...room, wall("M", [1, 0], [1, 3])] } }, storeys: [{}, { plan: "upper" }] },
    /Storey 2, wall M: it stands on nothing for 3 m.*partition/,
  ],
  ["a wall of no length", { walls: [...room, wall("Z", [1, 1], [1, 1])] }, /Plan "typical", wall Z: .*zero length/],
  ["overlapping walls", { walls: [...room, wall("O", [1, 0], [2, 0])] }, /Plan "typical".*W1.*O.*overlap/],
  [
    "overlapping openings",
    { walls: [{ ...room[0], openings: [door(0.5), door(1)] }, ...room.slice(1)] },
    /wall W1: .*overlap/,
  ],
  [
    "a door past its wall",
    { walls: [{ ...room[0], openings: [door(2.6)] }, ...room.slice(1)] },
    /wall W1: the door at 2.6 m ends 0.6 m past the wall/,
  ],
  ["a duplicate id", { walls: [...room, wall("W1", [1, 0], [1, 3])] }, /more than one wall is called W1/],
  ["an unknown type", { storey: { wallType: "ful" } }, /Storey 1: unknown wall type "ful". Did you mean "full"/],
  ["an unknown key", { storey: { wieght: 5 } }, /Storey 1.*"wieght".*"weight"/],
  ["a plan in millimetres", { walls: ring(rectangle(3000, 3000)) }, /3000 m across.*millimetres/],
  ["too many storeys", { storeys: 31 }, /31.*30|30.*31/],
  ["too many piers", { walls: grid, storeys: 7 }, /limit is 20,000 piers/],
  [
    "skew walls under the manual's torsion rule",
    { walls: [...room, skewed[0]], analysis: { torsion: "parallel-walls" } },
    /S0 is not/,
  ],
  ["an empty file", "", /empty/],
  ["a truncated file", JSON.stringify(buildingData()).slice(0, 200), /cut short|ends|truncated/],
  ["a file that is too large", " ".repeat(21 * 1024 * 1024), /limit is 20 MB/],
  ["deep nesting", `{"format": ${"[".repeat(33)}${"]".repeat(33)}}`, /32/],
])("%s", (_, content, message) => {
  writeFileSync(
    join(folder, "b.pierwise"),
    typeof content === "string" ? content : JSON.stringify(buildingData(content)),
  );
  expectRefusal(pierwise("analyse", "b.pierwise"), message);
});

const house = examplePath("house");

test.each([
  [["analyse", "missing.pierwise"], /missing\.pierwise/],
  [["analyse", house, "--method", "guess"], /shell, storey/],
  [["anaylse", house], /neither a file nor a command/],
  [["design", house], /--out/],
  [["design", house, "--out", "d.pierwise", "--bars", "8,25"], /barDiameters.*8 to 18/],
  [["design", house, "--out", "d.pierwise", "--lock", "Q9"], /no wall Q9/],
  [["export", house, "--out", "d.docx"], /must end in \.csv/],
  [["export", house, "--out", "d.csv", "--table", "x"], /no such table.*etabs/],
])("pierwise %j", (args, message) => {
  expectRefusal(pierwise(...args), message);
  expect(["d.pierwise", "d.docx", "d.csv"].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

test("design exits 0 with a file that passes, or 1 with the best that it found", () => {
  const house = JSON.parse(readFileSync("examples/house.pierwise", "utf8"));
  for (const type of Object.values(house.wallTypes)) Object.assign(type, { fillEvery: 4, barDiameter: 8 });
  writeFileSync(join(folder, "weak.pierwise"), JSON.stringify(house));
  const passing = pierwise("design", "weak.pierwise", "--out", "designed.pierwise", "--bars", "10,12", "--json");
  expect([passing.status, JSON.parse(passing.stdout).before.verdict]).toEqual([0, "fail"]);
  expect(pierwise("analyse", "designed.pierwise").status).toBe(0);
  expect(pierwise("design", "designed.pierwise", "--out", "again.pierwise").stdout).toContain("as they were");
  expect(readFileSync(join(folder, "again.pierwise"), "utf8")).toBe(
    readFileSync(join(folder, "designed.pierwise"), "utf8"),
  );

  writeFileSync(join(folder, "heavy.pierwise"), JSON.stringify(buildingData({ storey: { weight: 9000 } })));
  const failing = pierwise("design", "heavy.pierwise", "--out", "best.pierwise");
  expect([failing.status, pierwise("analyse", "best.pierwise").status]).toEqual([1, 1]);
  expect(failing.stdout).toMatch(/Storey 1 needs about \d+ m more wall along X/);
});

test.each([
  ["csv", "Storey"],
  ["xlsx", "PK"],
  ["dxf", "ENTITIES"],
  ["ifc", "IFCWALL"],
  ["inp", "*STEP"],
  ["tcl", "ASDShellQ4"],
])("export writes .%s, even for a building set to the storey method", (extension, mark) => {
  expect(pierwise("export", examplePath("manual-house"), "--out", `out.${extension}`).status).toBe(0);
  expect(readFileSync(join(folder, `out.${extension}`), "latin1")).toContain(mark);
});

test("a building is not written under another format's ending, so the schedule that it came from is kept", () => {
  const schedule = "X1,Y1,X2,Y2\n0,0,4,0\n";
  writeFileSync(join(folder, "walls.csv"), schedule);
  expectRefusal(pierwise("import", "walls.csv", "--out", "walls.csv"), /--out walls.csv: .*name it .pierwise/);
  expect(readFileSync(join(folder, "walls.csv"), "utf8")).toBe(schedule);
  expectRefusal(pierwise("design", examplePath("house"), "--out", "house.PDF"), /name it .pierwise/);
});

test("a drawing given in place of a building is sent to import", () => {
  writeFileSync(join(folder, "plan.dxf"), "0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n");
  expectRefusal(pierwise("analyse", "plan.dxf"), /plan.dxf is not a building file.*pierwise import/);
});
