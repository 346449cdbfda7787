import { Pencil } from "lucide-react";
import { Children, type ReactElement, type ReactNode, useMemo, useState } from "react";
import { TabList } from "../../playground/ui/controls/tab-list";
import { useHydrated } from "../use-hydrated";
import { anchorOf, type ExampleData, type Variant } from "./example-data";
import { Exercise } from "./exercise";
import { PrintedResults } from "./printed-results";
import { useEditor } from "./use-editor";
import { useStored } from "./use-stored";

const LIBRARY_KEY = "zodlab:library:v1";

function Lesson({ data, code }: { data: ExampleData; code: ReactNode[] }): ReactElement {
  const { id, title, layout, variants } = data;
  const { Playground, progress, open, close, printedRef, toolbarRef, room } = useEditor();
  const [edited, setEdited] = useState(0);
  const [library, setLibrary] = useStored(LIBRARY_KEY);
  const hydrated = useHydrated();
  const tab = layout === "tabs" && library === "Zod Mini" ? 1 : 0;
  const editButton = (index: number): ReactElement => (
    <button
      type="button"
      className="zl-button"
      disabled={!hydrated}
      onClick={() => {
        setEdited(index);
        open();
      }}
    >
      <Pencil aria-hidden /> Edit
    </button>
  );
  const view = (index: number): ReactElement => (
    <>
      {code[index]}
      <PrintedResults variant={variants[index] as Variant} />
    </>
  );
  const body =
    layout === "compare" ? (
      <div className="example-compare" ref={printedRef}>
        {variants.map(({ label }, index) => (
          <div key={label}>
            <div className="example-bar">
              <b>{label}</b>
              {editButton(index)}
            </div>
            {view(index)}
          </div>
        ))}
      </div>
    ) : (
      <div className="example-body" ref={printedRef}>
        {view(tab)}
      </div>
    );
  return (
    <>
      <figcaption className="example-bar">
        <a href={`#${anchorOf(id)}`}>{title ?? "Example"}</a>
        <div ref={toolbarRef} />
        {!Playground && layout === "tabs" && (
          <TabList
            label="Library"
            className="flex self-stretch"
            tabs={variants.map(({ label }) => [label, label])}
            selected={(variants[tab] as Variant).label}
            onSelect={setLibrary}
          />
        )}
        {Playground ? (
          <button type="button" className="zl-button" onClick={close}>
            Close
          </button>
        ) : (
          layout !== "compare" && editButton(tab)
        )}
      </figcaption>
      {progress}
      {Playground ? <Playground snippet={(variants[edited] as Variant).snippet} room={room} /> : body}
    </>
  );
}

/** A live example. The build supplies `json`, and one child of highlighted code for each variant. */
export function Example({ json, children }: { json: string; children: ReactNode }): ReactElement {
  const data = useMemo((): ExampleData => JSON.parse(json), [json]);
  const View = data.layout === "exercise" ? Exercise : Lesson;
  return (
    <figure id={anchorOf(data.id)} className="example not-prose" data-testid="example" data-layout={data.layout}>
      <View data={data} code={Children.toArray(children)} />
    </figure>
  );
}
