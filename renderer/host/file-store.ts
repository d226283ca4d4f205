// The open file: where it came from, and whether it is saved.
import { create } from "zustand";
import { type Building, BuildingError } from "../../engine/index.ts";
import { buildingExtension, messageOf, type Draft, type FileLink } from "../../host/contract.ts";
import { useDocument } from "../state/document.ts";
import { host } from "./host.ts";

export interface Failure {
  /** Such as "house.pierwise could not be opened". */
  title: string;
  messages: string[];
  /** Set when a save failed, so that Save as can be offered. */
  saving?: boolean;
}

export type UnsavedAnswer = "save" | "discard" | "cancel";

export interface FileState {
  /** Such as "house.pierwise". */
  name: string;
  /** Where Save writes. Without it, Save asks. */
  link?: FileLink;
  /** The building as last opened or saved. Missing for one that has never been safe on disk. */
  saved?: Building;
  dirty: boolean;
  /** False while the first screen is on offer, over the opening example. */
  started: boolean;
  recent: FileLink[];
  /** Unsaved work from windows that did not close properly, newest first. */
  recoverable: Draft[];
  /** Set while the user is being asked whether to save `name` before it is replaced. */
  question?: { answer(choice: UnsavedAnswer): void };
  failure?: Failure;
  /** A passing word of success, such as "Saved house.pierwise". */
  notice?: { message: string };
}

export const untitled = `Untitled${buildingExtension}`;

/** The id under which this window autosaves. */
export const ownDraft = crypto.randomUUID();

export const useFile = create<FileState>(() => ({
  name: untitled,
  saved: useDocument.getState().committed,
  dirty: false,
  started: false,
  recent: [],
  recoverable: [],
}));

useDocument.subscribe(({ committed, generation }, before) => {
  if (committed !== before.committed && generation === before.generation)
    useFile.setState(({ saved }) => ({ dirty: committed !== saved, started: true }));
});

export const dismissStart = (): void => useFile.setState({ started: true });
export const dismissFailure = (): void => useFile.setState({ failure: undefined });
export const dismissNotice = (): void => useFile.setState({ notice: undefined });

export function reportFailure(title: string, error: unknown, saving?: boolean): void {
  const messages = error instanceof BuildingError ? error.problems.map(({ message }) => message) : [messageOf(error)];
  useFile.setState({ failure: { title, messages, saving }, notice: undefined });
}

/** The list is a convenience: an open or a save has not failed because the list could not be kept. */
export async function refreshRecent(link?: FileLink): Promise<void> {
  if (link) await host.addRecent(link).catch(() => undefined);
  useFile.setState({ recent: await host.recent().catch(() => []) });
}
