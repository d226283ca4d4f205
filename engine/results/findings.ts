// Warnings and notes. A failure is never written as a finding: the verdict derives those from checks.
import { counted, listed, storeysText } from "../base/wording.ts";
import type { Check } from "./check.ts";
import type { Finding, PierReference } from "./result.ts";

type Concerning = { storeys?: string[]; piers?: PierReference[] };

export type Remark = Finding & { severity: "warning" | "note" };

/** One text for a pier's storey and id, which no other pair gives. */
export const pierKey = (storey: string, id: string): string => `${storey.length} ${storey}${id}`;

export function finding(
  severity: Remark["severity"],
  rule: string,
  message: string,
  clause: string,
  { piers = [], storeys = [...new Set(piers.map((pier) => pier.storey))] }: Concerning = {},
): Remark {
  return { severity, rule, message, clause, storeys, piers };
}

/** Such as "3 piers on storeys 1 and 2 (X1 and Y2)". */
export function elementsText(noun: string, elements: readonly { storey?: string; id?: string }[]): string {
  const distinct = (key: "storey" | "id"): string[] => [...new Set(elements.flatMap((element) => element[key] ?? []))];
  return `${counted(elements.length, noun)} on ${storeysText(distinct("storey"))} (${listed(distinct("id"), 4)})`;
}

/** One warning for all the piers that it concerns, or none if there are none. */
export function pierWarning(
  rule: string,
  cause: string,
  clause: string,
  concerned: readonly { storey: string; id: string }[],
): Remark[] {
  if (concerned.length === 0) return [];
  const piers = concerned.map(({ storey, id }) => ({ storey, pier: id }));
  return [finding("warning", rule, `${elementsText("pier", concerned)}: ${cause}`, clause, { piers })];
}

/** What one part of the checking has to say. */
export interface Review {
  checks?: Check[];
  findings?: Remark[];
  /** What Pierwise covers in no building of this kind. An element that it cannot check gets an `unchecked` check instead. */
  notChecked?: string[];
}

export const joined = (reviews: readonly Review[]): Required<Review> => ({
  checks: reviews.flatMap(({ checks = [] }) => checks),
  findings: reviews.flatMap(({ findings = [] }) => findings),
  notChecked: reviews.flatMap(({ notChecked = [] }) => notChecked),
});
