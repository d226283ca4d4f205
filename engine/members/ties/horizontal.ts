// Ties in a floor: the tie beams, the screed's mesh, and the bars from the floor into the walls (draft 6.4.1 a, b).
import { largest, sum } from "../../base/collections.ts";
import { boxOf, cleanPoint, sizeOf, toMicron } from "../../base/points.ts";
import { figure as f } from "../../base/wording.ts";
import { exposureAt } from "../../layout/exposure.ts";
import { findRooms } from "../../layout/rooms.ts";
import { endsOf, type TidyWall } from "../../layout/tidy.ts";
import {
  areaOfBars,
  areaPerMetre,
  barsText,
  millimetres,
  spacedText,
  thickestOf,
  type SpacedBars,
} from "../../materials/bars.ts";
import { lapLength, loadFactor } from "../../materials/concrete.ts";
import { yieldStrength } from "../../materials/grades.ts";
import { isHighlySeismic } from "../../model/is1893.ts";
import type { Criterion } from "../../results/check.ts";
import type { SlabResult, TieResult, WallFaceResult } from "../../results/members.ts";
import { directions, type PierResult } from "../../results/result.ts";
import { ratioOf } from "../../results/working.ts";
import { stretchOf, type StoreyContext } from "../context.ts";
import { outcomeOf } from "../outcome.ts";
import {
  notionalShears,
  notionalTie,
  floorContinuity,
  leastTieSection,
  leastTieSteel,
  notionalFraction,
  tieOf,
  widestWallSpacing,
} from "./rules.ts";

const beamBars = ["4x10", "2x16", "4x12", "4x16"];
const cBars: SpacedBars[] = [
  { diameter: 8, spacing: 0.75 },
  { diameter: 8, spacing: 0.5 },
  { diameter: 10, spacing: 0.5 },
  { diameter: 10, spacing: 0.25 },
];

/** The dead load that a pier gathers in its own storey. */
export const storeyDead = ({ gravity }: PierResult): number => gravity.self + gravity.walls + gravity.floorDead;

function isOuter({ plan, onWall }: StoreyContext, wall: TidyWall): boolean {
  const piers = (onWall.get(wall.id) ?? []).map((pier) => stretchOf(wall, pier));
  return (piers.length > 0 ? piers : [wall]).some(
    ({ start, end }) => exposureAt(plan, wall, toMicron((start + end) / 2)).outer,
  );
}

function tieBeams(context: StoreyContext, wallSpacing: number): TieResult[] {
  const { layout, plan, onWall, settings } = context;
  const { site, analysis } = layout.building;
  const { width, depth, concrete } = analysis.tieBeam;
  const { steel } = settings.ties;
  const leastArea = leastTieSteel(wallSpacing, site);
  const checks: Criterion[] = [
    {
      rule: "tie-spacing",
      broken: wallSpacing > widestWallSpacing + 1e-6,
      reason: () =>
        `the walls are ${f(wallSpacing, 2)} m apart, and IS 11447's ties stop at ${widestWallSpacing} m. Add a wall`,
    },
    {
      rule: "tie-section",
      broken: width * depth * 1e6 < leastTieSection - 1e-6,
      reason: () =>
        `its section is ${f(width * depth * 1e6, 0)} mm² and must be ${leastTieSection}. Enlarge the tie beam`,
    },
  ];
  return plan.walls.map((wall) => {
    const load = sum(onWall.get(wall.id) ?? [], storeyDead);
    const force = notionalFraction * load;
    const needed = Math.max(leastArea, (force * 1000) / yieldStrength(steel));
    const bars =
      wall.source.tie?.bars ?? beamBars.find((own) => areaOfBars(own) >= needed) ?? beamBars[beamBars.length - 1];
    const [area, welded] = [areaOfBars(bars), isHighlySeismic(site)];
    const ends = endsOf(wall).map(cleanPoint);
    const figures = {
      id: `${wall.id}/tie`,
      detail: `${millimetres(width)} × ${millimetres(depth)}, ${barsText(bars)}${welded ? ", looped or welded" : ""}`,
      role: isOuter(context, wall) ? ("peripheral" as const) : ("internal" as const),
      wall: wall.id,
      from: ends[wall.sense > 0 ? 0 : 1],
      to: ends[wall.sense > 0 ? 1 : 0],
      load,
      force,
      capacity: (area * yieldStrength(steel)) / 1000,
      steel,
      leastArea,
      area,
      beam: { width, depth, concrete, bars, wallThickness: wall.thickness, wallSpacing, welded },
      lap: welded ? undefined : lapLength({ concrete, steel }, thickestOf(bars), true),
    };
    return tieOf(context, figures, "Give it more steel", { checks });
  });
}

