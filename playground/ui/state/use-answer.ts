import type { Remote } from "comlink";
import { useEffect, useState } from "react";
import type { Engine } from "../../browser/engine.worker";
import { askEngine } from "../../browser/engine-client";
import { failureText } from "./use-editing";

/** Longer than the gap between two keystrokes, so that a tool never competes with typing. */
const TYPING_PAUSE_MS = 250;

export type Answer<Value> = { value?: Value; failure?: string };

/** Asks the engine once `about` is given and has stayed the same for a moment. An answer about anything else is never returned. */
export function useAnswer<Value>(
  about: object | undefined,
  ask: (engine: Remote<Engine>) => Promise<Value>,
): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value> & { about: object }>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: `about` stands for all that `ask` reads
  useEffect(() => {
    if (!about) return undefined;
    let wanted = true;
    const start = (): void =>
      void askEngine(ask).then(
        (value) => wanted && setAnswer({ about, value }),
        (error: unknown) => wanted && setAnswer({ about, failure: failureText(error) }),
      );
    const timer = setTimeout(start, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [about]);
  return answer && answer.about === about ? answer : {};
}
