import { Bot } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { PROVIDER_NAMES, suggestedProvider } from "../../engine";
import type { Provider } from "../../snippet/snippet";
import { isIdentifier } from "../../text/path";
import { CodeText } from "../controls/lazy";
import { IconSelect, Select } from "../controls/select";
import type { PlaygroundState } from "../state/use-playground-state";
import { Notes } from "./notes";
import { Dimmed, Empty, Panel } from "./panel";

export function JsonSchemaPanel({ state }: { state: PlaygroundState }): ReactElement {
  const { snippet, edit, run } = state;
  const { report, lastJsonSchema: exported } = run;
  const disagreement = report?.result.explanation?.disagreement;
  const suggested = useMemo(
    () => (snippet.provider ? undefined : suggestedProvider(snippet.files)),
    [snippet.provider, snippet.files],
  );
  const chooseProvider = (provider: Provider | undefined): void => edit((latest) => ({ ...latest, provider }));
  const selected = run.lastOutline?.schemas.find(({ id }) => id === run.lastOutline?.selected);
  const name = selected && isIdentifier(selected.label) ? selected.label : "schema";
  const controls = exported && (
    <>
      {exported.targets.length > 0 && (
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
      )}
      <IconSelect<Provider | undefined>
        icon={<Bot aria-hidden />}
        label="Language-model provider"
        value={snippet.provider}
        options={[[undefined, "No LLM provider"], ...(Object.entries(PROVIDER_NAMES) as [Provider, string][])]}
        onChange={chooseProvider}
      />
    </>
  );
  const notes = (exported?.notes ?? []).map(({ path, text }, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: two refinements at one path give equal notes
    <span key={index} data-testid="json-schema-note">
      <code className="zl-path">{path}</code> {text}
    </span>
  ));
  if (disagreement)
    notes.unshift(
      <span key="disagreement" data-testid="json-schema-disagreement">
        {disagreement}
      </span>,
    );
  return (
    <Panel title="JSON Schema" controls={controls} copy={exported?.text}>
      {exported ? (
        <Dimmed when={report?.done === true && !report.jsonSchema}>
          <Notes>{notes}</Notes>
          {suggested && (
            <button type="button" className="zl-link" onClick={() => chooseProvider(suggested)}>
              Check for {PROVIDER_NAMES[suggested]}
            </button>
          )}
          {exported.call && (
            <code className="zl-call" data-testid="json-schema-call">
              {exported.call.replace("$", () => (selected?.shape ? `z.object(${name})` : name))}
            </code>
          )}
          {exported.text && (
            <CodeText text={exported.text} testId="json-schema" whole={exported.text.length < 200_000} unwrapped />
          )}
        </Dimmed>
      ) : (
        <Empty>The JSON Schema appears once the schema can be defined.</Empty>
      )}
    </Panel>
  );
}
