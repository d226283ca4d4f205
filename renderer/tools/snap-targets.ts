// The points and lines that the pointer is drawn to.
import type { Building } from "../../engine/index.ts";
import { planOf } from "../editing/places.ts";
import { elementKinds } from "../elements/catalogue.ts";
import { memoised } from "../scene/memo.ts";
import { underlayOf } from "../scene/underlay.ts";
import { useView, type ViewState } from "../state/view.ts";
import type { SnapTargets } from "./snap.ts";
import { workspace } from "./workspace.ts";

const targetsOf = memoised((building: Building, storey: number, layers: ViewState["layers"]): SnapTargets => {
  const all = elementKinds.flatMap((kind) => kind.snapTargets?.(building, storey, layers) ?? []);
  const points = all.flatMap(({ points = [] }) => points);
  return {
    points: points.sort((a, b) => Number(a.kind === "middle") - Number(b.kind === "middle")),
    lines: all.flatMap(({ lines = [] }) => lines),
    underlay: layers.underlay ? underlayOf(planOf(building, storey)) : [],
  };
});

export function snapTargets(): SnapTargets {
  const { building, storey } = workspace();
  return targetsOf(building, storey, useView.getState().layers);
}
