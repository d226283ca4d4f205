// The building as one body: overturning, sliding, the notional load, and the concrete cores on their own.
import { bestOf, sum } from "../base/collections.ts";
import { figure as f } from "../base/wording.ts";
import type { Layout } from "../layout/layout.ts";
import { lateralFactor } from "../loads/combinations.ts";
import { notionalFraction } from "../members/ties/rules.ts";
import { finding, type Review } from "../results/findings.ts";
import { directions } from "../results/result.ts";
import type { Direction } from "../results/systems.ts";
import { ratioOf, step, type Working } from "../results/working.ts";
import { rigidBodyChecks, type Check, type Forces } from "./rigid-body.ts";
import type { CheckedSection } from "./storeys.ts";

/** The larger of the earthquake's and the wind's, unfactored. */
const lateral = ({ storeys, wind }: Forces, key: "shear" | "overturning", i: number, direction: Direction): number =>
  Math.max(storeys[i][key][direction], wind?.[direction].storeys[i][key] ?? 0);

const deadOf = (piers: readonly CheckedSection[]): number => sum(piers, ({ pier }) => pier.dead);

function notional(piers: readonly CheckedSection[][], forces: Forces, direction: Direction): Check {
  const shear = (i: number): number => lateral(forces, "shear", i, direction);
  const i = bestOf(piers.keys(), (k) => deadOf(piers[k]) / shear(k)) ?? 0;
  const dead = deadOf(piers[i]);
  return {
    id: "notional",
    title: "Notional load",
    clause: "Draft 6.4.1 a",
    note: `Storey ${forces.storeys[i].name} governs. The load is covered where it is less than the shear that the piers are checked for.`,
    steps: [
      step("Notional shear", "Vn = 0.015 D", `0.015 × ${f(dead, 1)}`, notionalFraction * dead, "kN", 1),
      step("Shear checked for", "Vu = 1.5 V", `1.5 × ${f(shear(i), 1)}`, lateralFactor * shear(i), "kN", 1),
    ],
    advice: "The piers are checked for less than this load. Raise the importance factor until it is covered.",
    binding: true,
  };
}

function cores(piers: readonly CheckedSection[][], forces: Forces, direction: Direction): Check[] {
  const sections = piers.map((own) =>
    own.filter(({ pier }) => pier.direction === direction).map(({ section }) => section),
  );
  const capacities = sections.map((own) => sum(own, ({ coreShear = 0 }) => coreShear));
  const shear = (i: number): number => lateral(forces, "shear", i, direction);
  const cored = [...piers.keys()].filter((i) => sections[i].some(({ coreShear }) => coreShear !== undefined));
  const i = bestOf(cored, (k) => ratioOf(shear(k), capacities[k]));
  if (i === undefined) return [];
  const steps = [
    step("Storey shear", "Vu = 1.5 V", `1.5 × ${f(shear(i), 1)}`, lateralFactor * shear(i), "kN", 1),
    step("Reinforced cores", "Vc = Σ τc b d", "", capacities[i], "kN", 1),
  ];
  const note = `Storey ${forces.storeys[i].name} governs. The manual's cautious second check, without the panel; unlike the manual we factor the shear. b = 94; d = 200, or 115 with one bar.`;
  const advice =
    "The building relies on the panel and its cores acting together. More cores or larger bars would give a reserve.";
  return [{ id: "cores", title: "Concrete cores alone", clause: "Manual 13.2.2", note, steps, advice, binding: false }];
}

export function checkWholeBuilding(
  layout: Layout,
  piers: readonly CheckedSection[][],
  forces: Forces,
): Review & { checks: Working[] } {
  const asOneBody = rigidBodyChecks(
    layout.building,
    piers[0].map(({ pier }) => pier),
    forces,
  );
  const review: Review = { findings: [], notChecked: [] };
  const checks = directions.flatMap((direction) =>
    [...asOneBody(direction), notional(piers, forces, direction), ...cores(piers, forces, direction)].map(
      ({ id, title: kind, binding, advice, ...check }): Working => {
        const title = `${kind} along ${direction.toUpperCase()}`;
        const [demand, capacity] = check.steps.slice(-2);
        const ratio = ratioOf(demand.result, capacity.result);
        const working = { id: `${id}-${direction}`, title, ...check, ratio };
        if (ratio <= 1) return { ...working, status: "ok" };
        const message = `${title}: ${f(demand.result, 1)} ${demand.unit} against ${f(capacity.result, 1)}, a ratio of ${f(ratio)}. ${advice.slice(0, -1)}`;
        review.findings.push(finding(binding ? "fail" : "warning", id, message, check.clause));
        return { ...working, status: binding ? "fail" : undefined, advice };
      },
    ),
  );
  return { ...review, checks };
}
