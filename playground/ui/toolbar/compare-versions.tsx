import { proxy } from "comlink";
import { GitCompareArrows } from "lucide-react";
import { Fragment, type ReactElement, useEffect, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import {
  type Case,
  describeResult,
  groupVersions,
  jsonSchemaChanges,
  type VersionResult,
  ZOD_VERSIONS,
} from "../../engine";
import { messageOf, shorten } from "../../text/words";
import { Dialog } from "../controls/dialog";
import { StatusBadge } from "../controls/status";
import type { PlaygroundState } from "../state/use-playground-state";
import { FindRelease } from "./find-release";

function Comparison({ subject, onChoose }: { subject: Case; onChoose(version: string): void }): ReactElement {
  const [results, setResults] = useState<VersionResult[]>([]);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    let wanted = true;
    const progress = (result: VersionResult): boolean => {
      if (wanted) setResults((earlier) => [...earlier, result]);
      return wanted;
    };
    askEngine((engine) => engine.compareVersions(subject, proxy(progress))).catch((error: unknown) =>
      setFailure(messageOf(error)),
    );
    return () => {
      wanted = false;
    };
  }, [subject]);
  const done = results.length === ZOD_VERSIONS.length;
  // Groups are shown once they are final, so that none is read or clicked while it is still growing.
  const groups = done || failure ? groupVersions(results) : [];
  const exportChanges = done ? jsonSchemaChanges(results) : [];
  const agreement = `The ${results.length} bundled versions agree on this input${exportChanges.length > 0 ? ", but not on the JSON Schema" : ""}.`;
  const summary = `${groups.length === 1 ? agreement : "Click a group to switch to it."} Other releases were not run.`;
  return (
    <>
      <p role="status">{failure ?? (done ? summary : `Running on Zod ${ZOD_VERSIONS[results.length]}…`)}</p>
      {done && results.some(({ varies }) => varies) && (
        <p className="zl-note">
          Two runs on one version gave different results, as the clock or a random value would. Only verdicts, paths and
          codes are compared.
        </p>
      )}
      {!done && !failure && <progress aria-label="Versions run" value={results.length} max={ZOD_VERSIONS.length} />}
      {groups.map(({ versions, result, change }) => (
        <Fragment key={versions[0]}>
          {change && (
            <FindRelease
              subject={subject}
              before={results[results.findIndex(({ version }) => version === versions[0]) - 1]?.version ?? ""}
              after={versions[0] ?? ""}
            />
          )}
          <button
            type="button"
            className="zl-group"
            data-testid="version-group"
            data-status={result.status}
            aria-current={versions.includes(subject.version)}
            onClick={() => onChoose(versions.includes(subject.version) ? subject.version : (versions.at(-1) as string))}
          >
            <span className="zl-row">
              <StatusBadge status={result.status} /> <b>{versions.join(", ")}</b>
            </span>{" "}
            {change && <small>{change}</small>} <span className="zl-code">{shorten(describeResult(result), 600)}</span>
          </button>
        </Fragment>
      ))}
      {exportChanges.length > 0 && (
        <div data-testid="json-schema-changes">
          <h3>The JSON Schema differs (draft 7)</h3>
          <ul className="zl-note">
            {exportChanges.map((change) => (
              <li key={change}>{change}</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

export function CompareVersions({ state }: { state: PlaygroundState }): ReactElement {
  const [subject, setSubject] = useState<Case>();
  const choose = (zod: string): void => {
    setSubject(undefined);
    state.edit((latest) => ({ ...latest, zod }));
  };
  return (
    <>
      <button
        type="button"
        className="zl-button"
        data-testid="compare-versions"
        onClick={() => setSubject(state.subject)}
      >
        <GitCompareArrows aria-hidden />
        <span>
          Compare <span className="zl-phone-unseen">versions</span>
        </span>
      </button>
      {subject && (
        <Dialog title="This input on other versions" onClose={() => setSubject(undefined)}>
          <Comparison subject={subject} onChoose={choose} />
        </Dialog>
      )}
    </>
  );
}
