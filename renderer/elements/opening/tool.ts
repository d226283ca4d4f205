// Placing and dragging doors, windows and vents.
import type { Opening, Wall } from "../../../engine/index.ts";
import { largestVent, stationOf, toMicron } from "../../../engine/internal.ts";
import { wallOf } from "../../editing/places.ts";
import { clamp, lineOf, pointOn } from "../../editing/segments.ts";
import { metres, type Mark, raised } from "../../scene/marks.ts";
import { useSelection } from "../../state/selection.ts";
import { stationAimedAt } from "../../tools/aim.ts";
import { dragging, unsnapped } from "../../tools/dragging.ts";
import { editAndSelect } from "../../tools/drawing.ts";
import {
  clickOnRelease,
  type Display,
  type Drag,
  type ToolPointer,
  type Refusal,
  type Tool,
} from "../../tools/tool.ts";
import { readTyped } from "../../tools/typed.ts";
import { storeyHeightLimit, wallThickness, workspace } from "../../tools/workspace.ts";
import { aimAtWall, stretchDimensions, snapAlong } from "../wall/along-wall.ts";
import {
  addOpening,
  nearestFit,
  usualOpenings,
  type OpeningSize,
  openingBlock,
  roomFor,
  slideOpening,
} from "./edit.ts";

export class OpeningTool implements Tool {
  private typed?: OpeningSize;
  private aimed?: { wall: Wall; at?: number };

  constructor(private readonly kind: Opening["kind"]) {}

  /** As typed; else like the selected one, so that a change in the inspector carries on to the next. */
  private get size(): OpeningSize {
    const { building, storey } = workspace();
    const [item] = useSelection.getState().selected;
    const selected = item?.kind === "opening" ? wallOf(building, storey, item.wall)?.openings[item.index] : undefined;
    const size = this.typed ?? (selected?.kind === this.kind ? selected : usualOpenings[this.kind]);
    const limit = storeyHeightLimit(building, storey);
    const height = Math.min(size.height, limit);
    return { kind: this.kind, width: size.width, height, sill: Number(clamp(size.sill, 0, limit - height).toFixed(6)) };
  }

  hover(pointer: ToolPointer | undefined): void {
    const aim = pointer && aimAtWall(pointer);
    if (!pointer || !aim) return void (this.aimed = undefined);
    const { size } = this;
    const wanted = snapAlong(aim, size.width, pointer.alt);
    const at = nearestFit(aim.wall, size, wanted);
    this.aimed = {
      wall: aim.wall,
      at: at !== undefined && Math.abs(at - wanted) <= 0.75 * size.width ? at : undefined,
    };
  }

  click(pointer: ToolPointer): Refusal {
    this.hover(pointer);
    if (!this.aimed) return `A ${this.kind} goes in a wall of this storey`;
    const { size, aimed } = this;
    const { at } = aimed;
    if (at === undefined) return `There is no room for a ${metres(size.width)} m ${this.kind} there`;
    editAndSelect(`Add ${this.kind}`, (draft, storey) => {
      const wall = wallOf(draft, storey, aimed.wall.id);
      const index = wall && addOpening(wall, size, at);
      return index === undefined ? [] : [{ kind: "opening", wall: aimed.wall.id, index }];
    });
    this.typed = undefined;
  }

  startDrag(pointer: ToolPointer): Drag | undefined {
    return aimAtWall(pointer) && clickOnRelease(this, pointer);
  }

  type(text: string): Refusal {
    const typed = readTyped(text);
    if (typed.kind === "refused") return typed.reason;
    const [width, height] = typed.kind === "length" ? [typed.length, this.size.height] : typed.value;
    const { building, storey } = workspace();
    if (Math.min(width, height) < 0.1 || width > 50)
      return `A ${this.kind} is from 0.1 to 50 m wide, and at least 0.1 m high`;
    if (height > storeyHeightLimit(building, storey)) return "That is taller than the storey";
    if (this.kind === "vent" && Math.max(width, height) > largestVent)
      return "A vent is at most 0.6 × 0.6 m; draw a window";
    this.typed = { ...this.size, width, height };
  }

  display(): Display {
    const { size, aimed } = this;
    const space = workspace();
    const marks: Mark[] = [];
    if (aimed?.at !== undefined) {
      const block = openingBlock(aimed.wall, { ...size, at: aimed.at }, wallThickness(space), space.foot);
      marks.push({ kind: "block", block, ink: "accent", width: 1.5, fill: 0.35 });
      marks.push(...stretchDimensions(aimed.wall, { start: aimed.at, end: aimed.at + size.width }, block.bottom));
    }
    return {
      marks,
      hint: `Click a wall for a ${metres(size.width)} × ${metres(size.height)} m ${this.kind}, or type another size first`,
      prompt: "Width x height",
    };
  }
}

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
      return stretchDimensions(own, { start: at, end: at + width }, z);
    },
  });
}
