import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Plugin } from "vite";

// Monaco's core imports a few classes that it creates only for a diff editor or for its experimental GPU renderer.
// The build fails if a new release of Monaco moves one of them, or uses one in a way that has not been looked at.

/** Each class that is cut, with the modules that may import it. */
const CUTS: Record<string, string[]> = {
  DiffEditorWidget: ["standaloneCodeEditor.js"],
  MultiDiffEditorWidget: ["standaloneEditor.js"],
  ViewGpuContext: ["view.js"],
  ViewLinesGpu: ["view.js"],
  RulersGpu: ["view.js"],
};

const classOf = (id: string): string => basename(id, ".js").replace(/^./, (letter) => letter.toUpperCase());

/** The stand-in for a cut module. It throws, since an empty object in its place would fail later and obscurely. */
export function standInFor(name: string, original: string): string {
  if (!new RegExp(`^export \\{[^}]*\\b${name}\\b`, "m").test(original))
    throw new Error(`Monaco's module for ${name} no longer exports that class.`);
  return `export class ${name} { constructor() { throw new Error("${name} is left out of this build of Monaco."); } }`;
}

/** What is wrong with the cuts, given the file names of the modules that import each class. */
export function faultsOfCuts(importers: Map<string, string[]>): string[] {
  return Object.entries(CUTS).flatMap(([name, known]) => {
    const found = importers.get(name);
    if (!found) return `Monaco no longer has a module for ${name}, so it was not cut.`;
    return found
      .filter((file) => !known.includes(file))
      .map((file) => `Monaco's ${file} now uses ${name}, which is cut.`);
  });
}

export function leanMonaco(): Plugin {
  const cutIds = new Set<string>();
  return {
    name: "lean-monaco",
    apply: "build",
    applyToEnvironment: ({ name }) => name === "client",
    load: {
      filter: { id: new RegExp(`monaco-editor/.*/(${Object.keys(CUTS).join("|")})\\.js$`, "i") },
      handler(id) {
        cutIds.add(id);
        return standInFor(classOf(id), readFileSync(id, "utf8"));
      },
    },
    buildEnd(failure) {
      const importersOf = (id: string): string[] =>
        this.getModuleInfo(id)?.importers.map((file) => basename(file)) ?? [];
      const faults = faultsOfCuts(new Map([...cutIds].map((id) => [classOf(id), importersOf(id)])));
      if (!failure && faults.length > 0) this.error(faults.join("\n"));
    },
  };
}
