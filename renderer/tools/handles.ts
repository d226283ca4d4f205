// The points of the selection that can be dragged.
import { bestOf, distance } from "../../engine/internal.ts";
import { elementKinds, soleElement } from "../elements/catalogue.ts";
import { raised } from "../scene/marks.ts";
import type { ToolPointer, Handle } from "./tool.ts";
import { editable, workspace } from "./workspace.ts";

/** Pixels. */
const handleRadius = 8;

/** Only a single selected thing has handles. */
export function handlesOfSelection(): Handle[] {
  const space = workspace();
  const sole = soleElement(space.building, space.storey, editable());
  return sole?.kind.handles(sole.element, space) ?? [];
}

export function handleAt({ projection, screen }: ToolPointer): Handle | undefined {
  const space = workspace();
  const away = ({ at, z }: Handle): number =>
    distance(projection.project(raised(at, z)) ?? [Infinity, Infinity], screen);
  const nearest = (handles: Handle[]): Handle | undefined =>
    bestOf(
      handles.filter((handle) => away(handle) <= handleRadius),
      (handle) => -away(handle),
    );
  const always = elementKinds
    .filter((kind) => projection.flat && kind.handlesAlways)
    .flatMap((kind) => kind.elements(space.building, space.storey).flatMap((element) => kind.handles(element, space)));
  return nearest(handlesOfSelection()) ?? nearest(always);
}
