import { ChevronDown } from "lucide-react";
import { type ComponentType, type ReactElement, useState } from "react";
import { lazyModule } from "../../browser/downloads";
import { Popover } from "../controls/popover";
import type { Bench } from "../state/use-bench";
import type { SchemaSearchProps } from "./schema-search";

const loadSearch = lazyModule("the schema list", () => import("./schema-search"));

export function SchemaPicker({ bench }: { bench: Bench }): ReactElement {
  const [Search, setSearch] = useState<ComponentType<SchemaSearchProps>>();
  const outline = bench.run.lastOutline;
  const selected = outline?.schemas.find(({ id }) => id === outline.selected);
  const label = selected ? `${selected.label}${selected.id.includes("@") ? `, line ${selected.line}` : ""}` : "none";
  return (
    <Popover
      button={
        <>
          <small>Schema</small> <code className="zl-clip">{label}</code>
          <ChevronDown aria-hidden />
        </>
      }
      onOpen={() => bench.attempt(() => loadSearch().then((module) => setSearch(() => module.SchemaSearch)))}
    >
      {(close) =>
        Search &&
        outline && (
          <Search
            outline={outline}
            showFiles={bench.snippet.files.length > 1}
            onChoose={({ id, file, range }) => {
              close();
              bench.edit((latest) => ({ ...latest, schema: id }));
              bench.showPlace({ file, range: { start: range.start, end: range.start } });
            }}
          />
        )
      }
    </Popover>
  );
}
