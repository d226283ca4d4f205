// Where a ray meets the shapes of elements.
import type { Point } from "../../engine/index.ts";
import { contains, cross, distance, dot, minus } from "../../engine/internal.ts";
import { lineOf, touches, lengthOf } from "../editing/segments.ts";
import type { Selected } from "../state/selection.ts";
import type { Projection, Ray } from "./camera.ts";
import type { Block, Point3 } from "./marks.ts";
import type { SceneStorey } from "./model.ts";

export interface Hit {
  storey: SceneStorey;
  point: Point3;
  /** How far along the ray. */
  depth: number;
  /** Everything there, in the order in which repeated clicks select it. */
  items: Selected[];
}

/** Pixels either side of a line within which it is under the pointer. */
const pickRadius = 5;

export function intersectBlock(ray: Ray, block: Block, projection: Projection): number | undefined {
  const { direction: along } = lineOf(block);
  const start = minus([ray.origin[0], ray.origin[1]], block.from);
  const heading: Point = [ray.direction[0], ray.direction[1]];
  const half = Math.max(block.thickness / 2, projection.flat ? pickRadius * projection.pixelAt(ray.origin) : 0);
  const axes = [
    [dot(along, start), dot(along, heading), -half, lengthOf(block) + half],
    [cross(along, start), cross(along, heading), -half, half],
    [ray.origin[2], ray.direction[2], block.bottom, block.top],
  ];
  let [enter, leave] = [0, Infinity];
  for (const [origin, rate, least, most] of axes) {
    if (rate === 0 && (origin < least || origin > most)) return undefined;
    if (rate === 0) continue;
    const [a, b] = [(least - origin) / rate, (most - origin) / rate];
    [enter, leave] = [Math.max(enter, Math.min(a, b)), Math.min(leave, Math.max(a, b))];
  }
  // Of two walls whose tops are both under the pointer, the one whose centre line is nearer comes first.
  return enter <= leave ? enter + 1e-3 * Math.abs(axes[1][0] + enter * axes[1][1]) : undefined;
}

/** Whether a point, a line or an outline is under the pointer. `pixel` is in metres. */
export function isUnder(points: Point[], at: Point, pixel: number): boolean {
  if (points.length > 2) return contains(points, at);
  const [from, to] = points;
  return to ? touches({ from, to }, at, pickRadius * pixel) : distance(from, at) < 2 * pickRadius * pixel;
}
