// Point and line loads on the floor on top of a storey.
import { Weight } from "lucide-react";
import type { Point, Building, LineLoad, PointLoad } from "../../../engine/index.ts";
import { between, cleanPoint, figure, plus } from "../../../engine/internal.ts";
import { type ElementList, addItem } from "../../editing/lists.ts";
import { cleanSegment, type Segment } from "../../editing/segments.ts";
import { type Mark, type Point3, path, raised, symbol } from "../../scene/marks.ts";
import { ChainTool } from "../../tools/chain.ts";
import { editAndSelect, toolIcon } from "../../tools/drawing.ts";
import { PointTool } from "../../tools/point.ts";
import type { Tool } from "../../tools/tool.ts";
import { workspace } from "../../tools/workspace.ts";
import type { Field } from "../../ui/fields.ts";
import { endFields, idField } from "../fields.ts";
import { listedKind } from "../listed.ts";

declare module "../../state/selection.ts" {
  interface ElementRefs {
    pointLoad: { id: string };
    lineLoad: { id: string };
  }
}

const pointLoads: ElementList = { owner: "storey", key: "pointLoads", prefix: "Q" };
const lineLoads: ElementList = { owner: "storey", key: "lineLoads", prefix: "L", followsWalls: true };

/** It starts at 10 kN, a full tank of 1,000 litres. */
export const addPointLoad = (building: Building, storey: number, at: Point): string =>
  addItem(building, storey, pointLoads, { at: cleanPoint(at), dead: 10, live: 0 });

/** It starts at 5 kN/m, which is written beside it and so cannot go unnoticed. */
export const addLineLoad = (building: Building, storey: number, segment: Segment): string =>
  addItem(building, storey, lineLoads, { ...cleanSegment(segment), dead: 5, live: 0 });

const loadFields = <Target>(unit: string): Field<Target>[] => [
  { kind: "number", key: "dead", label: "Dead load", unit },
  { kind: "number", key: "live", label: "Imposed load", unit },
];

function label({ dead, live }: PointLoad | LineLoad, unit: string, at: Point3, along?: Point3): Mark {
  const text = `${figure(dead)}${live > 0 ? ` + ${figure(live)}` : ""} ${unit}`;
  return { kind: "text", at, along, text, ink: "load", shift: [0, along ? -10 : 15] };
}

const pointLoadTool = (): Tool =>
  new PointTool("Click where a tank or other load stands on the floor above this storey", (at) =>
    editAndSelect("Add point load", (draft, storey) => [{ kind: "pointLoad", id: addPointLoad(draft, storey, at) }]),
  );

export const pointLoadKind = listedKind<PointLoad>({
  name: "pointLoad",
  placement: "onFloor",
  list: pointLoads,
  marks: ({ layout, top }) =>
    (layout.storey.pointLoads ?? []).flatMap((load) => [
      symbol(load.at, top, "weight", "load"),
      label(load, "kN", raised(load.at, top)),
    ]),
  tools: { pointLoad: { label: "Point load", key: "P", icon: Weight, group: "loads", make: pointLoadTool } },
  create: (draft, storey, { middle }) => addPointLoad(draft, storey, middle),
  fields: () => [
    idField,
    { kind: "point", key: "at", label: "Position", single: true },
    ...loadFields<PointLoad>("kN"),
  ],
});

const lineLoadTool = (): Tool =>
  new ChainTool({
    noun: "line load",
    level: () => workspace().top,
    ghost: ({ from, to }) => path([from, to], workspace().top, { ink: "load", width: 2.5 }),
    add: (segments) =>
      void editAndSelect("Add line load", (draft, storey) =>
        segments.map((segment) => ({ kind: "lineLoad", id: addLineLoad(draft, storey, segment) })),
      ),
  });

const icon = toolIcon("line-load", "M3 20h18M6 5h12", "M6 5v11l-2.5-3M6 16l2.5-3", "M18 5v11l-2.5-3M18 16l2.5-3");

export const lineLoadKind = listedKind<LineLoad>({
  name: "lineLoad",
  placement: "onFloor",
  list: lineLoads,
  marks: ({ layout, top }) =>
    (layout.storey.lineLoads ?? []).flatMap((load) => [
      path([load.from, load.to], top, { ink: "load", width: 2.5 }),
      ...[load.from, load.to].map((end) => symbol(end, top, "dot", "load")),
      label(load, "kN/m", raised(between(load.from, load.to, 0.5), top), raised(load.to, top)),
    ]),
  tools: { lineLoad: { label: "Line load", key: "L", icon, group: "loads", make: lineLoadTool } },
  create: (draft, storey, { middle }) => addLineLoad(draft, storey, { from: middle, to: plus(middle, [1, 0]) }),
  fields: () => [idField, ...endFields, ...loadFields<LineLoad>("kN/m")],
});
