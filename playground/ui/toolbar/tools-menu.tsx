import { ChevronDown } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Item, Popover } from "../controls/popover";
import { addSample, formatAll, schemaFromInput, schemaFromJsonSchema, shrinkSnippet } from "../state/actions";
import type { Bench } from "../state/use-bench";
import { Shortcuts } from "./shortcuts";

export function ToolsMenu({ bench }: { bench: Bench }): ReactElement {
  const [showShortcuts, setShowShortcuts] = useState(false);
  return (
    <>
      <Popover
        button={
          <>
            Tools <ChevronDown aria-hidden />
          </>
        }
      >
        {(close) => {
          const start = (tool: (target: Bench) => Promise<void>) => (): void => {
            close();
            bench.attempt(() => tool(bench));
          };
          return (
            <>
              <Item onClick={start(formatAll)} detail="Shift + Alt + F">
                Format code
              </Item>
              <Item
                onClick={start(shrinkSnippet)}
                disabled={bench.run.report?.result.status !== "invalid"}
                detail="To the selected issue"
              >
                Shrink
              </Item>
              <Item onClick={start(addSample)}>Generate a sample input</Item>
              <Item onClick={start(schemaFromInput)}>Generate a schema from the input</Item>
              <Item onClick={start(schemaFromJsonSchema)} detail="Paste it as the input">
                Convert a JSON Schema
              </Item>
              <Item onClick={start(async () => setShowShortcuts(true))}>Keyboard shortcuts</Item>
            </>
          );
        }}
      </Popover>
      {showShortcuts && <Shortcuts onClose={() => setShowShortcuts(false)} />}
    </>
  );
}
