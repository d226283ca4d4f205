// The draughtsman's part of a storey: opening symbols, span arrows, voids, loads and dimensions.
import type { Point } from "../../engine/index.ts";
import {
  areaOf,
  bestOf,
  between,
  boxOf,
  centreOf,
  contains,
  endsOf,
  figure,
  type FloorSlab,
  minus,
  plus,
  pointAt,
  sizeOf,
  type TidyWall,
} from "../../engine/internal.ts";
import { leftOf, lengthOf, scaled, sidesOf } from "../editing/segments.ts";
import { metres, path, raised, symbol, type Mark } from "./marks.ts";
import type { SceneStorey } from "./model.ts";

function openingSymbols(wall: TidyWall, z: number): Mark[] {
  return wall.openings.flatMap(({ start, end, source }): Mark[] => {
    const [from, to] = [pointAt(wall.line, start), pointAt(wall.line, end)];
    if (source.kind === "door") return [path([from, to], z, { ink: "ghost", dashed: true })];
    const block = { from, to, thickness: wall.thickness * 0.9, bottom: z, top: z };
    if (source.kind === "vent") return [path([from, to], z, { ink: "text" })];
    return [{ kind: "block", block, ink: "ghost" }, path([from, to], z, { ink: "ghost" })];
  });
}

/** In plan, where an opening is otherwise only a gap. */
export const openingMarks = ({ layout: { plan }, foot }: SceneStorey): Mark[] =>
  [...plan.walls, ...plan.partitions].flatMap((wall) => openingSymbols(wall, foot));

function middleOfSlab({ box, pieces }: FloorSlab): Point | undefined {
  const middle = centreOf(box);
  if (pieces.some((piece) => contains(piece, plus(middle, [1e-4, 2e-4])))) return middle;
  const piece = bestOf(pieces, areaOf);
  return piece && scaled(piece.reduce(plus), 1 / piece.length);
}

export function spanMarks({ layout: { plan, storey }, top }: SceneStorey): Mark[] {
  return (storey.pitchedRoof ? [] : plan.slabs).flatMap((slab) => {
    const middle = middleOfSlab(slab);
    const axes = slab.span === "two-way" ? [0, 1] : [slab.span === "x" ? 0 : 1];
    if (!middle) return [];
    return axes.map((axis): Mark => {
      const half = scaled(axis === 0 ? [1, 0] : [0, 1], Math.min(0.3 * sizeOf(slab.box)[axis], 0.6));
      return {
        kind: "arrow",
        from: raised(minus(middle, half), top),
        to: raised(plus(middle, half), top),
        ink: "ghost",
      };
    });
  });
}

export function voidMarks({ layout: { plan }, top }: SceneStorey): Mark[] {
  return (plan.source.voids ?? []).flatMap(({ outline }) => [
    path(outline, top, { ink: "muted" }, true),
    ...(outline.length === 4 ? [0, 1] : []).map((i) => path([outline[i], outline[i + 2]], top, { ink: "ghost" })),
  ]);
}

const loadText = ({ dead, live }: { dead: number; live: number }, unit: string): string =>
  `${figure(dead)}${live > 0 ? ` + ${figure(live)}` : ""} ${unit}`;

/** m. */
const parapetOutline = 0.3;

export function loadMarks({ layout: { storey }, top }: SceneStorey, flat: boolean): Mark[] {
  const label = (at: Point, text: string, towards?: Point): Mark => ({
    kind: "text",
    at: raised(at, top),
    along: towards && raised(towards, top),
    text,
    ink: "load",
    shift: [0, towards ? -10 : 15],
  });
  return [
    // In outline, so that the colours of the piers beneath can still be read.
    ...(flat ? (storey.parapets ?? []) : []).map(({ from, to }): Mark => ({
      kind: "block",
      block: { from, to, thickness: parapetOutline, bottom: top, top },
      ink: "muted",
      width: 0.75,
    })),
    ...(storey.lineLoads ?? []).flatMap((load) => [
      path([load.from, load.to], top, { ink: "load", width: 2.5 }),
      ...[load.from, load.to].map((end) => symbol(end, top, "dot", "load")),
      label(between(load.from, load.to, 0.5), loadText(load, "kN/m"), load.to),
    ]),
    ...(storey.pointLoads ?? []).flatMap((load) => [
      symbol(load.at, top, "weight", "load"),
      label(load.at, loadText(load, "kN")),
    ]),
  ];
}

/** More bays than this may be too narrow for their figures, so the overall size is given too. */
const mostBays = 12;

/** A string of dimensions between the wall lines, along the top and down the left. */
export function dimensionMarks({ layout: { plan }, foot }: SceneStorey): Mark[] {
  if (plan.walls.length === 0) return [];
  const box = boxOf([...plan.walls.flatMap(endsOf), ...plan.slabs.flatMap(({ outline }) => outline)]);
  return [0, 1].flatMap((axis) => {
    const ends = plan.walls.flatMap(endsOf).map((end) => end[axis]);
    const lines = plan.walls
      .filter(({ line }) => Math.abs(line.direction[axis]) < 1e-6)
      .map(({ line }) => line.origin[axis]);
    const stops = [Math.min(...ends), ...lines, Math.max(...ends)].sort((a, b) => a - b);
    const points = stops.map((stop): Point => (axis === 0 ? [stop, box.maxY] : [box.minX, stop]));
    const bays = sidesOf(points)
      .slice(0, -1)
      .filter((side) => lengthOf(side) > 0.01);
    const overall = { from: points[0], to: points[points.length - 1] };
    return [...bays, ...(bays.length > mostBays ? [overall] : [])].map((side): Mark => ({
      kind: "dimension",
      from: raised(side.from, foot),
      to: raised(side.to, foot),
      text: metres(lengthOf(side)),
      offset: side === overall ? 14 : 28,
      ink: "muted",
    }));
  });
}

/** The walls of a storey in outline, a little wider than they are, so that they show round a wall that stands on them. */
export const ghostMarks = ({ layout: { plan }, top }: SceneStorey): Mark[] =>
  plan.walls.map((wall) => {
    const [from, to] = endsOf(wall);
    const side = scaled(leftOf(wall.line.direction), wall.thickness / 2);
    const corners = [plus(from, side), plus(to, side), minus(to, side), minus(from, side)];
    return path(corners, top, { ink: "ghost", fill: 0.25, dashed: true }, true);
  });
