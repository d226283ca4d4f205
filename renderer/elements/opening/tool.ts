// Placing doors, windows and vents.
import type { Opening, Wall } from "../../../engine/index.ts";
import { largestVent } from "../../../engine/internal.ts";
import { wallOf } from "../../editing/places.ts";
import { clamp } from "../../editing/segments.ts";
import { metres, type Mark } from "../../scene/marks.ts";
import { useSelection } from "../../state/selection.ts";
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
import { aimAtWall, gapMarks, snapAlong } from "../wall/along-wall.ts";
import { addOpening, nearestFit, usualOpenings, type OpeningSize, openingBlock } from "./edit.ts";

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

  cancel(): boolean {
    return false;
  }

  display(): Display {
    const { size, aimed } = this;
    const space = workspace();
    const marks: Mark[] = [];
    if (aimed?.at !== undefined) {
      const block = openingBlock(aimed.wall, { ...size, at: aimed.at }, wallThickness(space), space.foot);
      marks.push({ kind: "block", block, ink: "accent", width: 1.5, fill: 0.35 });
      marks.push(...gapMarks(aimed.wall, { start: aimed.at, end: aimed.at + size.width }, block.bottom));
    }
    return {
      marks,
      hint: `Click a wall for a ${metres(size.width)} × ${metres(size.height)} m ${this.kind}, or type another size first`,
      prompt: "Width x height",
    };
  }
}
