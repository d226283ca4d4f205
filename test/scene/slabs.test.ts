// Expected coordinates are worked by hand from the sketches in each test.
import { describe, expect, test } from "vitest";
import { deleteItems } from "../../renderer/editing/items.ts";
import { planOf } from "../../renderer/editing/places.ts";
import { sidesOf } from "../../renderer/editing/segments.ts";
import { addWalls } from "../../renderer/elements/wall/edit.ts";
import { building, rectangle, ring } from "../support/buildings.ts";
import { add, edited, rooms, slabAreas } from "./rooms.ts";

describe("slabs", () => {
  const withBalcony = () => edited(rooms(), (draft) => add("slab", draft, 0, rectangle(3, 1, [0, 4])));

  test("a balcony leaves the rooms their own, and later rooms still get one", () => {
    expect(slabAreas(withBalcony())).toEqual([12, 20, 3]);
    expect(slabAreas(edited(withBalcony(), (draft) => addWalls(draft, 0, sidesOf(rectangle(2, 4, [8, 0])))))).toEqual([
      12, 20, 3, 8,
    ]);
  });

  test("dividing a room divides its slab, and both parts keep its load", () => {
    const after = edited(withBalcony(), (draft) => {
      planOf(draft, 0).slabs[1].live = 5;
      addWalls(draft, 0, [{ from: [5, 0], to: [5, 4] }]);
    });
    expect(slabAreas(after)).toEqual([12, 8, 3, 12]);
    expect(planOf(after, 0).slabs.map(({ live }) => live)).toEqual([undefined, 5, undefined, 5]);
  });

  test("enclosing a balcony slabs only the rest of the room", () => {
    const after = edited(withBalcony(), (draft) => addWalls(draft, 0, sidesOf(rectangle(3, 3, [0, 4]))));
    expect(slabAreas(after)).toEqual([12, 20, 3, 6]);
  });

  test("a room whose slab was deleted stays open when it is divided", () => {
    const after = edited(rooms(), (draft) => {
      deleteItems(draft, 0, [{ kind: "slab", id: "R2" }]);
      addWalls(draft, 0, [{ from: [5, 0], to: [5, 4] }]);
    });
    expect(slabAreas(after)).toEqual([12]);
  });

  test("a room round an island is not weighed twice", () => {
    const inner = ring(rectangle(2, 2, [2, 2])).map((each) => ({ ...each, id: `I${each.id}` }));
    const after = edited(building({ walls: [...ring(rectangle(6, 6)), ...inner] }), (draft) =>
      add("slab", draft, 0, rectangle(1, 1, [6, 0])),
    );
    expect(slabAreas(after).reduce((a, b) => a + b)).toBeCloseTo(37, 6);
  });

  test("a void cuts the rooms' own slabs without listing them", () => {
    const after = edited(rooms(), (draft) => add("void", draft, 0, rectangle(1, 2, [1, 1])));
    expect([planOf(after, 0).slabs, slabAreas(after)]).toEqual([undefined, [10, 20]]);
  });

  test("deleting the wall between two rooms makes one slab of theirs, unless they differ", () => {
    const withoutM = (draft) => deleteItems(draft, 0, [{ kind: "wall", id: "M" }]);
    expect(slabAreas(edited(withBalcony(), withoutM))).toEqual([32, 3]);
    const store = edited(withBalcony(), (draft) => (planOf(draft, 0).slabs[1].live = 5));
    expect(slabAreas(edited(store, withoutM))).toEqual([12, 20, 3]);
    const courtyard = edited(withBalcony(), (draft) => deleteItems(draft, 0, [{ kind: "slab", id: "R1" }]));
    expect(slabAreas(edited(courtyard, withoutM))).toEqual([20, 3]);
  });
});
