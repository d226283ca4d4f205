// Small buildings for lintels, stubs and concentrated loads. The room is 3.5 × 4.5 m, and its ribs bear on W2 and W4.
import { roomWalls, window } from "../members/support.ts";
import { building, rectangle, wall } from "./buildings.ts";

export const roomWith = (openings, parts = {}) =>
  building({
    walls: roomWalls(
      3.5,
      4.5,
      Object.fromEntries(Object.entries(openings).map(([id, own]) => [id, { openings: own }])),
    ),
    ...parts,
  });

/** Imposed loads on the roof, each as [kN, x, y]. */
export const pointLoads = (...loads) => ({
  pointLoads: loads.map(([live, x, y], i) => ({ id: `P${i + 1}`, at: [x, y], dead: 0, live })),
});

export const brick = {
  wallTypes: { full: { system: "masonry", type: "unreinforced", thickness: 0.23, fm: 10, unitWeight: 20 } },
};

/** Two 1.5 m windows that leave legs of 0.25 m at the corner (0, 0). */
export const cornerWindows = { W1: [window(0.25, 1.5)], W4: [window(2.75, 1.5)] };

/** The upper storey's only walls along X are 1.5 m piers, each on a window with 300 mm over it. Each floor weighs `weight`. */
export function piersOnWindows(weight) {
  const openings = [window(1, 1.5, { sill: 1.5 })];
  const slabs = [{ id: "S", outline: rectangle(3.5, 4.5), span: "x" }];
  const walls = [
    wall("A", [1, 0], [2.5, 0]),
    wall("B", [1, 4.5], [2.5, 4.5]),
    ...roomWalls(3.5, 4.5).filter(({ id }) => id === "W2" || id === "W4"),
  ];
  return roomWith(
    { W1: openings, W3: openings },
    { plans: { upper: { walls, slabs } }, storeys: [{}, { plan: "upper" }], storey: { weight } },
  );
}
