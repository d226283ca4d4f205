import { wallTypeSchema } from "../../engine/model/wall-types/wall-type.ts";
import { expect } from "vitest";
import { analyse } from "../../engine/index.ts";
import { building, rectangle, ring } from "../support/buildings.ts";

export const within = (actual, expected, tolerance) =>
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);

export const allWithin = (actual, expected, tolerance) => {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) => within(value, expected[i], tolerance));
};

/** A box of one wall type, 6 × 4 m unless told otherwise. */
export const boxOf = (type, { wallTypes, ...more } = {}) =>
  building({ walls: ring(rectangle(6, 4)), ...more, wallTypes: { full: type, ...wallTypes } });

export const analysedBox = (type, more) => analyse(boxOf(type, more));

/** An inner pier with no load on its face. */
export const setting = (more = {}) => ({
  height: 3,
  outer: false,
  heldEdges: 0,
  tieSection: 18_800,
  wind: 0,
  inertia: 0,
  windWidth: 1,
  inertiaWidth: 1,
  dead: 0,
  live: 0,
  ...more,
});

/** One combination. */
export const demands = (V, P, M) => ({ combinations: ["E"], V: [V], P: [P], M: [M] });

export const masonry = (keys) => wallTypeSchema.parse({ system: "masonry", ...keys });

/** The guidelines' Examples 1, 2 and 6 leave slenderness out, as a pier this low does. */
export const stocky = setting({ height: 1 });
