// What holds a wall, axial load with face load, vents and partitions, against hand calculations.
import { describe, expect, test } from "vitest";
import { remediesFor } from "../../engine/design/remedies.ts";
import { analyse, designBuilding, explainPier, quantitiesOf } from "../../engine/index.ts";
import { axialWithFaceRatio } from "../../engine/members/faces/axial.ts";
import { building, door, pierOf, rectangle, ring, wall } from "../support/buildings.ts";
import { mapped } from "../support/random.ts";
import { analysed, fullWall, named, roomWalls } from "./support.ts";

const windOf = (speed) => ({ zone: "II", wind: { speed, k2: 1 } });
const pressure = (speed) => 0.0006 * speed ** 2;
/** One 10 mm bar in every cavity: four cores a metre, each 28.357 kN × 39.81 mm. */
const [wallTypes, mud] = [{ full: {} }, 4 * 1.1288];
const openOf = ({ open }, rule) => open.filter((check) => check.rule === rule);
const turned = (given, angle) =>
  mapped(given, ([x, y]) => [x * Math.cos(angle) + y * Math.sin(angle), x * Math.sin(angle) - y * Math.cos(angle)]);

describe("what holds a wall", () => {
  /** Two bays. The one beside W4 has no slab on the ground storey. */
  const bays = (depth, more = {}) => {
    const walls = [...roomWalls(6, depth), wall("M", [3, 0], [3, depth])];
    const plan = { voids: [{ id: "V", outline: rectangle(3, depth) }] };
    return { walls, plan, plans: { top: { walls } }, wallTypes, site: windOf(44), ...more };
  };
  const hall = (depth, more) => bays(depth, { storeys: [{}, { plan: "top" }], ...more });

  test("beside a hall it spans two storeys, in both of them, and fails", () => {
    const result = analysed(hall(6));
    for (const storey of ["1", "2"]) {
      expect(pierOf(result, "W4.1", storey).ratios.outOfPlane).toBeCloseTo((1.5 * pressure(44) * 36) / 8 / mud, 3);
      expect(openOf(result, "unheld-wall")).toContainEqual(expect.objectContaining({ storey, id: "W4.1" }));
    }
    expect(remediesFor(building(hall(6)), result, pierOf(result, "W4.1"))).toEqual([]);
    expect(pierOf(result, "W2.1").ratios.outOfPlane).toBeCloseTo((1.5 * pressure(44) * 9) / 8 / mud, 3);
  });

  test("mirrored and turned, it spans the same", () => {
    const spans = (given) => analyse(given).piers.map(({ id, span }) => [id, span?.kind, span?.tie.ratio.toFixed(3)]);
    expect(spans(turned(building(hall(6)), 0.6))).toEqual(spans(building(hall(6))));
  });

  test("round a yard it is a cantilever, which may carry no wall", () => {
    const result = analysed(bays(7));
    expect(pierOf(result, "W4.1").ratios.outOfPlane).toBeCloseTo((1.5 * pressure(44) * 9) / 2 / mud, 3);
    expect(openOf(result, "unheld-wall")).toEqual([]);
    const parapets = [{ id: "P", from: [0, 0], to: [0, 7] }];
    for (const more of [{ storeys: 2 }, { storey: { parapets } }])
      expect(openOf(analysed(bays(7, more)), "unheld-wall")).toContainEqual(
        expect.objectContaining({ storey: "1", id: "W4.1" }),
      );
  });

  test("the tie beam spans an ordinary well", () => {
    const given = building(hall(3.5, { site: { zone: "III" } }));
    const result = analyse(given);
    const pier = pierOf(result, "W4");
    // It carries two storeys of wall, and 1.5 m of roof.
    const load = 1.5 * (0.08 * (1.25 + 1.75) * 1.5 * fullWall + 0.025 * (6 * fullWall + 1.5 * 5.4));
    expect(pier.span).toMatchObject({ kind: "tie-beam", height: 3 });
    expect(pier.span.tie.moment).toBeCloseTo((load * 3.5 ** 2) / 12, 6);
    expect(pier.span.tie.capacity).toBeCloseTo(0.36 * 0.48 * (1 - 0.42 * 0.48) * 20 * 200 * 68 ** 2 * 1e-6, 6);
    expect(openOf(result, "unheld-wall")).toEqual([]);
    expect(explainPier(given, result, pier).map(({ id }) => id)).toContain("hold");
  });

  test("a void drawn to the walls' faces leaves nothing that holds", () => {
    const plan = { voids: [{ id: "V", outline: rectangle(2.876, 5.876, [0.062, 0.062]) }] };
    expect(pierOf(analysed(hall(6, { plan })), "W4.1").span).toMatchObject({ kind: "floors", height: 6 });
  });

  test("a wing with a free end is held up to w l² / 2", () => {
    // w = 1.5 (1.1616 × 1.5 + 0.025 × 7.785) = 2.906 kN/m, so 2.552 kNm reaches 1.325 m.
    const spanOf = (length) =>
      pierOf(analysed({ walls: [...roomWalls(3, 3), wall("G", [3, 1], [3 + length, 1])], site: windOf(44) }), "G").span;
    expect([1.3, 1.35].map((length) => spanOf(length).kind)).toEqual(["tie-beam", "cantilever"]);
  });

  test("masonry is spanned in the same way, and its bars are still a storey long", () => {
    const brick = { full: { system: "masonry", type: "B", thickness: 0.3, fm: 10, endBars: "2x12" } };
    const given = building(hall(6, { wallTypes: brick }));
    const result = analyse(given);
    expect(pierOf(result, "W4").masonry.slenderness).toBeCloseTo(20, 9);
    expect(pierOf(result, "W2").masonry.slenderness).toBeCloseTo(10, 9);
    const held = { ...result, piers: result.piers.map((pier) => ({ ...pier, setting: { height: 3 } })) };
    expect(quantitiesOf(given, result).walls.steel).toBe(quantitiesOf(given, held).walls.steel);
  });
});

