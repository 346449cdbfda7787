import { type KeyboardEvent, memo, type ReactNode, useReducer, useRef } from "react";

/** A run that takes longer than this no longer keeps the other panes waiting. */
const HOLD_MS = 60;

export type Typing = {
  /** A key has just been typed, and its run has not finished. */
  isTyping: boolean;
  noteKey(event: KeyboardEvent): void;
  /** Brings everything up to date at once. */
  stop(): void;
};

/** The plain text box is left out, because it shows only the text that React gives it. */
function editsInMonaco({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isEdit = (key.length === 1 || key === "Backspace" || key === "Delete") && !ctrlKey && !metaKey && !altKey;
  return isEdit && (target as Element).closest(".monaco-editor") !== null;
}

/** Tells when only the verdict is worth rendering. All the rest would otherwise be rendered twice before it shows. */
export function useTyping(isSettled: boolean): Typing {
  // Not state, since setting that would cause the very render that this is meant to avoid.
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const isTyping = timer.current !== undefined && !isSettled;
  const isHeld = useRef(false);
  isHeld.current = isTyping;
  const stop = (): void => {
    clearTimeout(timer.current);
    timer.current = undefined;
    if (isHeld.current) render();
  };
  return {
    isTyping,
    stop,
    noteKey(event) {
      if (editsInMonaco(event)) timer.current ??= setTimeout(stop, HOLD_MS);
      else stop();
    },
  };
}

/** Keeps showing its earlier children for as long as `when` is true. */
export const Held = memo(
  ({ children }: { when: boolean; children: ReactNode }): ReactNode => children,
  (_, next) => next.when,
);
