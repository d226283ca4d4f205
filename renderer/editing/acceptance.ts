// The open checks that the engineer answers for.
import type { Acceptance, Building, OpenCheck } from "../../engine/index.ts";

/** Each by its own storey and id, so that nothing drawn later is accepted unseen. */
export function accept(draft: Building, checks: readonly OpenCheck[], reason: string): void {
  const distinct = new Map(
    checks.map(({ rule, storey, id }): [string, Acceptance] => [
      JSON.stringify([rule, storey, id]),
      { rule, ...(storey !== undefined && { storey }), ...(id !== undefined && { id }), reason },
    ]),
  );
  draft.accepted = [...(draft.accepted ?? []), ...distinct.values()];
}

export function withdraw(draft: Building, { rule, reason }: Acceptance): void {
  const kept = draft.accepted?.filter((other) => other.rule !== rule || other.reason !== reason) ?? [];
  if (kept.length > 0) draft.accepted = kept;
  else delete draft.accepted;
}
