// The wall that is built up to a pitched roof, on the ribs of the wall beneath it.
import { overlapOf, stationOf } from "../layout/lines.ts";
import { boxOf, epsilon, type Point } from "../base/points.ts";
import type { RoofShape } from "../layout/roof-shape.ts";
import { shared } from "./built-walls.ts";
import { placeInWall, sidesOf, type Piece } from "./pieces.ts";
import type { Run } from "./runs.ts";
import { shapedPieces } from "./shaped-pieces.ts";

export function gablePieces(run: Run, { upstands }: RoofShape, mostCells: number): Piece[] {
  const { wall, height } = run.built;
  return upstands
    .filter((upstand) => upstand.wall === wall)
    .flatMap(({ ends, heights }) => {
      const [a, b] = ends.map((end) => stationOf(wall.line, end));
      const stretch = { start: Math.min(a, b), end: Math.max(a, b) };
      if (overlapOf(stretch, run) <= epsilon) return [];
      const { start, end } = shared(stretch, run);
      const topAt = (station: number): number =>
        Math.max(0, heights[0] + ((heights[1] - heights[0]) * (station - a)) / (b - a));
      return sidesOf(run).flatMap((side) => {
        const seen = (station: number, up: number): Point => [-side * (station - run.rib), up];
        const tops = [end, start]
          .filter((station) => topAt(station) > epsilon)
          .map((station) => seen(station, topAt(station)));
        const flat = { outline: [seen(start, 0), seen(end, 0), ...tops], holes: [] };
        return shapedPieces(flat, mostCells).map(({ piece, part }): Piece => {
          const { minX, maxX, minY } = boxOf(part.outline);
          const [start, end] = [minX, maxX].map((u) => run.rib - side * u).sort((p, q) => p - q);
          const place = placeInWall(run, { start, end }, side);
          return { ...piece, ...place, role: "gable", cutOuts: [], level: height + minY, withinPier: false };
        });
      });
    });
}
