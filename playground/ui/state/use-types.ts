import { useEffect, useState, useSyncExternalStore } from "react";
import { downloadStore } from "../../browser/downloads";
import { askTypes, type Checker } from "../../browser/types-client";
import type { Code, InferredTypes, TypeProblem } from "../../engine";
import type { Snippet, SourceFile } from "../../snippet/snippet";
import { messageOf } from "../../text/words";
import type { Run } from "./use-report";

/** Longer than the gap between two keystrokes, or the checker would compete with every run. */
const TYPING_PAUSE_MS = 300;

export type Types = {
  inferred?: InferredTypes;
  /** The schema that `inferred` is about, which may not be the one being tested now. */
  schema?: string;
  /** `inferred` is for the code now in the editor. */
  current: boolean;
  failure?: string;
  /** TypeScript's download has ended, well or badly. */
  hasDownloaded: boolean;
  /** Undefined while they are out of date. */
  problems?: TypeProblem[];
};

type Question = Code & { schema?: string };

/** The checker cannot be interrupted, so questions wait here, where outdated ones can be dropped. */
let queue: Promise<unknown> = Promise.resolve();

/** There is no question until this code has run, since the run chooses the schema and the version of Zod. */
function questionFor({ files, schema, zod, packages }: Snippet, { report, ran }: Run): Question | undefined {
  const hasRun = ran?.files === files && ran.schema === schema && ran.zod === zod && ran.packages === packages;
  if (!report || !hasRun) return undefined;
  // The types of a schema that could not be defined would be guesses.
  const { problem, selected } = report.outline ?? {};
  return { files, version: report.version, packages, schema: problem ? undefined : selected };
}

export function useTypes(snippet: Snippet, run: Run): Types {
  const { files } = snippet;
  const [answer, setAnswer] = useState<Question & { inferred?: InferredTypes; failure?: string }>();
  const [checked, setChecked] = useState<{ files: SourceFile[]; problems: TypeProblem[] }>();
  const [hasDownloaded, setDownloaded] = useState(false);
  const attempt = useSyncExternalStore(downloadStore.subscribe, downloadStore.attempt);
  const { files: asked, version, packages, schema } = questionFor(snippet, run) ?? {};

  // biome-ignore lint/correctness/useExhaustiveDependencies: a retry must ask again
  useEffect(() => {
    if (!asked || !version) return undefined;
    let wanted = true;
    const isFirst = answer === undefined;
    const code = { files: asked, version, packages };
    const ask = async (checker: Checker): Promise<void> => {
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
          .then(() => askTypes(code, ask))
          .catch((error: unknown) => wanted && setAnswer({ ...code, schema, failure: messageOf(error) }));
      },
      isFirst ? 0 : TYPING_PAUSE_MS,
    );
    // The download need not wait for the pause.
    const noteDownload = (): void => setDownloaded(true);
    askTypes(code, async () => undefined).then(noteDownload, noteDownload);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [asked, version, packages, schema, attempt]);

  return {
    hasDownloaded,
    inferred: answer?.inferred,
    schema: answer?.schema,
    failure: answer?.failure,
    current:
      answer?.files === files && answer.version === version && answer.packages === packages && answer.schema === schema,
    problems: checked?.files === files ? checked.problems : undefined,
  };
}
