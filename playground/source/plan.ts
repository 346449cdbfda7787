import { LIMITS, sizeRefusal } from "../snippet/limits";
import type { SourceFile } from "../snippet/snippet";
import { isStackOverflow } from "../text/overflow";
import { type Candidate, candidatesOf } from "./candidates";
import { type Import, type Links, linksOf, requiredBindings } from "./imports-exports";
import type { Looks } from "./looks";
import { boundNames } from "./names";
import { type ParsedFile, parseFile, SourceError } from "./parse";
import { checkPatterns } from "./patterns";
import { isPlainJavaScript } from "./plain";
import { zodPath } from "./resolve";
import { DEFAULT_EXPORT, type Step, stepsOf } from "./steps";

/** All that can be known about one file without running it. */
export type FilePlan = ParsedFile &
  Links & {
    steps: Step[];
    candidates: Candidate[];
    /** Why some schemas inside functions are not candidates. */
    skipped: string[];
    /** Bindings made with `require`. */
    required: Import[];
    /** The file uses `z` without importing or declaring it. */
    implicitZod: boolean;
    decorators: "legacy" | "standard";
    plain: boolean;
  };

/** Frameworks and projects re-export Zod under its own name, so `z` from anywhere is read as Zod's. */
function looksOf(imports: Import[], declared: Set<string>): Looks {
  const zodNames = new Map<string, string>(declared.has("z") ? [] : [["z", ""]]);
  const importedNames = new Set<string>();
  for (const { local, imported, specifier } of imports) {
    const path = zodPath(specifier);
    if (path?.includes("locales")) continue;
    if (path) zodNames.set(local, ["*", "default", "z"].includes(imported) ? "" : imported);
    else if (imported === "z" || local === "z") zodNames.set(local, "");
    else importedNames.add(local);
  }
  return { zodNames, importedNames, schemaNames: new Set() };
}

/** Most decorators in use are the legacy kind. A project that writes standard ones names their context. */
const STANDARD_DECORATORS = /Decorator(Context|Result)|\baccessor \w|\b(context|ctx)\.(addInitializer|kind|metadata)\b/;

function planFile(file: SourceFile, decorators: FilePlan["decorators"]): FilePlan {
  const refusal = sizeRefusal("This file", file.text, LIMITS.fileBytes);
  if (refusal) throw new SourceError(refusal, file.name);
  const parsed = parseFile(file);
  checkPatterns(parsed);
  const links = linksOf(parsed);
  const steps = stepsOf(parsed.program.body);
  const required = steps.flatMap((step) => requiredBindings(step.node) ?? []);
  for (const { statement, node, declares } of steps) {
    if (statement.type === "ExportDefaultDeclaration" || statement.type === "TSExportAssignment") {
      links.exports.push({
        kind: "local",
        exported: "default",
        local: boundNames(node)[0] ?? declares[0] ?? DEFAULT_EXPORT,
      });
    }
  }
  const declared = new Set([...steps.flatMap((step) => step.declares), ...links.imports.map(({ local }) => local)]);
  const skipped: string[] = [];
  const imports = [...links.imports, ...required];
  return {
    ...parsed,
    ...links,
    steps,
    required,
    candidates: candidatesOf(steps, looksOf(imports, declared), parsed.text, skipped).filter(
      ({ binding }) => !required.some(({ local }) => local === binding),
    ),
    skipped,
    implicitZod: !declared.has("z"),
    decorators,
    plain: isPlainJavaScript(steps),
  };
}

/** Plans files, keeping the plans of those whose text has not changed since the last call. */
export function createPlanner(): (files: SourceFile[]) => (FilePlan | SourceError)[] {
  let known: { file: SourceFile; plan: FilePlan | SourceError }[] = [];
  let decorators: FilePlan["decorators"] = "legacy";
  const attempt = (file: SourceFile): FilePlan | SourceError => {
    try {
      return planFile(file, decorators);
    } catch (error) {
      if (error instanceof SourceError) return error;
      if (isStackOverflow(error)) return new SourceError("The code is nested too deeply to read", file.name);
      throw error;
    }
  };
  return (files) => {
    const kind = files.some(({ text }) => STANDARD_DECORATORS.test(text)) ? "standard" : "legacy";
    if (kind !== decorators) known = [];
    decorators = kind;
    known = files.map(
      (file) =>
        known.find((old) => old.file.name === file.name && old.file.text === file.text) ?? {
          file,
          plan: attempt(file),
        },
    );
    return known.map(({ plan }) => plan);
  };
}

/** Schemas outside the entry file carry their file's name. */
export function schemaId(fileIndex: number, fileName: string, id: string): string {
  return fileIndex === 0 ? id : `${fileName}:${id}`;
}

export function findCandidate(
  plans: (FilePlan | undefined)[],
  id: string,
): { index: number; plan: FilePlan; candidate: Candidate } | undefined {
  for (const [index, plan] of plans.entries()) {
    const candidate = plan?.candidates.find((known) => schemaId(index, plan.name, known.id) === id);
    if (plan && candidate) return { index, plan, candidate };
  }
  return undefined;
}
