import * as monaco from "monaco-editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { openEmptySandbox } from "./empty-sandbox";
import { evaluate } from "./evaluate";

// The usual design of a Zod playground, at its smallest: everything on the main thread, on each keystroke.
// With `?worker` the code runs on a worker instead. That is the least that any playground with a watchdog must do.
// With `?sandbox` no code runs at all, and the texts only travel to Zodlab's sandbox and back.

self.MonacoEnvironment = {
  getWorker: (_, label) => (/script$/.test(label) ? new TypeScriptWorker() : new EditorWorker()),
};

const element = (id: string): HTMLElement => document.querySelector(`[data-testid="${id}"]`) as HTMLElement;
const [code, value]: string[] = JSON.parse(decodeURIComponent(location.hash.slice(1)));
const schema = monaco.editor.create(element("schema-editor"), {
  value: code,
  language: "typescript",
  minimap: { enabled: false },
});
const input = monaco.editor.create(element("input-editor"), {
  value,
  language: "javascript",
  minimap: { enabled: false },
});

function show(text: string): void {
  element("output").textContent = text;
}

function openThread(): Worker | MessagePort | undefined {
  if (location.search === "?worker")
    return new Worker(new URL("./evaluate.worker.ts", import.meta.url), { type: "module" });
  return location.search === "?sandbox" ? openEmptySandbox() : undefined;
}

const thread = openThread();
if (thread) thread.onmessage = ({ data }: MessageEvent<string>) => show(data);

function run(): void {
  if (thread) thread.postMessage([schema.getValue(), input.getValue()]);
  else show(evaluate(schema.getValue(), input.getValue()));
}

schema.onDidChangeModelContent(run);
input.onDidChangeModelContent(run);
run();
