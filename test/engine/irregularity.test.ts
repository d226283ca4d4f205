// Each irregularity on either side of its limit, for each edition.
import { describe, expect, test } from "vitest";
import { modalIrregularities } from "../../engine/checks/irregularity/vertical.ts";
import { analyse, newBuilding } from "../../engine/index.ts";
import { requiredAnalysis } from "../../engine/lateral/required.ts";
import { building, rectangle, ring, rulesOf, wall } from "../support/buildings.ts";

const elastic = (elasticModulus) => ({ system: "elastic", thickness: 0.2, elasticModulus, unitWeight: 20 });
const square = ring(rectangle(10, 10));
// prettier-ignore
const notched = (x, y) => ring([[0, 0], [10, 0], [10, 10 - y], [10 - x, 10 - y], [10 - x, 10], [0, 10]]);

/** For each rule, a building in which its measure has a given value. */
const shapes = {
  // On a square of equal walls an edge moves 1 + ed / L times as far as the middle, and ed = 1.5 e + 0.05 b.
  torsional: (value) => ({ storey: { massCentre: [1.5, 1.5 + (3 * (value - 1) - 0.05 * 3.124) / 1.5] } }),
  "re-entrant-corner": (value) => ({ walls: notched(10 * value, 10 * value) }),
  "floor-openings": (value) => ({
    walls: square,
    plan: { voids: [{ id: "V", outline: rectangle(8, 12.5 * value, [1, 1]) }] },
  }),
  "edge-openings": (value) => ({
    walls: square,
    plan: { voids: [{ id: "V", outline: rectangle(5, 20 * value, [1, 0]) }] },
  }),
  "non-parallel": (value) => ({
    walls: [...square, wall("S", [0, 5], [10, 5 + 10 * Math.tan((value * Math.PI) / 180)])],
  }),
  "soft-storey": (value) => ({
    wallTypes: { full: elastic(1000), soft: elastic(1000 * value) },
    storeys: [{ wallType: "soft" }, {}],
  }),
  "soft-storey-average": (value) => ({
    wallTypes: { full: elastic(1000), soft: elastic(1000 * value) },
    storeys: [{ wallType: "soft" }, {}, {}, {}],
  }),
  "weak-storey": (value) => {
    const openings = value < 1 ? [{ kind: "door", at: 3, width: 20 * (1 - value), height: 2.1 }] : [];
    return {
      walls: square,
      plans: { open: { walls: [{ ...square[0], openings }, ...square.slice(1)] } },
      storeys: [{ plan: "open" }, {}],
    };
  },
  mass: (value) => ({ storeys: [{ weight: 100 }, { weight: 100 * value }] }),
  setback: (value) => ({
    walls: [...square, wall("M", [10 / value, 0], [10 / value, 10])],
    plans: { narrow: { walls: ring(rectangle(10 / value, 10)) } },
    storeys: [{}, { plan: "narrow" }],
  }),
};

const testOf = (code, rule, parts) => {
  const result = analyse(building({ ...parts, site: { code: `IS1893:${code}` } }));
  return {
    ...result.irregularities.find((found) => found.rule === rule),
    warned: rulesOf(result).includes(`irregularity-${rule}`),
  };
};

test.each([
  [2002, "torsional", 1.19, 1.21],
  [2016, "torsional", 1.19, 1.21],
  [2002, "re-entrant-corner", 0.14, 0.16],
  [2016, "re-entrant-corner", 0.14, 0.16],
  [2002, "floor-openings", 0.49, 0.51],
  [2016, "floor-openings", 0.49, 0.51],
  [2016, "edge-openings", 0.09, 0.11],
  [2002, "non-parallel", 0.9, 1.1],
  [2016, "non-parallel", 0.9, 1.1],
  [2002, "soft-storey", 0.71, 0.69],
  [2002, "soft-storey-average", 0.81, 0.79],
  [2016, "soft-storey", 1, 0.99],
  [2002, "weak-storey", 0.81, 0.79],
  [2016, "weak-storey", 1, 0.96],
  [2002, "mass", 1.99, 2.01],
  [2016, "mass", 1.49, 1.51],
  [2002, "setback", 1.49, 1.51],
  [2016, "setback", 1.24, 1.26],
])("%i, %s: regular at %f, irregular at %f", (code, rule, regular, beyond) => {
  for (const [value, irregular] of [
    [regular, false],
    [beyond, true],
  ])
    expect(testOf(code, rule, shapes[rule](value))).toMatchObject({
      value: expect.closeTo(value, 4),
      irregular,
      warned: irregular,
    });
});

test("2002 needs both projections of a corner to be long; 2016 needs one", () => {
  expect(testOf(2002, "re-entrant-corner", { walls: notched(3, 1) }).irregular).toBe(false);
  expect(testOf(2016, "re-entrant-corner", { walls: notched(3, 1) })).toMatchObject({ irregular: true, at: [7, 9] });
});

test("a light roof is regular", () => {
  expect(testOf(2002, "mass", { storeys: [{ weight: 300 }, { weight: 100 }] }).irregular).toBe(false);
  expect(testOf(2002, "mass", { storeys: [{ weight: 300 }, { weight: 100 }, { weight: 100 }] }).irregular).toBe(true);
});

describe("modes, 2016", () => {
  const irregular = (zone, mass, periodY) => {
    const modes = [0.5, 0.5, 0.25, 0.25, 0.25, 0.25].flatMap((share, i) => [
      { period: 1 / (i + 1), mass: { x: (share * mass) / 1.25, y: 0 } },
      { period: periodY / (i + 1), mass: { x: 0, y: share } },
    ]);
    return modalIrregularities({ code: "IS1893:2016", zone }, modes).flatMap((found) =>
      found.irregular ? [found.rule] : [],
    );
  };
  test("three modes must hold 65 % of the mass", () => {
    expect([irregular("III", 0.66, 0.5), irregular("III", 0.64, 0.5)]).toEqual([[], ["modal-mass"]]);
  });
  test("in zones IV and V the periods must be 10 % apart", () => {
    expect([irregular("IV", 1, 0.89), irregular("IV", 1, 0.91), irregular("III", 1, 0.91)]).toEqual([
      [],
      ["close-periods"],
      [],
    ]);
  });
});

test.each([
  [2002, "IV", "II", 12, true, false, false],
  [2002, "IV", "II", 12.1, true, true, false],
  [2002, "V", "II", 40, false, false, false],
  [2002, "III", "II", 40.1, true, true, false],
  [2016, "II", "II", 14.9, false, false, false],
  [2016, "II", "II", 15, false, true, false],
  [2016, "II", "III", 6, false, false, true],
  [2016, "II", "II", 6, true, true, true],
  [2016, "III", "II", 3, false, true, false],
  [2016, "IV", "I", 3, false, true, true],
])(
  "%i, zone %s, soil %s, %f m, irregular %s: spectrum %s, vertical %s",
  (code, zone, soil, height, irregular, spectrum, vertical) => {
    expect(requiredAnalysis({ code: `IS1893:${code}`, zone, soil }, height, irregular)).toEqual({ spectrum, vertical });
  },
);

test("a new building starts with what its code requires", () => {
  expect(newBuilding().analysis).toMatchObject({ loading: "auto", vertical: "auto" });
});
