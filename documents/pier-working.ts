import { type AnalysisResult, type Building, explainPier, type PierResult } from "../engine/index.ts";
import { figure, pointText } from "../engine/internal.ts";
import { outcomeText } from "./figures.ts";
import { heading, paragraph, tableBlock, workingBlock, type Block } from "./section.ts";
import { buildingVerdict } from "./summary.ts";
import { pierCaseTable } from "./tables/pier-forces.ts";
import { pierName } from "./tables/piers.ts";

export const pierPlaceText = ({ wall, from, to, length, type }: PierResult): string =>
  `${figure(length)} m of wall ${wall}, from ${pointText(from)} to ${pointText(to)}, of type ${type}.`;

/** Everything behind one row of the pier table. */
export const pierWorking = (building: Building, result: AnalysisResult, pier: PierResult): Block[] => [
  tableBlock(pierCaseTable(result, pier)),
  ...explainPier(building, result, pier).map(workingBlock),
];

/** What `pierwise analyse --pier` prints. */
export const pierBlocks = (building: Building, result: AnalysisResult, pier: PierResult): Block[] => [
  heading(`${pierName(pier)}: ${outcomeText(pier.status)}`),
  paragraph(pierPlaceText(pier)),
  ...pierWorking(building, result, pier),
  ...buildingVerdict(result),
];
