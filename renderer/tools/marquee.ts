// Box selection. Dragged to the right it takes what lies wholly inside; to the left, whatever it touches.
import type { Point } from "../../engine/index.ts";
import { type Box, boxOf, cross, minus } from "../../engine/internal.ts";
import { itemKinds, itemsOf, pointsOf, type Item } from "../editing/items.ts";
import { pointOn, rectangle, sidesOf, type Segment } from "../editing/segments.ts";
import { selectionMarks } from "../scene/highlights.ts";
import { raised } from "../scene/marks.ts";
import { distinct, select, useSelection, type Selected } from "../state/selection.ts";
import type { Drag, Pointer } from "./tool.ts";
import { workspace } from "./workspace.ts";

const inside = (box: Box, [x, y]: Point): boolean => x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;

function intersect(a: Segment, b: Segment): boolean {
  const side = ({ from, to }: Segment, point: Point): number => cross(minus(to, from), minus(point, from));
  return side(a, b.from) * side(a, b.to) < 0 && side(b, a.from) * side(b, a.to) < 0;
}

function boxed({ projection, screen: start }: Pointer, end: Point): Selected[] {
  const { building, storey, foot, top } = workspace();
  const box = boxOf([start, end]);
  const sides = sidesOf(rectangle(start, end));
  const caught = (points: Point[], z: number, touching: boolean): boolean => {
    const seen = points.map((point) => projection.project(raised(point, z)) ?? ([-1e9, -1e9] as Point));
    if (!touching) return seen.every((point) => inside(box, point));
    return (
      seen.some((point) => inside(box, point)) ||
      sidesOf(seen).some((edge) => sides.some((side) => intersect(edge, side)))
    );
  };
  const all = itemsOf(building, storey);
  const middle = (foot + top) / 2;
  const things = itemKinds.flatMap((kind) =>
    (all[kind] as Item[])
      // Slabs share their edges with walls, so touching one is not asking for it.
      .filter((item) => caught(pointsOf(item), kind === "wall" ? middle : top, end[0] < start[0] && kind !== "slab"))
      .map(({ id }) => ({ kind, id })),
  );
  const walls = new Set(things.filter(({ kind }) => kind === "wall").map(({ id }) => id));
  const openings = all.wall
    .filter(({ id }) => !walls.has(id))
    .flatMap((wall) =>
      wall.openings.flatMap(({ at, width }, index): Selected[] =>
        caught([pointOn(wall, at), pointOn(wall, at + width)], middle, false)
          ? [{ kind: "opening", wall: wall.id, index }]
          : [],
      ),
    );
  return things.length > 0 ? things : openings;
}

export function marqueeDrag(pressed: Pointer): Drag {
  const kept = pressed.shift && pressed.projection.flat ? useSelection.getState().selected : [];
  let end = pressed.screen;
  let caught: Selected[] = [];
  return {
    move({ screen }) {
      end = screen;
      caught = boxed(pressed, end);
    },
    finish: () => select(distinct([...kept, ...caught])),
    display() {
      const { model, storey } = workspace();
      const touching = end[0] < pressed.screen[0];
      return {
        marks: [
          ...selectionMarks(model, storey, caught, "hover"),
          { kind: "marquee", from: pressed.screen, to: end, dashed: touching },
        ],
        hint: touching ? "Selects whatever the box touches" : "Selects what lies wholly inside the box",
        cursor: "default",
      };
    },
  };
}
