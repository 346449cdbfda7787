import { X } from "lucide-react";
import { type ReactElement, type ReactNode, type SyntheticEvent, useEffect, useId, useRef } from "react";

/** The browser's modal dialog, open for as long as it is rendered. Submitting a form in it closes it. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => dialog.current?.showModal(), []);
  // The browser's `close` event comes a frame late, and would undo a request to open the dialog again meanwhile.
  const closeNow = (event: SyntheticEvent): void => {
    event.preventDefault();
    dialog.current?.close();
    onClose();
  };
  return (
    <dialog
      ref={dialog}
      className="zl-dialog"
      aria-labelledby={heading}
      closedby="any"
      // A file picker inside sends this event too.
      onCancel={(event) => event.target === event.currentTarget && closeNow(event)}
      onSubmit={closeNow}
      onClose={onClose}
    >
      <header>
        <h2 id={heading}>{title}</h2>
        <button type="button" className="zl-icon" aria-label="Close" onClick={closeNow}>
          <X />
        </button>
      </header>
      {children}
    </dialog>
  );
}
