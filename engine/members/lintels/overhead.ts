// What the storey above puts on lintels and stubs that the takedown does not know: its piers' shaking, and its stubs.
import { groupBy, remembered } from "../../base/collections.ts";
import { type Stretch, epsilon } from "../../base/points.ts";
import { overlapOf, type WallLine } from "../../layout/lines.ts";
import { caseForces } from "../../loads/combinations.ts";
import type { DesignCase, PierResult } from "../../results/result.ts";
import { stretchOf, type StoreyContext } from "../context.ts";

/** kN, unfactored. */
export interface Borne {
  dead: number;
  live: number;
  /** From the piers above under earthquake or wind: their axial force, and the push of their moment. Each acts both ways. */
  axial: number;
  bending: number;
}

export const noLoad = (): Borne => ({ dead: 0, live: 0, axial: 0, bending: 0 });

/** The load at the foot of one leg of a stub. */
export interface StubFoot extends Stretch, Borne {
  line: WallLine;
}

/** The largest under any design case, unfactored. */
interface Shaking {
  axial: number;
  moment: number;
}

export interface Overhead {
  piersOver(line: WallLine, stretch: Stretch): (Stretch & Shaking)[];
  /** Only the part of each that is over the stretch. */
  stubsOver(line: WallLine, stretch: Stretch): (Stretch & Borne)[];
}

function shakingOf({ forces }: PierResult, cases: readonly DesignCase[]): Shaking {
  const most = { axial: 0, moment: 0 };
  const own = new Float64Array(5);
  for (const designCase of cases) {
    caseForces(designCase, forces, own);
    most.axial = Math.max(most.axial, Math.abs(own[1]));
    most.moment = Math.max(most.moment, own[2]);
  }
  return most;
}

export function overheadOf(
  above: StoreyContext | undefined,
  feet: readonly StubFoot[],
  cases: readonly DesignCase[],
): Overhead {
  const walls = groupBy(above?.plan.walls ?? [], (wall) => wall.line);
  const shaking = new Map<PierResult, Shaking>();
  return {
    piersOver: (line, stretch) =>
      (walls.get(line) ?? []).flatMap((wall) =>
        (above?.onWall.get(wall.id) ?? []).flatMap((pier) => {
          const own = stretchOf(wall, pier);
          if (overlapOf(own, stretch) <= epsilon) return [];
          return { ...own, ...remembered(shaking, pier, () => shakingOf(pier, cases)) };
        }),
      ),
    stubsOver: (line, stretch) =>
      feet
        .filter((foot) => foot.line === line && overlapOf(foot, stretch) > epsilon)
        .map((foot) => {
          const share = overlapOf(foot, stretch) / (foot.end - foot.start);
          return {
            start: Math.max(foot.start, stretch.start),
            end: Math.min(foot.end, stretch.end),
            dead: share * foot.dead,
            live: share * foot.live,
            axial: share * foot.axial,
            bending: 0,
          };
        }),
  };
}
