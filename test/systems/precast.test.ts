// IS 11447 has no worked examples. These figures are derived by hand from its formulas.
import { expect, test } from "vitest";
import { analyse, explainSeismic } from "../../engine/index.ts";
import { panelOf } from "../../engine/walls/catalogue.ts";
import { horizontalJoint, precastPier } from "../../engine/walls/precast/pier.ts";
import { bucklingFactor, heightFactor, keyStrength, shearIncrease } from "../../engine/walls/precast/rules.ts";
import { wallTypeSchema } from "../../engine/model/wall-types/wall-type.ts";
import { door, pierOf, rectangle, ring, rulesOf } from "../support/buildings.ts";
import { allWithin, analysedBox, boxOf, demands, setting, within } from "./support.ts";

const precast = (keys) => wallTypeSchema.parse({ system: "precast", ...keys });
const pier = (keys, place) => precastPier(precast(keys), 3, setting(place));
const checked = (keys, ...forces) =>
  panelOf(precast(keys))
    .section(3, 3)
    .placed(setting())
    .check(demands(...forces));

test("an inner wall of 150 mm M20, 3 m high, has φ 0.42 and carries 840 kN/m at mid-height", () => {
  allWithin([pier().phi, pier().midHeight], [0.42, 840], 1e-9);
  within(pier({}, { outer: true }).midHeight, 620, 1e-9);
});

test("at the floor, meshes raise σ t ψ1 and a battery mould takes 10 % off", () => {
  within(pier({ bearingFactor: 0.6 }).floorZone, 1200, 1e-9);
  // 1 + 0.7 √(3 × 6 / 100) = 1.297
  within(pier({ bearingFactor: 0.6, meshes: 3, batteryMould: true }).floorZone, 1400.7, 0.1);
});

test("a vertical joint of 100,000 mm² with 400 mm² of steel carries 160 + 29.4 kN, in kgf and cm", () => {
  const strength = (keys) => pier({ jointArea: 81_200, jointSteel: 400, ...keys }).verticalJoint;
  const others = [{ jointSteel: 2000 }, { verticalJoint: "keyed" }, { verticalJoint: "grooved" }];
  allWithin([{}, ...others].map(strength), [189.4, 297.3, 133.3, 26.7], 0.05);
});

test("K1 and Table 1, with its row 10 put right", () => {
  const factors = [
    [0, 3],
    [1, 1],
    [1, 2],
    [1, 3],
    [2, 0.5],
    [2, 0.75],
    [2, 2],
  ].map(([held, r]) => heightFactor(held, r));
  allWithin(factors, [1, 1, 0.6, 0.426, 1, 0.75, 0.2], 0.001);
  allWithin(
    [bucklingFactor(10, 0.1), bucklingFactor(10, 0.15), bucklingFactor(19, 0.175), bucklingFactor(24.1, 0.15)],
    [0.67, 0.57, 0.385, 0],
    1e-9,
  );
});

test("a plain horizontal joint carries 0.196 MPa, and nothing once it opens", () => {
  const plain = pier({ horizontalJoint: "plain" });
  within(horizontalJoint(plain, { V: 0, P: 100, M: 50 }).capacity, 88.26, 0.01);
  expect(horizontalJoint(plain, { V: 0, P: 100, M: 51 }).capacity).toBe(0);
});

test("a key carries Rc, and up to 1.4 Rc in compression", () => {
  // 0.12 × 13.33 × 30,000 + 196.1 × 100 = 67.6 kN; √σ is √136 kgf/cm².
  allWithin(
    [0, 50, 500].map((N) => keyStrength(20 / 1.5, 30_000, 100, N)),
    [67.61, 78.33, 94.66],
    0.01,
  );
});

test("a joint that needs its keys in tension works by shear friction, up to the keys' strength", () => {
  // Five keys, two of them in tension. The other three carry 208 kN, and all five unloaded 338.05.
  const joint = (V, keys) => checked({ jointArea: 400_000, ...keys }, V, 30, 150).details.precast;
  const ratio = (V, endBars) => joint(V, { endBars }).horizontalJoint.ratio;
  // 0.6 (30 + 0.87 × 0.415 (500 + 452.4)) = 224.3.
  allWithin(
    [ratio(250, "2x12"), ratio(200, "1x12"), ratio(350, "4x25")],
    [250 / 224.3, 200 / 208, 350 / 338.05],
    0.002,
  );
  // Left open, the end bars rise to two of 16: 0.6 (30 + 0.87 × 0.415 × 1304.2) = 300.5.
  expect(joint(250)).toMatchObject({ keysInTension: 2, endBars: "2x16" });
  within(joint(250).horizontalJoint.ratio, 250 / 300.5, 0.001);
  allWithin(joint(250).horizontalJoint.between, [250 / 343.2, 250 / 208], 0.002);
});

