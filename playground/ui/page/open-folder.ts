import { askEngine, tellEngine } from "../../browser/engine-client";
import type { FolderFile } from "../../browser/package-tools";
import type { Listing } from "../../engine";
import type { FolderParts } from "../../snippet/folder-origin";
import type { FolderOrigin, Snippet } from "../../snippet/snippet";

// The one folder that the engine holds. It outlives the workspace, which is replaced each time a schema is opened.

export type OpenFolder = {
  /** The browser's chooser may have left some of it out. */
  mayBePartial: boolean;
  list(): Promise<Listing>;
};

let open: (OpenFolder & { ready: Promise<void> }) | undefined;
/** The origins of the snippets that are known to come from the open folder. Another project may have the same paths. */
let origins = new WeakSet<FolderOrigin>();

export function currentFolder(): OpenFolder | undefined {
  return open;
}

export function openFolder(files: Promise<FolderFile[]> | FolderFile[], mayBePartial = false): OpenFolder {
  const ready = tellEngine(async (engine) => engine.openFolder(await files));
  // Whoever uses the folder reports the failure.
  ready.catch(() => undefined);
  let listing: Promise<Listing> | undefined;
  const list = (): Promise<Listing> => {
    listing ??= ready.then(() => askEngine((engine) => engine.listFolder()));
    return listing;
  };
  origins = new WeakSet();
  open = { mayBePartial, ready, list };
  return open;
}

export function isFromOpenFolder({ folder }: Snippet): boolean {
  return folder !== undefined && origins.has(folder);
}

export function markAsFromOpenFolder(snippet: Snippet): Snippet {
  if (snippet.folder) origins.add(snippet.folder);
  return snippet;
}

export async function openSchema(path: string, id: string): Promise<Snippet> {
  return markAsFromOpenFolder(await tellEngine((engine) => engine.openSchema(path, id)));
}

export async function folderParts({ files, schema, folder }: Snippet): Promise<FolderParts> {
  await open?.ready;
  return tellEngine((engine) => engine.folderParts({ files, schema, folder, inputs: [] }));
}
