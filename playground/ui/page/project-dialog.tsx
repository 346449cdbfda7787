import { type ReactElement, useEffect, useState } from "react";
import { type FoundSchema, type Listing, skippedNote } from "../../engine";
import type { Snippet } from "../../snippet/snippet";
import { messageOf, plural } from "../../text/words";
import { Dialog } from "../controls/dialog";
import { LazySearchList } from "../controls/lazy-search-list";
import { type OpenFolder, openSchema } from "./open-folder";

type ProjectDialogProps = {
  folder: OpenFolder;
  onOpen(snippet: Snippet): void;
  onClose(): void;
};

/** The schemas of an opened folder. Choosing one opens it with the files that it needs. */
export function ProjectDialog({ folder, onOpen, onClose }: ProjectDialogProps): ReactElement {
  const [listing, setListing] = useState<Listing>();
  const { schemas, skipped = [] } = listing ?? {};
  const [status, setStatus] = useState<string>();
  const fail = (error: unknown): void => setStatus(messageOf(error));
  useEffect(() => void folder.list().then(setListing, (error: unknown) => setStatus(messageOf(error))), [folder]);
  const choose = (index: string): void => {
    const { path, id, label } = (schemas ?? [])[Number(index)] as FoundSchema;
    setStatus(`Collecting the files that ${label} needs…`);
    openSchema(path, id).then(onOpen, fail);
  };
  return (
    <Dialog title="Schemas in this folder" onClose={onClose}>
      <p role="status">
        {status ??
          (schemas ? `${plural(schemas.length, "schema")}. The files stay in your browser.` : "Reading the folder…")}
      </p>
      {skipped.length > 0 && <small>{skippedNote(skipped)}</small>}
      {folder.mayBePartial && (
        <p className="zl-notice">
          This browser's folder chooser leaves out workspace packages that are linked into node_modules. To include
          them, close this list and drop the folder on the page.
        </p>
      )}
      {schemas && (
        <LazySearchList
          label="Search the project"
          empty={schemas.length > 0 ? "No schema matches." : "No Zod schema was found in this folder."}
          items={schemas.map(({ label, path, line }, index) => ({
            id: String(index),
            label,
            detail: `${path}:${line}`,
          }))}
          onChoose={choose}
        />
      )}
    </Dialog>
  );
}
