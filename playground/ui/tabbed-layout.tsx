import { type ReactElement, type ReactNode, useState } from "react";
import { TabList } from "./controls/tab-list";
import type { Panes } from "./layout";

const VIEWS = { result: "Result", errors: "Flattened", types: "Types", jsonSchema: "JSON Schema" };

/** For a phone or the room of a docs example: the verdict and the result show, and each other answer is a tab away. */
export function TabbedLayout({ verdict, ...panes }: Panes & { verdict: ReactNode }): ReactElement {
  const [view, setView] = useState("result");
  return (
    <div className="zl-tabbed">
      {panes.schema}
      {panes.input}
      <div className="zl-pane">
        <div className="zl-bar zl-views">
          {verdict}
          <TabList
            label="Answers"
            className="zl-view-tabs"
            tabs={Object.entries(VIEWS)}
            selected={view}
            onSelect={setView}
          />
        </div>
        {/* Every panel stays in the page, so that its hooks do. */}
        {(Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((name) => (
          <div key={name} className="zl-view" hidden={name !== view}>
            {name === "jsonSchema" && panes.provider}
            {panes[name]}
          </div>
        ))}
      </div>
    </div>
  );
}
