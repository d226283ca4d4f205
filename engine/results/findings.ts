import type { Finding, PierReference } from "./result.ts";
import { counted, listed, storeysText } from "../base/wording.ts";

type Concerning = { storeys?: string[]; piers?: PierReference[] };

/** One text for a pier's storey and id, which no other pair gives. */
export const pierKey = (storey: string, id: string): string => `${storey.length} ${storey}${id}`;

export function finding(
  severity: Finding["severity"],
  rule: string,
  message: string,
  clause: string,
  { piers = [], storeys = [...new Set(piers.map((pier) => pier.storey))] }: Concerning = {},
): Finding {
  return { severity, rule, message, clause, storeys, piers };
}

/** One finding for all the piers that break a rule, or none if none does. */
export function pierFinding(
  severity: Finding["severity"],
  rule: string,
  cause: string,
  clause: string,
  concerned: readonly { storey: string; id: string }[],
): Finding[] {
  if (concerned.length === 0) return [];
  const piers = concerned.map(({ storey, id }) => ({ storey, pier: id }));
  const storeys = [...new Set(piers.map(({ storey }) => storey))];
  const ids = [...new Set(piers.map(({ pier }) => pier))];
  const message = `${counted(piers.length, "pier")} on ${storeysText(storeys)} (${listed(ids, 4)}): ${cause}`;
  return [finding(severity, rule, message, clause, { storeys, piers })];
}

/** Worst first, with findings that differ only in their storeys made one. */
export function ordered(findings: readonly Finding[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const found of findings) {
    const twin = merged.get(found.message);
    merged.set(found.message, twin ? { ...twin, storeys: [...new Set([...twin.storeys, ...found.storeys])] } : found);
  }
  const rank = { fail: 0, warning: 1, note: 2 };
  return [...merged.values()].sort((a, b) => rank[a.severity] - rank[b.severity]);
}

export const verdictOf = (findings: readonly Finding[]): "pass" | "fail" =>
  findings.some(({ severity }) => severity === "fail") ? "fail" : "pass";

/** What one part of the checking has to say. */
export interface Review {
  findings: Finding[];
  notChecked: string[];
}
