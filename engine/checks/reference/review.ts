// What the reference runs make of the verdict.
import { bestOf } from "../../base/collections.ts";
import { uncapitalised, figure, listed } from "../../base/wording.ts";
import { BuildingError } from "../../model/problems.ts";
import type { Building } from "../../model/schema.ts";
import { catalogue } from "../../results/catalogue.ts";
import { holds, placeText, check, type Check, type CheckResult } from "../../results/check.ts";
import { type Remark, finding, joined } from "../../results/findings.ts";
import type { AnalysisResult, ReferenceResult } from "../../results/result.ts";
import { conclude, type Examined } from "../verdict.ts";
import { heavierIn, withHeavier } from "./heavier.ts";
import type { ReferenceRun } from "./runs.ts";

export interface Reference {
  /** The check `reference-run`. */
  check: Check;
  summary: ReferenceResult;
  /** Absent if it cannot be analysed. */
  result?: AnalysisResult;
  /** Its own, which the file's acceptances may be for. */
  checks: Check[];
}

const rule = "reference-run";
const whole = { kind: "building" } as const;

const excess = ({ ratio = 0, allowance = 1 }: CheckResult): number => ratio / allowance;

/** Such as "axial load with moment, pier X1 on storey 1, at a ratio of 1.38". */
export function checkText(worst: CheckResult): string {
  const ratio = worst.ratio === undefined ? "" : `, at a ratio of ${figure(worst.ratio, 2)}`;
  return `${uncapitalised(catalogue[worst.rule].title)}, ${placeText(worst)}${ratio}`;
}

const opening = (settings: readonly string[]): string =>
  `The settings ask for less than the code or the manual. With ${listed(settings, settings.length)},`;

function criterionOf(settings: string[], result: AnalysisResult, asked: readonly Check[]): [Check, CheckResult?] {
  const failing = result.open.filter(({ status }) => status === "fail");
  // What is unchecked in both runs is open already.
  const known = new Set(
    asked.flatMap(({ rule, status, subject: { storey, id } }) =>
      status === "unchecked" ? JSON.stringify([rule, storey, id]) : [],
    ),
  );
  const gap = result.open.find(
    ({ rule, status, storey, id }) => status === "unchecked" && !known.has(JSON.stringify([rule, storey, id])),
  );
  if (failing.length === 0 && gap) {
    const reason = (): string => `${opening(settings)} the building is incomplete: ${checkText(gap)}. ${gap.reason}`;
    return [check(whole, { rule, unchecked: true, reason }), gap];
  }
  const worst = bestOf(
    failing.length > 0 ? failing : result.governing.filter(({ status }) => status !== "accepted"),
    excess,
  );
  const others = failing.length > 1 ? `${failing.length} checks fail. The worst is` : "one check fails:";
  const reason = (): string =>
    `${opening(settings)} ${others} ${worst ? checkText(worst) : ""}. ${catalogue[rule].remedy}`;
  const { ratio, allowance, combination } = worst ?? {};
  const broken = failing.length > 0;
  const measured = worst && ratio !== undefined && excess(worst) > 1 === broken;
  return [check(whole, { rule, reason, combination, ...(measured ? { ratio, allowance } : { broken }) }), worst];
}

/** `asked` is the examination of the file as it is. */
export function referenceOf(
  { settings, building }: ReferenceRun,
  asked: Examined,
  examine: (building: Building) => Examined,
): Reference {
  let examined: Examined;
  try {
    examined = examine(building);
  } catch (error) {
    if (!(error instanceof BuildingError)) throw error;
    const reason = (): string => `${opening(settings)} the building cannot be analysed. ${error.problems[0].message}`;
    return {
      check: check(whole, { rule, unchecked: true, reason }),
      summary: { settings, outcome: "incomplete" },
      checks: [],
    };
  }
  const result = conclude(building, examined);
  const { analysis, outcome } = result;
  const own = asked.figures.analysis;
  const named = [
    ...settings,
    ...(analysis.loading === "spectrum" && own.loading === "static" && building.analysis.loading === "auto"
      ? ["the response spectrum"]
      : []),
    ...(analysis.vertical && !own.vertical && building.analysis.vertical === "auto" ? ["vertical shaking"] : []),
  ];
  const [verdict, worst] = criterionOf(named, result, joined(asked.reviews).checks);
  return {
    check: verdict,
    summary: { settings: named, outcome, analysis, worst },
    result,
    checks: joined(examined.reviews).checks,
  };
}

/** Each with what it needs heavier than the file's own run and the runs before it. */
export function summariesOf(
  building: Building,
  { figures }: Examined,
  references: readonly Reference[],
): { summaries: ReferenceResult[]; findings: Remark[] } {
  let sized = figures;
  const summaries = references.map(({ summary, result, check: own }) => {
    const heavier = result && holds(own) ? heavierIn(building, sized, result) : undefined;
    sized = withHeavier(sized, heavier);
    return { ...summary, heavier };
  });
  const findings = summaries.flatMap(({ settings, heavier }) => {
    if (!heavier) return [];
    const names = [
      ...heavier.members.map(({ kind, id, storey, detail }) => `${kind} ${id} on storey ${storey} (${detail})`),
      ...heavier.piers.map(({ id, storey }) => `the bars of pier ${id} on storey ${storey}`),
    ];
    const message = `${opening(settings)} more is needed than the tables show in ${listed(names, 3)}. The sheets and the bill have the heavier sizes. Put those settings right to see their working`;
    return finding("note", "reference-sizes", message, catalogue[rule].clause);
  });
  return { summaries, findings };
}
