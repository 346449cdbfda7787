import { type ReactElement, type ReactNode, useSyncExternalStore } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";

const WIDE = "(min-width: 1024px)";

function watchWidth(changed: () => void): () => void {
  const query = matchMedia(WIDE);
  query.addEventListener("change", changed);
  return () => query.removeEventListener("change", changed);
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

type LayoutProps = Record<"schema" | "input" | "result" | "errors" | "types" | "jsonSchema", ReactNode> & {
  fill: boolean;
};

/** Resizable panes when it fills a wide window; otherwise a grid that the page scrolls. */
export function Layout({ schema, input, result, errors, types, jsonSchema, fill }: LayoutProps): ReactElement {
  const isWide = useSyncExternalStore(watchWidth, () => matchMedia(WIDE).matches);
  if (!fill || !isWide)
    return (
      <div className="zl-grid">
        {schema}
        {input}
        {result}
        {errors}
        {types}
        {jsonSchema}
      </div>
    );
  return (
    <div className="zl-splits">
      <Split direction="horizontal" firstSize="42%" label="Editors and answers">
        <Split direction="vertical" firstSize="56%" label="Schema and input">
          {schema}
          {input}
        </Split>
        <Split direction="vertical" firstSize="56%" label="Upper and lower answers">
          <Split direction="horizontal" firstSize="50%" label="Result and errors">
            {result}
            {errors}
          </Split>
          <Split direction="horizontal" firstSize="50%" label="Types and JSON Schema">
            {types}
            {jsonSchema}
          </Split>
        </Split>
      </Split>
    </div>
  );
}
