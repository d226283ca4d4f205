// Stronger details for a pier that fails, judged under its present forces.
import type { Building, PierResult, WallType } from "../../../engine/index.ts";
import {
  between,
  combiner,
  distanceToSegment,
  gfrgProperties,
  type GfrgType,
  largest,
  outOfPlaneRatio,
  panelOf,
  reviewWalls,
  stationOf,
} from "../../../engine/internal.ts";
import { setPierDetail } from "../../editing/details.ts";
import { inLine, lineOf } from "../../editing/segments.ts";
import { addWallType } from "../../editing/wall-types.ts";
import type { Analysed } from "../../state/analysis.ts";
import { layoutOf } from "../../state/layout.ts";

export interface Remedy {
  type: GfrgType;
  /** Set if the building has this type already. */
  name?: string;
  /** The pier's largest ratio if its forces stayed as they are. A stiffer pier draws more. */
  ratio: number;
}

const usualBars = [8, 10, 12, 16, 18];
/** Room for the force that a stiffer pier draws. */
const comfortable = 0.92;

/** Types that are nowhere weaker than `own`. */
function strongerThan(own: GfrgType): GfrgType[] {
  const { barEvery, elasticModulus, ...kept } = own;
  const fills = [4, 3, 2, 1].filter((fillEvery) => own.fillEvery === 0 || fillEvery <= own.fillEvery);
  const diameters = [own.barDiameter, ...usualBars.filter((diameter) => diameter > own.barDiameter)];
  const atLeast = (least: number): number[] => (least === 1 ? [1, 2] : [2]);
  return atLeast(own.leaves).flatMap((leaves) =>
    fills.flatMap((fillEvery) =>
      atLeast(own.barsPerCavity).flatMap((barsPerCavity) =>
        diameters.map((barDiameter) => ({ ...kept, fillEvery, barsPerCavity, barDiameter, leaves })),
      ),
    ),
  );
}

/** Orders types by the concrete and steel in them, with double walls last. 1000 mm²/m costs about as much as all the infill. */
function heaviness(type: GfrgType, { length, panelLength }: PierResult): number {
  const { infillRatio, steelPerMetre } = gfrgProperties(type, length, panelLength);
  return 100 * type.leaves + infillRatio + steelPerMetre / 1000;
}

const sameType = (a: WallType, b: WallType): boolean =>
  Object.keys({ ...a, ...b }).every((key) => Reflect.get(a, key) === Reflect.get(b, key));

/** The lightest new type that passes and the lightest of the building's own, whichever there are; best first. */
export function remediesFor({ building, result }: Analysed, pier: PierResult): Remedy[] {
  const own = building.wallTypes[pier.type];
  if (own.system !== "gfrg") return [];
  const demands = combiner(result.designCases)(pier);

  const face = result.wallFaces.find(({ storey, id }) => storey === pier.storey && id === pier.id);

  function lightestOf(candidates: Omit<Remedy, "ratio">[]): Remedy | undefined {
    let tight: Remedy | undefined;
    for (const candidate of candidates.sort((a, b) => heaviness(a.type, pier) - heaviness(b.type, pier))) {
      if (tight && candidate.type.leaves > tight.type.leaves) break;
      const checks = panelOf(candidate.type).section(pier.length, pier.panelLength).check(demands);
      const outOfPlane = face ? outOfPlaneRatio(candidate.type, face.load) : 0;
      if (checks.status === "fail" || outOfPlane > 1) continue;
      const { findings } = reviewWalls({ ...building, wallTypes: { [pier.type]: candidate.type } }, [
        { ...pier, ...checks },
      ]);
      if (findings.some(({ severity, piers }) => severity === "fail" && piers.length > 0)) continue;
      const remedy = { ...candidate, ratio: largest(Object.values(checks.ratios), (ratio) => ratio, outOfPlane) };
      if (remedy.ratio <= comfortable) return remedy;
      if (!tight || remedy.ratio < tight.ratio - 0.01) tight = remedy;
    }
    return tight;
  }

  const existing = lightestOf(
    Object.entries(building.wallTypes).flatMap(([name, type]) =>
      type.system === "gfrg" && !sameType(type, own) ? [{ name, type }] : [],
    ),
  );
  const fresh = lightestOf(strongerThan(own).flatMap((type) => (sameType(type, own) ? [] : [{ type }])));
  if (existing && fresh && heaviness(existing.type, pier) <= heaviness(fresh.type, pier)) return [existing];
  return [fresh, existing].filter((remedy) => remedy !== undefined);
}

/** Gives a pier a type of its own. Both halves of a split pier are one panel, and take it together. */
export function setPierType(draft: Building, analysed: Building, pier: PierResult, type: string | undefined): void {
  const storey = analysed.storeys.findIndex(({ name }) => name === pier.storey);
  const middle = between(pier.from, pier.to, 0.5);
  const panel = layoutOf(analysed).storeys[storey].piers.find(
    ({ wall, from, to }) => wall.id === pier.wall && distanceToSegment(middle, from, to) < 0.01,
  );
  const { from, to } = panel ?? pier;
  setPierDetail(draft, storey, { wall: pier.wall, from, to }, type);
}

/** A double wall is carried down to the ground, since it cannot stand on a single one. */
export function applyRemedy(draft: Building, { building, result }: Analysed, pier: PierResult, { type }: Remedy): void {
  setPierType(draft, building, pier, typeNameFor(draft, type));
  if (type.leaves === 1) return;
  const lower = building.storeys.slice(
    0,
    building.storeys.findIndex(({ name }) => name === pier.storey),
  );
  let carried = [pier];
  for (const { name } of lower.reverse()) {
    const beneath = result.piers.filter(
      (other) => other.storey === name && carried.some((above) => standsOn(above, other)),
    );
    for (const other of beneath) {
      const own = building.wallTypes[other.type];
      if (own.system === "gfrg" && own.leaves === 1)
        setPierType(draft, building, other, typeNameFor(draft, { ...own, leaves: 2 }));
    }
    if (beneath.length > 0) carried = beneath;
  }
}

/** m. Piers that share less than this only meet end to end. */
const leastOverlap = 0.05;

function standsOn(above: PierResult, below: PierResult): boolean {
  if (!inLine(below, above)) return false;
  const [start, end] = [above.from, above.to].map((point) => stationOf(lineOf(below), point)).sort((a, b) => a - b);
  return Math.min(end, below.length) - Math.max(start, 0) > leastOverlap;
}

/** The type's name in the building, to which it is added if it is not there. */
function typeNameFor(draft: Building, type: GfrgType): string {
  const known = Object.keys(draft.wallTypes).find((name) => sameType(draft.wallTypes[name], type));
  const fill = type.fillEvery === 1 ? "full" : `1 in ${type.fillEvery}`;
  const name = `${type.leaves === 2 ? "double " : ""}${fill} ${type.barsPerCavity}×${type.barDiameter}`;
  return known ?? addWallType(draft, name, type);
}
