import { describe, expect, test } from "vitest";
import { analyse, readBuilding, writeBuilding } from "../../engine/index.ts";
import { building, door, pierOf, rectangle, ring, rulesOf, wall } from "../support/buildings.ts";

const slab = (id, outline) => ({ id, outline, span: "x" });
const gale = { zone: "II", wind: { speed: 50, k2: 1, forceCoefficient: 1.2 } };
const room = { walls: ring(rectangle(3, 3.5)), plan: { slabs: [slab("S", rectangle(3, 3.5))] } };
const workingOf = (result, id) => result.wholeBuilding.find((working) => working.id === id);

describe("sliding", () => {
  test("whatever weight resists also shakes", () => {
    // With no imposed load the weights cancel: 1.4 × 0.225 / (0.9 × 0.4).
    const result = analyse(building({ ...room, site: { zone: "V", importance: 1.5 }, storey: { loads: { live: 0 } } }));
    expect(workingOf(result, "sliding-x").ratio).toBeCloseTo(0.875, 6);
  });

  test("the footings and their soil hold it down, and suction lifts it", () => {
    const walls = [...ring(rectangle(6, 3)), wall("M", [3, 0], [3, 3])];
    const result = analyse(
      building({
        walls: walls.map((own) => ({ ...own, footing: { width: 0.8, thickness: 0.2 } })),
        wallTypes: { full: { system: "masonry", thickness: 0.2 } },
        site: gale,
        storey: { loads: { dead: 4 } },
      }),
    );
    // D = 21 × 12 + 72. Each T shares 0.4 m, so F = 20.2 × 24.12. The suction is 1.4 × 1.5 × 18.
    const [held, force] = workingOf(result, "sliding-y").steps;
    expect(held.result).toBeCloseTo(0.9 * (324 + 487.224) - 1.5 * 37.8, 2);
    // 1.2 × 1.5 kN/m² on 6.2 × 3 m acts at 3 and 0.75 m, half at each, and the footings are 1.5 m deep.
    expect(force.result).toBeCloseTo(1.4 * 33.48, 2);
    expect(workingOf(result, "overturning-y").steps[2].result).toBeCloseTo(1.5 * 16.74 * (4.5 + 2.25), 2);
  });
});

describe("suction on a flat roof", () => {
  test("it reaches the piers that carry the roof, and only lessens their least load", () => {
    const result = analyse(building({ ...room, site: gale }));
    const [across, along] = ["W2", "W1"].map((id) => pierOf(result, id));
    expect(across.suction).toBeCloseTo(1.4 * 1.5 * 5.25, 6);
    expect(along.suction).toBeUndefined();
    const { axialMin, axialMax, lateralAxial } = across.envelope;
    expect(lateralAxial).toBeCloseTo(across.wind.x.axial, 6);
    expect(axialMin).toBeCloseTo(0.9 * across.dead - 1.5 * (lateralAxial + 11.025), 6);
    expect(axialMax).toBeCloseTo(1.5 * (across.dead + across.live), 6);
    expect(result.footings[1].reactions[0]).toMatchObject({ axial: lateralAxial, suction: across.suction });
  });

  test("a terrace is lifted too, and a floor with another over it is not", () => {
    const result = analyse(
      building({
        walls: [...ring(rectangle(6, 3.5)), wall("M", [3, 0], [3, 3.5])],
        plan: { slabs: [slab("A", rectangle(3, 3.5)), slab("B", rectangle(3, 3.5, [3, 0]))] },
        plans: { upper: { walls: room.walls, ...room.plan } },
        storeys: [{}, { plan: "upper" }],
        site: gale,
      }),
    );
    const suctions = ["W4", "M", "W2"].map((id) => pierOf(result, id).suction / 11.025);
    expect(suctions).toEqual([1, 2, 1].map((share) => expect.closeTo(share, 6)));
  });
});

describe("what the engineer should confirm", () => {
  const warnings = (parts) => rulesOf(analyse(building(parts)), "warning");

  test.each([
    [{ town: "Bhuj" }, ["town-zone"]],
    [{ town: " new DELHI, India", zone: "IV", wind: { speed: 44 } }, ["town-wind"]],
    [{ town: "Chennai", wind: { speed: 50 } }, []],
    [{ town: "Mandideep" }, []],
  ])("the town of %j", (site, rules) => {
    expect(warnings({ site }).filter((rule) => rule.startsWith("town"))).toEqual(rules);
  });

  test("over 2,500 m² of floor is over 200 people", () => {
    const hall = (depth, importance) =>
      warnings({ walls: ring(rectangle(50, depth)), wallTypes: { full: { system: "masonry" } }, site: { importance } });
    expect([hall(50, 1), hall(51, 1), hall(51, 1.2)].map((rules) => rules.includes("occupancy"))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("a length near a limit is warned of, and one drawn to it only noted", () => {
    const severity = (parts) =>
      analyse(building(parts)).findings.find(({ rule }) => rule === "borderline-length")?.severity;
    const long = (length, more) => severity({ walls: ring(rectangle(length, 3)), ...more });
    const jamb = (at) => severity({ walls: ring(rectangle(3, 3)).map((own) => ({ ...own, openings: [door(at)] })) });
    expect([3.47, 3.48, 3.5, 3.52, 7.01].map((length) => long(length))).toEqual([
      undefined,
      "warning",
      "note",
      "warning",
      "warning",
    ]);
    expect([0.49, 0.53].map(jamb)).toEqual(["warning", undefined]);
    expect(long(3.49, { wallTypes: { full: { system: "masonry" } } })).toBeUndefined();
  });
});

describe("a tie beam that cannot be built", () => {
  const tied = (tieBeam, first = {}) =>
    building({ walls: ring(rectangle(3, 3)).map((own, i) => (i ? own : { ...own, ...first })), analysis: { tieBeam } });
  const opening = (height) => ({ openings: [{ ...door(1), height }] });

  test.each([
    [{ depth: 0.91 }, {}, /analysis.tieBeam.depth: a tie beam of 0.91 m/],
    [{ width: 1 }, {}, /analysis.tieBeam.width/],
    [{ depth: 0.61 }, opening(2.4), /wall W1: the door at 1 m leaves 0.6 m over its head/],
    [{}, { tie: { bars: "4x25" } }, /wall W1: .* over 8 %/],
  ])("%j with %j opens and saves, but is not analysed", (tieBeam, first, message) => {
    const model = tied(tieBeam, first);
    expect(readBuilding(writeBuilding(model))).toEqual(model);
    expect(() => analyse(model)).toThrow(message);
  });

  test("one that just fits is analysed, and so is the standard one over any door", () => {
    for (const model of [tied({ depth: 0.9 }), tied({ depth: 0.6 }, opening(2.4)), tied({}, opening(3))])
      expect(analyse(model).piers.length).toBeGreaterThan(3);
  });
});
