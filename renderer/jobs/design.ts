import { type Building, type Design, designBuilding, type OnProgress } from "../../engine/index.ts";

export default function design(building: Building, onProgress: OnProgress): Design {
  return designBuilding(building, { onProgress });
}

declare module "../worker/jobs.ts" {
  interface Jobs {
    design: typeof design;
  }
}
