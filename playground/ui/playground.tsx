import { type HTMLAttributes, type KeyboardEvent, type ReactElement, type ReactNode, useState } from "react";
import { ConsoleStrip } from "./answers/console-strip";
import { ErrorsPanel } from "./answers/errors-panel";
import { JsonSchemaPanel } from "./answers/json-schema-panel";
import { hasResultToShow, ResultPanel } from "./answers/result-panel";
import { TypesPanel } from "./answers/types-panel";
import { InputPane } from "./editors/input-pane";
import { SchemaPane } from "./editors/schema-pane";
import { InPageLayout } from "./in-page-layout";
import { Layout, type Panes } from "./layout";
import { Notices } from "./notices";
import { formatAll } from "./state/actions";
import type { Bench } from "./state/use-bench";
import { Held, useTyping } from "./state/use-typing";

type PlaygroundProps = HTMLAttributes<HTMLDivElement> & {
  bench: Bench;
  toolbar?: ReactNode;
  /** What must be read before the panes. */
  banner?: ReactNode;
  notices?: ReactNode;
  /** Take the whole window, rather than a place in a page. */
  fill?: boolean;
};

/** The two editors and the four answers. Its owner supplies the toolbar and keeps the snippet. */
export function Playground({ bench, toolbar, banner, notices, fill = false, ...rest }: PlaygroundProps): ReactElement {
  const [isTracing, setTracing] = useState(false);
  const hasErrors = bench.run.lastResult?.status === "invalid";
  const typing = useTyping(bench.run.settled);
  const afterVerdict = (part: ReactNode): ReactElement => <Held when={typing.isTyping}>{part}</Held>;
  const withVerdict = (part: ReactNode): ReactElement => (
    <Held when={typing.isTyping && !bench.run.current}>{part}</Held>
  );
  const onKey = (event: KeyboardEvent): void => {
    typing.noteKey(event);
    if (!event.shiftKey || !event.altKey || event.code !== "KeyF") return;
    event.preventDefault();
    bench.attempt(() => formatAll(bench));
  };
  const panes: Panes = {
    schema: afterVerdict(<SchemaPane bench={bench} />),
    input: afterVerdict(<InputPane bench={bench} />),
    result: withVerdict(<ResultPanel bench={bench} isTracing={isTracing} onTracing={setTracing} />),
    errors: withVerdict(<ErrorsPanel bench={bench} />),
    types: afterVerdict(<TypesPanel bench={bench} />),
    jsonSchema: afterVerdict(<JsonSchemaPanel bench={bench} />),
  };
  const emphasis = !hasErrors ? "result" : isTracing || hasResultToShow(bench) ? "both" : "errors";
  return (
    <div
      className="zl"
      data-fill={fill || undefined}
      data-in-page={!fill || undefined}
      data-testid="playground"
      data-state={bench.run.settled ? "settled" : "busy"}
      onKeyDownCapture={onKey}
      onBlurCapture={typing.stop}
      {...rest}
    >
      {toolbar && <div className="zl-toolbar">{afterVerdict(toolbar)}</div>}
      <div aria-live="polite">{banner}</div>
      {fill ? <Layout emphasis={emphasis} {...panes} /> : <InPageLayout {...panes} />}
      <ConsoleStrip result={bench.run.report?.result} />
      <Notices bench={bench}>{notices}</Notices>
    </div>
  );
}
