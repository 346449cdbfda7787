import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { plural } from "../../text/words";
import { Popover } from "../controls/popover";
import type { PlaygroundState } from "../state/use-playground-state";

/** The packages that the snippet pins. */
export function PackagesMenu({ state }: { state: PlaygroundState }): ReactElement | null {
  const pins = Object.entries(state.snippet.packages ?? {});
  if (pins.length === 0) return null;
  const remove = (name: string): void => {
    const rest = pins.filter(([other]) => other !== name);
    state.replace(
      (latest) => ({ ...latest, packages: rest.length > 0 ? Object.fromEntries(rest) : undefined }),
      `${name} was removed.`,
    );
  };
  return (
    <Popover className="zl-link" button={plural(pins.length, "package")}>
      {() =>
        pins.map(([name, version]) => (
          <div key={name} className="zl-row">
            <code>
              {name} {version}
            </code>
            <span className="zl-spacer" />
            <button type="button" className="zl-icon" aria-label={`Remove ${name}`} onClick={() => remove(name)}>
              <Trash2 />
            </button>
          </div>
        ))
      }
    </Popover>
  );
}
