// A pier's ratios as checks. They stay flat until one is over 1, or is the worst of its rule.
import { figure } from "../base/wording.ts";
import { catalogue, pierRules, type CheckName } from "../results/catalogue.ts";
import { check, holds, type Check } from "../results/check.ts";
import { pierKey } from "../results/findings.ts";
import type { AnalysisResult, PierResult } from "../results/result.ts";
import type { Section } from "../walls/system.ts";

/** A pier's row of the table, with its section. */
export interface CheckedSection {
  pier: PierResult;
  section: Section;
}

export function worstCheck({ ratios }: Pick<PierResult, "ratios">): { check?: CheckName; ratio: number } {
  let check: CheckName | undefined;
  let ratio = 0;
  for (const name in ratios) {
    const value = ratios[name as CheckName] as number;
    if (check && value <= ratio) continue;
    check = name as CheckName;
    ratio = value;
  }
  return { check, ratio };
}

export function worstPier(piers: readonly PierResult[]): AnalysisResult["worst"] {
  let worst: PierResult | undefined;
  for (const pier of piers) if (pier.utilisation > (worst?.utilisation ?? -1) && worstCheck(pier).check) worst = pier;
  const check = worst && worstCheck(worst).check;
  return worst && check && { storey: worst.storey, pier: worst.id, check, ratio: worst.utilisation };
}

function ratioCheck({ pier, section }: CheckedSection, name: CheckName): Check {
  const [rule, ratio] = [pierRules[name], pier.ratios[name] as number];
  const { title, remedy } = catalogue[rule];
  const [cause, clause] = section.failures?.[name] ?? [`${title.toLowerCase()} is over the capacity. ${remedy}`];
  return check(
    { kind: "pier", storey: pier.storey, id: pier.id },
    {
      rule,
      clause,
      ratio,
      allowance: name === "shear" ? section.shearAllowance : undefined,
      combination: pier.governing[name]?.combination,
      reason: () => `${cause}. Its ratio is ${figure(ratio)}`,
    },
  );
}

/** `others` may already fail a pier by the same rule, in fuller words. */
export function pierChecks(piers: readonly CheckedSection[], others: readonly Check[]): Check[] {
  const failed = new Set(
    others.flatMap(({ rule, status, subject: { storey = "", piers = [] } }) =>
      holds({ status }) ? [] : piers.map((id) => rule + pierKey(storey, id)),
    ),
  );
  const checks: Check[] = [];
  for (const name of Object.keys(pierRules) as CheckName[]) {
    let worst: CheckedSection | undefined;
    let most = -1;
    for (const own of piers) {
      const ratio = own.pier.ratios[name];
      if (ratio === undefined) continue;
      if (ratio <= 1) {
        if (ratio > most) [worst, most] = [own, ratio];
      } else if (!failed.has(pierRules[name] + pierKey(own.pier.storey, own.pier.id)))
        checks.push(ratioCheck(own, name));
    }
    if (worst) checks.push(ratioCheck(worst, name));
  }
  return checks;
}
