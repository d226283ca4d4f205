// A stub is filled already, so only a second leaf makes it stronger.
import type { Layout } from "../layout/layout.ts";
import { drawingTolerance, overlapOf } from "../layout/lines.ts";
import { typeAt } from "../layout/piers.ts";
import { stubsIn, type Stub } from "../layout/stubs.ts";
import type { AnalysisResult } from "../results/result.ts";
import { cavityDetailOf } from "../walls/catalogue.ts";

/** For each storey. */
export type DoubledStubs = Set<Stub>[];

/** A stub with all those that it stands on, if each is of unlocked GFRG and stands on stubs down to the ground. */
function stackOf(layout: Layout, index: number, stub: Stub): [number, Stub][] | undefined {
  const { building, storeys } = layout;
  const isFree = stub.legs.every(
    (leg) =>
      !leg.wall.source.locked && cavityDetailOf(building.wallTypes[typeAt(storeys[index].storey, leg.wall, leg)]),
  );
  if (!isFree) return undefined;
  if (index === 0) return [[index, stub]];
  const beneath = stubsIn(storeys[index - 1].plan, building.analysis.minPierLength).find(({ legs }) =>
    stub.legs.every((leg) =>
      legs.some(
        (own) => own.wall.line === leg.wall.line && overlapOf(own, leg) > leg.end - leg.start - drawingTolerance,
      ),
    ),
  );
  const rest = beneath && stackOf(layout, index - 1, beneath);
  return rest && [[index, stub], ...rest];
}

/**
 * Adds the stubs that fail in any run, and can be doubled.
 * @returns Whether any is new.
 */
export function doubleStubs(layout: Layout, runs: readonly AnalysisResult[], doubled: DoubledStubs): boolean {
  const { building, storeys } = layout;
  let added = false;
  for (const { rule, status, storey, id } of runs.flatMap(({ open }) => open)) {
    if (rule !== "stub" || status !== "fail") continue;
    const index = storeys.findIndex((own) => own.storey.name === storey);
    const stub = stubsIn(storeys[index].plan, building.analysis.minPierLength).find((own) => own.id === id);
    for (const [i, each] of (stub && stackOf(layout, index, stub)) ?? []) {
      added ||= !doubled[i].has(each);
      doubled[i].add(each);
    }
  }
  return added;
}
