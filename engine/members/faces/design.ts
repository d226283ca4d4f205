// Each GFRG pier out of its plane, alone and with its axial load.
import { remembered } from "../../base/collections.ts";
import { toMicron } from "../../base/points.ts";
import { figure as f } from "../../base/wording.ts";
import { isOffAxes } from "../../lateral/stability.ts";
import { onAxes } from "../../layout/axes.ts";
import { isOneSided } from "../../layout/exposure.ts";
import type { Combine } from "../../loads/combinations.ts";
import { faceLoader } from "../../loads/face-loads.ts";
import { loadFactor } from "../../materials/concrete.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import type { RuleId } from "../../results/catalogue.ts";
import { type Check, check } from "../../results/check.ts";
import type { AxialWithFace, EccentricLoad, FaceLoad } from "../../results/faces.ts";
import type { WallFaceResult } from "../../results/members.ts";
import type { PierResult } from "../../results/result.ts";
import { ratioOf } from "../../results/working.ts";
import { describeDetail, gfrgProperties, leafThickness } from "../../walls/gfrg/section.ts";
import { gfrgTypeOf, stretchOf, type StoreyContext } from "../context.ts";
import { outcomeOf } from "../outcome.ts";
import { type FaceDemand, axialWithFace, faceDemands } from "./axial.ts";
import { faceBending } from "./bending.ts";

export function faceAdvice(type: GfrgType, { spans }: FaceLoad): string {
  const full = type.fillEvery === 1 && (type.barEvery ?? 1) === 1;
  if (spans === "cantilever")
    return `Hold its top with a slab or a cross wall, or ${full ? "make it a double wall" : "reinforce more cavities"}`;
  return full
    ? "Use more steel or stronger concrete, lengthen the pier or make it a double wall"
    : "Fill and reinforce more cavities";
}

/** mm. A slab bears at the middle of its seat. */
const seatEccentricity = (slabBearing: number): number => ((leafThickness - slabBearing) / 2) * 1000;

/** The slab bears on the nearer leaf alone. What comes from above is central. */
function eccentricLoad(type: GfrgType, pier: PierResult, slabBearing: number): EccentricLoad {
  const { floorDead, floorLive, aboveDead, aboveLive } = pier.gravity;
  const slab = (loadFactor * (floorDead + floorLive)) / pier.length;
  const above = (loadFactor * (aboveDead + aboveLive)) / pier.length / type.leaves;
  const slabEccentricity = seatEccentricity(slabBearing);
  const actual = (slabEccentricity * slab) / (slab + above);
  const own = gfrgProperties(type, pier.length, pier.panelLength);
  const { eccentricity, axialStrength } =
    actual > own.eccentricity ? gfrgProperties({ ...type, eccentricity: actual }, pier.length, pier.panelLength) : own;
  const capacity = axialStrength / type.leaves;
  return { slab, above, slabEccentricity, eccentricity, capacity, ratio: ratioOf(slab + above, capacity) };
}

/** Why a partly filled wall fails in a wind that the manual says it resists. */
const manualAccepts =
  "The manual (14.1.2) accepts this wall, by adding the panel's strength to the cores'. Pierwise does not, as no test shows that they reach their strengths together";

/** The way out of a failure under `action`. With `demands`, the axial load counts too. */
function adviceFor(type: GfrgType, load: FaceLoad, action: string, demands?: readonly FaceDemand[]): string {
  const together = faceBending(type, { ...load, together: true });
  const { ratio } = demands ? axialWithFace(type, load, together, demands) : together;
  return action === "wind" && type.fillEvery > 1 && ratio <= 1
    ? `${manualAccepts}. ${faceAdvice(type, load)}`
    : faceAdvice(type, load);
}