describe("axial load with face load", () => {
  const p0 = (eta) => (68 - (0.9 * 124) / 6) * (1 - eta) + (600 - (13.75 * 124) / 6) * eta;
  const strength = (eta, moment) => ({ axial: p0(eta), slope: 1000 * (0.9 * (1 - eta) + 13.75 * eta), moment });

  test.each([
    [280, 0.4, 1, 4.515, 0.945],
    [20, 1.96, 1, 4.515, 0.493],
    [228.35, 3.388, 1, 5.608, 1.314],
    [100, 0.5, 1 / 3, 1.505, 0.891],
    // In tension; and with P* = 331.7 over P₀.
    [-10, 2, 1, 4, 0.5],
    [100, 2, 1, 8, 100 / 315.83 + 0.25],
  ])("P = %d and M = %d", (P, M, eta, moment, ratio) => {
    expect(axialWithFaceRatio(strength(eta, moment), P, M)).toBeCloseTo(ratio, 3);
  });

  const heavy = building({
    wallTypes,
    site: windOf(50),
    plan: { slabs: [{ id: "S", outline: rectangle(3, 3), span: "x" }] },
    storey: { loads: { dead: 4, live: 1.5 }, lineLoads: [{ id: "Q", from: [0, 0], to: [0, 3], dead: 165 }] },
  });

  test("the slab bears 42 mm off centre, and a load on the wall does not", () => {
    const result = analyse(heavy);
    const pier = pierOf(result, "W4");
    const { P, M, combination } = named(result.wallFaces, "W4").withAxial;
    expect(combination).toMatch(/^1.5 \(D . Wx/);
    expect(P).toBeCloseTo(1.5 * (165 + 6 + 3 * fullWall + pier.wind.x.axial / 3), 6);
    expect(M).toBeCloseTo((1.5 * 1.5 * 9) / 8 + 9 * 0.021, 6);
    expect(pier.ratios.axialWithFace).toBeCloseTo((M + (P * 182.5) / 13_750) / mud, 3);
    expect(openOf(result, "axial-with-face")).toMatchObject([{ kind: "pier", id: "W4", combination }]);
    expect(explainPier(heavy, result, pier).find(({ id }) => id === "axialWithFace").status).toBe("fail");
  });

  test("the remedies and auto-design meet it", () => {
    const result = analyse(heavy);
    // 272 kN/m with 2.72 kNm/m is past a single leaf, whatever its bars.
    expect(remediesFor(heavy, result, pierOf(result, "W4"))[0].type.leaves).toBe(2);
    expect(openOf(designBuilding(heavy).result, "axial-with-face")).toEqual([]);
  });

  test("only lateral load across a pier counts, and either way for a skew one", () => {
    // prettier-ignore
    const { wallFaces } = analysed({ walls: ring([[0, 0], [4, 0], [4, 2], [2.5, 3.5], [0, 3.5]]) });
    expect(["W1.1", "W2", "W3"].map((id) => named(wallFaces, id).load.across)).toEqual(["y", "x", undefined]);
  });

  test("a wall that the manual accepts is told so, and one that it does not is not", () => {
    // Every fourth core holds 1.505 kNm/m, and 2.905 with the panel: 44 m/s gives 1.96, and 55 gives 3.06.
    const reasonAt = (speed) =>
      openOf(analysed({ wallTypes: { full: { fillEvery: 4 } }, site: windOf(speed) }), "out-of-plane")[0].reason;
    expect(reasonAt(44)).toMatch(/The manual \(14.1.2\) accepts/);
    expect(reasonAt(55)).not.toMatch(/manual/);
  });
});

describe("vents", () => {
  const vented = (sills, more = {}) => {
    const openings = sills.map((sill, i) => ({ kind: "vent", at: 0.3 + 0.9 * i, width: 0.6, sill, height: 0.45 }));
    return building({ walls: roomWalls(3, 3, { W1: { openings } }), wallTypes, site: windOf(44), ...more });
  };

  test.each([
    [[2.1, 2.1, 2.1], 1.2],
    [[0.3, 0.75, 1.2], 2.4],
    [[0.3, 0.7, 2.1], 1.8],
  ])("on sills at %j leave %d m", (sills, net) => {
    const given = vented(sills);
    const result = analyse(given);
    const pier = pierOf(result, "W1");
    expect(pier.ratios.shear).toBeCloseTo(pier.envelope.shear / (40 * net), 9);
    expect(pier.ratios.axial).toBeCloseTo(pier.envelope.axialMax / (315.833 * net), 5);
    expect(pier.ratios.outOfPlane).toBeCloseTo((((1.5 * pressure(44) * 9) / 8 / mud) * 3) / net, 3);
    expect(result.storeys[0].averageShear.x.capacity).toBeCloseTo(40 * 6, 9);
    const workings = explainPier(given, result, pier);
    for (const [name, ratio] of Object.entries(pier.ratios))
      expect(workings.find(({ id }) => id === name).steps.at(-1).result).toBeCloseTo(ratio, 9);
  });

  test("the allowance in shear stands only while the storey's average holds without the vents", () => {
    const openings = [0.3, 1.2, 2.1].map((at) => ({ kind: "vent", at, width: 0.6, sill: 2, height: 0.45 }));
    const rules = (walls) =>
      analyse(building({ walls: roomWalls(3, 3, walls), storey: { weight: 1000 } })).open.map(({ rule }) => rule);
    // 1.5 × 0.0667 × 1000 = 100 kN in all, a little over half in each wall: over 40 × 1.2 = 48 kN, and under 1.2 times that.
    expect(rules({ W1: { openings } })).not.toContain("local-shear");
    expect(rules({ W1: { openings }, W3: { openings } })).toContain("local-shear");
  });

  test("they weaken masonry too", () => {
    const brick = { wallTypes: { full: { system: "masonry", type: "unreinforced", thickness: 0.23, fm: 7.5 } } };
    const perLoad = (sills) => {
      const { ratios, governing } = pierOf(analyse(vented(sills, brick)), "W1");
      return ratios.axial / governing.axial.P;
    };
    expect(perLoad([2]) / perLoad([])).toBeCloseTo(3 / 2.4, 9);
  });
});

describe("partitions", () => {
  const bare = { fillEvery: 0, fillerUnitWeight: 0 };
  const withPartition = (length, type, openings = []) =>
    analysed({
      walls: [...roomWalls(3, 3), wall("P", [0, 1.5], [length, 1.5], { loadBearing: false, type: "own", openings })],
      wallTypes: { own: type },
    });
  /** kN/m², at the middle of one storey in zone III. */
  const inertia = 0.08 * 1.5 * 0.433;

  test("a short nib spans upright", () => {
    expect(named(withPartition(0.3, bare).wallFaces, "P/face").ratio).toBeCloseTo((1.5 * inertia * 9) / 8 / 1.4, 9);
  });

  test("the panel over a door that fills it spans sideways", () => {
    const { ratio } = named(withPartition(1, bare, [door(0, 1)]).wallFaces, "P/face");
    expect(ratio).toBeCloseTo((((1.5 * inertia) / 8) * (3 / 0.9)) / 0.59, 9);
  });

  test("brick is checked as masonry, and is left to the engineer if it cannot span upright", () => {
    const brick = (thickness) => withPartition(3, { system: "masonry", type: "unreinforced", fm: 7.5, thickness });
    expect(brick(0.23).governing.map(({ rule }) => rule)).toContain("partition-out-of-plane");
    expect(openOf(brick(0.23), "unchecked-partition")).toEqual([]);
    expect(openOf(brick(0.1), "unchecked-partition")).toMatchObject([{ id: "P/face", status: "unchecked" }]);
  });
});
