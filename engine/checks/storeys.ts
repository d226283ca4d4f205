// The storey table, and the checks on a whole storey: drift and average shear.
import { sum } from "../base/collections.ts";
import type { Layout } from "../layout/layout.ts";
import { cleanPoint, type Point } from "../base/points.ts";
import { bothWays } from "../lateral/design-cases.ts";
import { largestDrift, type Sway } from "../lateral/drift.ts";
import { clauseOf, driftLimit } from "../model/is1893.ts";
import { overturningMoments, storeyShears } from "../loads/seismic.ts";
import type { FloorMass } from "../loads/weight.ts";
import type { Site } from "../model/schema.ts";
import { finding, pierFinding } from "../results/findings.ts";
import { directions, type BothWays, type Finding, type PierResult, type StoreyResult } from "../results/result.ts";
import { figure } from "../base/wording.ts";
import { ratioOf } from "../results/working.ts";
import type { Section } from "../walls/system.ts";

/** A pier's row of the table, with its section. */
export interface CheckedSection {
  pier: PierResult;
  section: Section;
}

export interface StoreyInputs {
  masses: readonly FloorMass[];
  forces: BothWays<number[]>;
  rigidityCentres: readonly Point[];
  sway: Sway;
  piers: readonly CheckedSection[][];
}

const averageClause = "Draft 9.2; manual 13.2.1";

const counting = (piers: readonly CheckedSection[], direction: string): CheckedSection[] =>
  piers.filter(({ pier, section }) => pier.direction === direction && section.shearCapacity !== undefined);

export function storeyResults(
  { storeys }: Layout,
  { masses, forces, rigidityCentres, sway, piers }: StoreyInputs,
): StoreyResult[] {
  const levels = storeys.map(({ level }) => level);
  const shears = bothWays((direction) => storeyShears(forces[direction]));
  const moments = bothWays((direction) => overturningMoments(forces[direction], levels));
  return storeys.map(({ storey: { name, height }, level, size }, i) => {
    const averageShear = bothWays((direction) => {
      const own = counting(piers[i], direction);
      return {
        demand: sum(own, ({ pier }) => pier.envelope.shear),
        capacity: sum(own, ({ section }) => section.shearCapacity ?? 0),
      };
    });
    return {
      name,
      height,
      level,
      size,
      weight: masses[i].weight,
      weightParts: masses[i].parts,
      massCentre: cleanPoint(masses[i].centre),
      rigidityCentre: cleanPoint(rigidityCentres[i]),
      force: bothWays((direction) => forces[direction][i]),
      shear: bothWays((direction) => shears[direction][i]),
      overturning: bothWays((direction) => moments[direction][i]),
      driftRatio: bothWays((direction) => largestDrift(sway[i][direction]) / height),
      averageShearRatio: bothWays((direction) =>
        ratioOf(averageShear[direction].demand, averageShear[direction].capacity),
      ),
      averageShear,
    };
  });
}

export function storeyFindings(site: Site, storey: StoreyResult, piers: readonly CheckedSection[]): Finding[] {
  return directions.flatMap((direction) => {
    const axis = direction.toUpperCase();
    const place = `Storey ${storey.name}, along ${axis}`;
    const storeys = [storey.name];
    const found: Finding[] = [];
    if (storey.driftRatio[direction] > driftLimit) {
      const message = `${place}: the drift is ${figure(storey.driftRatio[direction], 5)} of the height, over the limit of ${driftLimit}. Add or lengthen walls along ${axis}`;
      found.push(finding("fail", "drift", message, clauseOf(site, "drift"), { storeys }));
    }
    const own = counting(piers, direction);
    const local = own.map(({ pier }) => pier).filter(({ status }) => status === "local");
    const { demand, capacity } = storey.averageShear[direction];
    if (demand > capacity) {
      const message = `${place}: the piers' shears add up to ${figure(demand, 1)} kN, ${figure(demand / capacity)} times their capacity. Fill every cavity, double walls or add wall along ${axis}`;
      const cause = "shear is over the capacity, which is allowed only while the storey's average holds";
      found.push(
        finding("fail", "average-shear", message, averageClause, { storeys }),
        ...pierFinding("fail", "local-shear", cause, averageClause, local),
      );
    } else if (local.length > own.length / 4) {
      const cause = `over a quarter of the ${own.length} piers along ${axis} carry more than their shear capacity, which is allowed only in a few`;
      found.push(...pierFinding("warning", "local-shear", cause, averageClause, local));
    }
    return found;
  });
}
