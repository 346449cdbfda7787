import type { ReactElement } from "react";

type TabListProps = {
  label: string;
  className: string;
  tabs: [name: string, text: string][];
  selected: string;
  onSelect(name: string): void;
};

export function TabList({ label, className, tabs, selected, onSelect }: TabListProps): ReactElement {
  return (
    <div className={className} role="tablist" aria-label={label}>
      {tabs.map(([name, text]) => (
        <button
          key={name}
          type="button"
          role="tab"
          className="zl-tab"
          aria-selected={name === selected}
          onClick={() => onSelect(name)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
