import { Download } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import type { RecordsReport } from "../../engine";
import { inputLabel } from "../../snippet/snippet";
import { download } from "../controls/download";
import type { PlaygroundState } from "../state/use-playground-state";

type Props = { records: RecordsReport; state: PlaygroundState };

const WHOLE = "whole record";

const EXTENSIONS: Record<string, string> = { "JSON Lines": "jsonl", JSON: "jsonl", CSV: "csv" };

/** A path can be picked from those in the first records, or typed. */
function PayloadField({ records: { at, paths }, state }: Props): ReactElement {
  const list = useId();
  const [typed, setTyped] = useState<string>();
  const choose = (path: string): void => {
    setTyped(undefined);
    if (path.trim() !== at) state.changeInput({ at: path.trim(), each: true });
  };
  return (
    <label className="zl-payload">
      Payload at
      <input
        className="zl-field"
        list={list}
        placeholder={WHOLE}
        size={Math.max(8, (typed ?? at).length || WHOLE.length) + 2}
        spellCheck={false}
        autoCapitalize="off"
        value={typed ?? at}
        // A pick from the list comes as no typed text, and needs no Enter.
        onChange={({ target, nativeEvent }) =>
          /^(insertText|delete|insertFromPaste|insertComposition)/.test((nativeEvent as InputEvent).inputType ?? "")
            ? setTyped(target.value)
            : choose(target.value)
        }
        onKeyDown={({ key, currentTarget }) => key === "Enter" && choose(currentTarget.value)}
        onBlur={({ target }) => typed !== undefined && choose(target.value)}
      />
      <datalist id={list}>{paths.map((path) => path && <option key={path} value={path} />)}</datalist>
    </label>
  );
}

function SaveFailing({ state }: Props): ReactElement {
  const [isBusy, setBusy] = useState(false);
  const { subject, largeFile, isFileShown, activeInput, run } = state;
  const source = isFileShown && largeFile ? { ...subject, input: largeFile.input } : subject;
  const save = async (): Promise<void> => {
    setBusy(true);
    const name = inputLabel(source.input, activeInput).replace(/\.\w+(\.gz)?$/, "");
    const extension = EXTENSIONS[run.report?.result.formatName ?? ""] ?? "log";
    const file = await askEngine((engine) => engine.failingRecords(source)).finally(() => setBusy(false));
    download(`${name}.failing.${extension}`, file);
  };
  return (
    <button type="button" className="zl-button" disabled={isBusy || !run.current} onClick={() => state.attempt(save)}>
      <Download aria-hidden /> {isBusy ? "Collecting…" : "Save failing records"}
    </button>
  );
}

export function RecordTools({ records, state }: Props): ReactElement {
  const { at, paths, invalid, unreadable, progress } = records;
  const { each, at: chosen } = state.input;
  const canJoin = !state.isFileShown && (each || chosen !== undefined);
  return (
    <div className="zl-row">
      {(at || paths.length > 1) && <PayloadField records={records} state={state} />}
      {invalid + unreadable > 0 && !progress && <SaveFailing records={records} state={state} />}
      {canJoin && (
        <button type="button" className="zl-link" onClick={() => state.changeInput({ each: false, at: undefined })}>
          Check as one value
        </button>
      )}
    </div>
  );
}
