import { building, door, rectangle, ring } from "../../support/buildings.ts";

const boxOf = (system) => (type, more) => building({ wallTypes: { full: { system, ...type } }, ...more });
const [masonry, precast] = ["masonry", "precast"].map(boxOf);
const pair = (make, inside, outside) => [() => make(inside), () => make(outside)];

const withColumn = ring(rectangle(6, 3)).map((wall, i) =>
  i === 0 ? { ...wall, openings: [door(1.6), door(3.4)] } : wall,
);
const twoWay = { slabs: [{ id: "S", outline: rectangle(3, 3), span: "two-way" }] };

export const limits = {
  // 100 mm² at each end: two of 8 mm give 100.5, and one of 10 gives 79.
  "least-steel": pair((endBars) => masonry({ endBars }), "2x8", "1x10"),
  // Table 9 ends at 27 thicknesses: 5.4 m.
  slenderness: pair((height) => masonry({ thickness: 0.2 }, { storey: { height } }), 5.39, 5.41),
  // Type A is for zones II and III.
  "masonry-zone": pair((zone) => masonry({ type: "A" }, { site: { zone } }), "III", "IV"),
  // 190 mm.
  "masonry-thickness": pair((thickness) => masonry({ thickness }), 0.19, 0.188),
  // Reinforced masonry needs H1 or H2.
  mortar: pair((mortar) => masonry({ mortar }), "H2", "M1"),
  // 0.8 m between the doors is four thicknesses, and a reinforced column may be 20 high: 4 m.
  "column-slenderness": pair(
    (height) => masonry({ thickness: 0.2 }, { walls: withColumn, storey: { height } }),
    4,
    4.02,
  ),

  // At a wall's top Mu = 1.5 × 0.526 × 0.0417 (9 d + 67.5) × 1.5, and the joint opens at 0.9 × 2.25 d × 3 / 6: d = 5.86.
  "plain-joint": pair(
    (dead) =>
      precast(
        { horizontalJoint: "plain" },
        { site: { zone: "II" }, plan: twoWay, storey: { loads: { dead, live: 0 } } },
      ),
    6,
    5.7,
  ),
  // The panel's edge is 150 × 3000.
  "joint-area": pair((jointArea) => precast({ jointArea }), 450_000, 451_000),
  // 100 mm.
  "panel-thickness": pair((thickness) => precast({ thickness }), 0.1, 0.098),
  // 250 mm².
  "joint-steel": pair((jointSteel) => precast({ jointSteel }), 250, 248),
  // 200 mm², and the tie beam's 400.
  "seismic-joints": pair((jointSteel) => precast({ jointSteel }, { site: { zone: "IV" } }), 600, 598),
};
