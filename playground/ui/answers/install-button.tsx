import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import { listOf, messageOf } from "../../text/words";
import type { Bench } from "../state/use-bench";

/** Pasted code may name private packages, so nothing is asked of the registry before this click. */
export function InstallButton({ names, bench }: { names: string[]; bench: Bench }): ReactElement {
  const [isBusy, setBusy] = useState(false);
  const install = async (): Promise<void> => {
    setBusy(true);
    bench.say(undefined);
    const failures: string[] = [];
    let packages = bench.snippet.packages;
    // One at a time, so that a private package does not keep the public ones out.
    for (const name of names) {
      try {
        packages = await askEngine((engine) =>
          engine.install(packages ?? {}, [name], bench.subject.version, bench.snippet.folder?.wanted),
        );
      } catch (error) {
        failures.push(messageOf(error));
      }
    }
    setBusy(false);
    if (packages !== bench.snippet.packages) bench.edit((latest) => ({ ...latest, packages }));
    if (failures.length > 0) bench.say({ text: failures.join(" ") });
  };
  return (
    <button type="button" className="zl-button zl-primary" disabled={isBusy} onClick={() => bench.attempt(install)}>
      <Download aria-hidden /> {isBusy ? "Installing" : "Install"} {listOf(names)}
    </button>
  );
}
