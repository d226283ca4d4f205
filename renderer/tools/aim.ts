// From the pointer to a snapped point of the plan, and the marks that show it.
import type { Point } from "../../engine/index.ts";
import { cross, offsetOf, pointAt, stationOf } from "../../engine/internal.ts";
import { lineOf, type Segment } from "../editing/segments.ts";
import { pickWall } from "../elements/wall/picking.ts";
import { alongRay, pointAtLevel } from "../scene/camera.ts";
import { path, raised, symbol, type Mark, type Shape } from "../scene/marks.ts";
import { snap, type Snap, type SnapTargets } from "./snap.ts";
import type { ToolPointer } from "./tool.ts";
import { workspace } from "./workspace.ts";

/** In 3D a wall hides the floor behind it, so pointing at the wall means the place where it stands. */
function pointOnWall({ ray, projection }: ToolPointer): Point | undefined {
  const hit = projection.flat ? undefined : pickWall(ray, projection);
  return hit && pointAt(hit.wall.line, stationOf(hit.wall.line, [hit.point[0], hit.point[1]]));
}

export function aim(pointer: ToolPointer, level: number, from?: Point, targets?: SnapTargets): Snap | undefined {
  const at =
    (level === workspace().foot && !targets ? pointOnWall(pointer) : undefined) ?? pointAtLevel(pointer.ray, level);
  if (!at) return undefined;
  const pixel = pointer.projection.pixelAt(raised(at, level));
  return snap(at, targets ?? pointer.targets(), { pixel, from, locked: pointer.shift, free: pointer.alt });
}

/** How far along a wall the pointer is: where it meets the wall's face, or from above, the nearest point. */
export function stationAimedAt({ ray }: ToolPointer, wall: Segment, level: number): number | undefined {
  const line = lineOf(wall);
  const closing = cross(line.direction, [ray.direction[0], ray.direction[1]]);
  if (Math.abs(closing) < 0.1) {
    const at = pointAtLevel(ray, level);
    return at && stationOf(line, at);
  }
  const [x, y] = alongRay(ray, -offsetOf(line, [ray.origin[0], ray.origin[1]]) / closing);
  return stationOf(line, [x, y]);
}

const shapes: Record<Snap["kind"], Shape> = { end: "end", middle: "middle", line: "ring", grid: "cross", free: "dot" };

export function snapMarks(aimed: Snap | undefined, z: number): Mark[] {
  if (!aimed) return [];
  const { at, kind, name, guides } = aimed;
  const label: Mark[] = name
    ? [{ kind: "text", at: raised(at, z), text: name, ink: "accent", shift: [0, -17], optional: true }]
    : [];
  return [
    ...guides.map(({ from, to }) => path([from, to], z, { ink: "accent", dashed: true })),
    symbol(at, z, shapes[kind]),
    ...label,
  ];
}
