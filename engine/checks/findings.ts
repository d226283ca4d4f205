// The checks that do not hold, in words: one finding for all the elements that break a rule.
import { groupBy } from "../base/collections.ts";
import { capitalised } from "../base/wording.ts";
import { gathered } from "../members/findings.ts";
import { catalogue } from "../results/catalogue.ts";
import { subjectNouns } from "../results/check.ts";
import type { Finding } from "../results/result.ts";
import type { Judged } from "./acceptance.ts";

/** Piers may break one rule in several ways, and a subject with no noun is never merged with another. */
function keyOf({ check, acceptance }: Judged): string {
  const { rule, status, ratio, clause, subject } = check;
  const apart = !subjectNouns[subject.kind] || (subject.kind === "pier" && ratio === undefined);
  return JSON.stringify([rule, status, subject.kind, clause, acceptance?.reason, apart && check.reason()]);
}

function findingOf(open: readonly Judged[], places: number[]): Finding {
  const alike = places.map((place) => open[place]);
  const [{ check, acceptance }] = alike;
  const { rule, clause = catalogue[rule].clause } = check;
  const status = acceptance ? "accepted" : check.status === "fail" ? "fail" : "unchecked";
  const said = gathered(alike.map((own) => ({ subject: own.check.subject, message: own.check.reason() })));
  return {
    severity: ({ fail: "fail", unchecked: "warning", accepted: "note" } as const)[status],
    status,
    open: places,
    rule,
    clause,
    ...said,
    message: acceptance ? `${said.message}. Accepted: ${capitalised(acceptance.reason)}` : said.message,
  };
}

/** `open` is worst first. */
export const findingsOf = (open: readonly Judged[]): Finding[] =>
  [...groupBy(open.keys(), (place) => keyOf(open[place])).values()].map((places) => findingOf(open, places));

const ranks = { fail: 0, unchecked: 1, warning: 2, accepted: 3, note: 4 };

/** Worst first, with findings that differ only in their storeys made one. */
export function ordered(findings: readonly Finding[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const found of findings) {
    const key = `${found.status} ${found.message}`;
    const twin = merged.get(key);
    const open = twin?.open && [...twin.open, ...(found.open ?? [])];
    merged.set(key, twin ? { ...twin, open, storeys: [...new Set([...twin.storeys, ...found.storeys])] } : found);
  }
  return [...merged.values()].sort((a, b) => ranks[a.status ?? a.severity] - ranks[b.status ?? b.severity]);
}
