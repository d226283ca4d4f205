// Convex polygons cut by straight lines.
import { between, type Point } from "./points.ts";

/** a x + b y + c. As a half-plane, where it is zero or more. */
export type Linear = readonly [a: number, b: number, c: number];

export const valueAt = (f: Linear, point: Point): number => f[0] * point[0] + f[1] * point[1] + f[2];
export const scaled = (f: Linear, factor: number, shift = 0): Linear => [
  f[0] * factor,
  f[1] * factor,
  f[2] * factor + shift,
];
export const difference = (f: Linear, g: Linear): Linear => [f[0] - g[0], f[1] - g[1], f[2] - g[2]];

/** m. A corner this near the cut is on it, so that rounding leaves no slivers. */
const onTheLine = 1e-7;

/** Whether any of the polygon is inside the half-plane. */
export function reaches(ring: readonly Point[], side: Linear): boolean {
  for (const point of ring) if (valueAt(side, point) > onTheLine) return true;
  return false;
}

/** The parts inside and outside the half-plane; either may be empty. */
export function cut(ring: Point[], side: Linear): [inside: Point[], outside: Point[]] {
  const values = ring.map((point) => valueAt(side, point));
  if (!values.some((value) => value > onTheLine)) return [[], ring];
  if (!values.some((value) => value < -onTheLine)) return [ring, []];
  const inside: Point[] = [];
  const outside: Point[] = [];
  ring.forEach((point, i) => {
    const next = (i + 1) % ring.length;
    const [here, there] = [values[i], values[next]];
    if (here >= -onTheLine) inside.push(point);
    if (here <= onTheLine) outside.push(point);
    if (here * there < 0 && Math.min(Math.abs(here), Math.abs(there)) > onTheLine) {
      const crossing = between(point, ring[next], here / (here - there));
      inside.push(crossing);
      outside.push(crossing);
    }
  });
  return [inside, outside];
}
