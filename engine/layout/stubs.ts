// Stubs: wall that is too short to be a pier, and touches none.
import { groupBy, remembered, sum, Unions } from "../base/collections.ts";
import { type Stretch, epsilon } from "../base/points.ts";
import type { PlanLayout } from "./layout.ts";
import { leastSeat, spansIn } from "./lintels.ts";
import { piecesOf } from "./piers.ts";
import { junctionTolerance, type TidyWall } from "./tidy.ts";

export interface StubLeg extends Stretch {
  wall: TidyWall;
}

/** The legs of a corner are one stub. */
export interface Stub {
  id: string;
  legs: StubLeg[];
  /** Of its legs' centre lines, summed. */
  length: number;
}

/** The walls' solid pieces, in groups that touch. */
function touchingPieces(walls: readonly TidyWall[]): StubLeg[][] {
  const pieces = walls.flatMap((wall) => piecesOf(wall).map(({ start, end }) => ({ start, end, wall })));
  const placesIn = groupBy(pieces.keys(), (i) => pieces[i].wall);
  const at = (wall: TidyWall, station: number): number[] =>
    (placesIn.get(wall) ?? []).filter(
      (i) => station >= pieces[i].start - 2 * junctionTolerance && station <= pieces[i].end + 2 * junctionTolerance,
    );
  const groups = new Unions(pieces.length);
  for (const wall of walls)
    for (const { station, other, otherStation } of [...wall.junctions, ...wall.joints]) {
      const meeting = [...at(wall, station), ...at(other, otherStation)];
      for (const i of meeting) groups.join(meeting[0], i);
    }
  return [...groupBy(pieces.keys(), (i) => groups.find(i)).values()].map((group) => group.map((i) => pieces[i]));
}

function findStubs(plan: PlanLayout, minPierLength: number): Stub[] {
  const isShort = ({ start, end }: Stretch): boolean => end - start < minPierLength - epsilon;
  // One lintel spans a sliver between two openings, so nothing bears on that.
  const isBridged = ({ wall, start, end }: StubLeg): boolean =>
    spansIn(plan, minPierLength).some(
      ({ clear }) => clear.wall.line === wall.line && clear.start < start && clear.end > end,
    );
  const counts = new Map<TidyWall, number>();
  return touchingPieces(plan.walls)
    .filter((pieces) => pieces.every(isShort))
    .flatMap((pieces) => {
      const legs = pieces.filter((leg) => !isBridged(leg));
      const length = sum(legs, ({ start, end }) => end - start);
      // Less than this is no seat, and the lintel says so.
      if (length < leastSeat - epsilon) return [];
      const [{ wall }] = legs;
      counts.set(wall, (counts.get(wall) ?? 0) + 1);
      return { id: `${wall.id}/S${counts.get(wall)}`, legs, length };
    });
}

const known = new WeakMap<PlanLayout, Stub[]>();

export const stubsIn = (plan: PlanLayout, minPierLength: number): Stub[] =>
  remembered(known, plan, () => findStubs(plan, minPierLength));

export const stubLegsIn = (plan: PlanLayout, minPierLength: number): StubLeg[] =>
  stubsIn(plan, minPierLength).flatMap(({ legs }) => legs);
