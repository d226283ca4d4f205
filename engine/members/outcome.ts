import { largest } from "../base/collections.ts";
import { figure } from "../base/wording.ts";
import { ratioOf, step, type Step, type Working } from "../results/working.ts";
import type { Caution, Outcome } from "../results/members.ts";

/** One rule that a member must meet. A rule with no `ratio` is simply broken or not. */
export type Check = { rule: string; reason: () => string } & ({ ratio: number } | { broken: boolean });

const fails = (check: Check): boolean => ("ratio" in check ? check.ratio > 1 : check.broken);

export const passesAll = (checks: readonly Check[]): boolean => !checks.some(fails);

/** The first check that fails gives the reason, so the most basic comes first. */
export function outcomeOf(detail: string, checks: readonly Check[], warnings: Caution[] = []): Outcome {
  const ratio = largest(checks, (check) => ("ratio" in check ? check.ratio : 0));
  const failed = checks.find(fails);
  if (!failed) return { status: "ok", ratio, detail, warnings };
  return { status: "fail", ratio, detail, rule: failed.rule, reason: failed.reason(), warnings };
}

export function notCheckedBecause(rule: string, reason: string, detail: string): Outcome {
  return { status: "unchecked", ratio: 0, detail, rule, reason, warnings: [] };
}

export const cautionIf = (applies: boolean, rule: string, message: () => string): Caution[] =>
  applies ? [{ rule, message: message() }] : [];

/** The end of a check's working. */
export function verdictOf(ratio: number, advice: string): Pick<Working, "ratio" | "status" | "advice"> {
  return ratio <= 1 ? { ratio, status: "ok" } : { ratio, status: "fail", advice };
}

/** A step whose value is given, or derived elsewhere. */
export const given = (label: string, symbol: string, value: number, unit: string, digits: number): Step =>
  step(label, symbol, "", value, unit, digits);

/** A working that ends in a demand over a capacity. */
export function checked(
  head: Pick<Working, "id" | "title" | "clause" | "note">,
  steps: Step[],
  [symbols, demand, capacity]: [string, number, number],
  advice: string,
): Working {
  const ratio = ratioOf(demand, capacity);
  const last = step("Ratio", symbols, `${figure(demand, 2)} / ${figure(capacity, 2)}`, ratio, "", 2);
  return { ...head, steps: [...steps, last], ...verdictOf(ratio, advice) };
}
