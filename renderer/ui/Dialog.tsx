import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactElement, type ReactNode } from "react";
import { Button } from "./Button.tsx";
import { giveFocusBack } from "./focus.ts";

interface Props {
  title: string;
  description?: string;
  onClose: () => void;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  /** In pixels. */
  width?: number;
  children?: ReactNode;
}

/** Open for as long as it is mounted. A stray click outside does not close it; Escape does. */
export function Dialog({ title, description, onClose, footer, width = 460, children }: Props): ReactElement {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={(open) => open || onClose()}>
      <Radix.Portal>
        <div className="scrim" />
        <Radix.Content
          className="dialog"
          style={{ width }}
          {...(description ? {} : { "aria-describedby": undefined })}
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => giveFocusBack(event, opener)}
        >
          <div className="dialog-heading">
            <div>
              <Radix.Title>{title}</Radix.Title>
              {description && <Radix.Description className="muted">{description}</Radix.Description>}
            </div>
          </div>
          {children && <div className="dialog-body">{children}</div>}
          {footer && <div className="dialog-footer">{footer}</div>}
          <Button variant="quiet" className="icon dialog-close" icon={X} aria-label="Close" onClick={onClose} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
