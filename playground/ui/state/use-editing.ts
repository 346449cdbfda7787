import { useCallback, useRef, useState } from "react";
import { revert } from "../../snippet/revert";
import type { Snippet } from "../../snippet/snippet";
import { messageOf } from "../../text/words";

/** A message about something the user just did. With `offersUndo`, the actions so far can be undone from it. */
export type Message = { text: string; offersUndo?: boolean };

/** How a snippet is changed, and how the user hears of it. */
export type Editing = {
  message?: Message;
  /** Changes the newest snippet, which may be newer than this render's. */
  edit(change: (snippet: Snippet) => Snippet): void;
  /** An edit that can be undone from a notice. */
  replace(change: (snippet: Snippet) => Snippet, description: string): void;
  /** Each takes back one action and keeps what was typed since. Absent if there is none, or it has been typed over. */
  undo?(): void;
  redo?(): void;
  say(message: Message | undefined): void;
  /** Runs a tool and reports its failure as a message. */
  attempt(work: () => Promise<unknown>): void;
};

type Action = { before: Snippet; after: Snippet; description: string };
type Actions = Record<"done" | "undone", Action[]>;

/** Each action holds two copies of the text that it changed. */
const MAX_ACTIONS = 50;

/** A tool that the watchdog stopped fails without a message of its own. */
export function failureText(error: unknown): string {
  return messageOf(error) || "That took too long and was stopped.";
}

export function useEditing(snippet: Snippet, onChange: (snippet: Snippet) => void): Editing {
  const [message, say] = useState<Message>();
  const [actions, setActions] = useState<Actions>({ done: [], undone: [] });
  const newest = useRef(snippet);
  newest.current = snippet;
  const edit: Editing["edit"] = useCallback(
    (change) => {
      newest.current = change(newest.current);
      onChange(newest.current);
    },
    [onChange],
  );
  const takeBack = (from: keyof Actions, to: keyof Actions): (() => void) | undefined => {
    const action = message?.offersUndo ? actions[from].at(-1) : undefined;
    const reverted = action && revert(action.before, action.after, snippet);
    if (!action || !reverted) return undefined;
    const { description } = action;
    return () => {
      setActions({
        ...actions,
        [from]: actions[from].slice(0, -1),
        [to]: [...actions[to], { before: snippet, after: reverted, description }],
      });
      say({ text: from === "done" ? `Undone. (${description})` : description, offersUndo: true });
      edit(() => reverted);
    };
  };
  return {
    ...{ message, say, edit },
    undo: takeBack("done", "undone"),
    redo: takeBack("undone", "done"),
    replace(change, description) {
      const before = newest.current;
      edit(change);
      const action = { before, after: newest.current, description };
      setActions(({ done }) => ({ done: [...done, action].slice(-MAX_ACTIONS), undone: [] }));
      say({ text: description, offersUndo: true });
    },
    attempt: (work) => void work().catch((error: unknown) => say({ text: failureText(error) })),
  };
}
