// Examples 1 to 4 of the IITK-GSDMA guidelines for reinforced masonry. Where the print is wrong, the figure is recomputed by hand.
import { describe, expect, test } from "vitest";
import { analyse } from "../../engine/index.ts";
import { springStiffness } from "../../engine/lateral/storey/springs.ts";
import { wallShares } from "../../engine/lateral/storey/wall-by-wall.ts";
import { combiner } from "../../engine/loads/combinations.ts";
import { panelOf } from "../../engine/walls/catalogue.ts";
import { crackedStresses, requiredSteel } from "../../engine/walls/masonry/flexure.ts";
import { bendingStresses, masonryPier, shearRatio, wallShear } from "../../engine/walls/masonry/pier.ts";
import {
  areaReduction,
  plainShearLimit,
  plainStresses,
  stressReduction,
  wallShearLimit,
} from "../../engine/walls/masonry/rules.ts";
import { example, pierOf, rectangle, ring } from "../support/buildings.ts";
import { allWithin, analysedBox, demands, masonry, setting, stocky, within } from "./support.ts";

const checked = (keys, length, ...forces) =>
  panelOf(masonry(keys))
    .section(length, length)
    .placed(stocky)
    .check(demands(...forces));
const working = (dead, live, V, N, M) =>
  combiner(
    [{ name: "E", factors: [1], envelopeFactors: [0] }],
    "working-stress",
  )({ dead, live, forces: [[V, N, M, 0]] });

describe("Example 1, a reinforced shear wall", () => {
  const keys = { type: "C", fm: 15, thickness: 0.19, endDistance: 0.45 };
  const section = { length: 6.5, width: 0.19, depth: 6.05, modularRatio: 24, masonryLimit: 4.7, steelLimit: 230 };

  test("0.75 (D + E) gives P 311.1, M 3938 and V 450", () => {
    const { combinations, V, P, M } = working(414.8, 130.1, 600, 0, 5250);
    const i = combinations.indexOf("0.75 (D + E)");
    allWithin([V[i], P[i], M[i]], [450, 311.1, 3938], 0.5);
  });

  test("the masonry governs at k 0.331, and needs 2551 mm², not the 471 printed", () => {
    const { area, governedBy, compressed } = requiredSteel(section, 311.1, 3938);
    expect(governedBy).toBe("masonry");
    within(compressed / 6.05, 0.331, 0.001);
    within(area, 2551, 5);
    const { masonry: fb, steel } = crackedStresses(section, area, 311.1, 3938);
    allWithin([fb * 100, steel, (steel * area) / 1000, 500 * fb * 0.19 * compressed], [470, 228, 583, 894], 1);
  });

  test("fv 0.391 is within 0.4 at m 1.45, but 10 at 500 carries only 219 kN of the 450", () => {
    const shear = wallShear(masonryPier(masonry(keys), 6.5, stocky), { V: 450, P: 311.1, M: 3938 });
    allWithin([shear.stress, shear.m / 10, shear.withSteel], [0.391, 0.145, 0.4], 0.001);
    const printed = {
      ...keys,
      endBars: "6x25",
      barsPerCourse: 1,
      horizontalBarDiameter: 10,
      horizontalBarSpacing: 0.5,
    };
    const { ratios } = checked(printed, 6.5, 450, 311.1, 3938);
    within((450 * 157.1) / shear.required, 219, 0.5);
    // The masonry alone, at 0.2 MPa, carries a little more than those bars.
    within(450 / ratios.shear, 229.9, 0.05);
    expect(ratios.interaction).toBeLessThan(1);
    const chosen = checked({ ...keys, endBars: "6x25" }, 6.5, 450, 311.1, 3938);
    expect(Math.max(...Object.values(chosen.ratios))).toBeLessThanOrEqual(1);
  });
});

describe("Example 2, hollow blocks in flexure and shear", () => {
  const keys = { fm: 10, thickness: 0.2, bedWidth: 0.06 };
  const pier = masonryPier(masonry(keys), 6.5, stocky);

  test("the loads are 80.5 and 160 kN, and the uncracked stresses +1.69 and −2.31", () => {
    const { P } = working(120.15, 93.12, 0, 0, 0);
    allWithin([Math.min(...P), P[1]], [80.5, 160], 0.1);
    const [light, heavy] = [80.5, 160].map((P) => plainStresses(pier, { V: 0, P, M: 803 }));
    allWithin([light.bending - light.axial, heavy.bending + heavy.axial], [1.69, 2.31], 0.005);
  });

  test("under 80.5 kN the steel governs, with a 0.682 and 460 mm²", () => {
    const { area, governedBy, compressed } = requiredSteel(pier, 80.5, 803);
    expect(governedBy).toBe("steel");
    within(compressed / 3, 0.682, 0.001);
    // The print is to two figures: (803 − 80.5 × 2.568) / (230 × 5.618) is 461.5.
    within(area, 461.5, 0.1);
  });

  test("under 160 kN the masonry governs with 449 mm², so the printed 2 × 16 fail", () => {
    expect(requiredSteel(pier, 160, 803).governedBy).toBe("masonry");
    within(requiredSteel(pier, 160, 803).area, 449, 5);
    expect(checked({ ...keys, endBars: "2x16" }, 6.5, 55, 160, 803).ratios.interaction).toBeGreaterThan(1);
    expect(checked(keys, 6.5, 55, 160, 803).details.masonry.bars.end).toBe("2x20");
  });

  test("fv is 0.146 at m 0.873, against 0.412", () => {
    const { stress, m, withSteel } = wallShear(pier, { V: 55, P: 80.5, M: 302.5 });
    allWithin([stress, m, withSteel], [0.146, 0.873, 0.412], 0.001);
    within(wallShearLimit(40, 0.873, true), 0.425, 0.001);
  });

  test("the printed steel falls short of a special wall's 0.2 %", () => {
    const bars = {
      endBars: "2x16",
      verticalBarSpacing: 10,
      barsPerCourse: 1,
      horizontalBarDiameter: 10,
      horizontalBarSpacing: 0.5,
    };
    const section = panelOf(masonry({ ...keys, type: "C", ...bars })).section(6.5, 6.5);
    const { broken } = section.placed(setting({ height: 5.5 })).check(demands(55, 80.5, 302.5)).details.masonry;
    expect(broken).toContain("specialTotal");
    expect(broken).not.toContain("specialHorizontal");
  });
});

