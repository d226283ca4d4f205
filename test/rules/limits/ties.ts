import { collector, hall, site } from "../../members/floors.ts";
import { building, rectangle, ring, wall } from "../../support/buildings.ts";

const pair = (make, inside, outside) => [() => make(inside), () => make(outside)];

/** Along X, the couple on the two Y walls is V h / 2 over 3 m, so N = V / 2. They carry only themselves. */
const rocked = (full) => (weight) =>
  building({
    site,
    analysis: { resegment: false },
    wallTypes: { full },
    plan: { slabs: [{ id: "S", outline: rectangle(3, 3), span: "y" }] },
    storey: { weight },
  });

const twoRooms = (slabs) =>
  building({
    walls: [...ring(rectangle(7, 3)), wall("A", [3, 0], [3, 3]), wall("B", [4, 0], [4, 3])],
    plan: {
      slabs: [rectangle(3, 3), rectangle(3, 3, [4, 0]), ...slabs].map((outline, i) => ({ id: `S${i}`, outline })),
    },
  });

export const limits = {
  // Walls 6 m apart.
  "tie-spacing": pair((depth) => hall(7, depth), 6, 6.01),
  // 7,500 mm².
  "tie-section": pair((width) => building({ analysis: { tieBeam: { width, depth: 0.1 } } }), 0.075, 0.0745),
  // 250 mm² in zone III, against 251 and 242.
  "tie-steel": pair((bars) => hall(3, 3, { bars, site: { zone: "III" } }), "1x16+1x8", "1x12+1x10+1x8"),
  // 1.5 × 0.225 W / 2 × 2.25 / 3.5 = 0.87 × 415 × 402 = 145.2 kN at W = 1338.
  "tie-force": pair((weight) => collector(weight, "2x16"), 1325, 1350),
  // 1.5 × 6.252 l / 2 = 3.1 × 50 × 1 = 155 kN at l = 33.06.
  "floor-shear": pair(
    (length) => hall(length, 1, { dead: 20, slab: { ribs: { screed: 0.05 } }, analysis: { diaphragm: "flexible" } }),
    32.7,
    33.4,
  ),
  // 1.5 × 4.452 l² / 8 / 3 = 145.2 kN at l = 22.84.
  "floor-chord": pair((length) => hall(length, 3, { bars: "2x16" }), 22.7, 23),
  // 1.5 × 0.225 W / 2 − 0.9 × 23.36 = 12 × 50.27 × 415 / 1.15 = 217.7 kN at W = 1414.
  uplift: pair(rocked({ barsPerCavity: 1, barDiameter: 8 }), 1400, 1430),
  // 1.5 × 0.225 W / 2 = 0.9 × 45 at W = 240.
  "uplift-material": pair(
    rocked({ system: "elastic", thickness: 0.2, elasticModulus: 20000, unitWeight: 25 }),
    237,
    243,
  ),
  // The same walls join the two rooms, with a slab between them and without.
  "separate-blocks": pair(twoRooms, [rectangle(1, 1, [3, 0])], []),
};
