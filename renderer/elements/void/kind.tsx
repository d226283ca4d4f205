// Holes in the floor, such as stair and lift wells.
import type { Point, Building, SlabVoid } from "../../../engine/index.ts";
import { cleanPoint, plus } from "../../../engine/internal.ts";
import { type ElementList, addItem } from "../../editing/lists.ts";
import { rectangle } from "../../editing/segments.ts";
import { Outline } from "../../panels/inspector/Outline.tsx";
import { type Mark, path } from "../../scene/marks.ts";
import type { SceneStorey } from "../../scene/model.ts";
import { editAndSelect, toolIcon } from "../../tools/drawing.ts";
import { OutlineTool } from "../../tools/outline.ts";
import type { Tool } from "../../tools/tool.ts";
import { idField } from "../fields.ts";
import { listedKind } from "../listed.ts";

declare module "../../state/selection.ts" {
  interface ElementRefs {
    void: { id: string };
  }
}

const list: ElementList = { owner: "plan", key: "voids", prefix: "V", followsWalls: true };

export const addVoid = (building: Building, storey: number, outline: Point[]): string =>
  addItem(building, storey, list, { outline: outline.map(cleanPoint) });

function voidMarks({ layout: { plan }, top }: SceneStorey): Mark[] {
  return (plan.source.voids ?? []).flatMap(({ outline }) => [
    path(outline, top, { ink: "muted" }, true),
    ...(outline.length === 4 ? [0, 1] : []).map((i) => path([outline[i], outline[i + 2]], top, { ink: "ghost" })),
  ]);
}

const voidTool = (): Tool =>
  new OutlineTool("a stair or lift well in the slab above", (outline: Point[]) =>
    editAndSelect("Draw void", (draft, storey) => [{ kind: "void", id: addVoid(draft, storey, outline) }]),
  );

export const voidKind = listedKind<SlabVoid>({
  name: "void",
  placement: "floor",
  list,
  marks: voidMarks,
  tools: {
    void: {
      label: "Void",
      key: "O",
      icon: toolIcon("void", "M4 4h16v16H4z", "M4 4l16 16M20 4L4 20"),
      group: "floors",
      make: voidTool,
    },
  },
  create: (draft, storey, { middle }) => addVoid(draft, storey, rectangle(middle, plus(middle, [1, 1]))),
  fields: () => [idField],
  inspector: ({ targets }) => <Outline targets={targets} />,
});
