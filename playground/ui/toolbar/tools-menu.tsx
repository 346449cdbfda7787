import { ChevronDown } from "lucide-react";
import { type ReactElement, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import type { ToolResult } from "../../engine";
import { Item, Popover } from "../controls/popover";
import { addSample, formatAll, schemaFromInput, schemaFromJsonSchema, shrinkSnippet } from "../state/actions";
import type { PlaygroundState } from "../state/use-playground-state";
import { MoveReport } from "./move-report";
import { Shortcuts } from "./shortcuts";

export function ToolsMenu({ state }: { state: PlaygroundState }): ReactElement {
  const [showShortcuts, setShowShortcuts] = useState(false);
  const [move, setMove] = useState<ToolResult<"moveToZod4">>();
  const moveToZod4 = async ({ subject, replace }: PlaygroundState): Promise<void> => {
    const moved = await askEngine((engine) => engine.moveToZod4(subject));
    replace(
      (latest) => ({ ...latest, files: moved.snippet.files, zod: moved.snippet.zod }),
      "The code was moved to Zod 4.",
    );
    setMove(moved);
  };
  return (
    <>
      {move && <MoveReport move={move} onClose={() => setMove(undefined)} />}
      <Popover
        button={
          <>
            Tools <ChevronDown aria-hidden />
          </>
        }
      >
        {(close) => {
          const start = (tool: (target: PlaygroundState) => Promise<void>) => (): void => {
            close();
            state.attempt(() => tool(state));
          };
          return (
            <>
              <Item onClick={start(formatAll)} detail="Shift + Alt + F">
                Format code
              </Item>
              <Item
                onClick={start(shrinkSnippet)}
                disabled={state.run.report?.result.status !== "invalid"}
                detail="To the selected issue"
              >
                Shrink
              </Item>
              <Item onClick={start(async () => state.provide({}))} detail="Names and process.env">
                Provide values
              </Item>
              <Item onClick={start(moveToZod4)}>Move from Zod 3 to Zod 4</Item>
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
