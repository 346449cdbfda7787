// biome-ignore-all lint/suspicious/noArrayIndexKey: a tab is known by its position
import { Plus } from "lucide-react";
import type { ReactElement, ReactNode } from "react";

type TabsProps = { tabs: ReactNode[]; active: number; onShow(index: number): void; addLabel: string; onAdd?(): void };

/** Without `onAdd`, the limit has been reached. */
export function Tabs({ tabs, active, onShow, addLabel, onAdd }: TabsProps): ReactElement {
  return (
    <div className="zl-tabs">
      {tabs.map((tab, index) => (
        <button
          key={index}
          type="button"
          className="zl-tab"
          aria-current={index === active}
          onClick={() => onShow(index)}
        >
          {tab}
        </button>
      ))}
      <button
        type="button"
        className="zl-icon"
        aria-label={addLabel}
        title={addLabel}
        disabled={!onAdd}
        onClick={onAdd}
      >
        <Plus />
      </button>
    </div>
  );
}
