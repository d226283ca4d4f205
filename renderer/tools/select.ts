// Selecting, and starting the drag that suits what was pressed.
import { ratioText } from "../../documents/figures.ts";
import { capitalised } from "../../engine/internal.ts";
import { wallOf } from "../editing/places.ts";
import { lengthOf } from "../editing/segments.ts";
import { selectionMarks } from "../scene/highlights.ts";
import { dimension, metres, symbol, type Mark } from "../scene/marks.ts";
import { pick, type Hit } from "../scene/picking.ts";
import { keyOf, select, useSelection, type Selected } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { gapMarks } from "../elements/wall/along-wall.ts";
import { handleDrag, openingDrag } from "./handle-drags.ts";
import { handleAt, handlesOfSelection, type Handle } from "./handles.ts";
import { marqueeDrag } from "./marquee.ts";
import { itemsDrag, wallDrag } from "./move-drags.ts";
import type { Display, Drag, Pointer, Tool } from "./tool.ts";
import { editable, nameOf, nounOf, workspace } from "./workspace.ts";

const hitAt = ({ storeys, ray, projection }: Pointer): Hit | undefined =>
  pick(workspace().model, storeys, ray, projection, useView.getState().layers.members);

const isAmong = (items: readonly Selected[], item: Selected): boolean =>
  items.some((other) => keyOf(other) === keyOf(item));

/** What a click selects: the first thing there, or the one after the thing already selected. */
function nextAt({ items, storey }: Hit): Selected {
  const { selected, storey: current } = useSelection.getState();
  const index =
    selected.length === 1 && storey.index === current ? items.findIndex((item) => isAmong(selected, item)) : -1;
  return items[(index + 1) % items.length];
}

const statusWords = { ok: "passes", local: "passes as local overstress", fail: "fails", unchecked: "not checked" };

function described({ storey, wall }: Hit, item: Selected): string {
  if (item.kind === "pier") {
    const { pier, result } = storey.piers.find(({ pier }) => pier.id === item.id) ?? {};
    const ratio = result && result.status !== "unchecked" ? ` at ${ratioText(result.utilisation)}` : "";
    const byRule = result?.status === "fail" && result.utilisation <= 1;
    const outcome = result ? `: ${statusWords[result.status]}${byRule ? " a rule of detailing" : ratio}` : "";
    return `Pier ${item.id}, storey ${item.storey}, ${metres(pier?.length ?? 0)} m, ${pier?.type}${outcome}`;
  }
  const opening = item.kind === "opening" ? wall?.source.openings[item.index] : undefined;
  if (opening)
    return `${capitalised(opening.kind)}, ${metres(opening.width)} × ${metres(opening.height)} m, in wall ${wall?.id}`;
  if (item.kind === "wall" && wall)
    return `${wall.source.loadBearing ? "Wall" : "Partition"} ${wall.id}, ${metres(lengthOf(wall.source))} m`;
  if (item.kind === "member") return `${capitalised(item.member.kind)} ${item.member.id}`;
  return `${capitalised(nounOf(item))} ${"id" in item ? item.id : ""}`;
}

/** The length of the one selected wall, or the place of the one selected opening. */
function measures(): Mark[] {
  const { building, storey, foot } = workspace();
  const [item, another] = useSelection.getState().selected;
  const wall =
    item?.kind === "wall" || item?.kind === "opening"
      ? wallOf(building, storey, "wall" in item ? item.wall : item.id)
      : undefined;
  if (!wall || another) return [];
  const opening = item.kind === "opening" ? wall.openings[item.index] : undefined;
  return opening
    ? gapMarks(wall, { start: opening.at, end: opening.at + opening.width }, foot + opening.sill)
    : dimension(wall, foot);
}

function advice(flat: boolean): string {
  const { selected } = useSelection.getState();
  if (selected.length === 1 && selected[0].kind === "pier")
    return "Click the pier again to select its whole wall. Drag to move the wall";
  if (editable().length > 0)
    return `${capitalised(nameOf(selected))} selected. Drag or use the arrow keys to move; Delete removes`;
  return flat
    ? "Click to select. Drag a wall, corner or opening to move it. Right-drag pans"
    : "Click to select. Drag to orbit, Space and drag to pan, scroll to zoom";
}

export class SelectTool implements Tool {
  private hit?: Hit;
  private handle?: Handle;
  private flat = true;

  hover(pointer: Pointer | undefined): void {
    this.hit = pointer && hitAt(pointer);
    this.handle = pointer && handleAt(pointer);
    this.flat = pointer?.projection.flat ?? this.flat;
  }

  click(pointer: Pointer): void {
    const hit = hitAt(pointer);
    const { selected, storey } = useSelection.getState();
    const adding = pointer.shift || pointer.control;
    if (!hit) return adding ? undefined : select([]);
    if (!adding) return useSelection.setState({ storey: hit.storey.index, selected: [nextAt(hit)] });
    // More of the kind that is already selected.
    const item = hit.items.find(({ kind }) => kind === selected[0]?.kind) ?? hit.items[0];
    if (hit.storey.index !== storey && item.kind !== "pier") return undefined;
    select(isAmong(selected, item) ? selected.filter((other) => keyOf(other) !== keyOf(item)) : [...selected, item]);
  }

  startDrag(pointer: Pointer): Drag | undefined {
    const handle = handleAt(pointer);
    if (handle) return handleDrag(handle, pointer);
    const { building, storey } = workspace();
    const found = hitAt(pointer);
    const hit = found?.storey.index === storey ? found : undefined;
    const under = editable(hit?.items ?? []);
    const chosen = editable();
    const held =
      under.some((item) => isAmong(chosen, item)) &&
      (chosen.length > 1 || under[0].kind !== "opening" || isAmong(chosen, under[0]));
    // In 3D a drag orbits, and on a slab it selects, unless it starts on something that is already selected.
    const takes = held || (pointer.projection.flat && under.length > 0 && under[0].kind !== "slab" && !pointer.shift);
    if (!hit || !takes) return pointer.projection.flat || pointer.shift ? marqueeDrag(pointer) : undefined;

    const items = held ? chosen : [under[0]];
    if (!held) select(items);
    const [only] = items;
    const wall = items.length === 1 && hit.wall ? wallOf(building, storey, hit.wall.id) : undefined;
    if (wall && only.kind === "opening") return openingDrag(wall, only.index, pointer);
    return wall && only.kind === "wall" ? wallDrag(wall, hit.point) : itemsDrag(items, hit.point);
  }

  cancel(): boolean {
    const { selected } = useSelection.getState();
    if (selected.length > 0) select([]);
    return selected.length > 0;
  }

  display(): Display {
    const { hit, handle } = this;
    const { selected } = useSelection.getState();
    const [under] = hit?.items ?? [];
    const fresh = hit && !handle && !hit.items.some((item) => isAmong(selected, item));
    return {
      marks: [
        ...(fresh ? selectionMarks(workspace().model, hit.storey.index, [under], "hover") : []),
        ...measures(),
        ...[...handlesOfSelection(), ...(handle ? [handle] : [])].map(({ at, z }) => symbol(at, z, "handle")),
      ],
      hint: fresh && under.kind !== "slab" ? described(hit, under) : advice(this.flat),
      cursor: handle ? "move" : hit && under.kind !== "slab" ? "pointer" : "default",
    };
  }
}
