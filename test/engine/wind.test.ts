// IS 875 Part 3:2015 and the checks on the whole building, against hand calculation.
import { expect, test } from "vitest";
import { analyse, towns } from "../../engine/index.ts";
import { forceCoefficient, windPressure } from "../../engine/loads/wind/pressure.ts";
import { windSchema } from "../../engine/model/wind.ts";
import { building, rulesOf } from "../support/buildings.ts";

const windy = (wind, more = {}) => analyse(building({ ...more, site: { zone: "II", wind, ...more.site } }));
const checkOf = (result, id) => result.wholeBuilding.find((check) => check.id === id);

test("k2 is constant to 10 m and then follows Table 2", () => {
  const k2 = (terrain, height) => windPressure(windSchema.parse({ speed: 44, terrain }), height).k2;
  expect([k2(2, 3), k2(3, 15), k2(4, 25), k2(1, 200)].map((value) => value.toFixed(3))).toEqual([
    "1.000",
    "0.970",
    "0.885",
    "1.260",
  ]);
});

test("the design pressure is never under 0.7 pz", () => {
  const { pressure, designPressure } = windPressure(windSchema.parse({ speed: 50, kd: 0.9, ka: 0.8, kc: 0.9 }), 5);
  expect([pressure, designPressure / pressure]).toEqual([1.5, expect.closeTo(0.7, 12)]);
});

test("Cf is read between Fig. 4's curves", () => {
  expect(forceCoefficient(10, 10, 20)).toBeCloseTo((1.24 + 1.32) / 2, 9);
  expect(forceCoefficient(10, 12.5, 5)).toBeCloseTo((1.15 + 1.05) / 2, 9);
});

test("each floor takes half of the storeys beside it, and its parapets", () => {
  const parapets = [0, 3].map((y) => ({ id: `R${y}`, from: [0, y], to: [3, y] }));
  const { wind } = windy({ speed: 50, forceCoefficient: 1.2 }, { storeys: [{}, { parapets }] });
  const perMetre = 1.2 * 1.5 * 3.124;
  expect(wind.x.storeys.map(({ force }) => force)).toEqual([
    expect.closeTo(3 * perMetre, 9),
    expect.closeTo(1.5 * perMetre, 9),
  ]);
  expect(wind.y.baseShear).toBeCloseTo(4.5 * perMetre + 1.2 * 1.5 * 3, 9);
});

test("wind stands in for the earthquake where it is larger", () => {
  const result = windy({ speed: 55 }, { storeys: 3 });
  const [pier] = result.piers;
  expect(pier.wind.x.shear).toBeCloseTo(result.wind.x.baseShear / 2, 6);
  expect(pier.governing.shear).toMatchObject({
    combination: expect.stringContaining("Wx"),
    V: expect.closeTo(1.5 * pier.wind.x.shear, 6),
  });
  expect(result.notChecked.join()).not.toContain("Wind: no");
  expect(analyse(building()).notChecked.join()).toContain("Wind: no");
});

test("wind splits piers too", () => {
  expect(windy({ speed: 33 }, { storeys: 8 }).passes).toHaveLength(1);
  expect(windy({ speed: 70 }, { storeys: 8 }).passes[0].split.length).toBeGreaterThan(0);
});

test("overturning, sliding and the notional load of a one-room building", () => {
  const result = analyse(building());
  const dead = 9 * 3.4 + 36 * 2.595;
  const shear = (0.2 / 3) * (9 * 3.4 + 18 * 2.595);
  // The footings, 0.5 m wide and 1.5 deep, weigh 12 × 15.66 kN with their soil. They shake, as do the walls' lower halves.
  const moment = shear * 4.5 + (0.2 / 3) * (18 * 2.595 * 2.25 + 187.92 * 0.75);
  expect(checkOf(result, "overturning-x").ratio).toBeCloseTo((1.5 * moment) / (0.9 * (dead + 187.92) * 1.5), 6);
  expect(checkOf(result, "sliding-y").ratio).toBeCloseTo((1.4 * (0.2 / 3)) / (0.4 * 0.9), 6);
  expect(checkOf(result, "notional-x").ratio).toBeCloseTo((0.015 * dead) / (1.5 * shear), 6);
});

test("a narrow tower overturns, and a slippery site slides", () => {
  expect(rulesOf(analyse(building({ storeys: 6, site: { zone: "V", importance: 1.5 } })), "fail")).toContain(
    "overturning",
  );
  expect(rulesOf(analyse(building({ storeys: 2, site: { zone: "V", friction: 0.1 } })), "fail")).toContain("sliding");
});

test("towns suggest a zone and a wind speed", () => {
  expect(towns).toHaveLength(114);
  expect(towns.find(({ name }) => name === "Port Blair")).toMatchObject({ zone: "V", windSpeed: 44 });
  expect(towns.find(({ name }) => name === "Cooch Behar")).toMatchObject({ zone: "IV", windSpeed: undefined });
});
