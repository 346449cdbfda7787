import { type ReactNode, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import type { FolderFile } from "../../browser/package-tools";
import type { FoundSchema } from "../../project/list-schemas";
import type { Snippet } from "../../snippet/snippet";
import { ProjectDialog } from "./project-dialog";

export type Project = {
  openFolder(files: Promise<FolderFile[]> | FolderFile[], mayBePartial?: boolean): void;
  /** Lists the last opened folder's schemas again, if there is one. */
  reopen?(): void;
  dialog: ReactNode;
};

/** Outlives the workspace, which is replaced each time a schema is opened. */
let lastListing: Promise<FoundSchema[]> | undefined;
let lastMayBePartial = false;

export function useProject(onOpen: (snippet: Snippet) => void): Project {
  const [listing, setListing] = useState<Promise<FoundSchema[]>>();
  return {
    openFolder(files, mayBePartial = false) {
      lastMayBePartial = mayBePartial;
      lastListing = askEngine(async (engine) => engine.openFolder(await files));
      setListing(lastListing);
    },
    reopen: lastListing && (() => setListing(lastListing)),
    dialog: listing && (
      <ProjectDialog
        listing={listing}
        mayBePartial={lastMayBePartial}
        onOpen={onOpen}
        onClose={() => setListing(undefined)}
      />
    ),
  };
}
