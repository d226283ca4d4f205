// What the plan and 3D cameras have in common.
import type { Camera } from "@react-three/fiber";
import type { Point } from "../../engine/index.ts";
import type { Point3 } from "./marks.ts";

export interface Ray {
  origin: Point3;
  /** A unit vector. */
  direction: Point3;
}

export interface Bounds {
  min: Point3;
  max: Point3;
}

/** Screen points are pixels from the top left of the pane. */
export interface Projection {
  /** True for the plan, which looks straight down. */
  readonly flat: boolean;
  /** Undefined behind the camera. */
  project(point: Point3): Point | undefined;
  /** The metres that one pixel covers there. */
  pixelAt(point: Point3): number;
}

export interface CameraController extends Projection {
  width: number;
  height: number;
  rayAt(screen: Point): Ray;
  pan(by: Point): void;
  /** What a drag on nothing does: the plan pans, and 3D orbits. */
  turn(by: Point): void;
  zoom(factor: number, about: Point): void;
  fit(bounds: Bounds): void;
  /** The three.js camera, with everything within `bounds` between its near and far planes. */
  threeCamera(bounds: Bounds): Camera;
}

export const middleOf = ({ min, max }: Bounds): Point3 => [
  (min[0] + max[0]) / 2,
  (min[1] + max[1]) / 2,
  (min[2] + max[2]) / 2,
];

export function boundsOf(points: Iterable<Point3>, margin = 0): Bounds {
  const min: Point3 = [Infinity, Infinity, Infinity];
  const max: Point3 = [-Infinity, -Infinity, -Infinity];
  for (const point of points)
    point.forEach((value, axis) => {
      min[axis] = Math.min(min[axis], value - margin);
      max[axis] = Math.max(max[axis], value + margin);
    });
  return { min, max };
}

export const cornersOfBounds = ({ min, max }: Bounds): Point3[] =>
  [min, max].flatMap(([x]) => [min, max].flatMap(([, y]) => [min, max].map(([, , z]): Point3 => [x, y, z])));

export const alongRay = ({ origin, direction }: Ray, reach: number): Point3 => [
  origin[0] + direction[0] * reach,
  origin[1] + direction[1] * reach,
  origin[2] + direction[2] * reach,
];

/** m. The plan looks down from above any building. */
export const skyLevel = 1000;

export const rayDown = ([x, y]: Point): Ray => ({ origin: [x, y, skyLevel], direction: [0, 0, -1] });

/** How far along the ray it reaches a level; undefined if it does so only behind the camera or near the horizon. */
export function reachToLevel({ origin, direction }: Ray, level: number): number | undefined {
  const reach = (level - origin[2]) / direction[2];
  return reach > 0 && Math.abs(direction[2]) > 0.02 ? reach : undefined;
}

export function pointAtLevel(ray: Ray, level: number): Point | undefined {
  const reach = reachToLevel(ray, level);
  if (reach === undefined) return undefined;
  const [x, y] = alongRay(ray, reach);
  return [x, y];
}
