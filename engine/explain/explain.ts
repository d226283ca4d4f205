// The working behind a result's numbers, made on demand so that the result stays small.
export { explainSeismic, explainWind } from "./actions.ts";
export { explainDiaphragm } from "./diaphragm.ts";
export { explainPier, pierDemands } from "./pier.ts";
export { explainStorey } from "./storey.ts";
export { explainInfill } from "../checks/infill.ts";
