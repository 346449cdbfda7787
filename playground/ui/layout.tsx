import { createContext, type ReactElement, type ReactNode, use, useEffect, useRef, useSyncExternalStore } from "react";
import { Group, Panel, Separator, usePanelRef } from "react-resizable-panels";

const wideQuery = matchMedia("(min-width: 1024px)");

function watchWidth(changed: () => void): () => void {
  wideQuery.addEventListener("change", changed);
  return () => wideQuery.removeEventListener("change", changed);
}

/** Which of the two upper answers have something to say. */
export type Emphasis = "result" | "errors" | "both";

const RESULT_SIZES: Record<Emphasis, string> = { result: "68%", errors: "32%", both: "50%" };
/** A verdict that flips at each keystroke must not move the panels each time. */
const SETTLE_MS = 350;

export type Panes = Record<"schema" | "input" | "result" | "errors" | "types" | "jsonSchema", ReactNode>;

const PanesContext = createContext<Panes | undefined>(undefined);
const EmphasisContext = createContext<Emphasis>("both");

type SplitProps = {
  direction: "horizontal" | "vertical";
  /** If it changes, the panels follow, until the user has moved the divider. */
  firstSize: string;
  label: string;
  children: [ReactNode, ReactNode];
};

function Split({ direction, firstSize, label, children: [first, second] }: SplitProps): ReactElement {
  const panel = usePanelRef();
  const initialSize = useRef(firstSize).current;
  const applied = useRef(firstSize);
  useEffect(() => {
    const isUntouched =
      Math.abs((panel.current?.getSize().asPercentage ?? 0) - Number.parseFloat(applied.current)) < 0.5;
    if (firstSize === applied.current || !isUntouched) return undefined;
    const timer = setTimeout(() => {
      applied.current = firstSize;
      panel.current?.resize(firstSize);
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [firstSize, panel]);
  return (
    <Group orientation={direction}>
      <Panel panelRef={panel} defaultSize={initialSize} minSize="12%">
        {first}
      </Panel>
      <Separator className="zl-divider" aria-label={label} />
      <Panel minSize="12%">{second}</Panel>
    </Group>
  );
}

function Slot({ name }: { name: keyof Panes }): ReactNode {
  return use(PanesContext)?.[name];
}

function UpperAnswers(): ReactElement {
  return (
    <Split direction="horizontal" firstSize={RESULT_SIZES[use(EmphasisContext)]} label="Result and errors">
      <Slot name="result" />
      <Slot name="errors" />
    </Split>
  );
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
        <UpperAnswers />
        <Split direction="horizontal" firstSize="50%" label="Types and JSON Schema">
          <Slot name="types" />
          <Slot name="jsonSchema" />
        </Split>
      </Split>
    </Split>
  </div>
);

/** Resizable panes in a wide window; otherwise a grid that the page scrolls. */
export function Layout({ emphasis, ...panes }: Panes & { emphasis: Emphasis }): ReactElement {
  const isWide = useSyncExternalStore(watchWidth, () => wideQuery.matches);
  if (isWide)
    return (
      <EmphasisContext value={emphasis}>
        <PanesContext value={panes}>{SPLITS}</PanesContext>
      </EmphasisContext>
    );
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
