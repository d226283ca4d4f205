import { Check, ChevronRight, type LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useRef, type ReactElement } from "react";
import { giveFocusBack } from "./focus.ts";

export interface MenuItem {
  label: string;
  /** A second line. */
  detail?: string;
  icon?: LucideIcon;
  shortcut?: string;
  disabled?: boolean;
  /** Makes it an item with a tick. */
  checked?: boolean;
  onSelect?: () => void;
  /** Makes it a submenu. */
  items?: readonly MenuEntry[];
}

export type MenuEntry = MenuItem | "separator";

function Entry({ entry }: { entry: MenuEntry }): ReactElement {
  if (entry === "separator") return <DropdownMenu.Separator className="menu-separator" />;
  const { label, detail, icon: Icon, shortcut, disabled, checked, onSelect, items } = entry;
  const common = { className: "menu-item", disabled, textValue: label };
  const content = (
    <>
      {checked !== undefined && <span className="menu-mark">{checked && <Check aria-hidden />}</span>}
      {Icon && <Icon aria-hidden />}
      <span className="spacer truncated">
        {label}
        {detail && <small className="truncated">{detail}</small>}
      </span>
      {shortcut && <kbd>{shortcut}</kbd>}
    </>
  );
  if (items)
    return (
      <DropdownMenu.Sub>
        <DropdownMenu.SubTrigger {...common}>
          {content}
          <ChevronRight aria-hidden />
        </DropdownMenu.SubTrigger>
        <DropdownMenu.Portal>
          <DropdownMenu.SubContent className="menu" sideOffset={6} alignOffset={-5} collisionPadding={8}>
            {items.map((item, i) => (
              <Entry key={i} entry={item} />
            ))}
          </DropdownMenu.SubContent>
        </DropdownMenu.Portal>
      </DropdownMenu.Sub>
    );
  return checked === undefined ? (
    <DropdownMenu.Item {...common} onSelect={onSelect}>
      {content}
    </DropdownMenu.Item>
  ) : (
    <DropdownMenu.CheckboxItem {...common} checked={checked} onSelect={onSelect}>
      {content}
    </DropdownMenu.CheckboxItem>
  );
}

interface Props {
  /** The button that opens it. */
  trigger: ReactElement;
  items: readonly MenuEntry[];
  align?: "start" | "end";
}

export function Menu({ trigger, items, align = "start" }: Props): ReactElement {
  const opener = useRef<HTMLButtonElement>(null);
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild ref={opener}>
        {trigger}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => giveFocusBack(event, opener.current)}
        >
          {items.map((item, i) => (
            <Entry key={i} entry={item} />
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
