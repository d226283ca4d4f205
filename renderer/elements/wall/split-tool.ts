// Splitting a wall in two, which is how a joint is placed.
import type { Wall } from "../../../engine/index.ts";
import { pointOn, nearestTo } from "../../editing/segments.ts";
import { raised, symbol, type Mark } from "../../scene/marks.ts";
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
import { workspace } from "../../tools/workspace.ts";
import { aimAtWall, stretchDimensions, junctionsOf, snapAlong } from "./along-wall.ts";
import { splitFault, splitWall } from "./edit.ts";

function split(wall: Wall, station: number): Refusal {
  const fault = splitFault(wall, station);
  if (fault) return fault;
  editAndSelect("Split wall", (draft, storey) => {
    const id = splitWall(draft, storey, wall.id, station);
    return id === undefined ? [] : [{ kind: "wall", id }];
  });
}

export class SplitTool implements Tool {
  private aimed?: { wall: Wall; station: number };

  hover(pointer: ToolPointer | undefined): void {
    const aim = pointer && aimAtWall(pointer);
    if (!pointer || !aim) return void (this.aimed = undefined);
    const places = [...junctionsOf(aim.wall), snapAlong(aim, 0, pointer.alt)];
    this.aimed = { wall: aim.wall, station: nearestTo(aim.station, places) ?? aim.station };
  }

  click(pointer: ToolPointer): Refusal {
    this.hover(pointer);
    return this.aimed ? split(this.aimed.wall, this.aimed.station) : "Click on a wall of this storey";
  }

  startDrag(pointer: ToolPointer): Drag | undefined {
    return aimAtWall(pointer) && clickOnRelease(this, pointer);
  }

  type(text: string): Refusal {
    const typed = readTyped(text);
    if (typed.kind !== "length") return typed.kind === "refused" ? typed.reason : "Type one length";
    return this.aimed ? split(this.aimed.wall, typed.length) : "Point at a wall first";
  }

  display(): Display {
    const { foot, top } = workspace();
    const marks: Mark[] = [];
    const place = this.aimed && pointOn(this.aimed.wall, this.aimed.station);
    if (this.aimed && place) {
      const { wall, station } = this.aimed;
      const ink = splitFault(wall, station) ? "fail" : "accent";
      marks.push({ kind: "path", points: [raised(place, foot), raised(place, top)], ink, width: 2 });
      marks.push(...stretchDimensions(wall, { start: station, end: station }, foot), symbol(place, foot, "cross", ink));
    }
    return {
      marks,
      hint: "Click a wall to split it in two, with a joint between",
      prompt: "From the wall’s start",
      place,
    };
  }
}
