import { type ReactElement, useEffect, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import { isBundled, isExactVersion, nearestVersion, ZOD_VERSIONS } from "../../engine";
import { messageOf } from "../../text/words";
import { Dialog } from "../controls/dialog";
import { LazySearchList } from "../controls/lazy-search-list";
import { Select } from "../controls/select";
import type { PlaygroundState } from "../state/use-playground-state";

const OTHER = "other";
const BUNDLED: string[] = ZOD_VERSIONS.toReversed();

function PublishedVersions({
  selected,
  onChoose,
}: {
  selected: string;
  onChoose(version: string): void;
}): ReactElement {
  const [versions, setVersions] = useState<string[]>();
  const [failure, setFailure] = useState<string>();
  const hasFailed = failure !== undefined;
  useEffect(() => {
    if (!hasFailed)
      askEngine((engine) => engine.zodVersions()).then(setVersions, (error: unknown) =>
        setFailure(`Only the bundled versions are listed: ${messageOf(error).replace(/\.$/, "")}.`),
      );
  }, [hasFailed]);
  const items = (versions ?? BUNDLED).map((id) => ({ id, label: id, detail: isBundled(id) ? "bundled" : undefined }));
  return (
    <>
      <p role="status">
        {failure ??
          (versions ? "A version that is not bundled is downloaded from the registry." : "Asking the registry…")}{" "}
        {hasFailed && (
          <button type="button" className="zl-link" onClick={() => setFailure(undefined)}>
            Try again
          </button>
        )}
      </p>
      <LazySearchList label="Search versions" empty="No version matches." {...{ items, selected, onChoose }} />
    </>
  );
}

export function VersionPicker({ state: { snippet, subject, edit } }: { state: PlaygroundState }): ReactElement {
  const [isSearching, setSearching] = useState(false);
  const choose = (zod: string | undefined): void => {
    setSearching(zod === OTHER);
    if (zod !== OTHER) edit((latest) => ({ ...latest, zod }));
  };
  const chosen = snippet.zod && (isExactVersion(snippet.zod) ? snippet.zod : nearestVersion(snippet.zod));
  const listed = chosen && !isBundled(chosen) ? [chosen, ...BUNDLED] : BUNDLED;
  return (
    <>
      <Select<string | undefined>
        label="Zod version"
        value={chosen}
        options={[
          [undefined, snippet.zod ? "Automatic" : `Zod ${subject.version} (auto)`],
          ...listed.map((version): [string, string] => [version, `Zod ${version}`]),
          [OTHER, "Other version…"],
        ]}
        onChange={choose}
      />
      {isSearching && (
        <Dialog title="Any published Zod" onClose={() => setSearching(false)}>
          <PublishedVersions selected={subject.version} onChoose={choose} />
        </Dialog>
      )}
    </>
  );
}