/** The mesh ties the floor together each way, whether or not an inner wall does. It is taken as mild steel. */
function floorTies(context: StoreyContext, slabs: readonly SlabResult[]): TieResult[] {
  if (slabs.length === 0) return [];
  const area = -largest(slabs, ({ mesh }) => -areaPerMetre(mesh), -Infinity);
  return directions.map((direction, i) => {
    const load = sum(context.checked, storeyDead) / sizeOf(context.extent)[1 - i];
    const figures = {
      load,
      force: notionalFraction * load,
      capacity: 0.25 * area,
      steel: "Fe250",
      leastArea: 0,
      area,
    } as const;
    const tie = {
      id: `Floor ${direction.toUpperCase()}`,
      detail: `screed mesh, ${f(area, 0)} mm²/m`,
      role: "floor",
      ...figures,
    } as const;
    return tieOf(context, tie, "Thicken the screed, or divide the building");
  });
}

/** A floor holds half the face load of the walls below and above it. */
function wallTies(context: StoreyContext, faces: readonly WallFaceResult[]): TieResult[] {
  const { layout, plan, checked, settings } = context;
  const { steel } = settings.ties;
  // A face's factored moment is 1.5 p h² / 8.
  const load = largest(faces, (face) => (8 * face.moment) / loadFactor / face.load.height);
  const force = Math.max(
    loadFactor * load,
    notionalFraction * largest(checked, (pier) => storeyDead(pier) / pier.length),
  );
  const leastArea = isHighlySeismic(layout.building.site) ? floorContinuity : 0;
  const capacityOf = (bars: SpacedBars): number => (0.87 * yieldStrength(steel) * areaPerMetre(bars)) / 1000;
  const bars =
    cBars.find((own) => areaPerMetre(own) >= leastArea && capacityOf(own) >= force) ?? cBars[cBars.length - 1];
  const spaced = { ...bars, length: toMicron(sum(plan.walls, ({ start, end }) => end - start)) };
  const figures = { load, force, capacity: capacityOf(bars), steel, leastArea, area: areaPerMetre(bars), spaced };
  return [
    tieOf(
      context,
      { id: "Wall ties", detail: `C-bars, ${spacedText(bars)}`, role: "wall", ...figures },
      "Lower the face load",
    ),
  ];
}

/** A row of the table of ties. The check itself is the whole building's, since it holds under floors of every kind. */
function notionalLoad({ storey, level, checked, settings }: StoreyContext, shear: number): TieResult {
  const load = sum(checked, ({ dead }) => dead);
  const [force, capacity] = notionalShears(load, shear);
  const figures = { level, load, force, capacity, steel: settings.ties.steel, leastArea: 0, area: 0 };
  const outcome = { ...outcomeOf("carried by the piers", []), ratio: ratioOf(force, capacity) };
  return { kind: "tie", storey: storey.name, id: notionalTie, ...outcome, role: "notional", ...figures };
}

export function horizontalTies(
  context: StoreyContext,
  leastShear: number,
  slabs: readonly SlabResult[],
  faces: readonly WallFaceResult[],
): TieResult[] {
  const gfrg = context.floor === "gfrg";
  if (context.floor === "other") return [];
  const wallSpacing =
    context.storey.pitchedRoof || !gfrg
      ? largest(findRooms(context.plan.walls), ({ outline }) => Math.min(...sizeOf(boxOf(outline))))
      : largest(slabs, ({ simple }) => simple?.span ?? 0);
  if (!gfrg) return tieBeams(context, wallSpacing);
  return [
    ...tieBeams(context, wallSpacing),
    ...floorTies(context, slabs),
    ...wallTies(context, faces),
    notionalLoad(context, leastShear),
  ];
}
