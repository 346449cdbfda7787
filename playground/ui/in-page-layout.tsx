import { type ReactElement, useState } from "react";
import type { Panes } from "./layout";

const VIEWS = { result: "Result", errors: "Flattened", types: "Types", jsonSchema: "JSON Schema" };

/** The code above an input and its answer, in the room of a docs example. The other answers are a tab away. */
export function InPageLayout({ schema, input, result, errors, types, jsonSchema }: Panes): ReactElement {
  const [view, setView] = useState("result");
  return (
    <div className="zl-in-page">
      {schema}
      {input}
      <div className="zl-pane">
        <div className="zl-bar zl-views" role="tablist" aria-label="Answers">
          {Object.entries(VIEWS).map(([name, label]) => (
            <button
              key={name}
              type="button"
              role="tab"
              className="zl-tab"
              aria-selected={name === view}
              onClick={() => setView(name)}
            >
              {label}
            </button>
          ))}
        </div>
        {/* Every panel stays in the page, so that its hooks do. The styles choose what shows. */}
        <div className="zl-view" data-view={view}>
          {result}
          {errors}
          {types}
          {jsonSchema}
        </div>
      </div>
    </div>
  );
}
