// Buildings that break a clause of the draft or the manual, and nothing else.
import { describe, expect, test } from "vitest";
import { analyseRuns } from "../../engine/analyse.ts";
import { storeysText } from "../../engine/base/wording.ts";
import { analyse } from "../../engine/index.ts";
import { building, rectangle } from "../support/buildings.ts";
import { limits } from "./limits/clauses.ts";

test.each(Object.entries(limits))("%s alone keeps its building from passing", (rule, [inside, outside]) => {
  expect(analyse(inside()).outcome).toBe("pass");
  expect([...new Set(analyse(outside()).open.map((open) => open.rule))]).toEqual([rule]);
});

describe("loads under those of IS 875", () => {
  const shell = (parts) => building({ analysis: { method: "shell", loading: "auto", vertical: "auto" }, ...parts });
  const slab = (more) => ({ plan: { slabs: [{ id: "S", outline: rectangle(3, 3), ...more }] } });

  test.each([
    ["a roof at 0.7 kN/m²", { storey: { loads: { live: 0.7 } } }, ["1"]],
    ["a slab's own load", { storeys: 2, ...slab({ live: 1 }) }, ["1"]],
    ["a slab's own load, over the storey's", { storey: { loads: { live: 0 } }, ...slab({ live: 0.75 }) }, []],
    ["a pitched roof, whose load is fixed", { storey: { pitchedRoof: {}, loads: { live: 0 } } }, []],
  ])("the least imposed load: %s", (_, parts, storeys) => {
    const settings = analyse(shell(parts)).referenceRuns.flatMap((run) => run.settings);
    expect(settings.filter((text) => text.includes("imposed"))).toEqual(
      storeys.length > 0 ? [`the least imposed load of IS 875 over ${storeysText(storeys)}`] : [],
    );
  });

  test("a roof with a floor over it counts a quarter of its load as seismic weight", () => {
    const runs = analyseRuns(shell({ storeys: 2, ...slab({ roof: true }) }));
    const [asked, reference] = runs.map(({ storeys }) => storeys.map(({ weightParts }) => weightParts.imposed));
    expect(asked).toEqual([0, 0]);
    expect(reference).toEqual([expect.closeTo(0.25 * 2 * 9, 6), 0]);
  });

  test("the wind's speed and factors are put right together", () => {
    const wind = { speed: 20, k1: 0.7, k2: 0.8, forceCoefficient: 0.9 };
    const [, reference] = analyseRuns(shell({ site: { wind } }));
    expect(reference.wind.pressure).toBeCloseTo(0.6 * 33 ** 2 * 1e-3, 6);
    // Fig. 4 gives 1.24 for a cube, and this building is a little wider than it is high.
    expect(reference.wind.x.forceCoefficient).toBeCloseTo(1.235, 1);
  });

  test.each([
    ["the 1987 edition's k2", { site: { wind: { speed: 33, k1: 0.94, k2: 0.93, forceCoefficient: 1.2 } } }],
    ["the manual's rounded modulus", { wallTypes: { full: { concrete: "M25", elasticModulus: 19_500 } } }],
  ])("%s: no reference run is needed", (_, parts) => {
    expect(analyse(shell(parts)).referenceRuns).toEqual([]);
  });
});

test("a modulus far from the formula's is put right", () => {
  const drift = ({ storeys }) => storeys[0].driftRatio.x;
  const [asked, reference] = analyseRuns(building({ wallTypes: { full: { elasticModulus: 50_000 } } }));
  // (5000 √20 × 21620 + 7500 × 9380) / 31000 = 17864.
  expect(drift(reference) / drift(asked)).toBeCloseTo(50_000 / 17_864, 3);
});
