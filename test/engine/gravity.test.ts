// Weights and the takedown, against hand calculation.
import { describe, expect, test } from "vitest";
import { analyse } from "../../engine/index.ts";
import { building, door, pierOf, rectangle, ring, rulesOf, wall } from "../support/buildings.ts";

/** kN/m², all cavities filled. */
const full = 0.433 + 0.08648 * 25;
const room = ring(rectangle(3, 2));
const withSlab = (slab, more = {}) =>
  analyse(building({ walls: room, plan: { slabs: [{ id: "S", outline: rectangle(3, 2), ...slab }] }, ...more }));
const floorLoads = (result, part = "floorLive") => result.piers.map(({ gravity }) => Number(gravity[part].toFixed(6)));

test("a room spans its shorter side, half to each long wall", () => {
  expect(floorLoads(analyse(building({ walls: room })))).toEqual([6, 0, 6, 0]);
  expect(floorLoads(withSlab({ span: "x" }))).toEqual([0, 6, 0, 6]);
});

test("only a slab that is not GFRG spans two ways, in trapezoids and triangles", () => {
  expect(floorLoads(withSlab({ span: "two-way", live: 1 }, { storey: { floor: "other" } }))).toEqual([2, 1, 2, 1]);
  expect(floorLoads(withSlab({ span: "two-way", live: 1 }))).toEqual([3, 0, 3, 0]);
});

test("a void takes its load away from the wall that would have carried it", () => {
  const result = analyse(
    building({ walls: room, plan: { voids: [{ id: "V", outline: rectangle(1, 0.5, [1, 0.25]) }] } }),
  );
  expect(floorLoads(result)).toEqual([5, 0, 6, 0]);
});

describe("a cantilever levers", () => {
  const floor = { id: "S", outline: rectangle(3, 2), live: 0 };
  const balcony = { id: "B", outline: rectangle(3, 1, [0, -1]), live: 3 };
  const withBalcony = (slabs, more = {}) => analyse(building({ walls: room, plan: { slabs }, ...more }));

  test("9 kN at 0.5 m beyond a span of 2 gives 9 × 1.25 and −9 × 0.25", () => {
    expect(floorLoads(withBalcony([floor, balcony]))).toEqual([11.25, 0, -2.25, 0]);
    expect(floorLoads(withBalcony([floor, balcony]), "floorDead")).toEqual([10.2 + 12.75, 0, 7.65, 0]);
  });

  test("so does one drawn as part of its room: 18 kN at 1.5 m from the far wall", () => {
    expect(floorLoads(withBalcony([{ id: "S", outline: rectangle(3, 3, [0, -1]), span: "y" }]))).toEqual([
      13.5, 0, 4.5, 0,
    ]);
  });

  test("a triangle levers at its centroid, a third of the way out", () => {
    const outline = [
      [0, 0],
      [0, -1.2],
      [3, 0],
    ];
    const [near, , far] = floorLoads(withBalcony([floor, { ...balcony, outline, span: "y" }]));
    expect(near).toBeCloseTo(5.4 * 1.2, 5);
    expect(far).toBeCloseTo(-5.4 * 0.2, 5);
  });

  test("a load at its tip gives 10 × 1.5 and −10 × 0.5", () => {
    const storey = { pointLoads: [{ id: "T", at: [1, -1], live: 10 }] };
    expect(floorLoads(withBalcony([floor, { ...balcony, live: 0 }], { storey }))).toEqual([15, 0, -5, 0]);
  });

  test("it puts nothing on a wall across a gap, however near", () => {
    const walls = [...room, wall("Across", [0, -1.4], [3, -1.4])];
    expect(floorLoads(withBalcony([floor, balcony], { walls }))).toEqual([11.25, 0, -2.25, 0, 0]);
  });

  test("with no floor behind it, its one wall takes all of it", () => {
    expect(floorLoads(withBalcony([balcony]))).toEqual([9, 0, 0, 0]);
  });

  test("imposed load that lifts a wall lessens neither its greatest compression nor its footing's load", () => {
    const result = withBalcony([{ ...floor, live: 5 }, balcony], { storeys: 2, site: { zone: "II", soil: "I" } });
    const [pier, dead] = [pierOf(result, "W3"), 2 * (9 * full + 7.65)];
    expect(pier.live).toBeCloseTo(2 * (15 - 2.25), 6);
    expect(pier.uplift).toBeCloseTo(2 * 2.25, 6);
    expect(pier.envelope.axialMax).toBeCloseTo(1.5 * (dead + 2 * 15), 6);
    expect(result.footings.find(({ id }) => id === "W3").load).toBeCloseTo((dead + 2 * 15) / 3, 5);
  });
});

