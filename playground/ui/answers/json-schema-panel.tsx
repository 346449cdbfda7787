import type { ReactElement } from "react";
import { CodeText } from "../controls/lazy";
import { Select } from "../controls/select";
import type { Bench } from "../state/use-bench";
import { Dimmed, Empty, Panel } from "./panel";

export function JsonSchemaPanel({ bench }: { bench: Bench }): ReactElement {
  const { snippet, edit, run } = bench;
  const { report, lastJsonSchema: exported } = run;
  const disagreement = report?.result.explanation?.disagreement;
  const controls = exported && exported.targets.length > 0 && (
    <>
      <Select
        label="JSON Schema target"
        value={exported.targets.find((target) => target === snippet.target) ?? exported.target}
        options={exported.targets.map((target) => [target, target])}
        onChange={(target) => edit((latest) => ({ ...latest, target }))}
      />
      <Select
        label="JSON Schema side"
        value={snippet.io ?? "input"}
        options={[
          ["input", "Input"],
          ["output", "Output"],
        ]}
        onChange={(io) => edit((latest) => ({ ...latest, io }))}
      />
    </>
  );
  return (
    <Panel title="JSON Schema" controls={controls} copy={exported?.text}>
      {exported ? (
        <Dimmed when={report?.done === true && !report.jsonSchema}>
          {disagreement && (
            <p className="zl-note" data-testid="json-schema-disagreement">
              <b>{disagreement}</b>
            </p>
          )}
          {exported.notes.length > 0 && (
            <ul className="zl-note">
              {exported.notes.map(({ path, text }, index) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: two refinements at one path give equal notes
                <li key={index} data-testid="json-schema-note">
                  <code className="zl-path">{path}</code> {text}
                </li>
              ))}
            </ul>
          )}
          {exported.text && (
            <CodeText text={exported.text} testId="json-schema" whole={exported.text.length < 200_000} />
          )}
        </Dimmed>
      ) : (
        <Empty>The JSON Schema appears once the schema can be defined.</Empty>
      )}
    </Panel>
  );
}
