// A small plan to edit, and ways to read it back.
import { produce } from "immer";
import { layOutBuilding } from "../../engine/layout/lay-out.ts";
import { setPoints } from "../../renderer/editing/lists.ts";
import { planOf, wallOf } from "../../renderer/editing/places.ts";
import { kindOf } from "../../renderer/elements/catalogue.ts";
import { building, door, wall } from "../support/buildings.ts";

export const edited = (before, change) => produce(before, (draft) => void change(draft));
export const ends = (after, id) => [wallOf(after, 0, id).from, wallOf(after, 0, id).to];
export const places = (after, id) => wallOf(after, 0, id).openings.map(({ at }) => at);
export const slabAreas = (after) => layOutBuilding(after).storeys[0].plan.slabs.map(({ area }) => +area.toFixed(4));
export const everyWall = (from) => planOf(from, 0).walls.map(({ id }) => ({ kind: "wall", id }));

// Two rooms, 4 m deep: S and N run from x = 0 to 8; W, M and E stand at x = 0, 3 and 8.
export const rooms = (more = {}) =>
  building({
    walls: [
      wall("S", [0, 0], [8, 0], { openings: [door(1), door(5)] }),
      wall("N", [0, 4], [8, 4]),
      wall("W", [0, 0], [0, 4], { openings: [door(2)] }),
      wall("M", [3, 0], [3, 4]),
      wall("E", [8, 0], [8, 4]),
    ],
    wallTypes: { heavy: { leaves: 2 } },
    ...more,
  });
export const detailed = () =>
  rooms({ storeys: 2, storey: { details: [{ wall: "S", from: 3, to: 5, type: "heavy" }] } });
export const heavyPiers = (after, storey = 0) =>
  layOutBuilding(after)
    .storeys[storey].piers.filter(({ type }) => type === "heavy")
    .map(({ from, to }) => [from, to]);

/** Adds an element at these points, as its tool would. Returns its id. */
export function add(kind, draft, storey, points) {
  const { create, elements } = kindOf({ kind });
  const { id } = create(draft, storey, { middle: [0, 0], beside: [0, 0] });
  setPoints(elements(draft, storey).find(({ item }) => item.id === id).item, points);
  return id;
}
