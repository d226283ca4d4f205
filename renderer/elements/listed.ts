// What most kinds have in common: a list of points, lines or outlines, each with an id.
import { capitalised, plus } from "../../engine/internal.ts";
import { type ListedItem, addItem, itemsIn, ownerOf, pointsOf, setItems, setPoints } from "../editing/lists.ts";
import { copyOf } from "../editing/places.ts";
import type { Transform } from "../editing/segments.ts";
import { type ElementRef, nounOf } from "../state/selection.ts";
import { pointHandle } from "../tools/dragging.ts";
import { cornerTargets } from "../tools/snap.ts";
import { type ElementKind, type StoreyElement, defineKind } from "./kind.ts";

export type ListedRef = Extract<ElementRef, { id: string }>;

type Kind<Item> = ElementKind<Item, ListedRef>;
type Given = "name" | "placement" | "list" | "tools" | "create" | "fields";

export const elementOf = <Item extends ListedItem>(
  kind: ListedRef["kind"],
  item: Item,
): StoreyElement<Item, ListedRef> => ({
  ref: { kind, id: item.id },
  item,
  points: pointsOf(item),
});

export const transformPoints = (item: ListedItem, transform: Transform): void =>
  setPoints(item, pointsOf(item).map(transform));

/** A kind from what is its own. Anything that it gives takes the place of the usual. */
export function listedKind<Item extends ListedItem>(
  own: Required<Pick<Kind<Item>, Given>> & Partial<Kind<Item>>,
): ElementKind {
  const { name, list } = own;
  const kind: Kind<Item> = {
    elements: (building, storey) =>
      itemsIn<Item>(ownerOf(building, storey, list), list).map((item) => elementOf(name, item)),
    shapes: ({ building }, { index }) =>
      kind.elements(building, index).map(({ ref, points }) => ({ ref, shape: points })),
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
      for (const { item, points } of elements)
        setPoints(
          item,
          points.map((point) => plus(point, by)),
        );
    },
    remove(draft, storey, elements) {
      const owner = ownerOf(draft, storey, list);
      setItems(owner, list, without(itemsIn<Item>(owner, list), elements));
    },
    copy: (_building, _storey, item) => copyOf(item),
    transform: transformPoints,
    paste(draft, storey, items) {
      // The implied ones must not be lost when the list is first written.
      kind.elements(draft, storey, true);
      return items.map(({ id, ...item }) => ({ kind: name, id: addItem(draft, storey, list, item) }));
    },
    title: ({ ref }) => `${capitalised(nounOf(name))} ${ref.id}`,
    ...own,
  };
  return defineKind(kind);
}

export function without<Item extends ListedItem>(items: Item[], elements: StoreyElement<Item>[]): Item[] {
  const ids = new Set(elements.map(({ item }) => item.id));
  return items.filter(({ id }) => !ids.has(id));
}
