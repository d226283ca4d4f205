import { building, rectangle, ring, wall } from "../../support/buildings.ts";

const room = rectangle(3, 3);
const analysis = { loading: "auto", vertical: "auto" };

const withNib = (barEvery) => () =>
  building({
    analysis,
    walls: [...ring(room), wall("N", [1.5, 0], [1.5, 0.75], { type: "nib" })],
    wallTypes: { nib: { fillEvery: 1, barEvery } },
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
};
