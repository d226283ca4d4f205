// Pier forces by case, laid out as ETABS exports them, so that an office's own spreadsheets can read them.
import type { AnalysisResult, CaseForces, PierResult } from "../../engine/index.ts";
import type { Column, Row, Table } from "../table.ts";

/** The headings are ETABS's to the letter, so the units have a column of their own. */
const columns: Column[] = [
  { key: "storey", heading: "Story" },
  { key: "pier", heading: "Pier" },
  { key: "case", heading: "Output Case" },
  { key: "location", heading: "Location" },
  { key: "axial", heading: "P", digits: 2 },
  { key: "shear", heading: "V2", digits: 2 },
  { key: "moment", heading: "M3", digits: 2 },
  { key: "units", heading: "Units" },
];

function caseRows(
  { storey, id }: PierResult,
  name: string,
  [V, P, foot, top]: CaseForces,
  signed = true,
  axialAtTop = P,
): Row[] {
  const tension = (axial: number): number => (signed ? 0 - axial : axial);
  return [
    { cells: [storey, id, name, "Top", tension(axialAtTop), V, top, "kN, m"] },
    { cells: [storey, id, name, "Bottom", tension(P), V, foot, "kN, m"] },
  ];
}

export function etabsTable({ piers, loadCases }: AnalysisResult): Table {
  const rows = piers.flatMap((pier) => [
    ...caseRows(pier, "Dead", [0, pier.dead, 0, 0], true, pier.dead - pier.gravity.self),
    ...caseRows(pier, "Live", [0, pier.live, 0, 0]),
    ...loadCases.flatMap(({ name, signed }, i) => caseRows(pier, name, pier.forces[i], signed)),
  ]);
  const notes = [
    "Unfactored, in kN and kNm. On this sheet alone tension is positive, as in ETABS. V2 is positive from the pier's from end towards its to end, and M3 when it compresses the to end.",
    "The design cases are sums of these load cases.",
    ...(loadCases.some(({ signed }) => !signed)
      ? ["A response spectrum's forces are magnitudes: take them both ways."]
      : []),
  ];
  return { id: "etabs", title: "ETABS pier forces", columns, rows, notes };
}
