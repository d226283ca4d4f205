import { LoaderCircle } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { ratioText } from "../../documents/figures.ts";
import type { AnalysisResult } from "../../engine/index.ts";
import { counted } from "../../engine/internal.ts";
import { useAnalysis, useUpToDate } from "../state/analysis.ts";
import { keyOf } from "../state/selection.ts";
import { useBlank, useLooksOutOfDate } from "../state/standing.ts";
import { showTab } from "../state/window.ts";
import { Status, toneOf, type Outcome } from "../ui/Status.tsx";
import { Tooltip } from "../ui/Tooltip.tsx";
import { reveal } from "./reveal.ts";

function Pill({ status, word, children }: { status: Outcome; word: string; children?: ReactNode }): ReactElement {
  return (
    <div className="verdict" data-tone={toneOf(status)}>
      <Tooltip text="Show the findings, and what is not checked">
        <button type="button" onClick={() => showTab("findings")}>
          <Status status={status} word={word} />
        </button>
      </Tooltip>
      {children}
    </div>
  );
}

const localAllowance = "A few piers may carry up to 1.2 times their shear capacity while the storey’s average holds. ";

function ResultPill({ result }: { result: AnalysisResult }): ReactElement {
  const { verdict, worst, piers } = result;
  const failing = piers.filter(({ status }) => status === "fail").length;
  const failures = result.findings.filter(({ severity }) => severity === "fail");
  const members = new Set(
    failures.flatMap(({ members = [] }) => members.map((member) => keyOf({ kind: "member", member }))),
  );
  const cause =
    failing > 0
      ? counted(failing, "pier")
      : members.size > 0
        ? counted(members.size, "member")
        : counted(failures.length, "check");

  if (verdict === "pass" && result.framed) return <Pill status="unchecked" word="Infill passes · frame not designed" />;
  const undecided = piers.filter(({ precast, status }) => precast && status === "unchecked").length;
  if (verdict === "pass" && undecided > 0)
    return <Pill status="warning" word={`Passes · ${counted(undecided, "joint")} not checked`} />;
  if (verdict === "pass" && !worst) return <Pill status="unchecked" word="No pier is checked" />;
  if (verdict === "pass" && result.findings.some(({ rule }) => rule === "no-slab"))
    return <Pill status="warning" word="Passes, but a storey has no slab" />;
  // A ratio over 1 beside "Passes" needs its reason.
  const local = verdict === "pass" && worst?.check === "shear" && worst.ratio > 1;
  return (
    <Pill status={verdict === "pass" ? "ok" : "fail"} word={verdict === "pass" ? "Passes" : `Fails · ${cause}`}>
      {worst && (verdict === "pass" || worst.ratio > 1) && (
        <Tooltip text={`${local ? localAllowance : ""}Show pier ${worst.pier} on storey ${worst.storey}`}>
          <button type="button" className="numeric" onClick={() => reveal(result, [worst])}>
            {local ? `local shear ${ratioText(worst.ratio)}, allowed` : `worst pier ${ratioText(worst.ratio)}`}
          </button>
        </Tooltip>
      )}
    </Pill>
  );
}

function Standing(): ReactElement {
  const { analysed, problems, crash, progress } = useAnalysis();
  const blank = useBlank();
  const outOfDate = useLooksOutOfDate();
  if (analysed && !outOfDate) return <ResultPill result={analysed.result} />;
  if (blank) return <Pill status="unchecked" word="Nothing to check yet" />;
  if (crash !== undefined) return <Pill status="fail" word="The analysis broke down" />;
  if (problems.length > 0)
    return <Pill status="warning" word={`Not analysed · ${counted(problems.length, "problem")}`} />;
  return (
    <div className="verdict busy" data-tone="plain">
      <LoaderCircle aria-hidden />
      Analysing
      <span className="muted truncated" aria-hidden>
        {progress?.stage}
      </span>
    </div>
  );
}

/** The outcome in a few words. An out-of-date verdict is never left showing. */
export function Verdict(): ReactElement {
  const running = useAnalysis((state) => state.running);
  const upToDate = useUpToDate();
  return (
    <div role="status" aria-label="Verdict" aria-busy={running} data-up-to-date={upToDate}>
      <Standing />
    </div>
  );
}