test("the jambs share what is over a door", () => {
  const result = analyse(building({ walls: [{ ...room[0], openings: [door(0.8)] }, ...room.slice(1)] }));
  const jamb = pierOf(result, "W1.1");
  expect(jamb.dead).toBeCloseTo(full * (0.8 * 3 + 0.5 * 0.9) + 3.4 * 1.3, 6);
  expect(jamb.live).toBeCloseTo(2 * 1.3, 6);
});

test("a point load follows the ribs, and divides by the lever rule", () => {
  const loaded = (at) => withSlab({ span: "y", live: 0 }, { storey: { pointLoads: [{ id: "T", at, live: 10 }] } });
  expect(floorLoads(loaded([0.2, 0.7]))).toEqual([6.5, 0, 3.5, 0]);
  expect(floorLoads(loaded([0.2, 1]))).toEqual([5, 0, 5, 0]);
  expect(floorLoads(loaded([0, 0.7]))).toEqual([0, 0, 0, 10]);
  expect(rulesOf(loaded([1, -2]))).toContain("load-on-nothing");
});

test("a partition loads the slab beneath it, and half of it shakes with each floor", () => {
  const partition = wall("P", [1, 0.5], [2, 0.5], { loadBearing: false });
  const [plain, divided] = [[], [partition]].map((extra) =>
    analyse(building({ walls: [...room, ...extra], storeys: 2 })),
  );
  expect(pierOf(divided, "W1").dead - pierOf(plain, "W1").dead).toBeCloseTo(0.75 * 3 * full, 6);
  expect(pierOf(divided, "W1", "2").dead).toBeCloseTo(pierOf(plain, "W1", "2").dead, 6);
  expect(divided.storeys[1].weight - plain.storeys[1].weight).toBeCloseTo(1.5 * full, 6);
});

test("a floor with partitions counts at least 0.5 kN/m² for them in the seismic weight, and no more in gravity", () => {
  const walls = ring(rectangle(4, 5));
  const [plain, divided] = [[], [wall("P", [1, 1], [2, 1], { loadBearing: false })]].map((extra) =>
    analyse(building({ walls, plans: { upper: { walls: [...walls, ...extra] } }, storeys: [{}, { plan: "upper" }] })),
  );
  expect(divided.seismic.weight - plain.seismic.weight).toBeCloseTo(0.5 * 20, 6);
  expect(divided.storeys.map(({ weightParts }) => weightParts.partitions)).toEqual([
    expect.closeTo(10 - 3 * full, 6),
    0,
  ]);
  const total = ({ piers }) => piers.reduce((sum, { storey, dead }) => sum + (storey === "1" ? dead : 0), 0);
  expect(total(divided) - total(plain)).toBeCloseTo(3 * full, 6);
});

test("a parapet weighs on its wall and shakes with its floor", () => {
  const [plain, walled] = [[], [{ id: "R", from: [0, 0], to: [3, 0] }]].map((parapets) =>
    analyse(building({ walls: room, storey: { parapets } })),
  );
  expect(pierOf(walled, "W1").dead - pierOf(plain, "W1").dead).toBeCloseTo(3 * full, 6);
  expect(walled.seismic.weight - plain.seismic.weight).toBeCloseTo(3 * full, 6);
});

test.each([
  [3, 0.25],
  [3.1, 0.5],
])("an imposed load of %f kN/m² counts %f on a floor, and nothing on the roof", (live, fraction) => {
  const { storeys } = analyse(building({ walls: room, storeys: 2, storey: { loads: { live } } }));
  expect(storeys[0].weight).toBeCloseTo(6 * (3.4 + fraction * live) + 30 * full, 6);
  expect(storeys[1].weight).toBeCloseTo(6 * 3.4 + 15 * full, 6);
});

test("a given weight changes the earthquake and not gravity", () => {
  const [plain, given] = [undefined, 500].map((weight) => analyse(building({ storey: { weight } })));
  expect(given.seismic.x.baseShear).toBeCloseTo(((0.16 / 2) * 2.5 * 500) / 3, 9);
  expect(given.piers[0].dead).toBe(plain.piers[0].dead);
});
