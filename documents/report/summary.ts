import type { AnalysisResult, Finding } from "../../engine/index.ts";
import { sum } from "../../engine/internal.ts";
import { type Fact, factsBlock, headed, listBlock, tableBlock, type SectionMaker } from "../section.ts";
import { findingLabel, verdictBlocks, governingPiers, summaryFacts, verdictBlock } from "../summary.ts";
import { withColumns } from "../table.ts";
import { acceptedIn, acceptedText } from "../tables/checks.ts";
import { findingTable } from "../tables/findings.ts";
import { pierTable } from "../tables/piers.ts";

/** Lines of findings and of what was not checked that leave the summary on one page. */
const room = 24;
const linesOf = (text: string): number => Math.ceil((text.length + 12) / 120) + 0.2;

function firstOf(findings: readonly Finding[], notChecked: readonly string[]): string[] {
  let used = sum(notChecked, linesOf);
  // A house that twists too much still passes, so that warning is never crowded out.
  const twists = ({ rule }: Finding): boolean => rule === "irregularity-torsional";
  used += sum(findings.filter(twists), ({ message }) => linesOf(message));
  const shown = findings.filter((found, i) => twists(found) || (used += linesOf(found.message)) <= room || i === 0);
  const rest = findings.length - shown.length;
  return [
    ...shown.map((found) => `${findingLabel(found)}. ${found.message}.`),
    ...(rest > 0 ? [`And ${rest} more: see Findings.`] : []),
  ];
}

const details = ["type", "cavities", "infill"];

export const summarySection: SectionMaker = (building, result) => {
  const governing = [...new Set(governingPiers(result).map(({ pier }) => pier))];
  return {
    title: "Summary",
    blocks: [
      ...verdictBlocks(result),
      factsBlock(summaryFacts(building, result)),
      tableBlock({
        ...withColumns(pierTable(building, result, governing), ({ key }) => !details.includes(key)),
        title: "The piers with the largest ratios",
        notes: [],
      }),
      ...headed(
        "Failures and warnings",
        listBlock(
          firstOf(
            result.findings.filter(({ severity }) => severity !== "note"),
            result.notChecked,
          ),
        ),
      ),
      ...headed("Not checked", listBlock(result.notChecked)),
    ],
  };
};

export const findingSection: SectionMaker = (_building, result) => ({
  title: "Findings",
  blocks: [tableBlock({ ...findingTable(result), title: "Failures, warnings and notes" })],
});

/** For the first page: the outcome, what was accepted, and a plan that the code would have revised. */
export function standingFacts(result: AnalysisResult): Fact[] {
  const twisting = result.irregularities.some(({ rule, value }) => rule === "torsional" && value > 1.4);
  const warned = result.findings.filter(({ rule, status }) => twisting && rule === "irregularity-torsional" && !status);
  return [
    ["Outcome", verdictBlock(result).text],
    ...acceptedIn(result).map((accepted): Fact => ["Accepted", acceptedText(accepted)]),
    ...warned.map(({ message }): Fact => ["Warning", message]),
  ];
}
