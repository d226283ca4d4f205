// One pass: every lateral load case on one model.
import { sum } from "../base/collections.ts";
import type { Layout } from "../layout/layout.ts";
import type { FloorMass } from "../loads/weight.ts";
import type { BothWays, SeismicResult } from "../results/actions.ts";
import { directions, type LoadCaseResult } from "../results/result.ts";
import type { Direction, DiaphragmSpan } from "../results/systems.ts";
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

/** Reads quantities that are linear in the piers' forces, which are laid out as a `Response`'s: item, then case. */
export type Reading = (piers: Float64Array, actions: readonly StaticCase["action"][]) => Float64Array;

/** Its forces are laid out as a `Response`'s, with an entry for each of `loadCases`. */
export interface Solution extends Response {
  model: LateralModel;
  loadCases: LoadCaseResult[];
  modes(): NaturalMode[];
  /** A reading in each of `loadCases`. A spectrum's forces have lost their signs, so it is read mode by mode. */
  inEveryCase(read: Reading): Float64Array;
  spectrumShear?: BothWays<number>;
  diaphragms?: DiaphragmSpan[];
}

interface Part {
  cases: LoadCaseResult[];
  response?: Response;
}

/** Lays the parts' values side by side; a part with none is left at zero. */
function joined(parts: readonly Part[], valuesOf: readonly (Float64Array | undefined)[], width: number): Float64Array {
  const first = valuesOf[0] as Float64Array;
  if (parts.length === 1) return first;
  const items = first.length / (parts[0].cases.length * width);
  const stride = width * sum(parts, ({ cases }) => cases.length);
  const all = new Float64Array(items * stride);
  let offset = 0;
  parts.forEach(({ cases }, part) => {
    const own = width * cases.length;
    const values = valuesOf[part];
    for (let i = 0; values && i < items; i++)
      for (let k = 0; k < own; k++) all[i * stride + offset + k] = values[i * own + k];
    offset += own;
  });
  return all;
}

/** The modes hold e once. What 1.5 e adds is taken from the static cases: max(0, |r₁ + 1.5 (r₂ − r₁)| − |r₂|). */
function eccentricityGain(
  values: Float64Array,
  cases: readonly StaticCase[],
  direction: Direction,
  width: number,
): Float64Array {
  const { held, free } = caseNames(direction);
  const [first, second] = [held, free].map((name) => cases.findIndex((own) => own.name === name));
  const gains = new Float64Array(values.length / cases.length);
  for (let k = 0; k < gains.length; k++) {
    const at = (k - (k % width)) * cases.length + (k % width);
    const r1 = values[at + first * width];
    const r2 = values[at + second * width];
    gains[k] = Math.max(0, Math.abs(1.5 * r2 - 0.5 * r1) - Math.abs(r2));
  }
  return gains;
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
  const statics = shared?.response ?? model.respond(movements);
  const parts: Part[] = [{ cases: described, response: statics }];
  const magnitudes = (name: string, description: string): LoadCaseResult[] => [
    { name, description, signed: false, movements: [] },
  ];

  let found: NaturalMode[] | undefined;
  const modes = (): NaturalMode[] =>
    (found ??= hasModes(analysis) ? naturalModes(model.stiffness("x"), masses, { origin, axes }) : []);

  let spectrumShear: BothWays<number> | undefined;
  let readSpectra: (read: Reading, inStatics: Float64Array) => Float64Array[] = () => [];
  if (analysis.loading === "spectrum") {
    const modal = model.respond(modes().map(({ shape }) => ({ direction: "x", floors: shape })));
    const [x, y] = directions.map((direction) => {
      const response = respondToSpectrum(site, modes(), modal, direction, seismic[direction].baseShear);
      const description = `Response spectrum along ${direction.toUpperCase()}, scaled`;
      parts.push({ cases: magnitudes(caseNames(direction).spectrum, description), response });
      return response;
    });
    spectrumShear = { x: x.baseShear, y: y.baseShear };
    for (const way of directions) {
      const description = `Static gain from 1.5 e, for earthquake along ${way.toUpperCase()}`;
      const [piers, bridges] = [
        eccentricityGain(statics.piers, cases, way, 4),
        eccentricityGain(statics.bridges, cases, way, 1),
      ];
      parts.push({ cases: magnitudes(caseNames(way).gain, description), response: { piers, bridges } });
    }
    const actions = modes().map(() => "seismic" as const);
    readSpectra = (read, inStatics) => {
      const values = read(modal.piers, actions);
      return [
        x.combine(values),
        y.combine(values),
        ...directions.map((way) => eccentricityGain(inStatics, cases, way, 1)),
      ];
    };
  }
  // Its axial forces come from the takedown, once the piers are final.
  if (analysis.vertical) parts.push({ cases: magnitudes(verticalCase, "Vertical shaking") });
  const loadCases = parts.flatMap((part) => part.cases);
  const actions = cases.map(({ action }) => action);
  const forces = (key: keyof Response): (Float64Array | undefined)[] => parts.map(({ response }) => response?.[key]);
  return {
    model,
    loadCases,
    modes,
    inEveryCase(read) {
      const inStatics = read(statics.piers, actions);
      return joined(parts, [inStatics, ...readSpectra(read, inStatics)], 1);
    },
    spectrumShear,
    diaphragms: model.flexible?.spans(cases),
    piers: joined(parts, forces("piers"), 4),
    bridges: joined(parts, forces("bridges"), 1),
  };
}
