// The building being edited, and its undo history.
import { produce } from "immer";
import { create } from "zustand";
import { type Building, newBuilding } from "../../engine/index.ts";

interface Revision {
  /** What the step did, as in "Undo Draw wall". */
  label: string;
  building: Building;
}

interface DocumentState {
  /** What is drawn: the committed building, or the preview of a gesture in progress. */
  building: Building;
  committed: Building;
  past: Revision[];
  future: Revision[];
  /** Counts the buildings opened, so that views can refit when it changes. */
  generation: number;
}

export type Change = (draft: Building) => void;

const blank = newBuilding();

export const useDocument = create<DocumentState>(() => ({
  building: blank,
  committed: blank,
  past: [],
  future: [],
  generation: 0,
}));

/** Starts afresh on another building. */
export function loadBuilding(building: Building): void {
  useDocument.setState((state) => ({
    building,
    committed: building,
    past: [],
    future: [],
    generation: state.generation + 1,
  }));
}

/** Makes one undo step. It applies to the committed building, and ends any preview. */
export function edit(label: string, change: Change): void {
  useDocument.setState(({ committed, past }) => {
    const building = produce(committed, (draft) => void change(draft));
    if (building === committed) return { building };
    return { building, committed: building, past: [...past, { label, building: committed }], future: [] };
  });
}

/** Shows the committed building with a change that is not yet made. Each preview replaces the last. */
export function preview(change: Change): void {
  useDocument.setState(({ committed }) => ({ building: produce(committed, (draft) => void change(draft)) }));
}

export function cancelPreview(): void {
  useDocument.setState(({ committed }) => ({ building: committed }));
}

export function undo(): void {
  useDocument.setState(({ committed, past, future }) => {
    const last = past.at(-1);
    if (!last) return { building: committed };
    const undone = { label: last.label, building: committed };
    return { building: last.building, committed: last.building, past: past.slice(0, -1), future: [undone, ...future] };
  });
}

export function redo(): void {
  useDocument.setState(({ committed, past, future }) => {
    const [next, ...later] = future;
    if (!next) return { building: committed };
    const redone = { label: next.label, building: committed };
    return { building: next.building, committed: next.building, past: [...past, redone], future: later };
  });
}
