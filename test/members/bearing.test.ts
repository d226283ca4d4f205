// Stubs, and piers under concentrated loads, against hand calculations.
import { describe, expect, test } from "vitest";
import { analyse, designBuilding, explainPier, quantitiesOf } from "../../engine/index.ts";
import { building, door, pierOf, rulesOf, wall } from "../support/buildings.ts";
import { brick, cornerWindows, pointLoads, roomWith } from "../support/openings.ts";
import { fullWall, roomWalls, window } from "./support.ts";

/** kN/m: a filled panel at t / 6. */
const filled = 600 - (13.75 * 124) / 6;
const worst = (own, rule) => analyse(own).governing.find((check) => check.rule === rule);

describe("a stub", () => {
  // Its own weight, half of the wall over each window, and the floor on W4's leg and half of its window.
  const storey = 0.5 * 3 * fullWall + 1.5 * 0.9 * fullWall + 5.4 * 1.75;
  const sills = 1.5 * 0.9 * fullWall;

  test("takes what bears on it from every storey, on both its legs", () => {
    const stub = worst(roomWith(cornerWindows, { storeys: 3 }), "stub");
    expect(stub).toMatchObject({ kind: "stub", storey: "1", id: "W1/S1", combination: "1.5 (D + L)" });
    expect(stub.ratio).toBeCloseTo((1.5 * (3 * storey + 2 * sills)) / (0.5 * filled), 3);
    expect(stub.working.ratio).toBeCloseTo(stub.ratio, 9);
  });

  test("is the same in a building that is turned, with its walls drawn the other way", () => {
    const turn = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
    const more = { W1: { openings: [window(1.75, 1.5)] }, W4: { openings: [window(0.25, 1.5)] } };
    const walls = roomWalls(3.5, 4.5, more).map((own) => ({ ...own, from: turn(own.to), to: turn(own.from) }));
    expect(worst(building({ walls }), "stub").ratio).toBeCloseTo((1.5 * storey) / (0.5 * filled), 3);
  });

  test("is not a nib that touches a pier, nor a sliver that one lintel spans", () => {
    expect(worst(roomWith({ W4: cornerWindows.W4 }), "stub")).toBeUndefined();
    expect(worst(roomWith({ W2: [window(1, 0.9), window(2.1, 0.9)] }), "stub")).toBeUndefined();
  });

  test("seats the lintel of a wall that it crosses", () => {
    // W1's window runs to the corner, so only W4's 0.25 m is there.
    const ratio = worst(roomWith({ ...cornerWindows, W1: [window(0, 1.5)] }), "stub").ratio;
    expect(ratio).toBeCloseTo((1.5 * (storey - 0.25 * 3 * fullWall)) / (0.25 * filled), 3);
  });

  test("loads the lintel that it stands on", () => {
    const upper = { walls: [...roomWalls(3.5, 4.5), wall("F", [3.5, 0], [5.7, 0], { openings: [door(1, 1)] })] };
    const walls = [...roomWalls(3.5, 4.5), wall("F", [3.5, 0], [7.5, 0], { openings: [door(1.9, 1.5)] })];
    const { lintels } = analyse(building({ walls, plans: { upper }, storeys: [{}, { plan: "upper" }] }));
    expect(lintels[0].concentrated).toBeCloseTo((0.2 * 3 + 0.5 * 0.9) * fullWall, 4);
  });

  test("of masonry is checked at working loads", () => {
    // A column, so e = 0.1 t and fb = 0.6 fa. At h / t = 13.04, ks = 0.7664; ka = 0.7 + 1.5 × 0.115.
    const load = (0.5 * 3 + 1.5 * 0.9) * 4.6 + 5.4 * 1.75;
    const stub = worst(roomWith(cornerWindows, { ...brick, storey: { floor: "gfrg" } }), "stub");
    expect(stub.combination).toBe("D + L");
    expect(stub.ratio).toBeCloseTo((load * (1 + 0.6 / 1.25)) / (2500 * 0.7664 * 0.8725 * 0.115), 3);
  });

  test("of an elastic wall is unchecked", () => {
    const full = { system: "elastic", thickness: 0.2, elasticModulus: 5000, unitWeight: 20 };
    const { open } = analyse(roomWith(cornerWindows, { wallTypes: { full } }));
    expect(open.find(({ rule }) => rule === "stub")).toMatchObject({ status: "unchecked" });
  });

  test("that fails is doubled by auto-design, down to the ground, and is measured so", () => {
    const given = roomWith(cornerWindows, { storeys: [{}, pointLoads([90, 0, 0])] });
    const { building: designed, result } = designBuilding(given);
    expect(analyse(given).open.filter(({ rule }) => rule === "stub")).toHaveLength(2);
    expect(result.open.filter(({ rule }) => rule === "stub")).toEqual([]);
    expect(rulesOf(result)).not.toContain("idle-detail");
    const isDouble = ({ type }) => designed.wallTypes[type].leaves === 2;
    for (const { details } of designed.storeys)
      expect(details.filter(isDouble)).toMatchObject([
        { wall: "W1", from: 0, to: 0.25 },
        { wall: "W4", from: 4.25, to: 4.5 },
      ]);
    const storeys = designed.storeys.map((own) => ({ ...own, details: own.details.filter((each) => !isDouble(each)) }));
    const concrete = (own) => quantitiesOf(own, analyse(own)).walls.concrete;
    // One more leaf of 0.5 × 3 m on each storey, at 0.0865 m³/m² and a little more in the tie beam.
    expect(concrete(designed) - concrete({ ...designed, storeys })).toBeCloseTo(2 * 1.5 * 0.0865, 1);
  });
});

