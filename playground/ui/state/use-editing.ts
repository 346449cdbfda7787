import { useCallback, useRef, useState } from "react";
import type { Snippet } from "../../snippet/snippet";
import { messageOf } from "../../text/words";

/** A message about something the user just did. With `undo`, the snippet as it was before. */
export type Message = { text: string; undo?: Snippet };

/** How a snippet is changed, and how the user hears of it. */
export type Editing = {
  message?: Message;
  /** Changes the newest snippet, which may be newer than this render's. */
  edit(change: (snippet: Snippet) => Snippet): void;
  /** An edit that can be undone from a notice. */
  replace(change: (snippet: Snippet) => Snippet, description: string): void;
  say(message: Message | undefined): void;
  /** Runs a tool and reports its failure as a message. */
  attempt(work: () => Promise<unknown>): void;
};

/** A tool that the watchdog stopped fails without a message of its own. */
export function failureText(error: unknown): string {
  return messageOf(error) || "That took too long and was stopped.";
}

export function useEditing(snippet: Snippet, onChange: (snippet: Snippet) => void): Editing {
  const [message, say] = useState<Message>();
  const newest = useRef(snippet);
  newest.current = snippet;
  const edit: Editing["edit"] = useCallback(
    (change) => {
      newest.current = change(newest.current);
      onChange(newest.current);
    },
    [onChange],
  );
  return {
    ...{ message, say, edit },
    replace(change, text) {
      say({ text, undo: newest.current });
      edit(change);
    },
    attempt: (work) => void work().catch((error: unknown) => say({ text: failureText(error) })),
  };
}
