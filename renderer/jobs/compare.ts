import { type Building, compareSystems, type Comparison, type OnProgress } from "../../engine/index.ts";

export default function compare(building: Building, onProgress: OnProgress): Comparison {
  return compareSystems(building, { onProgress });
}

declare module "../worker/jobs.ts" {
  interface Jobs {
    compare: typeof compare;
  }
}
