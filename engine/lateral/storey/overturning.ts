// Overturning as axial forces: EA times a plane through the piers' centroid.
import { sum } from "../../base/collections.ts";
import { dot, minus, type Point } from "../../base/points.ts";
import type { Spring } from "./springs.ts";

export interface Couples {
  /** Each pier's axial force under a unit moment that presses down the +X side, and the +Y side. */
  shares: Point[];
  /** True if the piers' centres are in one row, which leaves no lever arm across it. */
  inRow: boolean;
}

/** m, root mean square. */
const leastSpread = 0.005;

export function couplesOf(springs: readonly Spring[]): Couples {
  const mean = (valueOf: (spring: Spring) => number): number =>
    sum(springs, (spring) => spring.axial * valueOf(spring)) / total;
  const total = sum(springs, ({ axial }) => axial);
  const centroid: Point = [mean(({ centre }) => centre[0]), mean(({ centre }) => centre[1])];
  const moment = (a: Point, b: Point): number =>
    mean(({ centre }) => dot(a, minus(centre, centroid)) * dot(b, minus(centre, centroid)));
  const angle = Math.atan2(2 * moment([1, 0], [0, 1]), moment([1, 0], [1, 0]) - moment([0, 1], [0, 1])) / 2;
  const principal: Point[] = [
    [Math.cos(angle), Math.sin(angle)],
    [-Math.sin(angle), Math.cos(angle)],
  ];
  const axes = principal
    .map((axis) => ({ axis, spread: moment(axis, axis) }))
    .filter(({ spread }) => spread > leastSpread ** 2);
  const shares = springs.map(({ axial, centre }): Point => {
    const share: Point = [0, 0];
    for (const { axis, spread } of axes) {
      const force = (axial * dot(axis, minus(centre, centroid))) / (total * spread);
      share[0] += force * axis[0];
      share[1] += force * axis[1];
    }
    return share;
  });
  return { shares, inRow: axes.length < 2 };
}
