import { describe, expect, test } from "vitest";
import { analyse, explainPier } from "../../engine/index.ts";
import { masonryFace } from "../../engine/walls/masonry/face.ts";
import { bendingStresses, masonryPier } from "../../engine/walls/masonry/pier.ts";
import { door, pierOf, rectangle, ring } from "../support/buildings.ts";
import { allWithin, analysedBox, boxOf, masonry, setting, within } from "./support.ts";

const plain = { system: "masonry", type: "unreinforced", thickness: 0.25 };
const square = (side, more) => ({
  walls: ring(rectangle(side, side)),
  plan: { slabs: [{ id: "S", outline: rectangle(side, side), span: "two-way" }] },
  ...more,
});

describe("an eccentric load on masonry", () => {
  test("at t / 6 it doubles the stress, in the same unity check", () => {
    // 95 kN/m at the foot and 87.5 at mid-height, against Fa = 0.25 × 2.5 × 0.78; fb = fa adds 0.8 of that.
    const model = boxOf(
      { ...plain, fm: 2.5, eccentricity: 250 / 6 },
      square(4, { site: { zone: "II" }, storey: { loads: { dead: 80, live: 0 } } }),
    );
    const result = analyse(model);
    const pier = pierOf(result, "W1");
    allWithin([pier.ratios.axial, pier.ratios.interaction, pier.ratios.outOfPlane], [0.7795, 1.4031, 1.2923], 0.001);
    expect(pier.governing.outOfPlane.combination).toBe("D + L");
    const steps = explainPier(model, result, pier).find(({ id }) => id === "outOfPlane").steps;
    within(steps.find(({ formula }) => formula === "fa / Fa + fb / Fb").result, 1.2923, 0.001);
  });

  test("beyond t / 6 it cracks the wall under gravity alone", () => {
    // P e = 50 × 0.0625 against (0.07 + 0.2) × 250² / 6000.
    const pier = masonryPier(masonry({ ...plain, eccentricity: 62.5 }), 1, setting({ dead: 50, heldEdges: 2 }));
    within(masonryFace(pier).ratio, 1.1111, 0.0001);
    allWithin(bendingStresses(pier, { V: 0, P: 50, M: 0 }).tension, [0.1, 0.07], 1e-9);
  });

  test("a column takes a tenth of its thickness", () => {
    // At h / t = 12, Table 9 gives 0.81 at t / 12 and 0.78 at t / 6.
    const [column, held] = [0, 1].map((heldEdges) => masonryPier(masonry(plain), 1, setting({ heldEdges })));
    allWithin([column.eccentricity, column.ks, held.eccentricity, held.ks], [0.025, 0.804, 0, 0.84], 1e-9);
  });

  test("a reinforced column gets ties within 16 bar diameters", () => {
    const walls = ring(rectangle(6, 3)).map((wall, i) => (i ? wall : { ...wall, openings: [door(1.6), door(3.4)] }));
    const result = analysedBox({ system: "masonry", endBars: "2x12" }, { walls });
    expect(pierOf(result, "W1.2").masonry.ties).toEqual({ diameter: 6, spacing: expect.closeTo(0.175, 9) });
    expect(pierOf(result, "W1.1").masonry.ties).toBeUndefined();
  });
});

describe("wind on the face", () => {
  const windy = (more) =>
    square(3.5, { site: { zone: "II", wind: { speed: 44, k2: 1 } }, storey: { loads: { dead: 4, live: 0 } }, ...more });

  test("masonry takes 1.2, and the roof's suction lessens its load", () => {
    // M = 0.75 × 1.2 × 1.1616 × 9 / 8 = 1.1761; P = 0.67 × 11 − 0.75 × 1.423 = 6.303, so it holds 0.7292 + 0.2626.
    within(pierOf(analysedBox(plain, windy()), "W1").ratios.outOfPlane, 1.1859, 0.0005);
  });

  test("so does precast, unless the file gives another", () => {
    const winds = [{}, { members: {} }, { members: { walls: { pressureCoefficient: 1.5 } } }].map(
      (more) => pierOf(analysedBox({ system: "precast" }, windy(more)), "W1").setting.wind,
    );
    allWithin(winds, [1.3939, 1.3939, 1.7424], 0.0001);
  });
});
