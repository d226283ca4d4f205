// The tools that draw lines and outlines, each one of the shared gestures with its own edit.
import type { Building, Point } from "../../engine/index.ts";
import { addLineLoad, addParapet } from "../editing/loads.ts";
import type { Segment } from "../editing/segments.ts";
import { addSlab, addVoid } from "../elements/slab/edit.ts";
import { addWalls } from "../elements/wall/edit.ts";
import { path, type Mark } from "../scene/marks.ts";
import { edit } from "../state/document.ts";
import { select, type Selected } from "../state/selection.ts";
import { ChainTool } from "./chain.ts";
import { OutlineTool } from "./outline.ts";
import type { Tool } from "./tool.ts";
import { wallThickness, workspace } from "./workspace.ts";

const ghostWall = (segment: Segment, bottom: number, top: number): Mark => ({
  kind: "block",
  block: { ...segment, thickness: wallThickness(workspace()), bottom, top },
  ink: "accent",
  fill: 0.3,
});

/** One undo step that selects what it makes, so that the inspector offers its values. */
export function editAndSelect(label: string, make: (draft: Building, storey: number) => Selected[]): Selected[] {
  const { storey } = workspace();
  let made: Selected[] = [];
  edit(label, (draft) => void (made = make(draft, storey)));
  select(made);
  return made;
}

export function wallTool(loadBearing: boolean): Tool {
  const noun = loadBearing ? "wall" : "partition";
  return new ChainTool({
    noun,
    rectangle: "a room",
    level: () => workspace().foot,
    ghost: (segment) => ghostWall(segment, workspace().foot, workspace().top),
    add(segments) {
      const walls = segments.map((segment) => ({ ...segment, loadBearing }));
      let made: string[] = [];
      edit(
        walls.length > 1 ? "Draw room" : `Draw ${noun}`,
        (draft) => void (made = addWalls(draft, workspace().storey, walls)),
      );
      return made.length === 0 ? "There is already a wall there" : undefined;
    },
  });
}

export const parapetTool = (): Tool =>
  new ChainTool({
    noun: "parapet",
    rectangle: "four",
    level: () => workspace().top,
    ghost: (segment) => ghostWall(segment, workspace().top, workspace().top + 1),
    add: (segments) =>
      void editAndSelect("Draw parapet", (draft, storey) =>
        segments.map((segment) => ({ kind: "parapet", id: addParapet(draft, storey, segment) })),
      ),
  });

/** kN/m. A value to be changed in the inspector; it is written beside the load, so it cannot go unnoticed. */
const firstLineLoad = 5;

export const lineLoadTool = (): Tool =>
  new ChainTool({
    noun: "line load",
    level: () => workspace().top,
    ghost: ({ from, to }) => path([from, to], workspace().top, { ink: "load", width: 2.5 }),
    add: (segments) =>
      void editAndSelect("Add line load", (draft, storey) =>
        segments.map((segment) => ({ kind: "lineLoad", id: addLineLoad(draft, storey, segment, firstLineLoad) })),
      ),
  });

export const slabTool = (): Tool =>
  new OutlineTool("a balcony or other slab. Rooms have their own", (outline: Point[]) =>
    editAndSelect("Draw slab", (draft, storey) => [{ kind: "slab", id: addSlab(draft, storey, outline) }]),
  );

export const voidTool = (): Tool =>
  new OutlineTool("a stair or lift well in the slab above", (outline: Point[]) =>
    editAndSelect("Draw void", (draft, storey) => [{ kind: "void", id: addVoid(draft, storey, outline) }]),
  );
