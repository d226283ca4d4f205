// A storey has one floor in the model, even if it is drawn as blocks with no slab between them.
import { groupBy, largest, Unions } from "../base/collections.ts";
import { touchingPairs } from "../base/neighbours.ts";
import { boxOf, distance, distanceToSegment, minus, type Point } from "../base/points.ts";
import { intersect, regionArea, type Region } from "../base/polygons.ts";
import { listed } from "../base/wording.ts";
import { leastLink } from "../layout/floor-cuts.ts";
import type { Layout, PlanLayout } from "../layout/layout.ts";
import { drawingTolerance, offsetOf, pointAt, stationOf } from "../layout/lines.ts";
import { endsOf, type TidyWall } from "../layout/tidy.ts";
import { check } from "../results/check.ts";
import type { Review } from "../results/findings.ts";

/** Whether two regions run side by side, touching or on the two faces of one wall. A shared corner joins nothing. */
function shareAnEdge(one: Region, other: Region, walls: readonly TidyWall[], reach: number): boolean {
  for (const ring of [one.outline, ...one.holes])
    for (const [i, origin] of ring.entries()) {
      const end = ring[(i + 1) % ring.length];
      const [length, [dx, dy]] = [distance(origin, end), minus(end, origin)];
      const line = { origin, direction: [dx / length, dy / length] as Point };
      for (const far of [other.outline, ...other.holes])
        for (const [k, a] of far.entries()) {
          const b = far[(k + 1) % far.length];
          const [first, second] = [stationOf(line, a), stationOf(line, b)];
          const [start, stop] = [Math.max(0, Math.min(first, second)), Math.min(length, Math.max(first, second))];
          if (!(stop - start >= leastLink)) continue;
          const offsetAt = (station: number): number =>
            offsetOf(line, a) + ((offsetOf(line, b) - offsetOf(line, a)) * (station - first)) / (second - first);
          const gap = Math.max(Math.abs(offsetAt(start)), Math.abs(offsetAt(stop)));
          if (gap <= drawingTolerance + 1e-5) return true;
          if (gap > reach) continue;
          const [x, y] = pointAt(line, (start + stop) / 2);
          const across = offsetAt((start + stop) / 2);
          const sides = [0, across].map((by): Point => [x - by * line.direction[1], y + by * line.direction[0]]);
          const seats = (wall: TidyWall): boolean =>
            sides.every((side) => distanceToSegment(side, ...endsOf(wall)) <= wall.thickness / 2 + drawingTolerance);
          if (walls.some(seats)) return true;
        }
    }
  return false;
}

/** The ids of the slabs in each block. A void may cut one slab in two. */
function blocksIn({ slabs, walls }: PlanLayout): string[][] {
  const parts = slabs.flatMap(({ id, regions }) =>
    regions.filter((region) => regionArea(region) > leastLink ** 2).map((region) => ({ id, region })),
  );
  const reach = largest(walls, ({ thickness }) => thickness) + 2 * drawingTolerance;
  const boxes = parts.map(({ region }) => boxOf(region.outline, reach / 2));
  const pairs = touchingPairs(boxes, Infinity) ?? [];
  const groups = new Unions(parts.length);
  const joinIf = (meet: (one: Region, other: Region) => boolean): void => {
    for (const [a, b] of pairs)
      if (groups.find(a) !== groups.find(b) && meet(parts[a].region, parts[b].region)) groups.join(a, b);
  };
  joinIf((one, other) => shareAnEdge(one, other, walls, reach));
  joinIf((one, other) => intersect([one], [other]).some((shared) => regionArea(shared) > leastLink ** 2));
  return [...groupBy(parts.keys(), (i) => groups.find(i)).values()].map((own) => own.map((i) => parts[i].id));
}

export function reviewBlocks({ storeys }: Layout): Review {
  const checks = [...groupBy(storeys, ({ plan }) => plan)].flatMap(([plan, own]) => {
    const blocks = blocksIn(plan);
    const reason = (): string =>
      `Plan "${plan.name}": it is ${blocks.length} blocks with no slab between them, those of slabs ${listed(
        blocks.map(([first]) => first),
        4,
      )}, yet the model ties them with one floor. Join them with a slab, or analyse each in a file of its own`;
    return own.map(({ storey }) =>
      check({ kind: "floor", storey: storey.name }, { rule: "separate-blocks", unchecked: blocks.length > 1, reason }),
    );
  });
  return { checks };
}
