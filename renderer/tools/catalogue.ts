// The tools of the tool bar, in order.
import { lineLoadTool, parapetTool, slabTool, voidTool, wallTool } from "./drawing.ts";
import { OpeningTool } from "../elements/opening/tool.ts";
import { PointLoadTool } from "./point-load.ts";
import { SelectTool } from "./select.ts";
import { SplitTool } from "../elements/wall/split-tool.ts";
import type { Tool } from "./tool.ts";

interface ToolEntry {
  label: string;
  key: string;
  make(): Tool;
}

export const tools = {
  select: { label: "Select", key: "V", make: () => new SelectTool() },
  wall: { label: "Wall", key: "W", make: () => wallTool(true) },
  partition: { label: "Partition", key: "T", make: () => wallTool(false) },
  split: { label: "Split wall", key: "K", make: () => new SplitTool() },
  door: { label: "Door", key: "D", make: () => new OpeningTool("door") },
  window: { label: "Window", key: "N", make: () => new OpeningTool("window") },
  vent: { label: "Vent", key: "E", make: () => new OpeningTool("vent") },
  slab: { label: "Slab or balcony", key: "S", make: slabTool },
  void: { label: "Void", key: "O", make: voidTool },
  parapet: { label: "Parapet", key: "A", make: parapetTool },
  pointLoad: { label: "Point load", key: "P", make: () => new PointLoadTool() },
  lineLoad: { label: "Line load", key: "L", make: lineLoadTool },
} satisfies Record<string, ToolEntry>;

export type ToolName = keyof typeof tools;

export const toolNames = Object.keys(tools) as ToolName[];
