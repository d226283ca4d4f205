import type { AnalysisResult, Finding } from "../../engine/index.ts";
import { toneOfStatus } from "../figures.ts";
import { tableOf, type Table } from "../table.ts";

/** One row for each finding, worst first. */
export const findingTable = (result: AnalysisResult, findings: readonly Finding[] = result.findings): Table =>
  tableOf(
    { id: "findings", title: "Findings" },
    [
      { key: "severity", heading: "Severity", status: true, value: (found) => found.status ?? found.severity },
      { key: "message", heading: "Finding", value: (found) => found.message },
      { key: "clause", heading: "Clause", value: (found) => found.clause },
      { key: "storeys", heading: "Storeys", extra: true, value: (found) => found.storeys.join(", ") },
      { key: "piers", heading: "Piers", digits: 0, extra: true, value: (found) => found.piers.length || undefined },
    ],
    findings,
    ({ severity, status, storeys, piers }) => ({ tone: toneOfStatus(status ?? severity), storey: storeys[0], piers }),
  );
