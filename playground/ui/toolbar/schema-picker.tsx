import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { LazySearchList } from "../controls/lazy-search-list";
import { Popover } from "../controls/popover";
import type { PlaygroundState } from "../state/use-playground-state";

export function SchemaPicker({ state }: { state: PlaygroundState }): ReactElement {
  const { schemas = [], selected: selectedId } = state.run.lastOutline ?? {};
  const selected = schemas.find(({ id }) => id === selectedId);
  const label = selected ? `${selected.label}${selected.id.includes("@") ? `, line ${selected.line}` : ""}` : "none";
  const choose = (id: string): void => {
    const { file = "", range } = schemas.find((schema) => schema.id === id) ?? {};
    state.edit((latest) => ({ ...latest, schema: id }));
    if (range) state.showPlace({ file, range: { start: range.start, end: range.start } });
  };
  return (
    <Popover
      button={
        <>
          <small>Schema</small> <code className="zl-clip">{label}</code>
          <ChevronDown aria-hidden />
        </>
      }
    >
      {(close) => (
        <LazySearchList
          label="Search schemas"
          empty="No schema matches."
          selected={selectedId}
          items={schemas
            .filter(({ id, holder }) => holder !== "options" || id === selectedId)
            .map(({ id, label: name, runs, file, line }) => ({
              id,
              label: name,
              detail: `${runs ? "" : "set aside, "}${state.snippet.files.length > 1 ? `${file}, ` : ""}line ${line}`,
            }))}
          onChoose={(id) => {
            close();
            choose(id);
          }}
        />
      )}
    </Popover>
  );
}