test("net tension comes off the steel that clamps a joint", () => {
  // 0.6 (−98 + 343.9), and nothing once the steel is used up.
  const capacities = [-98, -400].map((P) => horizontalJoint(pier(), { V: 26, P, M: 0 }, "2x12").capacity);
  allWithin(capacities, [147.5, 0], 0.05);
});

test("a key gains only from the compression that bending causes", () => {
  within(horizontalJoint(pier(), { V: 0, P: 900, M: 0 }).capacity, 5 * 67.61, 0.05);
  // 80 and 40 kN/m on two keys 0.2 m long.
  within(horizontalJoint(pier(), { V: 0, P: 900, M: 150 }).capacity, 5 * 67.61 + 0.2144 * 24, 0.05);
});

test("a panel has two bars at each end at least, and no more joint than edge", () => {
  const rules = (keys) => rulesOf(analysedBox({ system: "precast", ...keys }));
  expect(checked({}, 0, 100, 0).details.precast.endBars).toBe("2x10");
  expect(rules({ endBars: "1x16" })).toContain("least-steel");
  expect(rules({ jointArea: 460_000 })).toContain("joint-area");
  expect(rules({ jointArea: 450_000 })).not.toContain("joint-area");
  expect(rules({})).toContain("ordinary-walls");
});

test("end bars take the tension of the straight-line stresses", () => {
  // ±100 kN/m at the ends gives 75 kN, and 75 / (415 / 1.15) = 208 mm².
  expect(checked({}, 0, 0, 150).details.precast).toMatchObject({ required: expect.closeTo(207.8, 1), endBars: "2x12" });
  within(checked({ endBars: "1x12" }, 0, 0, 150).ratios.interaction, 207.8 / 113.1, 0.001);
});

test("the base shear rises 5 % for each storey above five, to 25 %, under either loading", () => {
  allWithin([5, 6, 8, 10, 14].map(shearIncrease), [1, 1.05, 1.15, 1.25, 1.25], 1e-12);
  const elastic = { system: "elastic", thickness: 0.15, unitWeight: 25, elasticModulus: 5000 * Math.sqrt(20) };
  for (const loading of ["static", "spectrum"]) {
    const [own, twin] = [{ system: "precast" }, elastic].map((type) =>
      boxOf(type, { storeys: 8, analysis: { loading } }),
    );
    const [raised, plain] = [analyse(own), analyse(twin)];
    within(raised.seismic.x.baseShear / plain.seismic.x.baseShear, 1.15, 1e-9);
    within(pierOf(raised, "W1").seismic.x.shear / pierOf(plain, "W1").seismic.x.shear, 1.15, 1e-9);
    expect(explainSeismic(own, raised)[0].steps.map(({ formula }) => formula)).toContain("1.15 VB");
  }
});

test("storey limits and the joints of high seismic zones", () => {
  const failures = (zone, storeys, keys = {}) =>
    rulesOf(analysedBox({ system: "precast", ...keys }, { site: { zone }, storeys }), "fail");
  for (const [zone, most] of [
    ["IV", 10],
    ["V", 7],
  ]) {
    expect(failures(zone, most)).not.toContain("building-height");
    expect(failures(zone, most + 1)).toContain("building-height");
  }
  expect(failures("IV", 1)).toEqual([]);
  for (const keys of [
    { verticalJoint: "grooved" },
    { jointSteel: 400 },
    { horizontalJoint: "plain" },
    { keySteel: 40 },
  ]) {
    expect(failures("IV", 1, keys)).toContain("seismic-joints");
    expect(failures("III", 1, keys)).not.toContain("seismic-joints");
  }
  expect(failures("II", 1, { thickness: 0.09 })).toContain("panel-thickness");
});

test("tie beams need 250 mm² to 4.5 m and 400 to 6 m, and fail beyond", () => {
  const tied = (side) => analysedBox({ system: "precast" }, { walls: ring(rectangle(8, side)) });
  expect([4.5, 6].map((side) => tied(side).ties.find(({ id }) => id === "W1/tie").leastArea)).toEqual([250, 400]);
  expect(rulesOf(tied(6.5), "fail")).toContain("tie-spacing");
});

test("an edge is held by a cross wall, and not by a door or a stub", () => {
  const walls = ring(rectangle(6, 4)).map((wall, i) => (i === 0 ? { ...wall, openings: [door(0.6)] } : wall));
  const result = analysedBox({ system: "precast" }, { walls });
  expect(["W1.1", "W1.2", "W3", "W4"].map((id) => pierOf(result, id).setting.heldEdges)).toEqual([1, 1, 2, 1]);
});
