// Spans are read off the plans by hand: centre to centre, less one 124 mm wall.
import { expect, test } from "vitest";
import { wall } from "../support/buildings.ts";
import { analysed, roomWalls } from "./support.ts";

/** A 4 × 7 m room, and a leg of the given width that runs 2.5 m further along X, beside a second room. */
const lShaped = (leg) => [...roomWalls(6.5, 7), wall("E", [4, leg], [4, 7]), wall("F", [4, leg], [6.5, leg])];
const turned = (walls, angle) =>
  walls.map(({ from, to, ...rest }) => {
    const turn = ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
    return { ...rest, from: turn(from), to: turn(to) };
  });
const largestSlab = ({ slabs }) => slabs.toSorted((a, b) => b.area - a.area)[0];

test.each([0, 0.3, Math.PI])("a room with a passage off it spans the room, turned by %f rad", (angle) => {
  const result = analysed({ walls: turned(lShaped(1.2), angle) });
  const slab = largestSlab(result);
  expect([result.verdict, slab.status, slab.rule]).toEqual(["fail", "unchecked", "slab-passage"]);
  expect(slab.simple.span).toBeCloseTo(4, 3);
});

test("a corridor that turns a corner is not taken to span its 9 m length", () => {
  const inner = [wall("E", [1.3, 0], [1.3, 7.7]), wall("G", [5, 0], [5, 7.7]), wall("F", [1.3, 7.7], [9, 7.7])];
  const result = analysed({ walls: [...roomWalls(9, 9), ...inner] });
  const corridor = result.slabs.find(({ rule }) => rule === "slab-passage");
  expect([result.verdict, corridor.status]).toEqual(["fail", "unchecked"]);
});

test("a leg over 2 m clear is no passage", () => {
  expect(largestSlab(analysed({ walls: lShaped(2.124) })).status).toBe("unchecked");
  const { status, reason } = largestSlab(analysed({ walls: lShaped(2.15) }));
  expect([status, reason]).toEqual(["fail", expect.stringContaining("its clear span is 6.38 m")]);
});

test("a passage does not excuse a room that is itself too wide", () => {
  const walls = [...roomWalls(9, 7), wall("E", [6.5, 1.2], [6.5, 7]), wall("F", [6.5, 1.2], [9, 1.2])];
  expect(largestSlab(analysed({ walls }))).toMatchObject({ status: "fail", rule: "slab-span" });
});
