import { createRoot } from "react-dom/client";
import { App } from "../App.tsx";
import { loadQuantities } from "../state/quantities.ts";
import { followDocument } from "../worker/analysis.ts";
import { startAutosave } from "./autosave.ts";
import { obeyHost } from "./commands.ts";
import { openStartingFile } from "./opening.ts";

export async function start(container: HTMLElement): Promise<void> {
  obeyHost();
  await openStartingFile();
  followDocument();
  startAutosave();
  createRoot(container).render(<App />);
  requestAnimationFrame(() => void loadQuantities());
}
