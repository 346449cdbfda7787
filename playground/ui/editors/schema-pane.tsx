import { Trash2 } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { CodeEditor } from "../../editor/code-editor";
import type { Lens } from "../../editor/editor";
import { withFileText, withNewFile } from "../../snippet/edit";
import { LIMITS } from "../../snippet/limits";
import type { SourceFile } from "../../snippet/snippet";
import { plural } from "../../text/words";
import { Loading } from "../notices";
import type { PlaygroundState } from "../state/use-playground-state";
import { fileMarks } from "./marks";
import { PackagesMenu } from "./packages-menu";
import { Tabs } from "./tabs";

export function SchemaPane({ state }: { state: PlaygroundState }): ReactElement {
  const { snippet, activeFile, run, types, edit, showFile } = state;
  const { files } = snippet;
  const file = files[activeFile] as SourceFile;
  const report = run.ran?.files === files && !run.report?.early ? run.report : undefined;
  const marks = useMemo(() => report && fileMarks(file, report, types.problems), [file, report, types.problems]);
  const { schemas = [], selected, setAside = [] } = run.lastOutline ?? {};
  const lensKey = `${file.name} ${selected} ${schemas.map(({ id, line }) => id + line).join()}`;
  // biome-ignore lint/correctness/useExhaustiveDependencies: redrawing the lenses after every run would make them flicker
  const lenses = useMemo(
    (): Lens[] =>
      schemas
        .filter((schema) => schema.file === file.name && schemas.length > 1)
        .filter(({ id, holder }) => holder !== "options" || id === selected)
        .map(({ id, range }) => ({
          range,
          title: id === selected ? "✓ Being tested" : "Test this schema",
          act: () => edit((latest) => ({ ...latest, schema: id })),
        })),
    [lensKey],
  );
  const add = (): void => {
    edit((latest) => withNewFile(latest, { name: "module.ts", text: "" }));
    showFile(files.length);
  };
  const [typeError] = types.problems ?? [];
  const [firstAside] = setAside;
  return (
    <section className="zl-pane" aria-label="Schema" data-testid="schema-editor">
      <header className="zl-bar">
        <h2>Schema</h2>
        <Tabs
          tabs={files.map(({ name }) => name || "(unnamed)")}
          active={activeFile}
          onShow={showFile}
          addLabel="Add a file"
          onAdd={files.length < LIMITS.files ? add : undefined}
        />
        <PackagesMenu state={state} />
        {firstAside && (
          <button
            type="button"
            className="zl-flag"
            title={firstAside.reason}
            onClick={() => state.showPlace(firstAside, true)}
          >
            {setAside.length} set aside
          </button>
        )}
        {typeError && (
          <button
            type="button"
            className="zl-flag"
            title={typeError.message}
            onClick={() => state.showPlace({ file: typeError.file, range: typeError }, true)}
          >
            {plural(types.problems?.length ?? 0, "type error")}
          </button>
        )}
      </header>
      <CodeEditor
        label="Schema code"
        documentId={`file-${activeFile}-of-${files.length}`}
        language="typescript"
        text={file.text}
        placeholder="Paste a schema, or the whole file it lives in"
        onChange={(text) => edit((latest) => withFileText(latest, activeFile, text))}
        project={{ files, file: file.name, version: state.subject.version, packages: snippet.packages }}
        reveal={state.revealInFile}
        upgrade={state.mayLoadMonaco}
        fixes={state.fixes.flatMap((fix) =>
          fix.file === activeFile ? { ranges: fix.edits, title: fix.label, act: () => state.applyFix(fix) } : [],
        )}
        {...{ marks, lenses }}
      />
      <Loading />
      {files.length > 1 && (
        <footer className="zl-bar">
          <input
            className="zl-field"
            aria-label="File name"
            value={file.name}
            onChange={({ target }) =>
              edit((latest) => ({ ...latest, files: latest.files.with(activeFile, { ...file, name: target.value }) }))
            }
          />
          <button
            type="button"
            className="zl-icon"
            aria-label="Remove this file"
            title="Remove this file"
            onClick={() =>
              state.replace(
                (latest) => ({ ...latest, files: latest.files.toSpliced(activeFile, 1) }),
                `${file.name} was removed.`,
              )
            }
          >
            <Trash2 />
          </button>
        </footer>
      )}
    </section>
  );
}
