// biome-ignore-all lint/suspicious/noArrayIndexKey: the lists are fixed when the site is built
import type { ReactElement } from "react";
import { Coloured } from "../../playground/ui/controls/coloured";
import { StatusBadge } from "../../playground/ui/controls/status";
import type { Variant } from "./example-data";

export function Printed({ title, text }: { title: string; text: string }): ReactElement {
  return (
    <div>
      <small>{title}</small>
      <pre className="zl-code">
        <Coloured text={text} />
      </pre>
    </div>
  );
}

/** What the build got when it ran the example. */
export function PrintedResults({ variant }: { variant: Variant }): ReactElement {
  const { snippet, results, logs, types, jsonSchema } = variant;
  return (
    <div className="example-results">
      {logs.length > 0 && <Printed title="Console" text={logs.join("\n")} />}
      {results.map(({ status, text, issues, logs: own }, index) => {
        const input = snippet.inputs[index];
        return (
          <div key={index} className="example-run" data-status={status}>
            <Printed
              title={`${input?.name ?? "Input"}${input?.direction ? " (encoded)" : ""}`}
              text={input?.text ?? ""}
            />
            <div>
              <StatusBadge status={status} />
              {text !== undefined && (
                <pre className="zl-code">{status === "valid" ? <Coloured text={text} /> : text}</pre>
              )}
              {issues.map(({ path, message }, row) => (
                <p key={row}>
                  {path && (
                    <>
                      <code className="zl-path">{path}</code>{" "}
                    </>
                  )}
                  {message}
                </p>
              ))}
              {own.length > 0 && <Printed title="Console" text={own.join("\n")} />}
            </div>
          </div>
        );
      })}
      {types && (
        <div className="example-run">
          {types.input !== types.output && <Printed title="Input type" text={types.input} />}
          <Printed title={types.input === types.output ? "Input and output type" : "Output type"} text={types.output} />
        </div>
      )}
      {jsonSchema && <Printed title={`JSON Schema of the ${snippet.io ?? "input"}`} text={jsonSchema} />}
    </div>
  );
}
