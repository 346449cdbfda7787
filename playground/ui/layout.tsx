import { createContext, type ReactElement, type ReactNode, use, useLayoutEffect, useRef } from "react";
import { Group, Panel, Separator, usePanelRef } from "react-resizable-panels";

export type Panes = Record<"schema" | "input" | "result" | "provider" | "errors" | "types" | "jsonSchema", ReactNode>;

const PanesContext = createContext<Panes | undefined>(undefined);
const HasErrorsContext = createContext(false);

type SplitProps = {
  direction: "horizontal" | "vertical";
  /** If it changes, the panels follow, unless the user has moved the divider. */
  firstSize: string;
  label: string;
  children: [ReactNode, ReactNode];
};

function Split({ direction, firstSize, label, children: [first, second] }: SplitProps): ReactElement {
  const panel = usePanelRef();
  const initialSize = useRef(firstSize).current;
  useLayoutEffect(() => {
    if (firstSize === initialSize) return;
    const isUntouched = Math.abs((panel.current?.getSize().asPercentage ?? 0) - Number.parseFloat(initialSize)) < 0.5;
    if (isUntouched) panel.current?.resize(firstSize);
  }, [firstSize, initialSize, panel]);
  return (
    <Group orientation={direction}>
      <Panel panelRef={panel} defaultSize={initialSize} minSize="10%">
        {first}
      </Panel>
      <Separator className="zl-divider" aria-label={label} />
      <Panel minSize="10%">{second}</Panel>
    </Group>
  );
}

function Slot({ name }: { name: keyof Panes }): ReactNode {
  return use(PanesContext)?.[name];
}

function OtherAnswers(): ReactElement {
  return (
    <Split direction="vertical" firstSize={use(HasErrorsContext) ? "31%" : "12%"} label="Errors and types">
      <Slot name="errors" />
      <Split direction="vertical" firstSize="50%" label="Types and JSON Schema">
        <Slot name="types" />
        <Slot name="jsonSchema" />
      </Split>
    </Split>
  );
}

const RESULT = (
  <div className="zl-column">
    <Slot name="result" />
    <Slot name="provider" />
  </div>
);

/** A constant with slots, so that the splitters do not render again at each keystroke. */
const SPLITS = (
  <div className="zl-splits">
    <Split direction="horizontal" firstSize="38%" label="Editors and answers">
      <Split direction="vertical" firstSize="56%" label="Schema and input">
        <Slot name="schema" />
        <Slot name="input" />
      </Split>
      <Split direction="horizontal" firstSize="55%" label="Result and errors">
        {RESULT}
        <OtherAnswers />
      </Split>
    </Split>
  </div>
);

const GRID = (
  <div className="zl-grid">
    <Slot name="schema" />
    <Slot name="input" />
    {RESULT}
    <Slot name="errors" />
    <Slot name="types" />
    <Slot name="jsonSchema" />
  </div>
);

/** All the panes at once: resizable in a wide window, and otherwise in a grid. No pane's size depends on a hint. */
export function Layout({ isWide, hasErrors, ...panes }: Panes & { isWide: boolean; hasErrors: boolean }): ReactElement {
  // Errors keeps the room once it has needed it, so that a verdict that flips while typing moves nothing.
  const hasHadErrors = useRef(false);
  hasHadErrors.current ||= hasErrors;
  return (
    <HasErrorsContext value={hasHadErrors.current}>
      <PanesContext value={panes}>{isWide ? SPLITS : GRID}</PanesContext>
    </HasErrorsContext>
  );
}