describe("a concentrated load", () => {
  const reach = 1.5 * Math.tan(Math.PI / 6);
  const own = 1.5 * 3 * fullWall;
  const ratioUnder = (...loads) => pierOf(analyse(roomWith({}, { storey: pointLoads(...loads) })), "W1").ratios;

  test("spreads no further than its pier's end", () => {
    expect(ratioUnder([100, 0.2, 0]).concentratedLoad).toBeCloseTo((own + 150 / (0.2 + reach)) / filled, 3);
    expect(ratioUnder().concentratedLoad).toBeUndefined();
  });

  test("is summed with one whose width it overlaps, and is never thinned by it", () => {
    const joint = (own + 300 / (0.5 + 2 * reach)) / filled;
    expect(ratioUnder([100, 1.5, 0], [100, 2, 0]).concentratedLoad).toBeCloseTo(joint, 3);
    const alone = (own + 3 / 3.5 + 150 / (2 * reach)) / filled;
    expect(ratioUnder([100, 1, 0], [2, 2.6, 0]).concentratedLoad).toBeCloseTo(alone, 3);
  });

  test("on masonry is at working loads, and is worked out", () => {
    const house = roomWith({}, { ...brick, storey: { floor: "gfrg", ...pointLoads([100, 1.75, 0]) } });
    const result = analyse(house);
    const pier = pierOf(result, "W1");
    const ratio = (3 * 4.6 + 100 / (2 * reach)) / (2500 * 0.809 * 0.23);
    expect(pier.ratios.concentratedLoad).toBeCloseTo(ratio, 3);
    expect(explainPier(house, result, pier).find(({ id }) => id === "concentratedLoad").ratio).toBeCloseTo(ratio, 3);
  });

  test("is met by auto-design", () => {
    // 1.5 × 200 / 1.73 = 173 kN/m is too much for every fourth cavity, which the pier's mean of 93 is not.
    const { result } = designBuilding(roomWith({}, { storey: pointLoads([200, 1.75, 0]) }));
    expect(pierOf(result, "W1").ratios.concentratedLoad).toBeLessThan(1);
    expect(pierOf(result, "W1").infillRatio).toBeGreaterThan(pierOf(result, "W3").infillRatio);
  });
});
