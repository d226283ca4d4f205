// The points and lines that the pointer is drawn to.
import type { Building, Point } from "../../engine/index.ts";
import { between } from "../../engine/internal.ts";
import { itemsIn } from "../editing/clipboard.ts";
import { itemsOf, pointsOf } from "../editing/items.ts";
import { planOf } from "../editing/places.ts";
import { sidesOf, type Segment } from "../editing/segments.ts";
import { memoised } from "../scene/memo.ts";
import { underlayOf } from "../scene/underlay.ts";
import { useView, type ViewState } from "../state/view.ts";
import type { Workspace } from "./tool.ts";

export interface SnapPoint {
  at: Point;
  kind: "end" | "middle";
  name: string;
}

export interface SnapLine extends Segment {
  name: string;
}

/** In tiers: anything drawn is preferred to the underlay. */
export interface SnapTargets {
  points: SnapPoint[];
  lines: SnapLine[];
  underlay: readonly Segment[];
}

const endsOf = ({ from, to }: Segment, name: string): SnapPoint[] =>
  [from, to].map((at) => ({ at, kind: "end", name }));

const targetsOf = memoised((building: Building, storey: number, layers: ViewState["layers"]): SnapTargets => {
  const items = itemsOf(building, storey);
  const below = storey > 0 && layers.below ? planOf(building, storey - 1).walls : [];
  const others = itemsIn({ ...items, wall: [] });
  return {
    points: [
      ...items.wall.flatMap((wall) => endsOf(wall, "End")),
      ...below.flatMap((wall) => endsOf(wall, "End below")),
      ...others.flatMap(pointsOf).map((at): SnapPoint => ({ at, kind: "end", name: "Corner" })),
      ...items.wall.map(({ from, to }): SnapPoint => ({
        at: between(from, to, 0.5),
        kind: "middle",
        name: "Midpoint",
      })),
    ],
    lines: [
      ...items.wall.map(({ from, to }) => ({ from, to, name: "Wall" })),
      ...below.map(({ from, to }) => ({ from, to, name: "Wall below" })),
      ...items.slab.flatMap(({ outline }) => sidesOf(outline)).map((side) => ({ ...side, name: "Slab edge" })),
    ],
    underlay: layers.underlay ? underlayOf(planOf(building, storey)) : [],
  };
});

export const snapTargets = ({ building, storey }: Workspace): SnapTargets =>
  targetsOf(building, storey, useView.getState().layers);
