// A stub in axial load, by its own wall system's rules for a pier.
import { bestOf, groupBy, sum } from "../../base/collections.ts";
import { toMicron } from "../../base/points.ts";
import { figure as f, listed } from "../../base/wording.ts";
import { overlapOf } from "../../layout/lines.ts";
import { typeAt } from "../../layout/piers.ts";
import { stubsIn, type Stub, type StubLeg } from "../../layout/stubs.ts";
import { combinationsOn } from "../../loads/combinations.ts";
import { check, type Check } from "../../results/check.ts";
import type { PierSetting } from "../../results/systems.ts";
import { given, ratioOf, step, type Working } from "../../results/working.ts";
import { checkerOf, type Section } from "../../walls/system.ts";
import type { StoreyContext } from "../context.ts";
import type { Overhead, StubFoot } from "../lintels/overhead.ts";
import { checked } from "../outcome.ts";
import { stubLoads, type LoadedSpan, type StubLoads } from "./loads.ts";

const advice = "Lengthen it by narrowing the openings beside it, or make it thicker";

interface Axial {
  combination: string;
  /** kN, on the section's basis. */
  load: number;
  capacity: number;
}

function heaviest({ dead, live, axial }: StubLoads, { basis }: Section): Omit<Axial, "capacity"> {
  const { gravity, lateral } = combinationsOn[basis ?? "factored"];
  const all = [
    { combination: gravity.name, load: gravity.factor * (dead + live) },
    ...lateral.map((factors) => ({
      combination: factors.name("+ E"),
      load: factors.dead * dead + factors.live * live + factors.lateral * axial,
    })),
  ];
  return bestOf(all, ({ load }) => toMicron(load)) ?? all[0];
}

/** Of the whole stub, if it were all like this leg, and standing free. Undefined if its system has no strength. */
function axialOf({ layout, storey }: StoreyContext, stub: Stub, leg: StubLeg, loads: StubLoads): Axial | undefined {
  const length = toMicron(stub.length);
  const section = layout.catalogue.section(typeAt(storey, leg.wall, leg), length, toMicron(leg.end - leg.start));
  const { combination, load } = heaviest(loads, section);
  const setting: PierSetting = {
    height: storey.height,
    outer: true,
    heldEdges: 0,
    tieSection: 0,
    wind: 0,
    inertia: 0,
    windWidth: length,
    inertiaWidth: length,
    dead: loads.dead,
    live: loads.live,
  };
  const [V, P, M] = [0, load, 0].map((force) => Float64Array.of(force));
  const { ratios } = checkerOf(section, setting).check({ combinations: [combination], V, P, M });
  if (ratios.axial === undefined) return undefined;
  // With no moment, `interaction` adds only what the load's eccentricity does.
  const ratio = Math.max(ratios.axial, ratios.interaction ?? 0);
  return { combination, load, capacity: ratio > 0 ? load / ratio : Infinity };
}

const solidLength = (leg: StubLeg): number =>
  leg.end - leg.start - sum(leg.wall.openings, (vent) => Math.max(0, overlapOf(vent, leg)));

function workingOf(stub: Stub, { sources, axial }: StubLoads, { combination, load, capacity }: Axial): Working {
  const length = sum(stub.legs, solidLength);
  return checked(
    {
      id: "stub",
      title: "Stub in compression",
      clause: "Ours; its wall system's axial capacity",
      note: "It is too short to be a pier and touches none, so it takes what really bears on it. The piers keep their loads.",
    },
    [
      step("Length", "L = Σ legs", stub.legs.map((leg) => f(solidLength(leg))).join(" + "), length, "m", 3),
      given("Own weight", "Ws", sources.self, "kN", 1),
      given("Floor on it, dead and imposed", "Wf", sources.floor, "kN", 1),
      given("From the openings beside it", "Wl", sources.lintels, "kN", 1),
      given("Storeys above", "Wa", sources.above, "kN", 1),
      ...(axial > 0 ? [given("Earthquake or wind, from the piers above", "E", axial, "kN", 1)] : []),
      given("Axial load", `P = ${combination}`, load, "kN", 1),
      step("Capacity", "PR = p L", `${f(capacity / (length || 1), 1)} × ${f(length)}`, capacity, "kN", 1),
    ],
    ["P / PR", load, capacity],
    `${advice}.`,
  );
}

function checkOf(context: StoreyContext, stub: Stub, loads: StubLoads): Check {
  const subject = { kind: "stub", storey: context.storey.name, id: stub.id } as const;
  const walls = (): string => listed([...groupBy(stub.legs, ({ wall }) => wall.id).keys()]);
  const place = (): string => `${f(stub.length, 2)} m of wall ${walls()} is too short to be a pier and touches none`;
  const legs = stub.legs.flatMap((leg) => {
    const axial = axialOf(context, stub, leg, loads);
    return axial ? { ...axial, share: solidLength(leg) / stub.length } : [];
  });
  if (legs.length < stub.legs.length) {
    const reason = (): string =>
      `${place()}, and it carries ${f(loads.dead + loads.live, 1)} kN on a wall type with no strength. Check it by hand`;
    return check(subject, { rule: "stub", unchecked: true, reason });
  }
  // Legs of different systems have different bases, so each capacity is scaled to the first's load.
  const { combination, load } = legs[0];
  const capacity = sum(legs, (leg) => (leg.share * leg.capacity * load) / leg.load);
  return check(subject, {
    rule: "stub",
    ratio: ratioOf(load, capacity),
    combination,
    reason: () => `${place()}, yet it carries ${f(load, 0)} kN, against a capacity of ${f(capacity, 0)}. ${advice}`,
    working: () => workingOf(stub, loads, { combination, load, capacity }),
  });
}

/** With the loads at their feet, for the storey beneath. */
export function checkStubs(
  context: StoreyContext,
  overhead: Overhead,
  spans: readonly LoadedSpan[],
): { checks: Check[]; feet: StubFoot[] } {
  const bearing = spans.filter(({ clear }) => clear.wall.source.loadBearing);
  const loaded = stubsIn(context.plan, context.layout.building.analysis.minPierLength).map((stub) => ({
    stub,
    loads: stubLoads(context, overhead, bearing, stub),
  }));
  return {
    checks: loaded.flatMap(({ stub, loads }) => (loads.dead + loads.live > 0 ? checkOf(context, stub, loads) : [])),
    feet: loaded.flatMap(({ stub, loads: { dead, live, axial } }) =>
      stub.legs.map(({ wall, start, end }) => {
        const share = (end - start) / stub.length;
        return {
          line: wall.line,
          start,
          end,
          dead: share * dead,
          live: share * live,
          axial: share * axial,
          bending: 0,
        };
      }),
    ),
  };
}
