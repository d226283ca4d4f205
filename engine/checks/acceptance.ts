// What the engineer has accepted, and what no one can.
import type { Acceptance } from "../model/schema.ts";
import { catalogue } from "../results/catalogue.ts";
import { holds, type Check } from "../results/check.ts";
import { finding, type Remark } from "../results/findings.ts";

export interface Judged {
  check: Check;
  acceptance?: Acceptance;
}

/** Anything but a failure of strength. */
export const isAcceptable = ({ rule, status }: Pick<Check, "rule"> & { status: string }): boolean =>
  status === "unchecked" || (status === "fail" && catalogue[rule].kind !== "strength");

const names = ({ rule, storey, id }: Acceptance, { rule: own, subject }: Check): boolean =>
  rule === own && (storey ?? subject.storey) === subject.storey && (id ?? subject.id) === subject.id;

export const acceptanceOf = (check: Check, accepted: readonly Acceptance[]): Acceptance | undefined =>
  isAcceptable(check) ? accepted.find((acceptance) => names(acceptance, check)) : undefined;

/** An acceptance that covers nothing is a slip, or is left from an earlier design. */
export function idleAcceptances(accepted: readonly Acceptance[], checks: readonly Check[]): Remark[] {
  return accepted.flatMap((acceptance) => {
    const named = checks.filter((check) => !holds(check) && names(acceptance, check));
    if (named.some(isAcceptable)) return [];
    const { rule, storey, id } = acceptance;
    const place = `${id === undefined ? "" : ` for ${id}`}${storey === undefined ? "" : ` on storey ${storey}`}`;
    const cause = !Object.hasOwn(catalogue, rule)
      ? "there is no such rule"
      : named.length > 0
        ? "a failure of strength cannot be accepted"
        : "no such check is open. Take it out";
    return finding("warning", "idle-acceptance", `The file accepts ${rule}${place}, but ${cause}`, "Building file");
  });
}
