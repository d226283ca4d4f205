import type { Building, Parapet } from "../../../engine/index.ts";
import { between, epsilon, plus } from "../../../engine/internal.ts";
import { type ElementList, addItem } from "../../editing/lists.ts";
import { cleanSegment, touches, type Segment, lengthOf } from "../../editing/segments.ts";
import { Designed } from "../../members/sections.tsx";
import type { Block } from "../../scene/marks.ts";
import type { SceneModel, SceneStorey } from "../../scene/model.ts";
import { ChainTool } from "../../tools/chain.ts";
import { editAndSelect, ghostWall, toolIcon } from "../../tools/drawing.ts";
import type { Tool } from "../../tools/tool.ts";
import { workspace } from "../../tools/workspace.ts";
import { Section } from "../../ui/Section.tsx";
import { listedKind } from "../listed.ts";
import { parapetFields } from "./fields.ts";

declare module "../../state/selection.ts" {
  interface ElementRefs {
    parapet: { id: string };
  }
}

const list: ElementList = { owner: "storey", key: "parapets", prefix: "PA", followsWalls: true };

export const addParapet = (building: Building, storey: number, segment: Segment): string =>
  addItem(building, storey, list, { ...cleanSegment(segment), height: 1 });

const parapetsOn = ({ layout }: SceneStorey): Parapet[] => layout.storey.parapets ?? [];

function parapetBlock({ layout }: SceneModel, storey: SceneStorey, { from, to, height, type }: Parapet): Block {
  const { thickness } = layout.catalogue.panel(type ?? storey.layout.storey.wallType);
  return { from, to, thickness, bottom: storey.top, top: storey.top + height };
}

/** m. */
const parapetOutline = 0.3;

const parapetTool = (): Tool =>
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

const icon = toolIcon("parapet", "M2 19h20", "M4 19V8h16v11M9.3 8v11M14.7 8v11");

export const parapetKind = listedKind<Parapet>({
  name: "parapet",
  placement: "onFloor",
  list,
  shapes: (model, storey) =>
    parapetsOn(storey).map((item) => ({
      ref: { kind: "parapet", id: item.id },
      shape: parapetBlock(model, storey, item),
    })),
  solids: (model, storey, palette) => ({
    cut: [],
    beyond: parapetsOn(storey)
      .filter((parapet) => lengthOf(parapet) > epsilon)
      .map((parapet) => ({ ...parapetBlock(model, storey, parapet), colour: palette.wall })),
  }),
  // In outline, so that the colours of the piers beneath can still be read.
  marks: (storey, flat) =>
    (flat ? parapetsOn(storey) : []).map(({ from, to }) => ({
      kind: "block",
      block: { from, to, thickness: parapetOutline, bottom: storey.top, top: storey.top },
      ink: "muted",
      width: 0.75,
    })),
  pickedAfterWalls: true,
  tools: { parapet: { label: "Parapet", key: "A", icon, group: "floors", make: parapetTool } },
  create: (draft, storey, { middle }) => addParapet(draft, storey, { from: middle, to: plus(middle, [1, 0]) }),
  // A balcony keeps its parapet.
  staysBelow: ({ from, to }, { walls }) =>
    !walls.some((wall) => wall.loadBearing && touches(wall, between(from, to, 0.5))),
  wallTypeUsers: (parapet) => [parapet],
  fields: parapetFields,
  inspector: ({ storey, refs }) => (
    <Section title="Strength">
      <Designed storey={storey} selected={refs} />
    </Section>
  ),
});
