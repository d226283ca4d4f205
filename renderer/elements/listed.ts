// What most kinds have in common: a list of points, lines or outlines, each with an id.
import type { Building, Point } from "../../engine/index.ts";
import { capitalised, plus, cleanPoint } from "../../engine/internal.ts";
import {
  type ListedItem,
  addItem,
  itemsIn,
  ownerOf,
  pointsOf,
  setItems,
  setPoints,
  type ElementList,
} from "../editing/lists.ts";
import { copyOf } from "../editing/places.ts";
import type { Transform } from "../editing/segments.ts";
import type { Mark } from "../scene/marks.ts";
import { type ElementRef, nounOf } from "../state/selection.ts";
import { pointHandle } from "../tools/dragging.ts";
import { editAndSelect } from "../tools/drawing.ts";
import { cornerTargets } from "../tools/snap.ts";
import type { Tool, ToolEntry } from "../tools/tool.ts";
import { type ElementKind, type StoreyElement, defineKind } from "./kind.ts";

export type ListedRef = Extract<ElementRef, { id: string }>;

type Kind<Item> = ElementKind<Item, ListedRef>;

/** Makes one undo step that adds items at these places, and selects them. */
type Add = (label: string, places: Point[][]) => void;

interface Listed<Item> extends Partial<Kind<Item>> {
  list: ElementList;
  /** A new item, less its id, at these points. */
  make(points: Point[]): Omit<Item, "id">;
  /** Where one goes that is added without a pointer. */
  firstPoints(places: { middle: Point; beside: Point }): Point[];
  /** For a kind with one tool. */
  tool?: Omit<ToolEntry, "make"> & { make(add: Add): Tool };
  /** The marks of one item, on the floor at `top`. */
  symbol?(item: Item, top: number, flat: boolean): Mark[];
}

export const elementOf = <Item extends ListedItem>(
  kind: ListedRef["kind"],
  item: Item,
): StoreyElement<Item, ListedRef> => ({ ref: { kind, id: item.id }, item, points: pointsOf(item) });

export const transformPoints = (item: ListedItem, transform: Transform): void =>
  setPoints(item, pointsOf(item).map(transform));

/** A kind from what is its own. Anything that it gives takes the place of the usual. */
export function listedKind<Item extends ListedItem>(
  own: Listed<Item> & Pick<Kind<Item>, "name" | "placement" | "fields">,
): ElementKind {
  const { name, list, make, firstPoints, tool, symbol } = own;
  function append(draft: Building, storey: number, item: object): ListedRef {
    // The implied ones must not be lost when the list is first written.
    kind.elements(draft, storey, true);
    return { kind: name, id: addItem(draft, storey, list, item) };
  }
  const add: Add = (label, places) =>
    void editAndSelect(label, (draft, storey) => places.map((at) => append(draft, storey, make(at.map(cleanPoint)))));
  const kind: Kind<Item> = {
    elements: (building, storey) =>
      itemsIn<Item>(ownerOf(building, storey, list), list).map((item) => elementOf(name, item)),
    shapes: ({ building }, { index }) =>
      kind.elements(building, index).map(({ ref, points }) => ({ ref, shape: points })),
    marks: ({ layout: { plan, storey }, top }, flat) =>
      itemsIn<Item>(list.owner === "plan" ? plan.source : storey, list).flatMap(
        (item) => symbol?.(item, top, flat) ?? [],
      ),
    tools: tool ? { [name]: { ...tool, make: () => tool.make(add) } } : {},
    handles: ({ ref, points }, { storey, top }) =>
      points.map((at, index) =>
        pointHandle(at, top, {
          label: `Reshape ${nounOf(name)}`,
          change(draft, { to }) {
            const found = kind.elements(draft, storey, true).find(({ item }) => item.id === ref.id);
            if (found && index < found.points.length) setPoints(found.item, found.points.with(index, to));
          },
        }),
      ),
    snapTargets: (building, storey) => ({
      points: cornerTargets(kind.elements(building, storey).flatMap(({ points }) => points)),
    }),
    move(_draft, _storey, elements, { by }) {
      const shifted = (points: Point[]): Point[] => points.map((point) => plus(point, by));
      for (const { item, points } of elements) setPoints(item, shifted(points));
    },
    remove(draft, storey, elements) {
      const owner = ownerOf(draft, storey, list);
      setItems(owner, list, without(itemsIn<Item>(owner, list), elements));
    },
    copy: (_building, _storey, item) => copyOf(item),
    transform: transformPoints,
    paste: (draft, storey, items) => items.map(({ id, ...item }) => append(draft, storey, item)),
    create: (draft, storey, places) => append(draft, storey, make(firstPoints(places))),
    title: ({ ref }) => `${capitalised(nounOf(name))} ${ref.id}`,
    ...own,
  };
  return defineKind(kind);
}

export function without<Item extends ListedItem>(items: Item[], elements: StoreyElement<Item>[]): Item[] {
  const ids = new Set(elements.map(({ item }) => item.id));
  return items.filter(({ id }) => !ids.has(id));
}
