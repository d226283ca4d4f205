// Each GFRG pier out of its plane, and under a slab on one side only.
import { remembered } from "../../base/collections.ts";
import { toMicron } from "../../base/points.ts";
import { figure as f } from "../../base/wording.ts";
import { exposureAt } from "../../layout/exposure.ts";
import { lintelSpans } from "../../layout/lintels.ts";
import { inertiaCoefficient, fromOpenings } from "../../loads/face-loads.ts";
import { loadFactor } from "../../materials/concrete.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import type { RuleId } from "../../results/catalogue.ts";
import type { Caution, EccentricLoad, FaceLoad, WallFaceResult } from "../../results/members.ts";
import type { PierResult } from "../../results/result.ts";
import { ratioOf } from "../../results/working.ts";
import { describeDetail, gfrgProperties, leafThickness } from "../../walls/gfrg/section.ts";
import { gfrgTypeOf, stretchOf, type StoreyContext } from "../context.ts";
import { outcomeOf } from "../outcome.ts";
import { faceBending } from "./bending.ts";

export const faceAdvice = (type: GfrgType): string =>
  type.fillEvery !== 1 || (type.barEvery ?? 1) !== 1
    ? "Fill and reinforce more cavities"
    : "Use more steel or stronger concrete, lengthen the pier or make it a double wall";

/** The slab bears at the middle of its seat, on the nearer leaf alone. What comes from above is central. */
function eccentricLoad(type: GfrgType, pier: PierResult, slabBearing: number): EccentricLoad {
  const { floorDead, floorLive, aboveDead, aboveLive } = pier.gravity;
  const slab = (loadFactor * (floorDead + floorLive)) / pier.length;
  const above = (loadFactor * (aboveDead + aboveLive)) / pier.length / type.leaves;
  const slabEccentricity = ((leafThickness - slabBearing) / 2) * 1000;
  const actual = (slabEccentricity * slab) / (slab + above);
  const own = gfrgProperties(type, pier.length, pier.panelLength);
  const { eccentricity, axialStrength } =
    actual > own.eccentricity ? gfrgProperties({ ...type, eccentricity: actual }, pier.length, pier.panelLength) : own;
  const capacity = axialStrength / type.leaves;
  return { slab, above, slabEccentricity, eccentricity, capacity, ratio: ratioOf(slab + above, capacity) };
}

/** A pier that fails its own axial check needs no warning as well. */
function eccentricWarning(pier: PierResult, load?: EccentricLoad): Caution[] {
  if (!load || load.ratio <= 1 || (pier.ratios.axial ?? 0) > 1) return [];
  const message = `with a slab on one side only, the load acts ${f(load.eccentricity, 1)} mm off centre, where the axial ratio is ${f(load.ratio, 2)}. Seat the slab further onto the wall, or lengthen the pier`;
  return [{ rule: "slab-eccentricity", message }];
}

export function faceOf(
  rule: RuleId,
  pier: Pick<PierResult, "storey" | "id" | "type" | "from" | "to">,
  type: GfrgType,
  detail: string,
  load: FaceLoad,
  eccentric?: EccentricLoad,
  warnings: Caution[] = [],
): WallFaceResult {
  const { moment, capacity, ratio, windMoment } = faceBending(type, load);
  const governedBy = moment === windMoment ? "wind" : "seismic";
  const { storey, id, from, to } = pier;
  const reason = (): string =>
    `${governedBy === "wind" ? "wind" : "its own inertia"} bends it out of its plane by ${f(moment, 2)} kNm/m, against a capacity of ${f(capacity, 2)}. ${faceAdvice(type)}`;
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
    warnings,
    checks: own.checks,
    type: pier.type,
    from,
    to,
    load,
    governedBy,
    moment,
    capacity,
    eccentric,
  };
}

export function checkFaces({
  layout,
  plan,
  storey,
  level,
  settings,
  onWall,
  windPressure,
}: StoreyContext): WallFaceResult[] {
  const { building, storeys } = layout;
  const { panelAndCores, pressureCoefficient = 1, loadFromOpenings, slabBearing } = settings.walls;
  const { height } = storey;
  const inertia = inertiaCoefficient(building.site, (level - height / 2) / storeys[storeys.length - 1].level);
  const wind = pressureCoefficient * (windPressure?.(level) ?? 0);
  const above = storeys.filter((other) => other.level > level);
  const details = new Map<GfrgType, string>();
  const faces: WallFaceResult[] = [];
  for (const wall of plan.walls) {
    const spans = loadFromOpenings ? lintelSpans(wall, building.analysis.minPierLength) : [];
    for (const pier of onWall.get(wall.id) ?? []) {
      const type = gfrgTypeOf(building, pier.type);
      if (!type) continue;
      const stretch = stretchOf(wall, pier);
      const { outer, oneSided } = exposureAt(plan, wall, toMicron((stretch.start + stretch.end) / 2), above);
      const [extraWind, extraInertia] = fromOpenings(stretch, spans, height);
      const load: FaceLoad = {
        height,
        length: pier.length,
        panelLength: pier.panelLength,
        outer,
        wind: outer ? wind : 0,
        inertia,
        windWidth: toMicron(pier.length + extraWind),
        inertiaWidth: toMicron(pier.length + extraInertia),
        together: panelAndCores === "together",
      };
      const eccentric = oneSided && pier.gravity.floorDead > 0 ? eccentricLoad(type, pier, slabBearing) : undefined;
      faces.push(
        faceOf(
          "out-of-plane",
          pier,
          type,
          remembered(details, type, () => describeDetail(type)),
          load,
          eccentric,
          eccentricWarning(pier, eccentric),
        ),
      );
    }
  }
  return faces;
}
