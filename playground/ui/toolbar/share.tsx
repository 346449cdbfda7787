import { Link } from "lucide-react";
import { type ReactElement, useState } from "react";
import { askEngine } from "../../browser/engine-client";
import { issueMarkdown, pinSnippet } from "../../engine";
import { encodeFragment } from "../../snippet/share-link";
import type { Snippet } from "../../snippet/snippet";
import { SNIPPET_FILE_NAME, serialise } from "../../snippet/snippet-file";
import { messageOf } from "../../text/words";
import { copyText } from "../controls/copy-button";
import { Item, Popover } from "../controls/popover";
import { siteUrl } from "../site-url";
import type { PlaygroundState } from "../state/use-playground-state";

/** Common limits: a chat message, and an address that issue trackers still turn into a link. */
const CHAT_LENGTH = 2000;
const ISSUE_LENGTH = 8000;

function pinned({ subject, run, activeInput }: PlaygroundState): Snippet & { zod: string } {
  // A format that was found for other text says nothing about this one.
  const isRead = (index: number): boolean => run.ran?.inputs[index]?.text === subject.snippet.inputs[index]?.text;
  const formats = run.report?.formats.map((format, index) => (isRead(index) ? format : undefined)) ?? [];
  return pinSnippet(
    { ...subject.snippet, active: activeInput || undefined },
    {
      version: subject.version,
      formats,
      packages: run.current ? run.report?.packages : undefined,
    },
  );
}

export function linkFor(state: PlaygroundState, query = ""): string {
  return new URL(siteUrl(`playground/${query}${encodeFragment(pinned(state))}`), location.href).href;
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export function Share({ state, onShared }: { state: PlaygroundState; onShared(link: string): void }): ReactElement {
  const [link, setLink] = useState("");
  const [outcome, setOutcome] = useState("");
  const report = state.run.current ? state.run.report : undefined;
  const tell = (done: string, work: () => unknown) => (): void =>
    void (async () => work())().then(
      () => setOutcome(done),
      (error: unknown) => setOutcome(messageOf(error)),
    );
  const share = tell("Link copied.", () => {
    setLink("");
    const address = linkFor(state);
    setLink(address);
    onShared(address);
    return copyText(address);
  });
  const fitsAnIssue = link !== "" && link.length <= ISSUE_LENGTH;
  const embed = (): string =>
    `<iframe src="${linkFor(state, "?embed")}" title="Zod playground" width="100%" height="640" style="border: 1px solid #8884" allow="clipboard-write" loading="lazy"></iframe>`;
  return (
    <>
      <small className="zl-wide-only">Links contain your inputs</small>
      <Popover
        className="zl-button zl-primary"
        button={
          <>
            <Link aria-hidden /> <span className="zl-phone-unseen">Share</span>
          </>
        }
        onOpen={share}
      >
        {() => (
          <>
            <p role="status">
              <b>{outcome}</b>
            </p>
            {link && link.length < 100_000 && (
              <input
                className="zl-field"
                aria-label="Link"
                readOnly
                value={link}
                onFocus={({ target }) => target.select()}
              />
            )}
            <p>
              <small>
                The link contains your code{state.snippet.env || state.snippet.provide ? ", provided values" : ""} and
                inputs. Remove secrets before you send it.
              </small>
            </p>
            {link.length > CHAT_LENGTH && (
              <p className="zl-note">
                At {link.length.toLocaleString("en")} characters, this link is too long for{" "}
                {fitsAnIssue ? "some chats" : "a chat or an issue"}. Shrink the snippet, or send it as a file.
              </p>
            )}
            <Item
              disabled={!report}
              detail="Markdown"
              onClick={tell(
                fitsAnIssue ? "Markdown copied." : "Markdown copied without the link. Attach the file.",
                () =>
                  report && copyText(issueMarkdown(state.snippet, state.input, report, fitsAnIssue ? link : undefined)),
              )}
            >
              Copy for an issue
            </Item>
            <Item detail="HTML" onClick={tell("Embed code copied.", () => copyText(embed()))}>
              Copy embed code
            </Item>
            <Item
              detail="Opens here again"
              onClick={tell("File saved.", () => download(SNIPPET_FILE_NAME, serialise(pinned(state))))}
            >
              Download as a file
            </Item>
            <Item
              detail="Vitest"
              onClick={tell("Test saved.", async () =>
                download("schema.test.ts", await askEngine((engine) => engine.exportTest(state.subject))),
              )}
            >
              Export as test
            </Item>
          </>
        )}
      </Popover>
    </>
  );
}
