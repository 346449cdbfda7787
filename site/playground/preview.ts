import type { InputResult } from "../../playground/engine/run-report";
import type { Issue } from "../../playground/report/verdict/replies";
import type { Snippet } from "../../playground/snippet/snippet";
import { formatPath } from "../../playground/text/path";
import { plural, shorten } from "../../playground/text/words";
import { STATUS_WORDS } from "../../playground/ui/controls/status-words";

// Fills the static panes of index.html while React loads. They show one screenful and cannot be edited.

const MAX_LENGTH = 4000;
const MAX_ISSUES = 30;

function element(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function fill(id: string, ...children: (Node | string)[]): void {
  document.getElementById(id)?.replaceChildren(...children);
}

export function previewSnippet({ files, inputs }: Snippet): void {
  fill("code", shorten(files[0]?.text ?? "", MAX_LENGTH));
  fill("input", shorten(inputs[0]?.text ?? "", MAX_LENGTH));
}

function issueRow({ code, path, message }: Issue): HTMLElement {
  return element(
    "p",
    { class: "zl-issue", "data-testid": "issue", "data-code": code, "data-path": JSON.stringify(path) },
    element("code", { class: "zl-path" }, formatPath(path)),
    ` ${message} `,
    element("small", {}, code),
  );
}

/** A result that does not fit is left for the real panes, so that no page hook ever holds a part of one. */
export function previewResult({ status, output, issues, issueCount }: InputResult): void {
  const isWhole = status === "invalid" ? issueCount <= MAX_ISSUES : output !== undefined && output.length <= MAX_LENGTH;
  if (!isWhole) return;
  const badge = element("span", { class: "zl-badge", "data-tone": status }, STATUS_WORDS[status]);
  fill(
    "verdict",
    element("span", { "data-testid": "verdict", "data-status": status }, badge),
    element("small", {}, issueCount > 0 ? plural(issueCount, "issue") : ""),
  );
  fill("errors", element("div", {}, ...issues.map(issueRow)));
  if (output !== undefined) fill("result", element("pre", { class: "zl-code", "data-testid": "output" }, output));
}
