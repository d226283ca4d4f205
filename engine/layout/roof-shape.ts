// A gable roof over a storey's slabs: two equal slopes from a ridge midway between the outermost walls.
import { largest, sum } from "../base/collections.ts";
import { cut, type Linear } from "../base/convex.ts";
import { between, boxOf, centreOf, sizeOf, toMicron, type Point } from "../base/points.ts";
import type { PitchedRoof } from "../model/members.ts";
import type { Point3, RoofResult } from "../results/members.ts";
import { onAxes, asDrawn } from "./axes.ts";
import type { StoreyLayout } from "./layout.ts";
import { endsOf, type TidyWall } from "./tidy.ts";

export interface RoofShape extends Pick<RoofResult, "ridge" | "rise" | "ridgeLine" | "halfWidth" | "faces" | "area"> {
  /** Unit vectors along the ridge, and down the slopes. */
  along: Point;
  down: Point;
  /** From the ridge to the outermost walls. */
  toWalls: number;
  /** Of the slope over a point, above the eaves. */
  heightAt(point: Point): number;
  /** How far it runs past the gable walls. */
  verge: number;
  /** The wall built up to it, in stretches that each rise evenly. */
  upstands: { wall: TidyWall; ends: [Point, Point]; heights: [number, number] }[];
}

export const cosineOf = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** Undefined until the storey has walls and a slab or room to cover. */
export function roofShape({ plan, level, axes }: StoreyLayout, roof: PitchedRoof): RoofShape | undefined {
  const pieces = plan.slabs.flatMap((slab) => slab.pieces);
  if (pieces.length === 0 || plan.walls.length === 0) return undefined;
  const measured = (point: Point): Point => onAxes(axes, point);
  const walls = boxOf(plan.walls.flatMap(endsOf).map(measured));
  const [size, centre] = [sizeOf(walls), centreOf(walls)];
  const ridge = roof.ridge ?? (size[0] >= size[1] ? "x" : "y");
  const [run, fall] = ridge === "x" ? ([0, 1] as const) : ([1, 0] as const);
  const gradient = Math.tan((roof.slope * Math.PI) / 180);
  const toWalls = size[fall] / 2;
  const fromRidge = (point: Point): number => measured(point)[fall] - centre[fall];
  const heightAt = (point: Point): number => toMicron(gradient * (toWalls - Math.abs(fromRidge(point))));

  const corners = pieces.flat();
  const cover = boxOf(corners.map(measured));
  const onRidge = (x: number, y: number): Point => asDrawn(axes, run === 0 ? [x, centre[1]] : [centre[0], y]);
  const [along, down] = ridge === "x" ? [axes.x, axes.y] : [axes.y, axes.x];
  const side: Linear = [...down, -centre[fall]];
  const upstands = plan.walls.flatMap((wall) => {
    const [a, b] = endsOf(wall);
    const stops =
      fromRidge(a) * fromRidge(b) < 0 && Math.min(Math.abs(fromRidge(a)), Math.abs(fromRidge(b))) > 1e-5
        ? [a, between(a, b, fromRidge(a) / (fromRidge(a) - fromRidge(b))), b]
        : [a, b];
    return stops.slice(1).flatMap((to, i): RoofShape["upstands"] => {
      const heights: [number, number] = [heightAt(stops[i]), heightAt(to)];
      return Math.max(...heights) > 0.001 ? [{ wall, ends: [stops[i], to], heights }] : [];
    });
  });
  return {
    ridge,
    along,
    down,
    toWalls,
    heightAt,
    rise: toMicron(gradient * toWalls),
    ridgeLine: [onRidge(cover.minX, cover.minY), onRidge(cover.maxX, cover.maxY)],
    halfWidth: toMicron(largest(corners, (point) => Math.abs(fromRidge(point)))),
    verge: toMicron(largest(corners, (point) => Math.abs(measured(point)[run] - centre[run]) - size[run] / 2)),
    faces: pieces
      .flatMap((ring) => cut(ring, side))
      .filter((ring) => ring.length > 0)
      .map((ring) => ring.map((point): Point3 => [...point, level + heightAt(point)])),
    area: sum(plan.slabs, (slab) => slab.area) / cosineOf(roof.slope),
    upstands,
  };
}

/** The wall built up to the roof, as upright polygons on the walls' centre lines. */
export const gablesOf = ({ upstands }: RoofShape, level: number): Point3[][] =>
  upstands.map(({ ends: [a, b], heights }) => {
    const top = [b, a].flatMap((point, i): Point3[] =>
      heights[1 - i] > 0 ? [[...point, level + heights[1 - i]]] : [],
    );
    return [[...a, level], [...b, level], ...top];
  });

/** m. How far a storey's pitched roof rises above its walls; 0 if it has none. */
export const roofRise = (layout: StoreyLayout): number =>
  (layout.storey.pitchedRoof && roofShape(layout, layout.storey.pitchedRoof)?.rise) ?? 0;
