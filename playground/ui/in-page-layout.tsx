import { type ReactElement, useState } from "react";
import { TabList } from "./controls/tab-list";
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
        <TabList
          label="Answers"
          className="zl-bar zl-views"
          tabs={Object.entries(VIEWS)}
          selected={view}
          onSelect={setView}
        />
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
