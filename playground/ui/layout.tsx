import { createContext, type ReactElement, type ReactNode, use, useSyncExternalStore } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";

const wideQuery = matchMedia("(min-width: 1024px)");

function watchWidth(changed: () => void): () => void {
  wideQuery.addEventListener("change", changed);
  return () => wideQuery.removeEventListener("change", changed);
}

type SplitProps = {
  direction: "horizontal" | "vertical";
  firstSize: string;
  label: string;
  children: [ReactNode, ReactNode];
};

function Split({ direction, firstSize, label, children: [first, second] }: SplitProps): ReactElement {
  return (
    <Group orientation={direction}>
      <Panel defaultSize={firstSize} minSize="12%">
        {first}
      </Panel>
      <Separator className="zl-divider" aria-label={label} />
      <Panel minSize="12%">{second}</Panel>
    </Group>
  );
}

type Panes = Record<"schema" | "input" | "result" | "errors" | "types" | "jsonSchema", ReactNode>;

const PanesContext = createContext<Panes | undefined>(undefined);

function Slot({ name }: { name: keyof Panes }): ReactNode {
  return use(PanesContext)?.[name];
}

/** A constant with slots, so that the splitters do not render again at each keystroke. */
const SPLITS = (
  <div className="zl-splits">
    <Split direction="horizontal" firstSize="42%" label="Editors and answers">
      <Split direction="vertical" firstSize="56%" label="Schema and input">
        <Slot name="schema" />
        <Slot name="input" />
      </Split>
      <Split direction="vertical" firstSize="56%" label="Upper and lower answers">
        <Split direction="horizontal" firstSize="50%" label="Result and errors">
          <Slot name="result" />
          <Slot name="errors" />
        </Split>
        <Split direction="horizontal" firstSize="50%" label="Types and JSON Schema">
          <Slot name="types" />
          <Slot name="jsonSchema" />
        </Split>
      </Split>
    </Split>
  </div>
);

/** Resizable panes when it fills a wide window; otherwise a grid that the page scrolls. */
export function Layout({ fill, ...panes }: Panes & { fill: boolean }): ReactElement {
  const isWide = useSyncExternalStore(watchWidth, () => wideQuery.matches);
  if (fill && isWide) return <PanesContext value={panes}>{SPLITS}</PanesContext>;
  return (
    <div className="zl-grid">
      {panes.schema}
      {panes.input}
      {panes.result}
      {panes.errors}
      {panes.types}
      {panes.jsonSchema}
    </div>
  );
}
