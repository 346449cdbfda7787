import { Pencil } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { useLocation } from "react-router";
import type { Snippet } from "../../playground/snippet/snippet";
import { Coloured, Sentence } from "../../playground/ui/controls/coloured";
import { useHydrated } from "../use-hydrated";
import { anchorOf, type ExampleData, type Variant } from "./example-data";
import { useEditor } from "./use-editor";
import { useStored } from "./use-stored";

/** Format 1 of a learner's stored progress on one exercise. */
type Progress = { format: 1; solved: boolean; files: Snippet["files"]; statuses: (string | undefined)[] };

function parseProgress(text: string | null): Progress | undefined {
  try {
    const progress: Progress = JSON.parse(text ?? "");
    return progress.format === 1 && Array.isArray(progress.files) && Array.isArray(progress.statuses)
      ? progress
      : undefined;
  } catch {
    return undefined;
  }
}

export function Exercise({ data, code }: { data: ExampleData; code: ReactNode[] }): ReactElement {
  const { id, title, task = "", hint = "" } = data;
  const [{ snippet, results }] = data.variants as [Variant];
  const page = useLocation().pathname.replace(/\/$/, "");
  const [stored, store] = useStored(`zodlab:exercise:${page}#${id}`);
  const progress = parseProgress(stored);
  const [opened, setOpened] = useState(snippet);
  const { Playground, progress: loading, open, close } = useEditor();
  const hydrated = useHydrated();
  const statuses = progress?.statuses ?? results.map(({ status }) => status);
  const met = snippet.inputs.map(({ expect }, index) => statuses[index] === expect);

  const record = ({ files, inputs }: Snippet, ran: (string | undefined)[]): void => {
    // Only the exercise's own inputs count, so editing an input does not solve it.
    const given = snippet.inputs.map(({ text }) => ran[inputs.findIndex((input) => input.text === text)]);
    const solved = progress?.solved || snippet.inputs.every(({ expect }, index) => given[index] === expect);
    store(JSON.stringify({ format: 1, solved, files, statuses: given } satisfies Progress));
  };
  const start = (): void => {
    setOpened({ ...snippet, files: progress?.files ?? snippet.files });
    open();
  };
  // The ticks are about the learner's code, so that is what stands under them.
  const own = progress?.files[0]?.text;
  const closed =
    own === undefined || own === snippet.files[0]?.text ? (
      code[0]
    ) : (
      <div className="exercise-own">
        <small>Your code</small>
        <pre className="zl-code">
          <Coloured text={own} />
        </pre>
      </div>
    );

  return (
    <>
      <figcaption className="example-bar">
        <a href={`#${anchorOf(id)}`}>{title ?? "Exercise"}</a>
        <span role="status">
          {progress?.solved && (
            <span className="zl-tag" data-kind="added">
              Solved
            </span>
          )}
        </span>
        {Playground ? (
          <button type="button" className="zl-button" onClick={close}>
            Close
          </button>
        ) : (
          <button type="button" className="zl-button zl-primary" disabled={!hydrated} onClick={start}>
            <Pencil aria-hidden /> Edit
          </button>
        )}
      </figcaption>
      {loading}
      <div className="exercise-task">
        <p>
          <Sentence text={task} />
        </p>
        <ul>
          {snippet.inputs.map(({ text, name, expect, direction }, index) => (
            <li key={text} data-testid="tick" data-met={met[index]}>
              <span className="zl-tag" data-kind={met[index] ? "added" : "stripped"}>
                {met[index] ? "✓ met" : "✗ not yet"}
              </span>
              <span>
                <b>
                  Must {expect === "valid" ? "pass" : "fail"}
                  {direction && " when encoded"}
                </b>
                {name && `: ${name}`} <code className="zl-code">{text.replace(/\s*\n\s*/g, " ")}</code>
              </span>
            </li>
          ))}
        </ul>
      </div>
      {Playground ? <Playground snippet={opened} original={snippet} onRun={record} /> : closed}
      <details>
        <summary>Hint</summary>
        <p>
          <Sentence text={hint} />
        </p>
      </details>
      <details>
        <summary>Solution</summary>
        {code[1]}
      </details>
    </>
  );
}
