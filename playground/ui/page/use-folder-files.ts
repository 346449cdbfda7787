import { useEffect, useState } from "react";
import { type FolderParts, withFolderParts } from "../../snippet/folder-origin";
import type { Snippet } from "../../snippet/snippet";
import { messageOf } from "../../text/words";
import type { FolderOffer } from "../answers/problem";
import { useStable } from "../state/use-stable";
import { askForFolder } from "./folder-files";
import { folderParts, isFromOpenFolder, markAsFromOpenFolder, openFolder } from "./open-folder";

export type FolderFiles = {
  /** The schema has changed, and must not run until what it needs has come. */
  isCollecting: boolean;
  /** For a schema that is blocked. Absent if the snippet came from no folder. */
  take?: FolderOffer;
  failure?: string;
  dismiss(): void;
};

/** A snippet holds only what its schema needs from its folder. This fetches more when another schema or an edit needs it. */
export function useFolderFiles(snippet: Snippet, change: (snippet: Snippet) => void): FolderFiles {
  const [collectedFor, setCollectedFor] = useState(snippet.schema);
  const [failure, setFailure] = useState<string>();
  const isOpen = isFromOpenFolder(snippet);
  const isCollecting = isOpen && snippet.schema !== collectedFor;
  const add = useStable((parts: FolderParts, wasAsked: boolean): void => {
    const next = markAsFromOpenFolder(withFolderParts(snippet, parts));
    setFailure(wasAsked && next === snippet ? "The folder has nothing more for this schema." : undefined);
    change(next);
  });
  const collect = useStable((wasAsked: boolean): void => {
    folderParts(snippet)
      .then(
        (parts) => add(parts, wasAsked),
        (error: unknown) => setFailure(messageOf(error)),
      )
      .finally(() => setCollectedFor(snippet.schema));
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: a second choice must be collected for too
  useEffect(() => {
    if (isCollecting) collect(false);
  }, [isCollecting, snippet.schema, collectedFor]);
  const askAgain = (): void =>
    askForFolder((...chosen) => {
      openFolder(...chosen);
      collect(true);
    });
  return {
    ...{ isCollecting, failure },
    take:
      snippet.folder &&
      (isOpen
        ? { label: "Look in the folder", act: () => collect(true) }
        : { label: "Open the folder again", act: askAgain }),
    dismiss: () => setFailure(undefined),
  };
}
