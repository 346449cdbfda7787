import { Command } from "cmdk";
import type { ReactElement } from "react";
import type { Outline } from "../../report/verdict/replies";

export type SchemaSearchProps = {
  outline: Outline;
  showFiles: boolean;
  onChoose(schema: Outline["schemas"][number]): void;
};

export function SchemaSearch({ outline, showFiles, onChoose }: SchemaSearchProps): ReactElement {
  const matches = (_id: string, search: string, [label = ""]: string[] = []): number =>
    Number(label.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <Command label="Search schemas" filter={matches} defaultValue={outline.selected}>
      <Command.Input className="zl-field" placeholder="Search schemas" autoFocus />
      <Command.List>
        <Command.Empty className="zl-empty">No schema matches.</Command.Empty>
        {outline.schemas
          .filter(({ id, holder }) => holder !== "options" || id === outline.selected)
          .map((schema) => {
            const place = `${showFiles ? `${schema.file}, ` : ""}line ${schema.line}`;
            return (
              <Command.Item
                key={schema.id}
                className="zl-item"
                value={schema.id}
                keywords={[`${schema.label} ${place}`]}
                onSelect={() => onChoose(schema)}
              >
                <code>{schema.label}</code>{" "}
                <small>
                  {!schema.runs && "set aside, "}
                  {place}
                </small>
              </Command.Item>
            );
          })}
      </Command.List>
    </Command>
  );
}
