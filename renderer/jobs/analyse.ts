import { analyse, type AnalysisResult, type Building, type OnProgress } from "../../engine/index.ts";

export default function analyseBuilding(building: Building, onProgress: OnProgress): AnalysisResult {
  return analyse(building, { onProgress });
}

declare module "../worker/jobs.ts" {
  interface Jobs {
    analyse: typeof analyseBuilding;
  }
}
