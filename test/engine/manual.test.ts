// Figures printed in the BMTPC GFRG design manual, and the interaction table of docs/verification.md.
import { describe, expect, test } from "vitest";
import { analyse } from "../../engine/index.ts";
import { pierStiffness } from "../../engine/lateral/storey/springs.ts";
import { seismicForces } from "../../engine/loads/seismic.ts";
import { windPressure } from "../../engine/loads/wind/pressure.ts";
import { gfrgTypeSchema } from "../../engine/model/wall-types/gfrg.ts";
import { windSchema } from "../../engine/model/wind.ts";
import { panelOf } from "../../engine/walls/catalogue.ts";
import { interactionCurve, interactionRatio, momentCapacity } from "../../engine/walls/gfrg/interaction.ts";
import { coreShear, gfrgProperties } from "../../engine/walls/gfrg/section.ts";
import { example, pierOf } from "../support/buildings.ts";

const gfrg = (detail) => gfrgTypeSchema.parse({ system: "gfrg", ...detail });
const site = {
  code: "IS1893:2002",
  zone: "III",
  soil: "II",
  importance: 1,
  responseReduction: 3,
  shortPeriodMinimum: false,
};
const within = (actual, printed, tolerance) => expect(Math.abs(actual - printed)).toBeLessThanOrEqual(tolerance);

describe("Annexure 2, the single-storey house", () => {
  const result = analyse(example("manual-house"));

  test("base shears and centre of rigidity", () => {
    expect(result.seismic.x.baseShear).toBeCloseTo(19.6, 1);
    expect(result.seismic.y.baseShear).toBeCloseTo(19.3, 1);
    expect(result.storeys[0].rigidityCentre[0]).toBeCloseTo(2.207, 3);
    expect(result.storeys[0].rigidityCentre[1]).toBeCloseTo(3.081, 3);
    // Its piers are placed by us, without the walls over its openings, so a corner of its roof has no support.
    expect(result.open.map(({ rule, status }) => `${rule} ${status}`)).toEqual(["slab-beam unchecked"]);
  });

  const printed = { "1X": 2.1, "2X": 4.1, "3X": 9.4, "4X": 1.8, "5X": 4.4, "1Y": 5.6, "2Y": 5.6, "3Y": 1.1, "4Y": 0.2 };
  test.each(Object.entries(printed))("the shear in %s is %f kN", (id, shear) => {
    within(pierOf(result, id).seismic[id[1].toLowerCase()].shear, shear, 0.07);
  });

  test.each([
    [1, 46_156],
    [1.25, 90_148],
    [1.75, 247_365],
    [3, 1_246_200],
  ])("a %f m pier at η = ½ has a stiffness of %i", (length, stiffness) => {
    // All four printed stiffnesses imply E = 10,050 MPa, which is the formula's 10,067 to the nearest 50.
    const section = panelOf(gfrg({ fillEvery: 4 })).section(length, 1);
    expect(Math.round(section.modulus / 50) * 50).toBe(10_050);
    within(pierStiffness({ ...section, modulus: 10_050 }, length, 3, "flexure"), stiffness, 1);
  });

  test.each([
    [1, 1 / 2],
    [1.25, 2 / 5],
    [1.5, 1 / 2],
    [1.75, 3 / 7],
    [3, 1 / 3],
  ])("Table A2.5: η of a %f m pier", (length, infill) => {
    expect(gfrgProperties(gfrg({ fillEvery: 4 }), length).infillRatio).toBeCloseTo(infill, 9);
  });
});

