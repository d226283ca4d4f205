// The draft (6.4) asks for ties and gives no sizes, so the least steel is IS 11447's.
import { figure as f } from "../../base/wording.ts";
import { loadFactor } from "../../materials/concrete.ts";
import { isHighlySeismic } from "../../model/is1893.ts";
import type { Site } from "../../model/schema.ts";
import type { Criterion } from "../../results/check.ts";
import type { Caution, TieResult } from "../../results/members.ts";
import type { PierResult } from "../../results/result.ts";
import { ratioOf } from "../../results/working.ts";
import type { StoreyContext } from "../context.ts";
import { outcomeOf } from "../outcome.ts";

/** Of the dead load, sideways; draft 6.4.1 a. */
export const notionalFraction = 0.015;
export const notionalTie = "Notional load";
/** The notional shear, and the factored shear for which the piers are checked. */
export const notionalShears = (dead: number, shear: number): [number, number] => [
  notionalFraction * dead,
  loadFactor * shear,
];
/** Vertical ties are due from this many storeys; draft 6.4.1 c. */
export const verticalTiesFrom = 5;
/** mm²; IS 11447 4.7.1. */
export const leastTieSection = 7500;
/** m. The rule stops here. */
export const widestWallSpacing = 6;
/** mm²/m in high seismic zones: from floor to wall, and up through each floor; IS 11447 4.9.2, 4.9.4. */
export const floorContinuity = 150;

/** mm² in a tie beam; IS 11447 4.7.1, 4.9.5. */
export const leastTieSteel = (wallSpacing: number, site: Pick<Site, "zone">): number =>
  isHighlySeismic(site) || wallSpacing > 4.5 + 1e-6 ? 400 : 250;

export type TieFigures = Omit<TieResult, "kind" | "storey" | "level" | "status" | "ratio" | "warnings" | "checks">;

/** The dead load that a pier gathers in its own storey. */
export const storeyDead = ({ gravity }: PierResult): number => gravity.self + gravity.walls + gravity.floorDead;

export const pullCheck = (force: number, capacity: number, advice: string, per = ""): Criterion => ({
  rule: "tie-force",
  ratio: ratioOf(force, capacity),
  reason: () => `it must hold ${f(force, 1)} kN${per}, and its bars hold ${f(capacity, 1)}. ${advice}`,
});

/** A tie, checked for its least steel and its force; or for `pulls`, where it has several forces. */
export function tieOf(
  { storey, level }: StoreyContext,
  figures: TieFigures,
  advice: string,
  { checks = [], pulls, warnings = [] }: { checks?: Criterion[]; pulls?: Criterion[]; warnings?: Caution[] } = {},
): TieResult {
  const { id, detail, role, force, capacity, leastArea, area } = figures;
  const per = role === "floor" || role === "wall" ? "/m" : "";
  const lifts = role === "uplift" || role === "starter";
  const {
    status,
    ratio,
    rule,
    reason,
    checks: all,
  } = outcomeOf(
    detail,
    [
      ...checks,
      {
        rule: "tie-steel",
        ratio: ratioOf(leastArea, area),
        reason: () => `it has ${f(area, 0)} mm²${per} of steel and must have ${leastArea}. ${advice}`,
      },
      ...(pulls ?? [{ ...pullCheck(force, capacity, advice, per), rule: lifts ? "uplift" : "tie-force" }]),
    ],
    warnings,
  );
  return Object.assign(
    { kind: "tie" as const, storey: storey.name, id, status, ratio, rule, reason, warnings, checks: all, level },
    figures,
  );
}
