// Unless told otherwise: a room 3 m square and high, its ribs on W2 and W4. A full wall weighs 7.785 kN/m.
import { building, door, rectangle, ring, wall } from "../../support/buildings.ts";

const pair = (make, inside, outside) => [() => building(make(inside)), () => building(make(outside))];

const room = ring(rectangle(3, 3));
const plan = { slabs: [{ id: "S", outline: rectangle(3, 3), span: "x" }] };
const windOf = (speed) => ({ zone: "II", wind: { speed, k2: 1 } });
const brick = (thickness) => ({ system: "masonry", type: "unreinforced", fm: 7.5, thickness });

// Ah = 0.08 × 2.5 / 3. Each wall takes half, and 0.05 × 3.124 × 1.5 / 9 for torsion, so Vu = 0.0526 W.
const shaken = (weight) => ({ plan, analysis: { resegment: false }, storey: { weight } });
// kN/m on W1, with next to no earthquake.
const loaded = (dead) => ({ plan, storey: { weight: 1, lineLoads: [{ id: "Q", from: [0, 0], to: [3, 0], dead }] } });

const well = (side) => {
  const walls = [...ring(rectangle(6 + side, 3)), wall("A", [3, 0], [3, 3]), wall("B", [3 + side, 0], [3 + side, 3])];
  return {
    walls,
    plan: { voids: [{ id: "Well", outline: rectangle(side, 3, [3, 0]) }] },
    plans: { top: { walls } },
    storeys: [{}, { plan: "top" }],
    site: windOf(44),
  };
};

const parapet = (own) => ({
  site: { zone: "II" },
  wallTypes: { light: { fillEvery: 4 }, brick: brick(0.23) },
  storey: { parapets: [{ id: "P", from: [0, 0], to: [3, 0], ...own }] },
});

const porch = (jamb) => ({
  walls: [...room, wall("P", [0, -2], [2, -2], { openings: [door(jamb, 2 - 2 * jamb)] })],
  plan: { slabs: [...plan.slabs, { id: "P", outline: rectangle(2, 2, [0, -2]), span: "y" }] },
});

const vents = (second) => ({
  walls: [
    { ...room[0], openings: [0.2, second].map((at) => ({ kind: "vent", at, width: 0.6, sill: 2, height: 0.6 })) },
    ...room.slice(1),
  ],
});

export const limits = {
  // 0.0526 W = 1.2 × 40 × 3 at W = 2737 kN.
  shear: pair(shaken, 2680, 2800),
  // Every pier, and so the average, reaches 40 × 3 at W = 2281 kN.
  "local-shear": pair(shaken, 2240, 2330),
  // 1.5 (7.785 + q) = 600 − 13.75 × 124 / 6 at q = 202.8 kN/m.
  axial: pair(loaded, 200, 205),
  // With no moment, 1.5 (7.785 + q) = (160 + 1200) / 1.5 at q = 596.7 kN/m.
  interaction: pair(loaded, 585, 608),
  // Four cores in 3 m hold 1.505 kNm/m = 1.5 × 0.0006 V² × 9 / 8 at V = 38.6 m/s.
  "out-of-plane": pair((speed) => ({ plan, site: windOf(speed), wallTypes: { full: { fillEvery: 4 } } }), 38, 39),
  // M = 2.531 and Mud = 4.515, so P = 1.984 × 13750 / 182.5 = 149.5 kN/m: q = 91.9, less 2 for overturning.
  "axial-with-face": pair((dead) => ({ ...loaded(dead), site: windOf(50), wallTypes: { full: {} } }), 85, 97),
  // w = 1.5 (1.1616 × 3 + 0.025 × 15.57) = 5.81 kN/m, and w l² / 12 = 2.552 kNm at l = 2.296 m.
  "unheld-wall": pair(well, 2.27, 2.32),
  // An empty panel holds 1.4 kNm/m, which is 37.2 m/s.
  "partition-out-of-plane": pair(
    (speed) => ({
      walls: [{ ...room[0], loadBearing: false, type: "bare" }, ...room.slice(1)],
      plan,
      site: windOf(speed),
      wallTypes: { bare: { fillEvery: 0 } },
    }),
    36.6,
    37.7,
  ),
  // With no slab over it, a partition stands on its bars, if it has any.
  "unchecked-partition": pair(
    (fillEvery) => ({
      walls: [...room, wall("G", [5, 0], [5, 3], { loadBearing: false, type: "screen" })],
      wallTypes: { screen: { fillEvery } },
    }),
    1,
    0,
  ),
  // 1.2 (5 × 0.0417 × 2.595 h² / 2 + 0.75 h) = 1.505 kNm/m at h = 1.175 m.
  parapet: pair((height) => parapet({ height, type: "light" }), 1.15, 1.2),
  "parapet-material": pair((type) => parapet({ type }), "light", "brick"),

  "no-infill": pair((fillEvery) => ({ wallTypes: { full: { fillEvery } } }), 4, 0),
  // Of 14 cavities, every fourth leaves three in a row with no bar, and every fifth leaves four.
  "bar-spacing": pair((barEvery) => ({ walls: ring(rectangle(3.5, 3.5)), wallTypes: { full: { barEvery } } }), 4, 5),
  "two-bars": pair((storeys) => ({ storeys, wallTypes: { full: { barsPerCavity: 1 } } }), 4, 5),
  "storey-height": pair((height) => ({ storey: { height } }), 3.3, 3.31),
  "building-height": pair((storeys) => ({ storeys }), 10, 11),

  "elastic-wall": pair(
    (full) => ({ wallTypes: { full } }),
    {},
    { system: "elastic", thickness: 0.2, elasticModulus: 20_000, unitWeight: 25 },
  ),
  // The wall meets the room, or stops short of it.
  "wall-off-the-floor": pair((x) => ({ walls: [...room, wall("G", [x, 1.5], [6, 1.5])] }), 3, 3.2),
  // A jamb is a pier from 0.5 m.
  "wall-without-pier": pair(porch, 0.5, 0.49),
  // 1.5 × 124 = 186 mm.
  "thick-on-thin": pair(
    (thickness) => ({ wallTypes: { brick: brick(thickness) }, storeys: [{}, { wallType: "brick" }] }),
    0.185,
    0.187,
  ),
  // The first vent ends at 0.8 m, and a cavity is 0.25.
  "vents-adjoin": pair(vents, 1.05, 1.04),
};
