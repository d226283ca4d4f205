// Polylines and splines, as strokes.
import type { Point } from "../../engine/index.ts";
import { between, distance, distanceToSegment, minus, plus } from "../../engine/internal.ts";
import { placed, type Placement } from "./placement.ts";
import { addArc, addLine, type Strokes } from "./strokes.ts";

export interface Vertex {
  at: Point;
  /** Of the piece that starts here: the tangent of a quarter of its angle. */
  bulge?: number;
}

/** A piece that bows by less than a two-hundredth of its length is straight. */
const leastBulge = 0.01;

function addPiece(strokes: Strokes, { at: from, bulge = 0 }: Vertex, to: Point, by: Placement): void {
  const [dx, dy] = minus(to, from);
  const length = distance(from, to);
  if (length === 0) return;
  if (Math.abs(bulge) >= leastBulge) {
    const rise = (1 / bulge - bulge) / 4;
    const centre = plus(between(from, to, 0.5), [-dy * rise, dx * rise]);
    const u = minus(from, centre);
    return addArc(strokes, { centre, u, v: [-u[1], u[0]], start: 0, sweep: 4 * Math.atan(bulge) }, by);
  }
  addLine(strokes.lines, placed(by, ...from), placed(by, ...to));
}

export function addPath(strokes: Strokes, vertices: readonly Vertex[], closed: boolean, by: Placement): void {
  const pieces = closed && vertices.length > 1 ? vertices.length : vertices.length - 1;
  for (let i = 0; i < pieces; i++) addPiece(strokes, vertices[i], vertices[(i + 1) % vertices.length].at, by);
}

/** De Boor's algorithm, in the knot span that starts at `span`. */
function splinePoint(
  controls: readonly Point[],
  knots: readonly number[],
  degree: number,
  span: number,
  t: number,
): Point {
  const points = controls.slice(span - degree, span + 1);
  for (let round = 1; round <= degree; round++)
    for (let j = degree; j >= round; j--) {
      const [low, high] = [knots[span - degree + j], knots[span + 1 + j - round]];
      points[j] = between(points[j - 1], points[j], high > low ? (t - low) / (high - low) : 0);
    }
  return points[degree];
}

/** Illustration programs export straight lines as splines too, so each straight span becomes a line. */
export function addSpline(
  strokes: Strokes,
  controls: readonly Point[],
  knots: readonly number[],
  degree: number,
): void {
  if (!Number.isInteger(degree) || degree < 1 || degree > 11 || knots.length !== controls.length + degree + 1) {
    for (let i = 1; i < controls.length; i++) addLine(strokes.chords, controls[i - 1], controls[i]);
    return;
  }
  for (let span = degree; span < controls.length; span++) {
    const [low, high] = [knots[span], knots[span + 1]];
    if (high <= low) continue;
    const points = [0, 1, 2, 3, 4].map((i) => splinePoint(controls, knots, degree, span, low + ((high - low) * i) / 4));
    const [from, to] = [points[0], points[4]];
    if (points.every((point) => distanceToSegment(point, from, to) <= 1e-4 * distance(from, to)))
      addLine(strokes.lines, from, to);
    else for (let i = 1; i < points.length; i++) addLine(strokes.chords, points[i - 1], points[i]);
  }
}
