// One pass: every lateral load case on one model.
import type { Layout } from "../layout/layout.ts";
import type { FloorMass } from "../loads/weight.ts";
import { directions, type BothWays, type LoadCaseResult, type SeismicResult } from "../results/result.ts";
import type { DiaphragmSpan } from "../results/systems.ts";
import { byFloor, moveFloors } from "./floors.ts";
import { caseNames, verticalCase } from "./load-cases.ts";
import type { StaticCase, LateralModel, Response } from "./model.ts";
import { naturalModes, type NaturalMode } from "./modes.ts";
import { hasModes } from "./required.ts";
import { respondToSpectrum } from "./spectrum.ts";

/** What does not change between passes. */
export interface Loading {
  masses: FloorMass[];
  seismic: SeismicResult;
  cases: StaticCase[];
}

/** Its forces are laid out as a `Response`'s, with an entry for each of `loadCases`. */
export interface Solution extends Response {
  model: LateralModel;
  loadCases: LoadCaseResult[];
  modes(): NaturalMode[];
  spectrumShear?: BothWays<number>;
  diaphragms?: DiaphragmSpan[];
}

interface Part {
  cases: LoadCaseResult[];
  response?: Response;
}

/** Lays the parts' forces side by side; a part with none is left at zero. */
function joined(parts: readonly Part[], key: keyof Response, width: number): Float64Array {
  const first = (parts[0].response as Response)[key];
  if (parts.length === 1) return first;
  const items = first.length / (parts[0].cases.length * width);
  const stride = width * parts.flatMap(({ cases }) => cases).length;
  const all = new Float64Array(items * stride);
  let offset = 0;
  for (const { cases, response } of parts) {
    const own = width * cases.length;
    const values = response?.[key];
    for (let i = 0; values && i < items; i++)
      for (let k = 0; k < own; k++) all[i * stride + offset + k] = values[i * own + k];
    offset += own;
  }
  return all;
}

export function solveLateral(
  { building: { analysis }, site, origin, axes }: Layout,
  { masses, seismic, cases }: Loading,
  model: LateralModel,
): Solution {
  const shared = model.flexible?.solve(cases);
  const movements = shared?.movements ?? moveFloors(model, cases);
  const described = cases.map(({ name, description }, i) => ({
    name,
    description,
    signed: true,
    movements: byFloor(movements[i].floors),
  }));
  const parts: Part[] = [{ cases: described, response: shared?.response ?? model.respond(movements) }];
  const magnitudes = (name: string, description: string): LoadCaseResult[] => [
    { name, description, signed: false, movements: [] },
  ];

  let found: NaturalMode[] | undefined;
  const modes = (): NaturalMode[] =>
    (found ??= hasModes(analysis) ? naturalModes(model.stiffness("x"), masses, { origin, axes }) : []);

  let spectrumShear: BothWays<number> | undefined;
  if (analysis.loading === "spectrum") {
    const modal = model.respond(modes().map(({ shape }) => ({ direction: "x", floors: shape })));
    const [x, y] = directions.map((direction) => {
      const response = respondToSpectrum(site, modes(), modal, direction, seismic[direction].baseShear);
      const description = `Response spectrum along ${direction.toUpperCase()}, scaled`;
      parts.push({ cases: magnitudes(caseNames(direction).spectrum, description), response });
      return response.baseShear;
    });
    spectrumShear = { x, y };
  }
  // Its axial forces come from the takedown, once the piers are final.
  if (analysis.vertical) parts.push({ cases: magnitudes(verticalCase, "Vertical shaking") });
  const loadCases = parts.flatMap((part) => part.cases);
  return {
    model,
    loadCases,
    modes,
    spectrumShear,
    diaphragms: model.flexible?.spans(cases),
    piers: joined(parts, "piers", 4),
    bridges: joined(parts, "bridges", 1),
  };
}
