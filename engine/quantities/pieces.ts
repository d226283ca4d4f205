// What the factory cuts (draft 4.2), and the cutting of walls into such pieces.
import { type Stretch, epsilon, toMicron, type Point } from "../base/points.ts";
import type { Region } from "../base/polygons.ts";
import { overlapOf } from "../layout/lines.ts";
import type { Opening } from "../model/schema.ts";
import { cavityPitch, leafThickness } from "../walls/gfrg/section.ts";
import { faceArea, lengthOf, middleOf, shared, type BuiltWall, type Side } from "./built-walls.ts";
import { besideLine, footprint } from "./junctions.ts";
import { panelCells, panelHeight, type Blank } from "./nesting.ts";
import { cellsOf, type Run } from "./runs.ts";

/** From the piece's lower left corner. */
export interface CutOut {
  kind: Opening["kind"];
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Seen from its A side. Its ribs run up its height. */
export interface Piece extends Blank {
  /** The id of its wall or slab. */
  of: string;
  role: BuiltWall["role"] | "gable" | "slab" | "roof";
  width: number;
  /** From the middle of the rib at the left of its first cell to its left edge. */
  lead: number;
  /** From its lower left corner; absent for a rectangle. */
  shape?: Region;
  cutOuts: CutOut[];
  /** m², less its cut-outs. */
  area: number;
  /** Where it goes. */
  plan: Region;
  /** For a wall: the middle of its A face in plan, and the direction that this faces. */
  faceA?: { at: Point; towards: Point };
  /** For a slab or roof: the direction of its ribs in plan. */
  ribs?: Point;
  /** Of its foot above the wall's: over 0 where the wall is taller than a panel. */
  level: number;
  /** One leaf of a double wall. */
  doubled: boolean;
  /** It ends at a joint within a pier that is longer than a panel. */
  withinPier: boolean;
}

export const isFloorPiece = ({ ribs }: Piece): boolean => ribs !== undefined;

export const rectangleOf = (x: number, y: number, width: number, height: number): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

/** m of wall that is left beside an opening when there is a choice of joints. */
const leastJamb = 0.1;

/** The run in lengths of at most `mostCells` where it has joints between piers to allow that, and always of a panel. */
function divided(run: Run, mostCells: number): (Stretch & { withinPier: boolean })[] {
  const onRib = (station: number): number => run.rib + Math.round((station - run.rib) / cavityPitch) * cavityPitch;
  const boundaries = run.segments.slice(1).map(({ start }) => start);
  const clearOfOpenings = (station: number): boolean =>
    run.built.wall.openings.every(({ start, end }) => station < start - leastJamb || station > end + leastJamb);
  const joints = boundaries.map(onRib).filter(clearOfOpenings);

  const parts: (Stretch & { withinPier: boolean })[] = [];
  for (let start = run.start; start < run.end - epsilon; start = parts[parts.length - 1].end) {
    const within = (cells: number, stations: number[]): number[] =>
      stations.filter(
        (end) => end > start + epsilon && end <= run.end && cellsOf({ start, end }, run.rib).count <= cells,
      );
    const sound = [...joints.filter((joint) => joint > start + leastJamb && joint < run.end - leastJamb), run.end];
    const end =
      within(mostCells, sound).at(-1) ?? within(panelCells, sound)[0] ?? within(panelCells, boundaries).at(-1);
    if (end !== undefined) parts.push({ start, end, withinPier: false });
    else {
      const { first, count } = cellsOf({ start, end: run.end }, run.rib);
      const forced = run.rib + (first + Math.ceil(count / Math.ceil(count / panelCells))) * cavityPitch;
      const withinPier = run.segments.some(({ pier, start, end }) => pier && start < forced && forced < end);
      parts.push({ start, end: forced, withinPier });
    }
  }
  return parts;
}

/** The height that is made of panel. A wall only just taller than a panel is topped by its tie beam, in shutters. */
export function panelledHeight({ role, height }: BuiltWall, tieDepth: number): number {
  const over = height - Math.floor(height / panelHeight) * panelHeight;
  return role === "wall" && height > panelHeight && over <= tieDepth + epsilon ? height - over : height;
}

/** Side A faces the weather (draft 5.1.2), and outwards on both leaves of a double wall. */
export const sidesOf = (run: Run): Side[] => (run.leaves > 1 ? [-1, 1] : [run.outside || -1]);

export function placeInWall(run: Run, part: Stretch, side: Side): Pick<Piece, "of" | "plan" | "faceA" | "doubled"> {
  const { id, line } = run.built.wall;
  const offset = (side * (run.leaves - 1) * leafThickness) / 2;
  return {
    of: id,
    plan: { outline: footprint(line, part, leafThickness, offset), holes: [] },
    faceA: {
      at: besideLine(line, middleOf(part), offset + (side * leafThickness) / 2),
      towards: [-line.direction[1] * side, line.direction[0] * side],
    },
    doubled: run.leaves > 1,
  };
}

function wallPiece(run: Run, part: Stretch, foot: number, top: number, side: Side): Omit<Piece, "withinPier"> {
  const { wall, role } = run.built;
  const { first, count } = cellsOf(part, run.rib);
  const cells = { start: run.rib + first * cavityPitch, end: run.rib + (first + count) * cavityPitch };
  // From the right of the line, stations increase to the right.
  const fromLeft = (inner: Stretch, outer: Stretch): number =>
    toMicron(Math.max(0, side < 0 ? inner.start - outer.start : outer.end - inner.end));
  const cutOuts = wall.openings.flatMap((opening): CutOut[] => {
    const { kind, sill, height } = opening.source;
    const [across, up] = [
      shared(opening, part),
      shared({ start: sill, end: sill + height }, { start: foot, end: top }),
    ];
    if (overlapOf(opening, part) <= epsilon || lengthOf(up) <= epsilon) return [];
    const [y, width, tall] = [up.start - foot, lengthOf(across), lengthOf(up)].map(toMicron);
    return [{ kind, x: fromLeft(across, part), y, width, height: tall }];
  });
  return {
    ...placeInWall(run, part, side),
    role,
    cells: count,
    width: toMicron(lengthOf(part)),
    height: toMicron(top - foot),
    lead: fromLeft(part, cells),
    cutOuts: cutOuts.sort((a, b) => a.x - b.x),
    area: faceArea(wall, part, top, foot),
    level: foot,
  };
}

export function wallPieces(run: Run, tieDepth: number, mostCells: number): Piece[] {
  const height = panelledHeight(run.built, tieDepth);
  const feet = Array.from({ length: Math.ceil(height / panelHeight - epsilon) }, (_, i) => i * panelHeight);
  return divided(run, mostCells)
    .flatMap((part) =>
      sidesOf(run).flatMap((side) =>
        feet.map((foot) => ({
          ...wallPiece(run, part, foot, Math.min(height, foot + panelHeight), side),
          withinPier: part.withinPier,
        })),
      ),
    )
    .filter(({ area }) => area > 1e-4);
}
