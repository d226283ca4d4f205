// Examples 5 and 6 of the IITK-GSDMA guidelines, which are whole buildings. Where the print is wrong, the figure is recomputed by hand.
import { describe, expect, test } from "vitest";
import { analyse, pierDemands } from "../../engine/index.ts";
import { pierStiffness } from "../../engine/lateral/storey/springs.ts";
import { inertiaCoefficient } from "../../engine/loads/face-loads.ts";
import { panelOf } from "../../engine/walls/catalogue.ts";
import { bendingCapacity, requiredSteel } from "../../engine/walls/masonry/flexure.ts";
import { masonryPier } from "../../engine/walls/masonry/pier.ts";
import { stressReduction, wallShearLimit } from "../../engine/walls/masonry/rules.ts";
import { example, pierOf, rectangle, ring } from "../support/buildings.ts";
import { allWithin, analysedBox, masonry, stocky, within } from "./support.ts";

describe("Example 5, the two-storey warehouse, as a building file", () => {
  const warehouse = example("masonry-warehouse");
  const result = analyse(warehouse);
  const [north, south] = ["North", "South"].map((wall) =>
    result.piers.filter((pier) => pier.wall === wall && pier.storey === "1"),
  );
  const total = (piers, valueOf) => piers.reduce((sum, pier) => sum + valueOf(pier), 0);

  test("the base shear is 643 kN and the centre of rigidity 1.28 m from the north wall", () => {
    expect(result.seismic.responseReduction).toBe(3);
    within(result.seismic.x.baseShear, 643, 0.05);
    allWithin(
      result.storeys.map(({ force }) => force.x),
      [205.3, 437.7],
      0.05,
    );
    within(result.storeys[0].rigidityCentre[1], 1.28, 0.005);
  });

  test("pier heights come from the openings", () => {
    expect([...north, ...south].map(({ height }) => height)).toEqual([2.1, 1.2, 1.2, 2.1, 3, 3, 3]);
    const k = ({ length, height }) =>
      pierStiffness(panelOf(warehouse.wallTypes.brick).section(length, length), length, height, "fixed") / 1000;
    allWithin(
      [...north.map(k), total(south, k), k({ length: 18, height: 4 })],
      [99.7, 276.7, 964, 248.6, 123.6, 1866.8],
      0.06,
    );
    allWithin(
      north.map(({ height }) => stressReduction(height / 0.23, 0)),
      [0.92, 1, 1, 0.92],
      0.005,
    );
    // That is the printed ks. Ours is over the storey's 4 m, a slenderness of 17.4.
    for (const { masonry } of north) within(masonry.ks, 0.688, 0.001);
  });

  test("with the storey's height the centre moves to 3.03 m", () => {
    within(analyse(example("masonry-warehouse", { pierHeight: "storey" })).storeys[0].rigidityCentre[1], 3.03, 0.005);
  });

  test("torsion relieves the north wall, which keeps its direct 596.6 kN, and loads the others", () => {
    within(
      total(north, ({ seismic }) => seismic.x.shear),
      596.6,
      0.05,
    );
    allWithin(
      north.map(({ seismic }) => (seismic.x.shear * 681.9) / 596.6),
      [42.8, 118.8, 413.7, 106.7],
      0.06,
    );
    // The file's side walls are on the centre lines, 12 m apart and 17.77 long; the example's are 11.77 apart and 18 long.
    within(
      total(south, ({ seismic }) => seismic.x.shear),
      132,
      2,
    );
    within(pierOf(result, "East").seismic.x.shear, 460.9, 7);
  });

  test("the north wall shares its overturning as 269.5, 157.9, −31.1 and −396.3 kN for 4118.7 kNm", () => {
    const moment = 4 * total(north, ({ forces }) => forces[0][0]) + 3 * pierOf(result, "North", "2").forces[0][0];
    allWithin(
      north.map(({ forces }) => (-forces[0][1] * 4118.7) / moment),
      [269.5, 157.9, -31.1, -396.3],
      0.1,
    );
    for (const { seismic, height } of north) within(seismic.x.moment, (seismic.x.shear * height) / 2, 1e-6);
  });

  test("all four north piers need steel", () => {
    const plain = analyse({
      ...warehouse,
      site: { ...warehouse.site, responseReduction: 3 },
      wallTypes: { brick: masonry({ type: "A" }) },
    });
    for (const { id, masonry } of north) {
      expect(pierOf(plain, id).ratios.interaction).toBeGreaterThan(1);
      expect(masonry.bars).toBeDefined();
    }
    expect(pierDemands(result, north[0])[0]).toMatchObject({ combination: "D + L", P: north[0].dead + north[0].live });
  });
});

