import type { Wall } from "../../../engine/index.ts";
import { stationOf, toMicron } from "../../../engine/internal.ts";
import { wallOf } from "../../editing/places.ts";
import { clamp, lineOf, pointOn } from "../../editing/segments.ts";
import { raised } from "../../scene/marks.ts";
import { stationAimedAt } from "../../tools/aim.ts";
import { dragging, unsnapped } from "../../tools/dragging.ts";
import type { Drag, ToolPointer } from "../../tools/tool.ts";
import { workspace } from "../../tools/workspace.ts";
import { gapMarks, snapAlong } from "../wall/along-wall.ts";
import { roomFor, slideOpening } from "./edit.ts";

/** Slides an opening, or with `side` moves one jamb. */
export function openingDrag(wall: Wall, index: number, pressed: ToolPointer, side?: "near" | "far"): Drag {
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
