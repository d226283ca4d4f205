import { type AnalysisResult, type Building, pierStresses, type PierStresses } from "../../engine/index.ts";

interface Request {
  building: Building;
  result: AnalysisResult;
  /** An index into the result's load cases. */
  loadCase: number;
  /** Only this storey's piers. */
  storey?: number;
}

export default function stresses({ building, result, loadCase, storey }: Request): PierStresses[] {
  const factors = result.loadCases.map((_, i) => (i === loadCase ? 1 : 0));
  return pierStresses(building, result, factors, storey);
}

declare module "../worker/jobs.ts" {
  interface Jobs {
    stresses: typeof stresses;
  }
}
