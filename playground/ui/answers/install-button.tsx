import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import { listOf, messageOf } from "../../text/words";
import type { PlaygroundState } from "../state/use-playground-state";

/** Pasted code may name private packages, so nothing is asked of the registry before this click. */
export function InstallButton({ names, state }: { names: string[]; state: PlaygroundState }): ReactElement {
  const [isBusy, setBusy] = useState(false);
  const install = async (): Promise<void> => {
    setBusy(true);
    state.say(undefined);
    const failures: string[] = [];
    let packages = state.snippet.packages;
    // One at a time, so that a private package does not keep the public ones out.
    for (const name of names) {
      try {
        packages = await askEngine((engine) =>
          engine.install(packages ?? {}, [name], state.subject.version, state.snippet.folder?.wanted),
        );
      } catch (error) {
        failures.push(messageOf(error));
      }
    }
    setBusy(false);
    if (packages !== state.snippet.packages) state.edit((latest) => ({ ...latest, packages }));
    if (failures.length > 0) state.say({ text: failures.join(" ") });
  };
  return (
    <button type="button" className="zl-button zl-primary" disabled={isBusy} onClick={() => state.attempt(install)}>
      <Download aria-hidden /> {isBusy ? "Installing" : "Install"} {listOf(names)}
    </button>
  );
}
