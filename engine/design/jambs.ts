// A lintel carries twice the shear where both its jambs are double walls.
import { distance, type Point } from "../base/points.ts";
import type { LintelResult } from "../results/members.ts";
import type { AnalysisResult, PierResult } from "../results/result.ts";

/** The lintels that pass in a double wall and not in a single one, each with its two jambs. */
export function lintelsToDouble({ lintels, piers }: AnalysisResult): { lintel: LintelResult; jambs: PierResult[] }[] {
  return lintels.flatMap((lintel) => {
    const single = lintel.shearCapacity / lintel.leaves;
    if (lintel.cage || lintel.shear <= single || lintel.shear > 2 * single) return [];
    const meet = (a: Point, b: Point): boolean => distance(a, b) < 0.002;
    const jambs = piers.filter(
      ({ storey, wall, from, to }) =>
        storey === lintel.storey && wall === lintel.wall && (meet(to, lintel.from) || meet(from, lintel.to)),
    );
    return jambs.length === 2 ? [{ lintel, jambs }] : [];
  });
}