export function faceOf(
  rule: RuleId,
  pier: Pick<PierResult, "storey" | "id" | "type" | "from" | "to">,
  type: GfrgType,
  detail: string,
  load: FaceLoad,
  demands?: readonly FaceDemand[],
  eccentric?: EccentricLoad,
): WallFaceResult {
  const bending = faceBending(type, load);
  const { moment, capacity, ratio, windMoment } = bending;
  const governedBy = moment === windMoment ? "wind" : "seismic";
  const withAxial = demands && axialWithFace(type, load, bending, demands);
  const { storey, id, from, to } = pier;
  const reason = (): string =>
    `${governedBy === "wind" ? "wind" : "its own inertia"} bends it out of its plane${load.spans === "cantilever" ? ", as a cantilever," : ""} by ${f(moment, 2)} kNm/m, against a capacity of ${f(capacity, 2)}. ${adviceFor(type, load, governedBy)}`;
  const own = outcomeOf(detail, [{ rule, ratio, reason }]);
  // Written out in full: there is one for every pier, and spreading objects was most of the time taken.
  return {
    kind: "wall-face",
    storey,
    id,
    status: own.status,
    ratio,
    detail,
    rule: own.rule,
    reason: own.reason,
    warnings: own.warnings,
    checks: own.checks,
    type: pier.type,
    from,
    to,
    load,
    governedBy,
    moment,
    capacity,
    eccentric,
    withAxial,
  };
}

function axialFailure(
  { storey, id, load }: WallFaceResult,
  type: GfrgType,
  { combination, action, P, M, ratio }: AxialWithFace,
  demands: readonly FaceDemand[],
): Check {
  const reason = (): string =>
    `under ${combination}, an axial load of ${f(P, 1)} kN/m with a moment of ${f(M, 2)} kNm/m out of its plane is ${f(ratio, 2)} times the capacity. ${adviceFor(type, load, action, demands)}`;
  return check({ kind: "pier", storey, id, piers: [id] }, { rule: "axial-with-face", ratio, combination, reason });
}

/** `axialFailures` are the piers' own checks; those that hold are told with their other ratios. */
export function checkFaces(
  context: StoreyContext,
  combine: Combine,
): { wallFaces: WallFaceResult[]; axialFailures: Check[] } {
  const { layout, plan, settings, onWall } = context;
  const { slabBearing } = settings.walls;
  const loadOn = faceLoader(layout, context);
  const details = new Map<GfrgType, string>();
  const wallFaces: WallFaceResult[] = [];
  const axialFailures: Check[] = [];
  for (const wall of plan.walls) {
    const skew = isOffAxes({ heading: onAxes(layout.axes, wall.line.direction) });
    for (const pier of onWall.get(wall.id) ?? []) {
      const type = gfrgTypeOf(layout.building, pier.type);
      if (!type) continue;
      const stretch = stretchOf(wall, pier);
      const load = loadOn(wall, { start: stretch.start, end: stretch.end, type: pier.type }, pier.span);
      load.length = pier.length;
      load.panelLength = pier.panelLength;
      load.netLength = pier.netLength;
      if (!skew) load.across = pier.direction === "x" ? "y" : "x";
      const oneSided = isOneSided(context, wall, toMicron((stretch.start + stretch.end) / 2));
      const { floorDead, floorLive } = pier.gravity;
      const offCentre = oneSided && floorDead > 0;
      if (offCentre)
        load.slab = {
          dead: Math.max(0, floorDead - (pier.placedOnWall?.dead ?? 0)),
          live: Math.max(0, floorLive - (pier.placedOnWall?.live ?? 0)),
          eccentricity: seatEccentricity(slabBearing),
        };
      const demands = faceDemands(combine, pier, load);
      const detail = remembered(details, type, () => describeDetail(type));
      const eccentric = offCentre ? eccentricLoad(type, pier, slabBearing) : undefined;
      const face = faceOf("out-of-plane", pier, type, detail, load, demands, eccentric);
      wallFaces.push(face);
      if (face.withAxial && face.withAxial.ratio > 1)
        axialFailures.push(axialFailure(face, type, face.withAxial, demands));
    }
  }
  return { wallFaces, axialFailures };
}
