import { Ellipsis } from "lucide-react";
import { Toolbar } from "radix-ui";
import { Fragment, type ReactElement } from "react";
import { keysText } from "../panels/shortcuts.ts";
import { useSelection } from "../state/selection.ts";
import { toolNames, tools, toolGroups } from "../tools/catalogue.ts";
import { commands } from "../tools/commands.ts";
import { chooseTool, useTools } from "../tools/session.ts";
import { IconButton } from "../ui/Button.tsx";
import { Menu } from "../ui/Menu.tsx";

function EditMenu(): ReactElement {
  // Which commands apply follows from the selection.
  useSelection((state) => state.selected);
  useTools((state) => state.clipboard);
  const items = commands.map(({ label, keys, enabled, run }) => ({
    label,
    shortcut: keysText(keys),
    disabled: !enabled(),
    onSelect: run,
  }));
  return <Menu trigger={<IconButton icon={Ellipsis} label="Edit the selection" />} items={items} />;
}

/** `onChosen` hands the keys back to the drawing. */
export function ToolBar({ onChosen }: { onChosen: () => void }): ReactElement {
  const current = useTools((state) => state.name);
  return (
    <>
      <Toolbar.Root className="tools" aria-label="Tools">
        {toolNames.map((name) => (
          <Fragment key={name}>
            {toolGroups.slice(1).some(([first]) => first === name) && <Toolbar.Separator className="tools-separator" />}
            <Toolbar.Button asChild>
              <IconButton
                icon={tools[name].icon}
                label={tools[name].label}
                shortcut={tools[name].key}
                pressed={name === current}
                onClick={() => {
                  chooseTool(name);
                  onChosen();
                }}
              />
            </Toolbar.Button>
          </Fragment>
        ))}
      </Toolbar.Root>
      <EditMenu />
    </>
  );
}
