import { CircleHelp, Moon, Redo2, Sun, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import icon from "../../build/icon.svg";
import { loadings, methods } from "../../engine/internal.ts";
import { edit, redo, undo, useDocument } from "../state/document.ts";
import { useFile } from "../state/file.ts";
import { chooseTheme, useTheme, type ThemeChoice } from "../state/theme.ts";
import { useView } from "../state/view.ts";
import { openDialog } from "../state/window.ts";
import { IconButton } from "../ui/Button.tsx";
import { optionsOf } from "../ui/fields.ts";
import { Menu } from "../ui/Menu.tsx";
import { Select } from "../ui/Select.tsx";
import { FileMenu } from "./FileMenu.tsx";
import { loadingNames, methodNames } from "./forms/building.ts";
import { Handover } from "./Handover.tsx";
import { keysText } from "./shortcuts.ts";
import { Verdict } from "./Verdict.tsx";

function History(): ReactElement {
  const last = useDocument(({ past }) => past.at(-1)?.label);
  const next = useDocument(({ future }) => future.at(0)?.label);
  const named = (verb: string, step?: string): string => (step ? `${verb}: ${step}` : verb);
  return (
    <>
      <IconButton
        icon={Undo2}
        label={named("Undo", last)}
        shortcut={keysText("Ctrl+Z")}
        disabled={!last}
        onClick={undo}
      />
      <IconButton
        icon={Redo2}
        label={named("Redo", next)}
        shortcut={keysText("Ctrl+Y")}
        disabled={!next}
        onClick={redo}
      />
    </>
  );
}

function AnalysisChoices(): ReactElement {
  const { method, loading } = useDocument(({ building }) => building.analysis);
  return (
    <>
      <Select
        quiet
        label="Analysis method"
        value={method}
        options={optionsOf(methods, methodNames)}
        onChange={(chosen) => edit("Change method", ({ analysis }) => (analysis.method = chosen))}
      />
      <Select
        quiet
        label="Seismic loading"
        value={loading}
        options={optionsOf(loadings, loadingNames)}
        onChange={(chosen) => edit("Change loading", ({ analysis }) => (analysis.loading = chosen))}
      />
    </>
  );
}

const themeNames: [ThemeChoice, string][] = [
  ["system", "As the system"],
  ["light", "Light"],
  ["dark", "Dark"],
];

function ThemeMenu(): ReactElement {
  const chosen = useTheme((state) => state.choice);
  const dark = useView(({ theme }) => theme === "dark");
  return (
    <Menu
      align="end"
      trigger={<IconButton icon={dark ? Moon : Sun} label="Theme" />}
      items={themeNames.map(([choice, label]) => ({
        label,
        checked: choice === chosen,
        onSelect: () => chooseTheme(choice),
      }))}
    />
  );
}

export function TopBar(): ReactElement {
  const name = useFile((state) => state.name);
  const dirty = useFile((state) => state.dirty);
  return (
    <header className="top-bar" data-pane>
      <img src={icon} alt="Pierwise" width={24} height={24} />
      <FileMenu />
      <History />
      <span className="divider" />
      <AnalysisChoices />
      <span className="divider" />
      <Verdict />
      <h1 className="file-name">
        <span className="truncated">{name}</span>
        {dirty && <span className="unsaved">Unsaved</span>}
      </h1>
      <Handover />
      <span className="divider" />
      <ThemeMenu />
      <IconButton icon={CircleHelp} label="Help" shortcut="F1" onClick={() => openDialog({ name: "help" })} />
    </header>
  );
}
