import { building, rectangle, ring, wall } from "../../support/buildings.ts";

const room = rectangle(3, 3);
const analysis = { loading: "auto", vertical: "auto" };

const withNib = (barEvery) => () =>
  building({
    analysis,
    walls: [...ring(room), wall("N", [1.5, 0], [1.5, 0.75], { type: "nib" })],
    wallTypes: { nib: { fillEvery: 1, barEvery } },
  });

const unloadedRoof = (dead) => () =>
  building({
    analysis,
    plan: { slabs: [{ id: "S", outline: room, dead, live: 0, ribs: { spacing: 0.75, screed: 0.06, bars: "2x8" } }] },
  });

const shallowLintel = (width) => () => {
  const opening = { kind: "door", at: 0.6, width, height: 2.85, lintel: { depth: 0.15, bars: "1x10" } };
  const partition = wall("P", [1.5, 0], [1.5, 5.4], { loadBearing: false, openings: [opening] });
  return building({ analysis, walls: [...ring(rectangle(3, 5.4)), partition] });
};

export const limits = {
  // d = 115 holds 2.86 kNm, and wu = 0.584 kN/m. At L = 4.4 m, fs = 119 and kt = 1.92, so L / d = 38.3 meets 20 kt.
  "lintel-deflection": [shallowLintel(4.1), shallowLintel(4.22)],
  // Three cavities are too few to break the limit on cavities in a row without bars.
  "no-bars": [withNib(4), withNib(0)],
  // 2 × 8 at d = 144 holds 5.14 kNm, and Mu = 1.5 × 0.75 w × 3² / 8, so w = 4.06: 3.31 of dead load with a roof's 0.75.
  "reference-run": [unloadedRoof(3.2), unloadedRoof(3.4)],
};
