// Dragging a wall, or the whole selection.
import type { Point, Wall } from "../../engine/index.ts";
import { bestOf, dot, minus, offsetOf, plus, stationOf, toMicron } from "../../engine/internal.ts";
import { moveItems } from "../editing/items.ts";
import { planOf, wallOf } from "../editing/places.ts";
import { areParallel, clamp, leftOf, lengthOf, lineOf, pointOn, scaled, touches } from "../editing/segments.ts";
import { pointAtLevel } from "../scene/camera.ts";
import { dimension, raised, type Mark, type Point3 } from "../scene/marks.ts";
import type { Selected } from "../state/selection.ts";
import { snapTargets } from "./snap-targets.ts";
import { stepAt, toStep } from "./snap.ts";
import type { Drag } from "./tool.ts";
import { nameOf, workspace } from "./workspace.ts";
import { dragging, unsnapped } from "./dragging.ts";

/** To the nearest parallel wall on each side: the widths of the two rooms. */
function roomWidths(wall: Wall, walls: readonly Wall[], at: Point, z: number): Mark[] {
  const line = lineOf(wall);
  const from = pointOn(wall, clamp(stationOf(line, at), 0, lengthOf(wall)));
  const across = (offset: number): Point => plus(from, scaled(leftOf(line.direction), offset));
  const offsets = walls
    .filter((other) => other.loadBearing && areParallel(wall, other))
    .map((other) => ({ other, offset: offsetOf(line, other.from) }))
    .filter(({ other, offset }) => Math.abs(offset) > 0.01 && touches(other, across(offset)))
    .map(({ offset }) => offset);
  return [1, -1].flatMap((side) => {
    const nearest = bestOf(
      offsets.filter((offset) => offset * side > 0),
      (offset) => -Math.abs(offset),
    );
    return nearest === undefined ? [] : dimension({ from, to: across(nearest) }, z, 0);
  });
}

/** One wall goes square to itself: into line with another, onto the grid, or by whole cavities if it is skew. */
export function wallDrag(wall: Wall, [x, y, z]: Point3): Drag {
  const { storey } = workspace();
  const line = lineOf(wall);
  const normal = leftOf(line.direction);
  const from = pointOn(wall, stationOf(line, [x, y]));
  const { lines, underlay } = snapTargets(workspace());
  const inLine = [...lines, ...underlay]
    .filter((other) => areParallel(wall, other))
    .map((other) => offsetOf(line, other.from));
  const offGrid = Math.abs(normal[0] * normal[1]) < 1e-9 ? dot(normal, wall.from) : 0;
  return dragging({
    label: "Move wall",
    hint: "Joined walls follow. Ctrl moves this wall alone, Alt turns snapping off, Esc cancels",
    from,
    aim({ ray, projection, alt }) {
      const at = pointAtLevel(ray, z);
      if (!at) return undefined;
      const wanted = dot(normal, minus(at, [x, y]));
      const pixel = projection.pixelAt(raised(at, z));
      const near = inLine.filter((offset) => Math.abs(offset - wanted) <= Math.min(5 * pixel, 0.12));
      const snapped =
        bestOf(near, (offset) => -Math.abs(offset - wanted)) ?? toStep(offGrid + wanted, stepAt(pixel)) - offGrid;
      return unsnapped(plus(from, scaled(normal, toMicron(alt ? toStep(wanted, 0.001) : snapped))));
    },
    change: (draft, { to, alone }) => moveItems(draft, storey, [{ kind: "wall", id: wall.id }], minus(to, from), alone),
    marks(shown, { at }) {
      const widths = roomWidths(wallOf(shown, storey, wall.id) ?? wall, planOf(shown, storey).walls, at, z);
      return widths.length > 0 ? widths : dimension({ from, to: at }, z, 0);
    },
  });
}

/** Several things, or one that is not a wall, go anywhere by whole steps of the grid. Shift keeps to an axis. */
export function itemsDrag(items: Selected[], [x, y, z]: Point3): Drag {
  const from: Point = [x, y];
  return dragging({
    label: `Move ${nameOf(items)}`,
    hint: "Shift keeps to X or Y, Ctrl leaves joined walls behind, Esc cancels",
    from,
    aim({ ray, projection, alt, shift }) {
      const at = pointAtLevel(ray, z);
      if (!at) return undefined;
      const [dx, dy] = minus(at, from).map((part) =>
        toStep(part, alt ? 0.001 : stepAt(projection.pixelAt(raised(at, z)))),
      );
      return unsnapped(plus(from, !shift ? [dx, dy] : Math.abs(dx) > Math.abs(dy) ? [dx, 0] : [0, dy]));
    },
    change: (draft, { to, alone }) => moveItems(draft, workspace().storey, items, minus(to, from), alone),
    marks: (_, { at }) => dimension({ from, to: at }, z, 0),
  });
}
