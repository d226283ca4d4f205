// Geometry that can be analysed, but that the engineer should look at.
import { figure, listed } from "../base/wording.ts";
import { type Remark, pierWarning, finding } from "../results/findings.ts";
import type { Layout, PlanLayout } from "./layout.ts";
import { lintelSpans } from "./lintels.ts";
import type { Pier } from "./piers.ts";
import { slabFindings } from "./slabs.ts";
import { idleDetails } from "./storey-problems.ts";
import { piersOverOpenings } from "./support.ts";
import { nearMisses } from "./wall-problems.ts";

function sharedLintels(plan: PlanLayout, minPierLength: number): Remark[] {
  return plan.walls.flatMap((wall) =>
    lintelSpans(wall, minPierLength)
      .filter((span) => span.wall === wall && span.openings.length > 1)
      .map(({ start, end, openings }) => {
        const places = listed(
          openings.map((own) => figure(own.source.at) + (own.wall === wall ? "" : ` (in wall ${own.wall.id})`)),
        );
        const message = `Plan "${plan.name}", wall ${wall.id}: the openings at ${places} m have no pier between them, so one lintel spans all ${figure(end - start)} m`;
        return finding("warning", "shared-lintel", message, "Draft 4.5");
      }),
  );
}

export function layoutFindings({ building, storeys }: Layout, piers: readonly Pier[][]): Remark[] {
  const ofPlans = [...new Set(storeys.map(({ plan }) => plan))].flatMap((plan) => {
    const names = storeys.filter((layout) => layout.plan === plan).map(({ storey }) => storey.name);
    return [
      ...sharedLintels(plan, building.analysis.minPierLength),
      ...slabFindings(plan.name, plan.source, plan.slabs),
      ...(plan.source.slabs ? [] : nearMisses(plan.name, plan.neighbours)),
    ].map((found) => ({ ...found, storeys: names }));
  });
  const overOpenings = storeys
    .slice(1)
    .flatMap(({ storey, plan }, i) =>
      plan === storeys[i].plan
        ? []
        : piersOverOpenings(piers[i + 1], storeys[i]).map(({ id }) => ({ storey: storey.name, id })),
    );
  const cause =
    "wholly over an opening in the storey beneath, whose lintel is checked for its load and its overturning. The analysis takes its foot as held";
  return [
    ...ofPlans,
    ...storeys.flatMap((storey) => idleDetails(storey, building.analysis.minPierLength)),
    ...pierWarning("pier-over-opening", cause, "Manual 13.3.1", overOpenings),
  ];
}
