// What the preview draws, as SVG paths in the drawing's coordinates.
import type { Point } from "../../engine/index.ts";
import { between, type Box, boxOf, distance } from "../../engine/internal.ts";
import { toDrawing, type Imported } from "../../exchange/import-options.ts";
import type { PreviewLayer } from "../jobs/import.ts";

export type Lines = Point[][];

/** SVG keeps only seven figures, so paths are measured from a point near the plan. Y points down. */
export function pathOf(lines: Lines, [x0, y0]: Point): string {
  const text = ([x, y]: Point): string => `${(x - x0).toPrecision(7)} ${(y0 - y).toPrecision(7)}`;
  return lines
    .map((points) => `M${text(points[0])}L${(points.length > 1 ? points.slice(1) : points).map(text).join(" ")}`)
    .join("");
}

export const linesOfLayer = ({ lines }: PreviewLayer): Lines =>
  Array.from({ length: lines.length / 4 }, (_, i) => [
    [lines[4 * i], lines[4 * i + 1]],
    [lines[4 * i + 2], lines[4 * i + 3]],
  ]);

export const ringOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
  [minX, minY],
];

export function inDrawing({ drawing }: Imported, lines: Lines): Lines {
  return drawing ? lines.map((points) => points.map((point) => toDrawing(drawing.frame, point))) : lines;
}

/** Of the ground storey. */
export function foundLines(imported: Imported): Record<"rooms" | "walls" | "doors" | "windows" | "doubts", Lines> {
  const { building, notes, rooms } = imported;
  const { walls } = building.plans[building.storeys[0].plan];
  const openings = (doors: boolean): Lines =>
    walls.flatMap(({ from, to, openings }) =>
      openings
        .filter(({ kind }) => (kind === "door") === doors)
        .map(({ at, width }) => [at, at + width].map((along) => between(from, to, along / distance(from, to)))),
    );
  return {
    rooms: inDrawing(imported, rooms),
    walls: inDrawing(
      imported,
      walls.map(({ from, to }) => [from, to]),
    ),
    doors: inDrawing(imported, openings(true)),
    windows: inDrawing(imported, openings(false)),
    doubts: inDrawing(
      imported,
      notes.flatMap(({ severity, at = [] }) => (severity === "warning" ? at : [])),
    ),
  };
}

/** Round the plans that were found, or else round all but the furthest strays of the drawing. */
export function homeOf(layers: readonly PreviewLayer[] | undefined, imported: Imported | undefined): Box | undefined {
  const points = imported?.drawing
    ? imported.drawing.plans.flatMap(ringOf)
    : imported
      ? foundLines(imported).walls.flat()
      : [];
  if (points.length > 0) return boxOf(points);
  const drawn = layers?.flatMap(linesOfLayer).flat() ?? [];
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(drawn, (point) => point[axis]).sort());
  const [first, last] = [Math.floor(drawn.length / 500), drawn.length - 1 - Math.floor(drawn.length / 500)];
  return drawn.length > 0 ? { minX: xs[first], maxX: xs[last], minY: ys[first], maxY: ys[last] } : undefined;
}
