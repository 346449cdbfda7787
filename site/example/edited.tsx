import { RotateCcw } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { inputLabel, type Snippet } from "../../playground/snippet/snippet";
import { shorten } from "../../playground/text/words";
import { Printed } from "./printed-results";

/** A longer text is shown whole only in the editor. */
const SHOWN_LENGTH = 4000;

export function EditedTag(): ReactElement {
  return (
    <span className="zl-tag" data-testid="edited">
      Edited
    </span>
  );
}

export function UnsavedNotice(): ReactElement {
  return (
    <p className="zl-notice" role="alert">
      Your edit is not being saved: this browser's storage is full or switched off.
    </p>
  );
}

type ClosedProps = {
  edit: Snippet | undefined;
  original: Snippet;
  onChange(snippet: Snippet): void;
  children: ReactNode;
};

/** An example that is not being edited. The printed results belong to the original, so the reader's version has none. */
export function ClosedExample({ edit, original, onChange, children }: ClosedProps): ReactElement {
  const [cleared, setCleared] = useState<Snippet>();
  if (!edit)
    return (
      <>
        {cleared && (
          <p className="zl-notice" role="status">
            The example was reset.
            <button type="button" className="zl-button" onClick={() => onChange(cleared)}>
              Undo
            </button>
          </p>
        )}
        {children}
      </>
    );
  const reset = (): void => {
    setCleared(edit);
    onChange(original);
  };
  return (
    <>
      <div className="example-own">
        <div className="zl-row">
          <small>This is your version. Press Edit to run it.</small>
          <span className="zl-spacer" />
          <button type="button" className="zl-button" onClick={reset}>
            <RotateCcw aria-hidden /> Reset
          </button>
        </div>
        {[...edit.files, ...edit.inputs.map((input, index) => ({ ...input, name: inputLabel(input, index) }))].map(
          ({ name, text }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two inputs may share a name
            <Printed key={index} title={name} text={shorten(text.trimEnd(), SHOWN_LENGTH)} />
          ),
        )}
      </div>
      <details>
        <summary>The original</summary>
        {children}
      </details>
    </>
  );
}
