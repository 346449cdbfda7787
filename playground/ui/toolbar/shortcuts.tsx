import type { ReactElement } from "react";
import { Dialog } from "../controls/dialog";

const SHORTCUTS = [
  ["Ctrl or ⌘ + S", "Copy a link"],
  ["Shift + Alt + F", "Format the code and a JSON input"],
  ["Escape, then Tab", "Leave an editor"],
  ["Ctrl + Space", "Suggest"],
  ["F8", "Go to the next marked problem"],
  ["Ctrl or ⌘ + F", "Find in an editor"],
  ["Ctrl or ⌘ + /", "Comment a line"],
  ["Arrow keys on a divider", "Resize the panes"],
];

export function Shortcuts({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl className="zl-shortcuts">
        {SHORTCUTS.map(([keys, action]) => (
          <div key={keys}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
