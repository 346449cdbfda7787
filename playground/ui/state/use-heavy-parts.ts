import { useEffect, useState } from "react";
import { switchToEsbuild } from "../../browser/engine-client";
import { noteUserAction } from "../../browser/idle";

/** How long Monaco lets the first verdict go first, and after that TypeScript. */
const PATIENCE_MS = { verdict: 4000, typeScript: 1000 };

const USER_ACTIONS = ["pointermove", "pointerdown", "keydown", "focusin"];

type Progress = {
  /** The user came to edit, so Monaco waits for nothing. */
  eager: boolean;
  hasVerdict: boolean;
  hasTypeScript: boolean;
};

/**
 * Whether Monaco may be downloaded. It comes after TypeScript because the checker can then work during Monaco's
 * download: the types show a second sooner, and the editor hardly later.
 */
export function useMonacoTurn({ eager, hasVerdict, hasTypeScript }: Progress): boolean {
  const [hasWaited, setWaited] = useState(false);
  const isDue = eager || hasTypeScript || hasWaited;
  useEffect(() => {
    if (isDue) return undefined;
    const timer = setTimeout(setWaited, hasVerdict ? PATIENCE_MS.typeScript : PATIENCE_MS.verdict, true);
    return () => clearTimeout(timer);
  }, [isDue, hasVerdict]);
  return isDue;
}

/** esbuild is larger than all the rest together, and a reader who never edits the schema does without it. */
export function useEsbuildAfterEdit(editedFiles: object | undefined): void {
  useEffect(() => {
    if (editedFiles) switchToEsbuild();
  }, [editedFiles]);
}

/** Keeps idle workers running while the user is at a playground. */
export function useAwakeWorkers(): void {
  useEffect(() => {
    const listening = new AbortController();
    const note = ({ target }: Event): void => {
      if (target instanceof Element && target.closest(".zl")) noteUserAction();
    };
    for (const action of USER_ACTIONS) addEventListener(action, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}
