// Buildings whose numbers would look better than they are.
import { expect, test } from "vitest";
import { analyse } from "../../engine/index.ts";
import { building, door, example, rectangle, ring, rulesOf, wall } from "../support/buildings.ts";
import { mapped } from "../support/random.ts";

const room = ring(rectangle(4, 4));
const vents = (...places) => [
  { ...room[0], openings: places.map((at) => ({ kind: "vent", at, width: 0.6, sill: 2, height: 0.6 })) },
  ...room.slice(1),
];
const porch = (jamb) => ({
  walls: [...room, wall("P", [0, -2], [2, -2], { openings: [door(jamb, 2 - 2 * jamb)] })],
  plan: {
    slabs: [
      { id: "S", outline: rectangle(4, 4) },
      { id: "P", outline: rectangle(2, 2, [0, -2]), span: "y" },
    ],
  },
});

test.each([
  ["wall-off-the-floor", "fail", { walls: [...room, wall("G", [7, 2], [10, 2])] }, { walls: room }],
  ["wall-without-pier", "fail", porch(0.45), porch(0.5)],
  ["vents-adjoin", "fail", { walls: vents(0.2, 0.9) }, { walls: vents(0.2, 1.1) }],
  ["light-weight", "warning", { storey: { weight: 30 } }, { storey: { weight: 80 } }],
  [
    "stiff-tie-beams",
    "warning",
    ...[2, 0.5].map((stiffnessFactor) => ({ analysis: { method: "shell", tieBeam: { stiffnessFactor } } })),
  ],
])("%s is a %s", (rule, severity, unsound, sound) => {
  expect(rulesOf(analyse(building(unsound)), severity)).toContain(rule);
  expect(rulesOf(analyse(building(sound)))).not.toContain(rule);
});

test.each(["manual-house", "house", "mixed", "setback", "apartments"])("%s has a sound load path", (name) => {
  const unsound = ["wall-off-the-floor", "wall-without-pier", "vents-adjoin", "unheld-wall"];
  expect(rulesOf(analyse(example(name, { method: "storey" }))).filter((rule) => unsound.includes(rule))).toEqual([]);
});

const turned = (given, degrees) => {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return analyse(mapped(given, ([x, y]) => [c * x - s * y, s * x + c * y]));
};
const worstOverturning = ({ wholeBuilding }) =>
  Math.max(...wholeBuilding.filter(({ id }) => id.startsWith("overturning")).map(({ ratio }) => ratio));
const narrow = [...ring(rectangle(18, 3.5)), wall("M", [9, 0], [9, 3.5])];

test.each([10, 20, 45])("a narrow building turned %i° tips as readily, and is as regular", (degrees) => {
  const given = building({ walls: narrow, storeys: 3 });
  const result = turned(given, degrees);
  expect(worstOverturning(result)).toBeCloseTo(worstOverturning(turned(given, 0)), 4);
  expect(result.irregularities.find(({ rule }) => rule === "re-entrant-corner").value).toBe(0);
});

test.each([10, 20, 45])("a narrow building turned %i° takes the same wind on its long face", (degrees) => {
  const given = building({
    walls: narrow,
    storeys: 5,
    site: { zone: "II", wind: { speed: 55 } },
    analysis: { resegment: false },
  });
  const [square, skew] = [0, degrees].map((angle) => turned(given, angle));
  const crossShear = ({ piers }) => piers.find(({ id }) => id === "M").envelope.shear;
  expect(crossShear(skew)).toBeCloseTo(crossShear(square), 3);
  expect(worstOverturning(skew)).toBeCloseTo(worstOverturning(square), 4);
});

test("sliding counts the wind on the whole height, and the suction on any roof", () => {
  const site = { zone: "II", wind: { speed: 50, forceCoefficient: 1 } };
  const slidingOf = (storey) => analyse(building({ site, storey })).wholeBuilding.find(({ id }) => id === "sliding-x");
  // The footings, 0.5 m wide, weigh 12 × 15.66 kN with their soil.
  expect(slidingOf({}).ratio).toBeCloseTo(
    (1.4 * 1.5 * 3 * 3.124) / (0.4 * (0.9 * (9 * 3.4 + 36 * 2.595 + 187.92) - 1.5 * 18.9)),
    6,
  );
  expect(slidingOf({ pitchedRoof: {} }).steps[0].values).toContain(`− 1.5 × ${(1.4 * 1.5 * 9).toFixed(1)}`);
});
