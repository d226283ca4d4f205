// Lintels and bare panels against hand calculations.
import { describe, expect, test } from "vitest";
import { analyse, explainMember, quantitiesOf } from "../../engine/index.ts";
import { takeOff } from "../../engine/members/take-off.ts";
import { door, pierOf, wall } from "../support/buildings.ts";
import { brick, piersOnWindows, pointLoads, roomWith } from "../support/openings.ts";
import { analysed, fullWall, roomWalls, warningsOf, window } from "./support.ts";

const lintelsOf = (...room) => analyse(roomWith(...room)).lintels;
const along = (dead, from = [0, 0], to = [3.5, 0]) => ({ storey: { lineLoads: [{ id: "L", from, to, dead }] } });
/** kN/m, factored: the wall over an ordinary window. */
const head = 1.5 * 0.9 * fullWall;

describe("the bare panel", () => {
  test("needs a lintel once its moment passes 13.9 × 10⁻⁶ H²", () => {
    // 1.5 (w + 0.3 × 2.595) × 1.45² / 8 = 1.251 at w = 2.395.
    const high = { W1: [window(1, 1.2, { sill: 1.5 })] };
    expect(lintelsOf(high, along(2.35))).toEqual([]);
    const [{ panel, status }] = lintelsOf(high, along(2.45));
    expect(status).toBe("ok");
    expect(panel.momentCapacity).toBeCloseTo(1.251, 6);
    expect(panel.moment).toBeCloseTo((1.5 * (2.45 + 0.3 * fullWall) * 1.45 ** 2) / 8, 3);
  });

  test("or its shear at the jamb passes 0.0296 H, with H up to 800", () => {
    // (1.5 w + 3.503) × 0.3 = 23.68 at w = 50.3, where the moment is only 7.1 against 8.9.
    const narrow = { W1: [window(1, 0.6)] };
    expect(lintelsOf(narrow, along(50))).toEqual([]);
    const [{ panel }] = lintelsOf(narrow, along(51));
    expect(panel).toMatchObject({ depth: 800, shearCapacity: 23.68 });
    expect(panel.shear).toBeCloseTo((1.5 * 51 + head) * 0.3, 3);
    expect(lintelsOf(narrow, { ...along(101), wallTypes: { full: { leaves: 2 } } })).toHaveLength(1);
    expect(lintelsOf(narrow, { ...along(100), wallTypes: { full: { leaves: 2 } } })).toEqual([]);
  });
});

describe("a concentrated load", () => {
  const opening = { W1: [window(1, 1.5, { lintel: { depth: 0.5 } })] };
  const inFull = 1.5 * 20 * (1 - 0.225 / 1.75) + head * 0.5;

  test.each([1.1, 2.4])("nearer than d, at %s m, counts in full by the lever rule", (x) => {
    const [lintel] = lintelsOf(opening, { storey: pointLoads([20, x, 0]) });
    expect(lintel.shear).toBeCloseTo(inFull, 3);
    expect(lintel.concentrated).toBeCloseTo(20, 6);
  });

  test("so does a short line load, and one that comes along a rib", () => {
    expect(lintelsOf(opening, along(100, [1, 0], [1.2, 0]))[0].shear).toBeCloseTo(inFull, 3);
    const [lintel] = lintelsOf({ W2: opening.W1 }, along(40 / 3.5, [0, 1.1], [3.5, 1.1]));
    expect(lintel.shear).toBeCloseTo(inFull + 1.5 * 5.4 * 1.75 * 0.5, 2);
  });

  test("a long line load is spread, and its shear is taken at d", () => {
    expect(lintelsOf(opening, along(20))[0].shear).toBeCloseTo((1.5 * 20 + head) * 0.5, 3);
  });
});

test("Wu and Dare are warned of only where the shear is over their figure", () => {
  // With 300 mm and 1 × 16 they give 0.6 × (14.8 + 14.8) = 17.8 kN. The shear is (1.5 w + 3.503) × 0.613.
  const under = (dead) => lintelsOf({ W1: [window(1, 1.5, { lintel: { depth: 0.3, bars: "1x16" } })] }, along(dead))[0];
  expect(warningsOf(under(16.5))).toEqual([]);
  expect(warningsOf(under(17.5))).toEqual(["lintel-composite-exceeded"]);
});

test("a seat is reported, and its bars are cut, at its true length", () => {
  const wing = wall("F", [6.5, 0], [3.5, 0], { openings: [door(0.12, 1.5)] });
  const [lintel] = analysed({ walls: [...roomWalls(3.5, 4.5), wing] }).lintels;
  expect(lintel).toMatchObject({ seats: [0.12, 0.25], bearing: 0.12, span: 1.75 });
  expect(takeOff(lintel).bars[0].length).toBeCloseTo(1.87, 6);
});