describe("Example 3, a flexible roof", () => {
  const result = analyse(example("masonry-shed"));

  test("Ah is 0.100, not 0.104, on 567 kN", () => {
    allWithin([result.seismic.weight, result.seismic.y.ah, result.seismic.y.baseShear], [567, 0.1, 56.7], 1e-6);
    const shear = pierOf(result, "East").seismic.y.shear;
    within(shear, 28.35, 1e-6);
    within(shear / (200 * 12), 0.012, 0.0005);
  });

  test("the roof takes 38.7 kN, with 1.61 kN/m at its edge and a chord of 6.05 kN and 26 mm²", () => {
    const [span, ...others] = result.diaphragms.filter(({ direction }) => direction === "y");
    expect(others).toEqual([]);
    allWithin([span.force, span.unitShear, span.chordForce], [38.7, 1.61, 6.05], 0.005);
    within(span.chordSteel, 26, 0.5);
  });

  test("the unreinforced shear limit is 0.165", () => within(1.33 * plainShearLimit(10, 567 / 4800), 0.165, 0.001));
});

describe("Example 4, a perforated wall with flanges", () => {
  const [A, I, heights] = [
    [0.342, 0.19, 0.342],
    [0.0301, 0.01583, 0.0301],
    [1.2, 1.2, 2.8],
  ];
  const k = I.map((inertia, i) => springStiffness(4.4e6 * inertia, 0.4 * 4.4e6 * 0.19, heights[i], "fixed"));
  const V = k.map((own) => (100 * own) / (k[0] + k[1] + k[2]));
  const N = wallShares([0.32, 3.1, 5.28].map((station, i) => ({ station, axial: A[i], bending: I[i] }))).map(
    ({ axial }) => -460 * axial,
  );
  const loads = [2.6, 2.3, 2.3].map((width, i) =>
    structuredClone(working((700 * width) / 7.2, (375 * width) / 7.2, V[i], N[i], (V[i] * heights[i]) / 2)),
  );

  test("stiffnesses, shears and axial forces", () => {
    allWithin(k, [185_500, 156_900, 41_900], 100);
    allWithin(V, [48.26, 40.83, 10.91], 0.01);
    allWithin(N, [93.2, -4.8, -88.4], 0.05);
    allWithin(
      loads.map(({ P }) => Math.min(...P)),
      [99.46, 146.24, 83.5],
      0.05,
    );
  });

  test("gravity ratios", () => {
    const limits = heights.map((height, i) => 2 * stressReduction(height / 0.19, 0) * areaReduction(A[i]));
    allWithin(
      loads.map(({ P }, i) => P[0] / A[i] / 1000 / limits[i]),
      [0.572, 0.925, 0.659],
      0.001,
    );
  });

  test("pier 1 fails in tension and shear with no steel", () => {
    const plain = masonryPier(masonry({ type: "A", fm: 8, thickness: 0.19 }), 1, setting({ height: 1.2 }));
    const flanged = { ...plain, area: 0.342, sectionModulus: 0.0301 / 0.68 };
    const forces = { V: 36.19, P: 99.46, M: 21.72 };
    const [tension, limit] = bendingStresses(flanged, forces).tension;
    allWithin([tension / limit, shearRatio(flanged, forces)], [2.86, 1.81], 0.01);
  });

  test("with one 12 bar and its flange in compression it carries 46.9 kNm, not 49.93", () => {
    // Moments are about the centroid, 0.32 m from the flange's face.
    const flange = { length: 1, width: 1, depth: 0.885, modularRatio: 45.5, masonryLimit: 2, steelLimit: 230 };
    const { area, compressed } = requiredSteel(flange, 99.46, 46.9 + 99.46 * (0.5 - 0.32));
    within(area, 113, 2.5);
    within(compressed, 0.186, 0.002);
  });

  test("as a building, whose piers are rectangles, the shears are 46.0, 46.0 and 8.1 of 100", () => {
    const openings = [
      { kind: "window", at: 1, width: 1.6, sill: 1, height: 1.2 },
      { kind: "door", at: 3.6, width: 1, height: 2.8 },
    ];
    const walls = ring(rectangle(5.6, 4)).map((wall, i) => (i === 0 ? { ...wall, openings } : wall));
    const result = analysedBox(
      { system: "masonry", fm: 8, thickness: 0.19 },
      { walls, analysis: { pierHeight: "openings" } },
    );
    const shears = [1, 2, 3].map((n) => pierOf(result, `W1.${n}`).seismic.x.directShear);
    allWithin(
      shears.map((own) => (100 * own) / (shears[0] + shears[1] + shears[2])),
      [46, 46, 8.1],
      0.06,
    );
  });
});
