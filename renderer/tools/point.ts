// The gesture that places something at one point of the floor above.
import type { Point } from "../../engine/index.ts";
import { aim, snapMarks } from "./aim.ts";
import type { Snap } from "./snap.ts";
import { type Display, type Drag, type Refusal, type Tool, type ToolPointer, clickOnRelease } from "./tool.ts";
import { readTyped, typedPlace } from "./typed.ts";
import { workspace } from "./workspace.ts";

export class PointTool implements Tool {
  private aimed?: Snap;

  constructor(
    private readonly hint: string,
    private readonly place: (at: Point) => void,
  ) {}

  hover(pointer: ToolPointer | undefined): void {
    this.aimed = pointer && aim(pointer, workspace().top);
  }

  click(pointer: ToolPointer): void {
    this.hover(pointer);
    if (this.aimed) this.place(this.aimed.at);
  }

  startDrag(pointer: ToolPointer): Drag {
    return clickOnRelease(this, pointer);
  }

  type(text: string): Refusal {
    const at = typedPlace(readTyped(text), undefined, [1, 0]);
    return typeof at === "string" ? at : this.place(at);
  }

  cancel(): boolean {
    return false;
  }

  display(): Display {
    return {
      marks: snapMarks(this.aimed, workspace().top),
      hint: this.hint,
      prompt: "Point",
      place: this.aimed?.at,
    };
  }
}
