import * as monaco from "monaco-editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { transform } from "sucrase";
import * as z from "zod";

// The usual design of a Zod playground, at its smallest: everything on the main thread, on each keystroke.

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

function run(): void {
  try {
    const compiled = transform(schema.getValue(), { transforms: ["typescript"] }).code;
    const result = new Function("z", `${compiled}\nreturn Schema.safeParse(${input.getValue()});`)(z);
    element("output").textContent = JSON.stringify(result.data ?? result.error.issues, null, 2);
  } catch (error) {
    element("output").textContent = String(error);
  }
}

schema.onDidChangeModelContent(run);
input.onDidChangeModelContent(run);
run();
