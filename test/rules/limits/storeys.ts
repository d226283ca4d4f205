// Boxes of four 3 m piers by the storey method, in zone III, where V = W / 15. With accidental torsion a pier takes
// V (1 / 2 + 0.05 × 3.124 / 6) = 0.526 V. A limp pier is a cantilever of k = E t / (4 + 2.88) = 12400 / 6.88 = 1802 kN/m.
import { building, door, rectangle, ring } from "../../support/buildings.ts";

const middle = [1.5, 1.5];
const wallTypes = { limp: { system: "elastic", thickness: 0.124, elasticModulus: 100, unitWeight: 20 } };
const old = { code: "IS1893:2002" };
const loads = { dead: 4.5 };

const limp = (weight, site = {}) =>
  building({
    site: { ...old, ...site },
    analysis: { stiffness: "cantilever" },
    wallTypes,
    storey: { wallType: "limp", weight, massCentre: middle, loads },
  });

const sheared = (weight) => building({ site: old, storey: { weight, massCentre: middle } });

const twisted = (e) => building({ storeys: 3, storey: { massCentre: [1.5 + e, 1.5] } });

const weakened = (width) =>
  building({
    plans: {
      open: { walls: ring(rectangle(3, 3)).map((own, i) => (i ? own : { ...own, openings: [door(0.9, width)] })) },
    },
    storeys: [{ plan: "open" }, {}],
  });

const soft = (weight) =>
  building({
    analysis: { stiffness: "cantilever" },
    wallTypes,
    storey: { weight: weight / 2, massCentre: middle },
    storeys: [{ wallType: "limp" }, {}],
  });

export const limits = {
  // 0.526 V / 1802 = 0.004 × 3 m at W = 617 kN.
  drift: [() => limp(610), () => limp(624)],
  // 1.5 × 2 × 0.526 V = 2 × 3 m × 40 kN/m at W = 2281 kN.
  "average-shear": [() => sheared(2260), () => sheared(2300)],
  // With I = 0.5 the drift is half its limit, and with I = 1 it reaches it at W = 617 kN.
  "reference-run": [() => limp(610, { importance: 0.5 }), () => limp(624, { importance: 0.5 })],
  // The edge moves 1 + (1.5 e + 0.05 × 3.124) / 3 times the mean, which is 1.4 at e = 0.696 m.
  "irregularity-torsional": [() => twisted(0.68), () => twisted(0.71)],
  // (6 m − the door) / 6 m = 0.8 for a door of 1.2 m.
  "irregularity-weak-storey": [() => weakened(1.18), () => weakened(1.22)],
  // 0.526 V / 1802 = 0.002 × 3 m at W = 308 kN.
  "irregularity-soft-storey": [() => soft(304), () => soft(312)],
};
