// A filled panel weighs 2.595 kN/m², so the 0.9 m over a window is 3.503 kN/m, factored.
import { roomWalls, window } from "../../members/support.ts";
import { building, door, wall } from "../../support/buildings.ts";
import { brick, cornerWindows, piersOnWindows, pointLoads, roomWith } from "../../support/openings.ts";

const pair = (make, inside, outside) => [() => make(inside), () => make(outside)];

const wing = (nib) =>
  building({ walls: [...roomWalls(3.5, 4.5), wall("F", [3.5, 0], [6.5, 0], { openings: [door(1.5 - nib, 1.5)] })] });

const loadedAtMiddle = (lintel) => (load) =>
  roomWith({ W1: [window(1, 1.5, { lintel })] }, { storey: pointLoads([load, 1.75, 0]) });

export const limits = {
  // A seat is 100 mm.
  "lintel-seat": pair(wing, 0.1, 0.095),
  // The shallowest is 150 mm, so the head may be at 2.85 m.
  "lintel-room": pair((head) => roomWith({ W1: [window(1, 1.5, { height: head - 0.9 })] }), 2.85, 2.855),
  // 1.5 P / 2 + 3.503 × (0.875 − 0.375) = 25 at P = 31.0.
  "lintel-shear": pair(loadedAtMiddle({ depth: 0.5 }), 30.8, 31.2),
  // xu = 48.3, so MuR = 40.83 × (0.264 − 0.0203) = 9.95 = 1.5 P × 1.75 / 4 + 1.341 at P = 13.12.
  "lintel-flexure": pair(loadedAtMiddle({ depth: 0.3, bars: "1x12" }), 13, 13.25),
  // 78.5 mm² = 0.85 × 94 d / 415 at d = 408, a depth of 443.
  "lintel-steel": pair((depth) => roomWith({ W1: [window(1, 1.5, { lintel: { depth, bars: "1x10" } })] }), 0.44, 0.445),
  // Fully stressed at pt = 0.594, kt = 1.165: 23.3 × 115 mm is a span of 2.679 m, an opening of 2.429.
  "lintel-deflection": pair(
    (width) => roomWith({ W2: [window(1, width, { lintel: { depth: 0.15, bars: "2x10" } })] }, brick),
    2.42,
    2.44,
  ),
  // Each pier has 0.0548 W of shear, so Mu = 0.123 W: ± 0.329 W kN/m at its ends. Its 0.0203 W of axial force lifts too.
  // Against 7.7 kN/m of 0.9 D, that hogs the 1.75 m span by the panel's 1.25 kNm at W = 145.
  "lintel-uplift": pair(piersOnWindows, 140, 150),
  // 1.5 × (P + 3.89 own + 3.50 over the windows + 9.45 of floor) = 0.5 × 315.8 at P = 88.4.
  stub: pair((load) => roomWith(cornerWindows, { storey: pointLoads([load, 0, 0]) }), 87.5, 89.5),
  // 1.5 × (7.785 + P / (3 tan 30°)) = 315.8 at P = 351.2.
  "concentrated-load": pair((load) => roomWith({}, { storey: pointLoads([load, 1.75, 0]) }), 348, 354),
};
