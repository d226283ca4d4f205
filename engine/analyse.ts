// The pipeline: walls → piers → weights → storey forces → lateral model, split and repeat → gravity → checks.
import type { OnProgress } from "./base/progress.ts";
import { frameProblems, reviewFrame } from "./checks/frame.ts";
import { review } from "./checks/review.ts";
import { conclude, type Examined } from "./checks/verdict.ts";
import { checkEquilibrium } from "./lateral/equilibrium.ts";
import { staticCases } from "./lateral/load-cases.ts";
import { resegment } from "./lateral/resegment.ts";
import { shellMethod } from "./lateral/shell/method.ts";
import { stabilityProblems } from "./lateral/stability.ts";
import { storeyMethod } from "./lateral/storey/method.ts";
import { layOutBuilding } from "./layout/lay-out.ts";
import type { Layout } from "./layout/layout.ts";
import { seismicForces } from "./loads/seismic.ts";
import { storeyLoads } from "./loads/storey-loads.ts";
import { takeDown } from "./loads/takedown.ts";
import { floorMasses } from "./loads/weight.ts";
import { windForces } from "./loads/wind/forces.ts";
import { withMemberLoads } from "./members/loads.ts";
import { refuse, refuseAny } from "./model/problems.ts";
import { referenceProblems } from "./model/references.ts";
import type { Building } from "./model/schema.ts";
import type { AnalysisResult } from "./results/result.ts";

export interface AnalyseOptions {
  onProgress?: OnProgress;
}

const methods = { storey: storeyMethod, shell: shellMethod };

/** @throws BuildingError with every reason why the building cannot stand or be modelled. */
export function soundLayout(building: Building): Layout {
  // A caller without types may pass a file's data as it is, with none of its defaults.
  if (building?.analysis?.tieBeam === undefined)
    refuse("This is not a building as read: pass the data through parseBuilding first");
  const layout = layOutBuilding(withMemberLoads(building));
  refuseAny([
    ...referenceProblems(building),
    ...layout.problems,
    ...(layout.framed ? frameProblems : stabilityProblems)(layout),
  ]);
  return layout;
}

/**
 * Analyses and checks a building. The same building always gives the same result.
 * @throws BuildingError if it cannot be analysed.
 */
export function analyse(building: Building, { onProgress = () => {} }: AnalyseOptions = {}): AnalysisResult {
  return conclude(building, examine(building, onProgress));
}

function examine(building: Building, onProgress: OnProgress): Examined {
  const layout = soundLayout(building);
  const [{ analysis }, { site }] = [building, layout];
  const loads = storeyLoads(layout);
  const masses = floorMasses(layout, loads);
  const floors = masses.map(({ weight }, i) => ({ weight, level: layout.storeys[i].level }));
  const [ground] = layout.storeys;
  const { seismic, forces } = seismicForces(site, floors, ground.storey.size ?? ground.wallSize);
  const wind = site.wind && windForces(layout, site.wind);
  if (layout.framed) return reviewFrame({ layout, masses, seismic, forces, wind });
  const cases = staticCases(layout, masses, forces, wind);
  const lateral = resegment(layout, { masses, seismic, cases }, methods[analysis.method], onProgress);

  onProgress({ stage: "Checking", fraction: 0 });
  const takedown = takeDown(layout, loads, lateral.piers);
  const equilibrium = checkEquilibrium(
    layout,
    lateral.piers,
    { cases, solution: lateral.solution },
    { loads, takedown },
  );
  return review({ layout, loads, masses, seismic, forces, wind, lateral, takedown, equilibrium });
}
