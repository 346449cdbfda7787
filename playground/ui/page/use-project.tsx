import { type ReactNode, useState } from "react";
import type { Snippet } from "../../snippet/snippet";
import { askForFolder } from "./folder-files";
import { currentFolder, type OpenFolder, openFolder } from "./open-folder";
import { ProjectDialog } from "./project-dialog";

export type Project = {
  chooseFolder(): void;
  openFolder(...folder: Parameters<typeof openFolder>): void;
  /** Lists the last opened folder's schemas again, if there is one. */
  reopen?(): void;
  dialog: ReactNode;
};

export function useProject(onOpen: (snippet: Snippet) => void): Project {
  const [listed, setListed] = useState<OpenFolder>();
  const openAndList: Project["openFolder"] = (...folder) => setListed(openFolder(...folder));
  return {
    chooseFolder: () => askForFolder(openAndList),
    openFolder: openAndList,
    reopen: currentFolder() && (() => setListed(currentFolder())),
    dialog: listed && <ProjectDialog folder={listed} onOpen={onOpen} onClose={() => setListed(undefined)} />,
  };
}
