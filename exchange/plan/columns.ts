// Walls are often drawn up to the faces of columns, which become part of them.
import type { Point } from "../../engine/index.ts";
import { boxOf, largest, type Stretch } from "../../engine/internal.ts";
import { bothEnds, boxRound, outward, placeOn, type Run } from "./runs.ts";
import { finderOf, type Finder } from "./spatial.ts";
import { middleOf } from "./stretches.ts";

/** The stretch of each column that the run's centre line, if produced, passes through. */
function columnsAlong(run: Run, near: Finder<Point[]>): Stretch[] {
  return near(boxRound(run, 0.1))
    .map((corners) => boxOf(corners.map((corner) => placeOn(run, corner))))
    .filter(({ minY, maxY }) => minY <= 0.01 && maxY >= -0.01)
    .map(({ minX, maxX }) => ({ start: minX, end: maxX }));
}

/** Takes each end that touches a column on to the column's middle. */
export function intoColumns(runs: readonly Run[], columns: readonly Point[][]): void {
  const near = finderOf(columns, boxOf);
  for (const run of runs)
    for (const end of bothEnds) {
      const touched = columnsAlong(run, near).filter(
        (column) => column.start - 0.06 <= run[end] && run[end] <= column.end + 0.06,
      );
      run[end] += outward(end) * largest(touched, (column) => (middleOf(column) - run[end]) * outward(end));
    }
}

export function withColumns(runs: readonly Run[], columns: readonly Point[][]): Run[] {
  const near = finderOf(columns, boxOf);
  return runs.map((run) => ({ ...run, solids: [...run.solids, ...columnsAlong(run, near)] }));
}
