// The building's own axes, along which it is shaken: the square directions that most of its wall follows.
import { bestOf, largest, sum } from "../base/collections.ts";
import { cross, dot, toMicron, type Point } from "../base/points.ts";
import type { Axes } from "../results/actions.ts";
import type { TidyWall } from "./tidy.ts";

export const drawnAxes: Axes = { angle: 0, x: [1, 0], y: [0, 1] };

/** A point or a vector of the drawing, measured along the axes. */
export const onAxes = ({ x, y }: Axes, drawn: Point): Point => [dot(drawn, x) + 0, dot(drawn, y) + 0];

/** The reverse of `onAxes`. */
export const asDrawn = ({ x, y }: Axes, [a, b]: Point): Point => [a * x[0] + b * y[0] + 0, a * x[1] + b * y[1] + 0];

const degree = Math.PI / 180;

/** Degrees from one direction to the other or to its square, whichever is nearer: over −45 and up to 45. */
export function turnBetween(from: Point, to: Point): number {
  const turn = Math.atan2(cross(from, to), dot(from, to)) / degree;
  return turn - 90 * Math.ceil(turn / 90 - 0.5 - 1e-8);
}

/** Degrees. Walls this near a direction follow it. */
export const mostSkew = 1;

/** Degrees: a micron in ten centimetres, which is rounding and no turn. */
const rounding = 6e-4;

export function axesOfWalls(walls: readonly TidyWall[]): Axes {
  const byAngle = new Map<number, { way: Point; length: number; longest: number }>();
  for (const { line, start, end } of walls) {
    const key = Math.round(turnBetween(drawnAxes.x, line.direction) / rounding);
    const { way = line.direction, length = 0, longest = 0 } = byAngle.get(key) ?? {};
    byAngle.set(key, { way, length: length + end - start, longest: Math.max(longest, end - start) });
  }
  const ways = [...byAngle.values()];
  const familyOf = ({ way }: { way: Point }): typeof ways =>
    ways.filter((other) => Math.abs(turnBetween(way, other.way)) <= mostSkew + rounding);
  // Between equal families the longest wall decides, since the drawing's angle must not.
  const family = bestOf(
    ways.map(familyOf),
    (own) => toMicron(sum(own, ({ length }) => length)) + 1e-6 * largest(own, ({ longest }) => longest),
  );
  if (!family) return drawnAxes;
  // The median by length, so that one wall drawn a little askew turns nothing.
  const turnOf = ({ way }: { way: Point }): number => turnBetween(family[0].way, way);
  let left = sum(family, ({ length }) => length) / 2;
  const middle = family.toSorted((a, b) => turnOf(a) - turnOf(b)).find(({ length }) => (left -= length) <= 0);
  const angle = turnBetween(drawnAxes.x, (middle ?? family[0]).way);
  if (Math.abs(angle) < rounding) return drawnAxes;
  const [cosine, sine] = [Math.cos(angle * degree), Math.sin(angle * degree)];
  return { angle: Math.round(angle * 1e4) / 1e4, x: [cosine, sine], y: [-sine, cosine] };
}
