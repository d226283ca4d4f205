import { elementKinds } from "../elements/catalogue.ts";
import type { Colouring } from "./colouring.ts";
import type { SceneModel, SceneStorey } from "./model.ts";
import type { Palette } from "./palette.ts";
import type { Solid } from "./solid-mesh.ts";

/** A storey's elements as boxes. */
export function solidsOf(
  model: SceneModel,
  storey: SceneStorey,
  colouring: Colouring,
  palette: Palette,
): { cut: Solid[]; beyond: Solid[] } {
  const all = elementKinds.flatMap((kind) => kind.solids?.(model, storey, palette, colouring) ?? []);
  return { cut: all.flatMap(({ cut }) => cut), beyond: all.flatMap(({ beyond }) => beyond) };
}
