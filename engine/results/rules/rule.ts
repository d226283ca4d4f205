/** An entry of the catalogue. */
export interface Rule {
  /**
   * `strength`: a demand on a capacity, which no one may accept once it fails. `limit`: a code's limit on layout or
   * detailing, which the engineer may accept. `gap`: load-bearing work that Pierwise cannot check.
   */
  kind: "strength" | "limit" | "gap";
  title: string;
  clause: string;
  remedy: string;
  /** Whether heavier wall details mend it, so that auto-design aims at it. */
  byDetail?: true;
}

const ruleOf =
  (kind: Rule["kind"]) =>
  (title: string, clause: string, remedy: string): Rule => ({ kind, title, clause, remedy });

export const strength = ruleOf("strength");
export const limit = ruleOf("limit");
export const gap = ruleOf("gap");
export const byDetail = (rule: Rule): Rule => ({ ...rule, byDetail: true });
