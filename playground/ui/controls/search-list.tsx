import { Command } from "cmdk";
import type { ReactElement } from "react";
import { useState } from "react";

export type SearchItem = { id: string; label: string; detail?: string };

export type SearchListProps = {
  label: string;
  items: SearchItem[];
  selected?: string;
  /** Shown when nothing matches. */
  empty: string;
  onChoose(id: string): void;
};

/** A project can have thousands of schemas, and more rows than this would make typing slow. */
const MAX_ROWS = 300;

export function SearchList({ label, items, selected, empty, onChoose }: SearchListProps): ReactElement {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const matching = items.filter((item) =>
    words.every((word) => `${item.label} ${item.detail ?? ""}`.toLowerCase().includes(word)),
  );
  return (
    <Command label={label} shouldFilter={false} defaultValue={selected}>
      <Command.Input className="zl-field" placeholder={label} value={search} onValueChange={setSearch} autoFocus />
      <Command.List>
        <Command.Empty className="zl-empty">{empty}</Command.Empty>
        {matching.slice(0, MAX_ROWS).map((item) => (
          <Command.Item key={item.id} className="zl-item" value={item.id} onSelect={() => onChoose(item.id)}>
            <code>{item.label}</code> <small>{item.detail}</small>
          </Command.Item>
        ))}
      </Command.List>
      {matching.length > MAX_ROWS && (
        <small>{(matching.length - MAX_ROWS).toLocaleString("en")} more. Type to narrow the list.</small>
      )}
    </Command>
  );
}
