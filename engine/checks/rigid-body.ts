// The building as one rigid body on the ground: overturning and sliding.
import { polygonHull } from "d3-polygon";
import { bestOf, largest, sum } from "../base/collections.ts";
import { between, distance, dot, minus, type Point } from "../base/points.ts";
import { areaOf } from "../base/polygons.ts";
import { figure as f } from "../base/wording.ts";
import { onAxes } from "../layout/axes.ts";
import { lateralFactor } from "../loads/combinations.ts";
import { verticalCoefficient } from "../model/is1893.ts";
import type { Building } from "../model/schema.ts";
import type { RuleId } from "../results/catalogue.ts";
import type { Subject } from "../results/check.ts";
import type { Axes, AnalysisResult, PierResult } from "../results/result.ts";
import type { Direction } from "../results/systems.ts";
import { ratioOf, step, type Step } from "../results/working.ts";

export type Forces = Pick<AnalysisResult, "storeys" | "seismic" | "wind" | "roofs" | "axes">;

export interface BodyCheck {
  rule: RuleId;
  /** If it is not the whole building. */
  subject?: Subject;
  note: string;
  /** They end with the demand and then the capacity. */
  steps: Step[];
}

/** Cautious for concrete cast on clay. */
export const usualFriction = 0.4;

interface Action {
  name: string;
  /** What is left of the weight to hold the building down. */
  weight: Step;
  /** Unfactored, along a unit vector in plan. */
  shear(way: Point): number;
  moment(way: Point): number;
}

function actionsOn(
  { site, analysis }: Building,
  piers: readonly PierResult[],
  { storeys: [ground], seismic, wind, roofs }: Forces,
): Action[] {
  const dead = sum(piers, (pier) => pier.dead);
  const weight = (lift: number, symbol: string): Step => {
    const [formula, values] = lift > 0 ? [` − 1.5 ${symbol}`, ` − 1.5 × ${f(lift, 1)}`] : ["", ""];
    const left = 0.9 * dead - lateralFactor * lift;
    return step("Weight that holds it down", `N = 0.9 D${formula}`, `0.9 × ${f(dead, 1)}${values}`, left, "kN", 1);
  };
  const earthquake: Action = {
    name: "Earthquake",
    weight: weight(
      analysis.vertical
        ? 0.3 * verticalCoefficient({ ...site, responseReduction: seismic.responseReduction }) * seismic.weight
        : 0,
      "(0.3 Av W)",
    ),
    shear: ([x, y]) => Math.hypot(x * ground.shear.x, y * ground.shear.y),
    moment: ([x, y]) => Math.hypot(x * ground.overturning.x, y * ground.overturning.y),
  };
  if (!wind) return [earthquake];
  const suction = sum(roofs, (roof) => roof.upliftCoefficient * roof.wind * sum(roof.outlines, areaOf));
  // The wind on a skew face is no more than the sum of its parts along the axes.
  const along = (way: Point, x: number, y: number): number => Math.abs(way[0] * x) + Math.abs(way[1] * y);
  const storm: Action = {
    name: "Wind",
    weight: weight(suction, "(roof suction)"),
    shear: (way) => along(way, wind.x.baseShear + wind.x.onPlinth, wind.y.baseShear + wind.y.onPlinth),
    moment: (way) => along(way, wind.x.storeys[0].overturning, wind.y.storeys[0].overturning),
  };
  return [earthquake, storm];
}

/** Each way that the building could tip, with the lever arm of its weight: along the axes, and over each skew side. */
function tippingWays(piers: readonly PierResult[], axes: Axes): { way: Point; arm: number }[] {
  const [{ from: origin }] = piers;
  const dead = sum(piers, (pier) => pier.dead) || 1;
  const centre = [0, 1].map(
    (k) => sum(piers, (pier) => pier.dead * minus(between(pier.from, pier.to, 0.5), origin)[k]) / dead,
  ) as Point;
  const ends = piers
    .flatMap(({ from, to }) => [from, to])
    .map((end) => onAxes(axes, minus(minus(end, origin), centre)));
  const hull = polygonHull(ends) ?? ends;
  const normals = hull.map((corner, i): Point => {
    const next = hull[(i + 1) % hull.length];
    return [(next[1] - corner[1]) / distance(corner, next), (corner[0] - next[0]) / distance(corner, next)];
  });
  const square: Point[] = [
    [1, 0],
    [0, 1],
  ];
  return [...square, ...normals]
    .flatMap(([x, y]): Point[] => [
      [x, y],
      [-x, -y],
    ])
    .map((way) => ({ way, arm: largest(hull, (corner) => dot(corner, way)) }));
}

/** Gives the two checks for the ways that are nearer to one axis than to the other. */
export function rigidBodyChecks(
  building: Building,
  piers: readonly PierResult[],
  forces: Forces,
): (direction: Direction) => BodyCheck[] {
  const friction = building.site.friction ?? usualFriction;
  const ways = tippingWays(piers, forces.axes);
  const cases = actionsOn(building, piers, forces).flatMap((action) => ways.map((way) => ({ ...action, ...way })));
  type Case = (typeof cases)[number];
  return (direction) => {
    const axis = direction === "x" ? 0 : 1;
    const own = cases.filter(({ way }) => Math.abs(way[axis]) >= Math.abs(way[1 - axis]) - 1e-9);
    const worst = (ratio: (each: Case) => number): Case => bestOf(own, (each) => Math.round(1e9 * ratio(each))) as Case;
    const tips = worst(({ moment, way, weight, arm }) => ratioOf(moment(way), weight.result * arm));
    const slides = worst(({ shear, way, weight }) => ratioOf(shear(way), weight.result));
    const governs = ({ name, way }: Case): string => {
      const degrees = Math.round((Math.atan2(way[1], way[0]) * 180) / Math.PI + 360) % 180;
      return `${name} governs${degrees % 90 === 0 ? "" : `, at ${degrees}° to X`}.`;
    };
    const [moment, shear] = [tips.moment(tips.way), slides.shear(slides.way)];
    return [
      {
        rule: "overturning",
        note: `${governs(tips)} About the outermost piers, with no help from footings or soil.`,
        steps: [
          tips.weight,
          step("Its lever arm", "a", "", tips.arm, "m", 2),
          step("Overturning moment", "Mu = 1.5 M", `1.5 × ${f(moment, 1)}`, lateralFactor * moment, "kNm", 1),
          step(
            "Restoring moment",
            "Mr = N a",
            `${f(tips.weight.result, 1)} × ${f(tips.arm, 2)}`,
            tips.weight.result * tips.arm,
            "kNm",
            1,
          ),
        ],
      },
      {
        rule: "sliding",
        note: `${governs(slides)} On friction alone, without the footings' weight or passive pressure.`,
        steps: [
          slides.weight,
          step("Sliding force", "Hu = 1.4 V", `1.4 × ${f(shear, 1)}`, 1.4 * shear, "kN", 1),
          step(
            "Friction",
            "Hr = μ N",
            `${friction} × ${f(slides.weight.result, 1)}`,
            friction * slides.weight.result,
            "kN",
            1,
          ),
        ],
      },
    ];
  };
}