test("Table 13.1, eight storeys", () => {
  // The printed forces are in proportion to h² but for the roof's, which gives that floor 0.93 of the others' weight.
  const floors = [1, 1, 1, 1, 1, 1, 1, 0.93].map((share, i) => ({
    weight: (17_400 * share) / 7.93,
    level: 3 * (i + 1),
  }));
  const { seismic, forces } = seismicForces(site, floors, [14.378, 17.55]);
  expect(seismic.x.period).toBeCloseTo(0.57, 2);
  within(seismic.y.period, 0.51, 0.006);
  expect([seismic.x.saOverG.toFixed(2), seismic.y.saOverG]).toEqual(["2.39", 2.5]);
  expect([seismic.x.ah.toFixed(3), seismic.y.ah.toFixed(3)]).toEqual(["0.064", "0.067"]);
  // The manual multiplies by Ah as rounded.
  const printed = {
    x: [0.064, 1114, [6, 22, 50, 89, 139, 203, 273, 332]],
    y: [0.067, 1166, [6, 23, 52, 93, 146, 212, 286, 348]],
  };
  for (const [direction, [ah, baseShear, each]] of Object.entries(printed)) {
    const rounding = ah / seismic[direction].ah;
    expect(Math.round(seismic[direction].baseShear * rounding)).toBe(baseShear);
    each.forEach((force, i) => within(forces[direction][i] * rounding, force, 0.5 + 0.01 * force));
  }
});

test.each([
  [1, 8.88, 3, 586, [0.09, 0.0629, 36.8], [0.097, 0.0656, 38.5]],
  [2, 9.3, 6.5, 1259, [0.19, 0.0667, 84], [0.21, 0.0667, 84]],
  [3, 9.3, 9.9, 1949, [0.3, 0.0667, 130], [0.32, 0.0667, 130]],
  [4, 9.3, 13.2, 2649, [0.39, 0.0667, 176.7], [0.43, 0.0667, 176.7]],
])("Table 14.1, %i storeys", (_, length, level, weight, x, y) => {
  const { seismic } = seismicForces(site, [{ weight, level }], [length, 7.72]);
  for (const [direction, [period, ah, baseShear]] of Object.entries({ x, y })) {
    within(seismic[direction].period, period, 0.01);
    within(seismic[direction].ah, ah, 0.0001);
    within(seismic[direction].baseShear, baseShear, 0.11);
  }
});

test.each([
  [1.07, 1.33],
  [1.03, 1.23],
  [1, 1.16],
])("44 m/s with k2 = %f gives %f kN/m²", (k2, pressure) => {
  expect(windPressure(windSchema.parse({ speed: 44, k2 }), 24).designPressure).toBeCloseTo(pressure, 2);
});

test("13.2.2: a core of M25 with two 12 mm bars carries 9.81 kN", () => {
  within(coreShear(gfrg({ concrete: "M25", barsPerCavity: 2, barDiameter: 12 })), 9.81, 0.015);
});

describe("the interaction curve", () => {
  const curveOf = (length, detail) => interactionCurve(gfrgProperties(gfrg(detail), length));

  test.each([
    [1, { barsPerCavity: 2, barDiameter: 12, concrete: "M25" }, [-326.5, 109.1, 126.5, 88.1, 906.7]],
    [1.75, { barsPerCavity: 2, barDiameter: 8 }, [-253.9, 162.4, 268, 141.4, 1586.7]],
    [3, { fillEvery: 4 }, [-113.4, 130.8, 288.9, 140, 1120]],
    [
      3.5,
      { barsPerCavity: 2, barDiameter: 18, steel: "Fe500", concrete: "M25" },
      [-3097.9, 1073.2, 1087.3, 462.8, 3173.3],
    ],
  ])("of a %f m pier is within 0.5 percent of the separate implementation", (length, detail, expected) => {
    const curve = curveOf(length, detail);
    const moments = [0, 0.25, 0.75].map((fraction) => momentCapacity(curve, fraction * curve.squash));
    [curve.tension, ...moments, curve.squash].forEach((value, i) => within(value / expected[i], 1, 0.005));
  });

  test.each([
    ["3X", 1.75, 298, 170, 1.21, 0.59],
    ["6X", 1.75, 10, 171, 2.73, 1.03],
  ])("Table 14.8: %s, which the manual upgrades", (_, length, P, M, light, upgraded) => {
    expect(interactionRatio(curveOf(length, { fillEvery: 4 }), P, M)).toBeCloseTo(light, 2);
    expect(interactionRatio(curveOf(length, { barsPerCavity: 2, barDiameter: 8 }), P, M)).toBeCloseTo(upgraded, 2);
  });

  test("gives 999, not infinity, for tension on a pier with no bars", () => {
    expect(interactionRatio(curveOf(2, { barEvery: 0 }), -5, 1)).toBe(999);
  });
});
