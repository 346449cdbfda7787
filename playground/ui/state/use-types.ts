import { useEffect, useState, useSyncExternalStore } from "react";
import { downloadStore } from "../../browser/downloads";
import { typeChecker } from "../../browser/types-client";
import type { SourceFile } from "../../snippet/snippet";
import { messageOf } from "../../text/words";
import type { InferredTypes, TypeProblem } from "../../types/pack";
import type { Code } from "../../types/workspace";

/** Longer than the gap between two keystrokes, or the checker would compete with every run. */
const TYPING_PAUSE_MS = 300;

export type Types = {
  inferred?: InferredTypes;
  /** `inferred` is for the code now in the editor. */
  current: boolean;
  failure?: string;
  /** Undefined while they are out of date. */
  problems?: TypeProblem[];
};

type Question = Code & { schema?: string };

/** The checker cannot be interrupted, so questions wait here, where outdated ones can be dropped. */
let queue: Promise<unknown> = Promise.resolve();

/** Asks nothing until `question` is given; `files` are those now in the editor. */
export function useTypes(files: SourceFile[], question: Question | undefined): Types {
  const [answer, setAnswer] = useState<Question & { inferred?: InferredTypes; failure?: string }>();
  const [checked, setChecked] = useState<{ files: SourceFile[]; problems: TypeProblem[] }>();
  const attempt = useSyncExternalStore(downloadStore.subscribe, downloadStore.attempt);
  const { files: asked, version, packages, schema } = question ?? {};

  // biome-ignore lint/correctness/useExhaustiveDependencies: a retry must ask again
  useEffect(() => {
    if (!asked || !version) return undefined;
    let wanted = true;
    const isFirst = answer === undefined;
    const code = { files: asked, version, packages };
    const ask = async (): Promise<void> => {
      const checker = await typeChecker(code);
      if (wanted && schema !== undefined) {
        const inferred = await checker.infer(code, schema);
        if (wanted) setAnswer({ ...code, schema, inferred });
      }
      const problems = wanted && (await checker.problems(code));
      if (wanted && problems) setChecked({ files: asked, problems });
    };
    const timer = setTimeout(
      () => {
        queue = queue
          .then(ask)
          .catch((error: unknown) => wanted && setAnswer({ ...code, schema, failure: messageOf(error) }));
      },
      isFirst ? 0 : TYPING_PAUSE_MS,
    );
    typeChecker(code).catch(() => undefined);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [asked, version, packages, schema, attempt]);

  return {
    inferred: answer?.inferred,
    failure: answer?.failure,
    current:
      answer?.files === files && answer.version === version && answer.packages === packages && answer.schema === schema,
    problems: checked?.files === files ? checked.problems : undefined,
  };
}
