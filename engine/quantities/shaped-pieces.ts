// Cutting any flat shape into pieces that fit a panel.
import { boxOf, distanceToSegment, sizeOf, toMicron, type Box, type Point } from "../base/points.ts";
import { intersect, regionArea, type Region } from "../base/polygons.ts";
import { cavityPitch } from "../walls/gfrg/section.ts";
import { panelHeight } from "./nesting.ts";
import { rectangleOf, type Piece } from "./pieces.ts";
import { cellsOf } from "./runs.ts";

/** m. A piece is not cut shorter than this along its ribs. */
const shortest = 0.3;
/** m². Less than this is left to the concrete. */
export const smallestPiece = 0.002;

export const mapped = ({ outline, holes }: Region, move: (point: Point) => Point): Region => ({
  outline: outline.map(move),
  holes: holes.map((hole) => hole.map(move)),
});

/** Without the points that are within 0.1 mm of a straight edge, which clipping leaves on a skew one. */
function straightened(ring: readonly Point[]): Point[] {
  const kept = [...ring];
  for (let i = kept.length - 1; i >= 0 && kept.length > 3; i--) {
    const [before, after] = [kept[(i + kept.length - 1) % kept.length], kept[(i + 1) % kept.length]];
    if (distanceToSegment(kept[i], before, after) < 1e-4) kept.splice(i, 1);
  }
  return kept;
}

/** Lengths along the ribs: whole panel heights, then the rest. */
function bandsOf({ minY, maxY }: Box): { foot: number; height: number }[] {
  const count = Math.max(1, Math.ceil((maxY - minY) / panelHeight - 1e-5));
  const feet = Array.from({ length: count }, (_, i) =>
    i > 0 ? Math.min(minY + i * panelHeight, maxY - shortest) : minY,
  );
  return feet.map((foot, i) => ({ foot, height: (feet[i + 1] ?? maxY) - foot }));
}

export type Shaped = Pick<Piece, "cells" | "width" | "height" | "lead" | "shape" | "area">;

/** `flat` is seen from side A, with its ribs upright and one of them at x = 0. Each `part` is where it lay in that. */
export function shapedPieces(flat: Region, mostCells: number): { piece: Shaped; part: Region }[] {
  const box = boxOf(flat.outline);
  const whole = cellsOf({ start: box.minX, end: box.maxX }, 0);
  const columns = Math.ceil(whole.count / mostCells);
  const edgeOf = (column: number): number => (whole.first + Math.ceil((column * whole.count) / columns)) * cavityPitch;
  const frames = bandsOf(box).flatMap(({ foot, height }) =>
    Array.from({ length: columns }, (_, i) => rectangleOf(edgeOf(i), foot, edgeOf(i + 1) - edgeOf(i), height)),
  );
  const parts = frames.length === 1 ? [flat] : frames.flatMap((outline) => intersect([{ outline, holes: [] }], [flat]));
  return parts
    .filter((part) => regionArea(part) > smallestPiece)
    .map(({ outline, holes }) => {
      const part = { outline: straightened(outline), holes };
      const own = boxOf(part.outline);
      const [width, height] = sizeOf(own);
      const { first, count } = cellsOf({ start: own.minX, end: own.maxX }, 0);
      const area = regionArea(part);
      const odd = width * height - area > 2e-4;
      const piece: Shaped = {
        cells: count,
        width,
        height: Math.min(height, panelHeight),
        lead: Math.max(0, toMicron(own.minX - first * cavityPitch)),
        shape: odd ? mapped(part, ([u, v]) => [toMicron(u - own.minX), toMicron(v - own.minY)]) : undefined,
        area,
      };
      return { piece, part };
    });
}
