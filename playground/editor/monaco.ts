import { loader } from "@monaco-editor/react";
import * as monaco from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/editor/browser/coreCommands";
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codelens/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/editor/contrib/find/browser/findController";
import "monaco-editor/features/folding/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/placeholderText/register";
import "monaco-editor/features/wordOperations/register";
import "monaco-editor/languages/definitions/ini/register";
import "monaco-editor/languages/definitions/javascript/register";
import "monaco-editor/languages/definitions/typescript/register";
import "monaco-editor/languages/definitions/yaml/register";

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
// Without this the React wrapper would fetch Monaco from a CDN.
loader.config({ monaco });
// Colouring brackets is a good part of drawing a line, and the themes give them all one colour.
monaco.editor.onDidCreateModel((model) =>
  model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } }),
);

/** The colours of the docs' code blocks, each readable at 4.5 to 1. */
function defineTheme(
  name: string,
  base: "vs" | "vs-dark",
  [text, background, muted, keyword, string, number, call, type]: string[],
): void {
  const colours = {
    "": text,
    comment: muted,
    keyword,
    string,
    "string.yaml": string,
    "string.escape": string,
    regexp: string,
    number,
    "number.float": number,
    constant: number,
    call,
    type,
    "type.yaml": number,
    key: number,
    delimiter: text,
  };
  monaco.editor.defineTheme(name, {
    base,
    inherit: true,
    rules: Object.entries(colours).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      ...Object.fromEntries(
        [1, 2, 3, 4, 5, 6].map((level) => [`editorBracketHighlight.foreground${level}`, `#${text}`]),
      ),
      "editor.background": `#${background}`,
      "editorLineNumber.foreground": `#${muted}`,
      "editorLineNumber.dimmedForeground": `#${muted}`,
      "editorCodeLens.foreground": `#${muted}`,
      "editor.placeholder.foreground": `#${muted}`,
    },
  });
}

defineTheme("zodlab-light", "vs", ["0e1116", "ffffff", "66707b", "a0111f", "032563", "023b95", "622cbc", "702c00"]);
defineTheme("zodlab-dark", "vs-dark", ["e6edf3", "14161b", "8b949e", "ff7b72", "a5d6ff", "79c0ff", "d2a8ff", "ffa657"]);

function followPageTheme(): void {
  monaco.editor.setTheme(pageTheme());
}

export function pageTheme(): string {
  return document.documentElement.classList.contains("dark") ? "zodlab-dark" : "zodlab-light";
}

new MutationObserver(followPageTheme).observe(document.documentElement, { attributeFilter: ["class"] });

export { monaco };
