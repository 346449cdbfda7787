import { ChevronDown, Trash2 } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import type { Draft } from "../../snippet/drafts";
import type { Snippet } from "../../snippet/snippet";
import { EMPTY_SNIPPET, STARTERS } from "../../snippet/starters";
import { shorten } from "../../text/words";
import { Item, Popover } from "../controls/popover";
import { chosenFolder, mayLackLinkedFolders } from "./folder-files";
import type { Project } from "./use-project";
import { drafts } from "./visit";

type OpenMenuProps = {
  onOpen(snippet: Snippet, draft?: string): void;
  onFiles(files: File[]): void;
  onLink(address: string): void;
  project: Project;
};

function titleOf({ schema, files }: Snippet): string {
  const text = files[0]?.text ?? "";
  const lastDeclared = [...text.matchAll(/\bconst (\w+)\s*=\s*z\b/g)].at(-1)?.[1];
  return shorten((schema?.startsWith("@") ? undefined : schema) ?? lastDeclared ?? (text.trim() || "Empty"), 28);
}

function Recent({ onOpen }: Pick<OpenMenuProps, "onOpen">): ReactElement {
  const [recent, setRecent] = useState(() => drafts.list());
  const remove = ({ id, snippet }: Draft): void => {
    if (!confirm(`Delete the draft ${titleOf(snippet)}?`)) return;
    drafts.remove(id);
    setRecent(drafts.list());
  };
  return (
    <>
      {recent.length > 0 && <h3>Recent</h3>}
      {recent.map((draft) => (
        <div key={draft.id} className="zl-row">
          <Item
            onClick={() => onOpen(draft.snippet, draft.id)}
            detail={new Date(draft.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
          >
            {titleOf(draft.snippet)}
          </Item>
          <button
            type="button"
            className="zl-icon"
            aria-label={`Delete the draft ${titleOf(draft.snippet)}`}
            onClick={() => remove(draft)}
          >
            <Trash2 />
          </button>
        </div>
      ))}
    </>
  );
}

export function OpenMenu({ onOpen, onFiles, onLink, project }: OpenMenuProps): ReactElement {
  const chooseFolder = (): void => {
    const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true, hidden: true });
    input.addEventListener("change", async () => {
      const files = chosenFolder([...(input.files ?? [])]);
      project.openFolder(files, await mayLackLinkedFolders(files).catch(() => false));
    });
    for (const event of ["change", "cancel"]) input.addEventListener(event, () => input.remove());
    document.body.appendChild(input).click();
  };
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <Popover
        button={
          <>
            Examples <ChevronDown aria-hidden />
          </>
        }
      >
        {() =>
          Object.entries(STARTERS).map(([title, snippet]) => (
            <Item key={title} onClick={() => onOpen(snippet)}>
              {title}
            </Item>
          ))
        }
      </Popover>
      <Popover
        button={
          <>
            Open <ChevronDown aria-hidden />
          </>
        }
      >
        {(close) => (
          <>
            <Item onClick={() => onOpen(EMPTY_SNIPPET)}>New snippet</Item>
            <Item
              detail="Or drop them here"
              onClick={() => {
                close();
                chooser.current?.click();
              }}
            >
              Open files…
            </Item>
            <Item
              detail="Nothing is uploaded"
              onClick={() => {
                close();
                chooseFolder();
              }}
            >
              Open folder…
            </Item>
            {project.reopen && <Item onClick={project.reopen}>Another schema from the folder…</Item>}
            <input
              className="zl-field"
              aria-label="Open a link"
              placeholder="Paste a Zodlab or zod-playground link"
              onKeyDown={({ key, currentTarget }) => key === "Enter" && onLink(currentTarget.value)}
            />
            <Recent onOpen={onOpen} />
          </>
        )}
      </Popover>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </>
  );
}
