// Takes what is on a floor to the walls beneath it.
import { groupBy, remembered, sum } from "../base/collections.ts";
import { between, boxOf, distance, gapBetween, epsilon, type Point } from "../base/points.ts";
import { areaOf, touches } from "../base/polygons.ts";
import { figure, listed } from "../base/wording.ts";
import { faceApproaches } from "../layout/approaches.ts";
import type { PlanLayout, StoreyLayout } from "../layout/layout.ts";
import { pointAt, stationOf } from "../layout/lines.ts";
import type { FloorSlab } from "../layout/slabs.ts";
import type { TidyWall } from "../layout/tidy.ts";
import { spanWays, tributaryAreas } from "../layout/tributary.ts";
import { indexWalls, type WallsAround } from "../layout/wall-index.ts";
import type { Span } from "../model/schema.ts";
import { type Remark, finding } from "../results/findings.ts";
import type { LineWeight, Load } from "./storey-loads.ts";
import type { WallLoad } from "./wall-loads.ts";

export type OnWall = (wall: TidyWall, load: WallLoad) => void;

const clause = "Manual 13.3.1";

/** A triangle of slab loads its wall as a triangle, peaking where its middle corner lands. */
export function landSlabs({ plan, storey }: StoreyLayout, pressures: Map<FloorSlab, Load>, onWall: OnWall): Remark[] {
  const areas = tributaryAreas(plan);
  for (const { wall, slab, outline, stations, share } of areas) {
    const { dead, live, seismicLive } = pressures.get(slab) as Load;
    for (let i = 2; i < outline.length; i++) {
      const area = share * areaOf([outline[0], outline[i - 1], outline[i]]);
      const start = Math.min(stations[0], stations[i - 1], stations[i]);
      const end = Math.max(stations[0], stations[i - 1], stations[i]);
      const peak = Math.max(start, Math.min(end, stations[0] + stations[i - 1] + stations[i] - start - end));
      onWall(wall, {
        start,
        end,
        peak,
        dead: dead * area,
        live: live * area,
        seismicLive: seismicLive * area,
        source: "floor",
      });
    }
  }
  const offSpan = groupBy(
    areas.filter((area) => area.offSpan),
    (area) => area.slab,
  );
  return [...offSpan].flatMap(([slab, parts]) => {
    const area = sum(parts, ({ outline, share }) => share * areaOf(outline));
    const message = `Plan "${plan.name}", slab ${slab.id}: ${figure(area, 2)} m² has no wall along its span (${slab.span.toUpperCase()}), so its load goes to the nearest wall`;
    return area > 0.01 ? [finding("warning", "no-wall-along-span", message, clause, { storeys: [storey.name] })] : [];
  });
}

interface Landing {
  wall: TidyWall;
  station: number;
  distance: number;
}

function landingOn(wall: TidyWall, point: Point, span: Span): Landing[] {
  const way = spanWays[span];
  if (!way) {
    const station = Math.max(wall.start, Math.min(wall.end, stationOf(wall.line, point)));
    return [{ wall, station, distance: distance(point, pointAt(wall.line, station)) }];
  }
  // Measured from the point itself, each linear function is its constant.
  return faceApproaches(wall, way, point)
    .filter(({ domain }) => domain.every((side) => side[2] >= -epsilon))
    .slice(0, 1)
    .map(({ distance, landings }) => ({ wall, station: landings[0].station[2], distance: distance[2] }));
}

function nearestLandings(point: Point, span: Span, wallsAround: WallsAround): Landing[] {
  let nearest: Landing[] = [];
  for (const { walls, reach } of wallsAround(boxOf([point]), span)) {
    const all = [...nearest, ...walls.flatMap((wall) => landingOn(wall, point, span))];
    const least = all.reduce((least, landing) => Math.min(least, landing.distance), Infinity);
    nearest = all.filter((landing) => landing.distance <= least + epsilon);
    if (least <= reach) break;
  }
  return nearest;
}

/** m. A parapet drawn along a slab's edge is on that slab. */
const edgeTolerance = 0.075;

function slabsUnder(point: Point, slabs: readonly FloorSlab[]): FloorSlab[] {
  return slabs.filter((slab) => slab.pieces.some((ring) => touches(ring, point, edgeTolerance)));
}

function supportsOf(point: Point, slabs: readonly FloorSlab[], wallsAround: WallsAround): [Landing[], boolean] {
  const nearest = nearestLandings(point, "two-way", wallsAround);
  if (nearest.some(({ wall, distance }) => distance <= wall.thickness / 2 + epsilon)) return [nearest, true];
  const spans = new Set(slabsUnder(point, slabs).map((slab) => slab.span));
  const alongSpan = spans.size === 1 ? nearestLandings(point, [...spans][0], wallsAround) : [];
  return [alongSpan.length > 0 ? alongSpan : nearest, spans.size > 0];
}

/** m. A line is carried in pieces no longer than this. */
const longestPiece = 0.1;

interface Path {
  /** Where a unit load lands. */
  landings: { wall: TidyWall; station: number; share: number }[];
  supported: boolean;
}

function pathOf({ from, to }: LineWeight, plan: PlanLayout, wallsAround: WallsAround): Path {
  const box = boxOf([from, to], edgeTolerance);
  const slabs = plan.slabs.filter((slab) => gapBetween(slab.box, box) === 0);
  const count = Math.max(1, Math.ceil((distance(from, to) - epsilon) / longestPiece));
  const pieces = Array.from({ length: count }, (_, i) =>
    supportsOf(between(from, to, (i + 0.5) / count), slabs, wallsAround),
  );
  return {
    landings: pieces.flatMap(([all]) =>
      all.map(({ wall, station }) => ({ wall, station, share: 1 / count / all.length })),
    ),
    supported: pieces.every(([, supported]) => supported),
  };
}

const knownPaths = new WeakMap<PlanLayout, Map<string, Path>>();

/** Point loads, line loads, parapets and partitions follow the slab that they stand on. */
export function landLines({ plan, storey }: StoreyLayout, lines: readonly LineWeight[], onWall: OnWall): Remark[] {
  if (lines.length === 0) return [];
  const paths = remembered(knownPaths, plan, () => new Map<string, Path>());
  const wallsAround = indexWalls(plan.walls);
  const adrift = new Set<string>();
  for (const line of lines) {
    const path = remembered(paths, `${line.from} ${line.to}`, () => pathOf(line, plan, wallsAround));
    if (!path.supported) adrift.add(line.name);
    for (const { wall, station, share } of path.landings) {
      const [dead, live, seismicLive] = [line.dead * share, line.live * share, line.seismicLive * share];
      onWall(wall, { start: station, end: station, dead, live, seismicLive, source: "floor", placed: line });
    }
  }
  const message = `On the floor over storey ${storey.name}, there is no slab or wall under some or all of ${listed([...adrift])}; that load goes to the nearest wall`;
  return adrift.size > 0 ? [finding("warning", "load-on-nothing", message, clause, { storeys: [storey.name] })] : [];
}
