// What the tools that draw elements share.
import { type LucideIcon, createLucideIcon } from "lucide-react";
import type { Building } from "../../engine/index.ts";
import type { Segment } from "../editing/segments.ts";
import type { Mark } from "../scene/marks.ts";
import { edit } from "../state/document.ts";
import { select, type Selected } from "../state/selection.ts";
import { wallThickness, workspace } from "./workspace.ts";

export const ghostWall = (segment: Segment, bottom: number, top: number): Mark => ({
  kind: "block",
  block: { ...segment, thickness: wallThickness(workspace()), bottom, top },
  ink: "accent",
  fill: 0.3,
});

/** One undo step on the current storey. Returns what `change` does. */
export function editStorey<Outcome>(label: string, change: (draft: Building, storey: number) => Outcome): Outcome {
  let outcome!: Outcome;
  edit(label, (draft) => (outcome = change(draft, workspace().storey)));
  return outcome;
}

/** Selects what it makes, so that the inspector offers its values. */
export function editAndSelect(label: string, make: (draft: Building, storey: number) => Selected[]): Selected[] {
  const made = editStorey(label, make);
  select(made);
  return made;
}

/** An icon in the manner of the rest, from SVG paths. */
export const toolIcon = (name: string, ...paths: string[]): LucideIcon =>
  createLucideIcon(
    name,
    paths.map((d) => ["path", { d, key: d }]),
  );
