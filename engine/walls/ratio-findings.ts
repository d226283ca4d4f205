import { largest } from "../base/collections.ts";
import { pierFinding } from "../results/findings.ts";
import type { CheckName, Finding, PierResult } from "../results/result.ts";
import { figure } from "../base/wording.ts";

/** One failure for each check in which any of the piers is over its limit, which is 1 unless given. */
export function ratioFindings(
  piers: readonly { pier: PierResult }[],
  failures: Partial<Record<CheckName, readonly [cause: string, clause: string, limit?: number]>>,
): Finding[] {
  return Object.entries(failures).flatMap(([check, [cause, clause, limit = 1]]) => {
    const ratio = ({ ratios }: PierResult): number => ratios[check as CheckName] ?? 0;
    const failing = piers.map(({ pier }) => pier).filter((pier) => ratio(pier) > limit);
    const rule = check === "outOfPlane" ? "out-of-plane" : check;
    return pierFinding(
      "fail",
      rule,
      `${cause}. The worst ratio is ${figure(largest(failing, ratio))}`,
      clause,
      failing,
    );
  });
}
