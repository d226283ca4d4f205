// Expected lengths and areas are worked by hand from each plan.
import { expect, test } from "vitest";
import { layOutBuilding } from "../../engine/layout/lay-out.ts";
import { gapsIn } from "../../renderer/elements/wall/gaps.ts";
import { planOf } from "../../renderer/editing/places.ts";
import { detachPlan } from "../../renderer/editing/storeys.ts";
import { addWalls } from "../../renderer/elements/wall/edit.ts";
import { adviceOn } from "../../renderer/scene/advice.ts";
import { currentModel } from "../../renderer/scene/model.ts";
import { loadBuilding } from "../../renderer/state/document.ts";
import { building, example, rectangle } from "../support/buildings.ts";
import { add, edited, rooms, slabAreas } from "./rooms.ts";

function adviceFor(drawn, storey = 0) {
  loadBuilding(drawn);
  return adviceOn(currentModel(), storey, []);
}

/** Each chain is "x,y x,y …". */
const withChains = (before, chains, storey = 0) =>
  edited(before, (draft) => {
    for (const chain of chains) {
      const points = chain.split(" ").map((point) => point.split(",").map(Number));
      addWalls(
        draft,
        storey,
        points.slice(1).map((to, i) => ({ from: points[i], to })),
      );
    }
  });

test.each([
  ["one wall stops short", ["8,0 11,0 11,4 8.5,4"], "stops 0.50 m"],
  ["a doorway is left as a gap", ["8,0 11,0 11,1", "8,4 11,4 11,2"], "stops 1.00 m"],
  ["two walls stop short of their corner", ["8,0 10.75,0", "8,4 11,4 11,0.5"], "stop 0.75 m"],
])("a room is not left without its slab in silence when %s", (_, chains, words) => {
  const listing = edited(rooms(), (draft) => add("slab", draft, 0, rectangle(3, 1, [0, 4])));
  for (const before of [rooms(), listing]) {
    const open = withChains(before, chains);
    const advice = adviceFor(open);
    expect(advice.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
    const closed = edited(open, advice[0].mend.change);
    expect(slabAreas(closed)).toEqual([...slabAreas(before), 12]);
    expect(adviceFor(closed)).toEqual([]);
  }
});

test.each([
  ["a stub in a room", ["5,0 5,3"]],
  ["a porch with an open side", ["8,0 11,0", "8,4 11,4"]],
  ["a free wall near the house", ["9,2 12,2"]],
])("%s is no gap", (_, chains) => {
  expect(adviceFor(withChains(rooms(), chains))).toEqual([]);
});

test.each(["house", "manual-house", "mixed", "setback", "apartments"])("%s has no gap", (name) => {
  expect(layOutBuilding(example(name)).storeys.flatMap(({ plan }) => gapsIn(plan))).toEqual([]);
});

test("walls that enclose nothing are said to have no slab", () => {
  const [{ message }] = adviceFor(withChains(building({ walls: [] }), ["0,0 4,0 4,4 0,4"]));
  expect(message).toContain("no slab");
});

test("a wall on nothing can be made a partition, with no word of the file's keys", () => {
  const upper = edited(rooms({ storeys: 2 }), (draft) => detachPlan(draft, 1));
  const before = withChains(upper, ["5,0 5,4"], 1);
  const [{ message, mend }] = adviceFor(before, 1);
  expect(message).toMatch(/stands on nothing for 4 m.*make it a partition$/);
  const after = edited(before, mend.change);
  expect([planOf(after, 1).walls.at(-1).loadBearing, adviceFor(after, 1)]).toEqual([false, []]);
});

test("a load in mid-air is named, and one on a wall, a slab or a balcony's edge is not", () => {
  const pointLoads = [
    [1, 1],
    [3, 2],
    [12, 2],
  ].map((at, i) => ({ id: `Q${i}`, at, dead: 10 }));
  const parapets = [{ id: "Edge", from: [0, 5], to: [3, 5] }];
  const drawn = edited(rooms({ storey: { pointLoads, parapets } }), (draft) =>
    add("slab", draft, 0, rectangle(3, 1, [0, 4])),
  );
  expect(adviceFor(drawn).map(({ at }) => at)).toEqual([[[12, 2]]]);
});
