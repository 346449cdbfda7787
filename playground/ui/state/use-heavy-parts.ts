import { useEffect, useState } from "react";
import { switchToEsbuild } from "../../browser/engine-client";
import { noteUserAction } from "../../browser/idle";

/** A slow first run must not keep the editor from loading. */
const PATIENCE_MS = 4000;

const USER_ACTIONS = ["pointermove", "pointerdown", "keydown", "focusin"];

function noteIfInPlayground({ target }: Event): void {
  if (target instanceof Element && target.closest(".zl")) noteUserAction();
}

type Progress = {
  /** There is no first verdict to wait for, or it has come. */
  isPastFirstRun: boolean;
  /** The files as they are now, once the user has changed them. */
  editedFiles: object | undefined;
};

/** Decides when Monaco and esbuild are downloaded, and keeps idle workers awake. Returns whether Monaco may load. */
export function useHeavyParts({ isPastFirstRun, editedFiles }: Progress): boolean {
  const [hasWaited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setWaited, PATIENCE_MS, true);
    const listening = new AbortController();
    for (const action of USER_ACTIONS)
      addEventListener(action, (event) => noteIfInPlayground(event), { capture: true, signal: listening.signal });
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, []);
  // esbuild is larger than all the rest together, and a reader who never edits the schema does without it.
  useEffect(() => {
    if (editedFiles) switchToEsbuild();
  }, [editedFiles]);
  return isPastFirstRun || hasWaited;
}
