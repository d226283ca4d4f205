import type { AnalysisResult, CheckResult } from "../../engine/index.ts";
import { isMemberKind } from "../../engine/internal.ts";
import { chooseMember } from "../members/choose.ts";
import { reveal } from "./reveal.ts";

/** Selects the pier or member that a check is of, or else goes to its storey. */
export function revealCheck(result: AnalysisResult, { kind, storey, id }: CheckResult): void {
  if (storey === undefined || id === undefined) return reveal(result, [], storey);
  const listedAs = kind === "partition" ? "wall-face" : kind;
  if (isMemberKind(listedAs)) chooseMember({ kind: listedAs, storey, id });
  else reveal(result, kind === "pier" ? [{ storey, pier: id }] : [], storey);
}
