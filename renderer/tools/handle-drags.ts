// Dragging an opening, a corner or one point of an outline.
import type { Point, Wall } from "../../engine/index.ts";
import { distance, stationOf, toMicron } from "../../engine/internal.ts";
import { itemsOf, pointsOf, setPoints } from "../editing/items.ts";
import { roomFor, slideOpening } from "../elements/opening/edit.ts";
import { planOf, wallOf } from "../editing/places.ts";
import { moveCorner } from "../elements/wall/reshape.ts";
import { clamp, lineOf, pointOn, touches } from "../editing/segments.ts";
import { listedSlabs } from "../elements/slab/edit.ts";
import { dimension, raised } from "../scene/marks.ts";
import { aim, snapMarks, stationAimedAt } from "./aim.ts";
import { gapMarks, snapAlong } from "../elements/wall/along-wall.ts";
import type { Handle } from "./handles.ts";
import { snapTargets, type SnapTargets } from "./snap-targets.ts";
import type { Drag, Pointer } from "./tool.ts";
import { nameOf, workspace } from "./workspace.ts";
import { dragging, unsnapped } from "./dragging.ts";

/** Slides an opening, or with `side` moves one jamb. */
export function openingDrag(wall: Wall, index: number, pressed: Pointer, side?: "near" | "far"): Drag {
  const { storey, foot } = workspace();
  const opening = wall.openings[index];
  const z = foot + opening.sill;
  const held = opening.at + (side === "far" ? opening.width : 0);
  const width = side ? 0 : opening.width;
  const grabbed = (stationAimedAt(pressed, wall, z) ?? held) - held;
  return dragging({
    label: `${side ? "Resize" : "Move"} ${opening.kind}`,
    hint: "Alt turns snapping off, Esc cancels",
    from: pointOn(wall, held),
    aim(pointer) {
      const station = stationAimedAt(pointer, wall, z);
      if (station === undefined) return undefined;
      const pixel = pointer.projection.pixelAt(raised(pointOn(wall, held), z));
      return unsnapped(
        pointOn(wall, snapAlong({ wall, station: station - grabbed + width / 2, pixel }, width, pointer.alt)),
      );
    },
    change(draft, { to }) {
      const own = wallOf(draft, storey, wall.id);
      const station = stationOf(lineOf(wall), to);
      if (!own) return;
      if (!side) return slideOpening(own, index, station);
      const { at, width: before, kind } = opening;
      const room = roomFor(wall, opening, index).find(({ end }) => end > at + before / 2) ?? {
        start: at,
        end: at + before,
      };
      const most = Math.min(side === "far" ? room.end - at : at + before - room.start, kind === "vent" ? 0.6 : 50);
      const width = toMicron(clamp(side === "far" ? station - at : at + before - station, 0.1, most));
      Object.assign(own.openings[index], { width, at: side === "far" ? at : toMicron(at + before - width) });
    },
    marks(shown) {
      const own = wallOf(shown, storey, wall.id) ?? wall;
      const { at, width } = own.openings[index];
      return gapMarks(own, { start: at, end: at + width }, z);
    },
  });
}

/** What moves with a point must not attract it. */
function targetsBesides(point: Point): SnapTargets {
  const { points, lines, underlay } = snapTargets(workspace());
  const moving = lines.filter(
    ({ from, to, name }) => name !== "Wall below" && Math.min(distance(from, point), distance(to, point)) < 0.01,
  );
  return {
    points: points.filter(({ at, kind }) => kind === "end" || !moving.some((line) => touches(line, at, 0.01))),
    lines: lines.filter((line) => !moving.includes(line)),
    underlay,
  };
}

export function handleDrag(handle: Handle, pressed: Pointer): Drag | undefined {
  const { building, storey } = workspace();
  if (handle.kind === "jamb") {
    const wall = wallOf(building, storey, handle.wall);
    return wall && openingDrag(wall, handle.index, pressed, handle.far ? "far" : "near");
  }
  const targets = targetsBesides(handle.at);
  const corner = handle.kind === "corner";
  return dragging({
    label: corner ? "Move corner" : `Reshape ${nameOf([handle.item])}`,
    hint: `${corner ? "Joined walls follow. Ctrl moves this end alone, " : ""}Alt turns snapping off, Esc cancels`,
    from: handle.at,
    aim: (pointer) => aim(pointer, handle.z, handle.at, targets),
    change(draft, { to, alone }) {
      if (corner) return moveCorner(draft, storey, handle.at, to, alone ? handle.wall : undefined);
      const { kind, id } = handle.item;
      const thing = (kind === "slab" ? listedSlabs(draft, storey) : itemsOf(draft, storey)[kind]).find(
        (other) => other.id === id,
      );
      if (thing && handle.index < pointsOf(thing).length) setPoints(thing, pointsOf(thing).with(handle.index, to));
    },
    marks(shown, aimed) {
      const ending = planOf(shown, storey).walls.filter(
        ({ from, to }) => corner && [from, to].some((end) => distance(end, aimed.at) < 0.001),
      );
      return [...ending.flatMap((wall) => dimension(wall, handle.z)), ...snapMarks(aimed, handle.z)];
    },
  });
}