describe("Example 6, a shear wall building with a timber roof", () => {
  const walls = ring(rectangle(30, 20));
  const doors = [2.5, 11.5].map((at) => ({ kind: "door", at, width: 6, height: 2 }));
  const shed = (dead, openings = [], height = 4) =>
    analysedBox(
      { system: "masonry", type: "C", fm: 15, thickness: 0.2 },
      {
        walls: walls.map((wall, i) => (i % 2 ? { ...wall, openings } : wall)),
        site: { zone: "V" },
        analysis: { diaphragm: "flexible" },
        storey: { height, loads: { dead, live: 0.95 }, parapets: walls.map((wall) => ({ ...wall, height: 1 })) },
      },
    );
  /** The example counts the lower half of the wall too, which IS 1893 leaves on the ground. */
  const lowerHalf = 0.1125 * 4 * 20 * 2;

  test("the roof takes 105.3 kN, line A 97.65, and the chord 19.7 without the shear walls' inertia", () => {
    const result = shed(0.36);
    const span = result.diaphragms.find(({ direction }) => direction === "y");
    allWithin(
      [result.seismic.y.ah, span.force, pierOf(result, "W2").seismic.y.shear + lowerHalf],
      [0.1125, 105.3, 97.65],
      1e-6,
    );
    within(span.chordForce, 19.7, 0.05);
  });

  test("with the roof at its true 0.80 kN/m², line A takes 112.5", () =>
    within(pierOf(shed(0.8), "W2").seismic.y.shear + lowerHalf, 112.5, 1e-6));

  test("piers 5 m high share it as 0.29, 0.42 and 0.29", () => {
    const shears = shed(0.36, doors, 5)
      .piers.filter(({ wall }) => wall === "W2")
      .map(({ seismic }) => seismic.y.shear);
    allWithin(
      shears.map((own) => own / (shears[0] + shears[1] + shears[2])),
      [0.29, 0.42, 0.29],
      0.005,
    );
  });

  test("the face load is 0.72, 1.44 and a mean of 1.08 kN/m²", () => {
    allWithin(
      [0, 1].map((at) => 4 * inertiaCoefficient({ zone: "V", importance: 1 }, at)),
      [0.72, 1.44],
      1e-9,
    );
    within(4 * pierOf(shed(0.36), "W2").setting.inertia, 1.08, 1e-9);
  });

  test("four 10 bars at mid-thickness carry 6.72 kNm, and the masonry 13.2", () => {
    const { steel, masonry } = bendingCapacity(
      { width: 3, depth: 0.1, modularRatio: 24, masonryLimit: 4.69, steelLimit: 230 },
      314,
    );
    within(steel, 6.72, 0.03);
    // It prints k = 0.205; its own equation gives 0.2004, and so 13.16.
    within(masonry, 13.16, 0.03);
  });

  test("Fv is capped at 0.525, and neither case needs end steel", () => {
    within(wallShearLimit(15, 0.375, true), 0.525, 1e-9);
    const pier = masonryPier(masonry({ fm: 15, thickness: 0.2 }), 3, stocky);
    expect([requiredSteel(pier, 70.5, 46.24).area, requiredSteel(pier, 63, 47.04).area]).toEqual([0, 0]);
  });
});