describe("a pier over a lintel", () => {
  test("that rests on it adds its moment, as a straight line of load", () => {
    const result = analyse(piersOnWindows(150));
    const { x, y } = pierOf(result, "A", "2").seismic;
    const [moment, axial] = [x.moment, y.axial];
    const [even, end] = [1.5 * (3.3 * fullWall + axial / 1.5), (1.5 * 6 * moment) / 1.5 ** 2];
    const [{ shear, depth, bars, combination }] = result.lintels;
    const d = depth - 0.03 - Number(bars.split("x")[1]) / 2000;
    expect(shear).toBeCloseTo(even * (0.875 - d) + end * (1.75 / 6 - d + d ** 2 / 1.75), 1);
    expect(combination).toBe("1.5 (D + E)");
  });

  test("that bridges it adds its share of the axial force alone", () => {
    const upper = { walls: roomWalls(3.5, 4.5) };
    const parts = { plans: { upper }, storeys: [{}, { plan: "upper" }], analysis: { method: "shell" } };
    const result = analyse(roomWith({ W1: [window(1, 1.5)] }, parts));
    const { x, y } = pierOf(result, "W1", "2").seismic;
    const axial = Math.max(x.axial, y.axial) / 3.5;
    expect(axial).toBeGreaterThan(0.1);
    expect(result.lintels[0].shaking).toBeCloseTo(1.5 * axial, 4);
    expect(result.lintels[0].moment).toBeCloseTo((1.5 * (3.9 * fullWall + axial) * 1.75 ** 2) / 8, 3);
  });
});

describe("a concrete lintel", () => {
  const building = roomWith(
    { W1: [{ ...door(0.55, 2.4), lintel: { depth: 0.4, bars: "3x16" } }] },
    { ...brick, storey: pointLoads([60, 1.75, 0]) },
  );
  const result = analyse(building);
  const [lintel] = result.lintels;

  test("is a beam to IS 456", () => {
    // 0.9 m of brickwork, and the concrete's extra 5 kN/m³.
    const load = 1.5 * (0.9 * 4.6 + 0.23 * 0.4 * 5);
    expect(lintel).toMatchObject({ status: "ok", width: 0.23, leaves: 1 });
    expect(lintel.moment).toBeCloseTo((90 * 2.65) / 4 + (load * 2.65 ** 2) / 8, 3);
    expect(lintel.shear).toBeCloseTo(45 + load * (1.325 - 0.362), 3);
    // xu = 0.87 × 415 × 603.2 / (0.36 × 25 × 230) = 105.2.
    expect(lintel.momentCapacity).toBeCloseTo(217.78 * (0.362 - 0.42 * 0.1052), 1);
    // 0.75 d = 271 governs the links. pt = 0.724, so τc = 0.562.
    expect(lintel.cage.links).toEqual({ diameter: 8, spacing: 0.25 });
    expect(lintel.shearCapacity).toBeCloseTo(0.562 * 0.23 * 362 + (36.3 * 362) / 250, 1);
  });

  test("is worked out, and measured", () => {
    expect(explainMember(building, lintel).map(({ id }) => id)).toEqual(["load", "flexure", "shear", "deflection"]);
    expect(takeOff(lintel).concrete[0].volume).toBeCloseTo(0.23 * 0.4 * 2.9, 6);
    const { items } = quantitiesOf(building, result).total;
    expect(items.find(({ diameter }) => diameter === 16).amount).toBeCloseTo(3 * 2.9 * 1.578, 1);
  });

  test("gets closer links for a heavy shear, up to τc,max b d", () => {
    const under = (load) =>
      lintelsOf(
        { W1: [window(1, 1.5, { lintel: { depth: 0.3, bars: "2x16" } })] },
        { ...brick, storey: pointLoads([load, 1.05, 0]) },
      )[0];
    // Vu = 1.35 P + 4.1, and the concrete takes 0.546 × 230 × 262 = 32.9 kN, so the links need 36.3 × 262 / 79.2 = 120 mm.
    expect(under(80).cage.links.spacing).toBe(0.1);
    expect(under(140)).toMatchObject({ status: "fail", rule: "lintel-shear" });
  });

  test("is a twelfth of its span deep, at least", () => {
    expect(lintelsOf({ W1: [door(0.55, 2.4)] }, brick)).toMatchObject([{ status: "ok", depth: 0.25 }]);
  });

  test.each([brick.wallTypes.full, { system: "precast", thickness: 0.1 }])("spans any opening in $system", (full) => {
    expect(lintelsOf({ W2: [door(1, 0.9)] }, { wallTypes: { full } })).toMatchObject([
      { status: "ok", width: full.thickness },
    ]);
  });
});
