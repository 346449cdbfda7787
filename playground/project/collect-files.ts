import { LIMITS } from "../snippet/limits";
import type { SourceFile } from "../snippet/snippet";
import { contains, isFunction } from "../source/ast";
import { SourceError } from "../source/parse";
import { createPlanner, type FilePlan } from "../source/plan";
import { neededSteps } from "../source/prune";
import { isPackageName, splitSpecifier, zodPath } from "../source/resolve";
import type { Step } from "../source/steps";
import { type Files, folderOf, relativePath } from "./file-system";
import { type Described, EFFECTS, ModuleGraph, type Need } from "./module-graph";
import { prismaEnums } from "./prisma";
import { isInstalledPath, resolveImport } from "./resolver";

export type Collected = {
  /** The entry first. Names are relative to its folder. */
  files: SourceFile[];
  /** The path of each of them that is a real file. */
  paths: Map<string, string>;
  /** The npm packages that the needed code imports, each with a folder from which it does. */
  packages: Map<string, string>;
};

/** A top-level statement that sets Zod up or changes another module's value. */
const HAS_EFFECTS =
  /\b(setErrorMap|extendZod\w*|z\.config)\(|\.Zod\w+\.prototype|^[\w$.]+\.(push|add|set)\(|^(Object\.assign\(|globalThis\.)/m;

const isAction = ({ form }: Step): boolean => form === "expression" || form === "statement";

function needsOf(plan: FilePlan, roots: string[], extra: Step[]): Need[] {
  const steps = [...extra, ...neededSteps(plan, [...roots, ...extra.flatMap(({ uses }) => [...uses])])];
  const mentions = steps.flatMap((step) => step.mentions);
  const imported = plan.imports.flatMap(({ local, imported: name, specifier }): Need[] => {
    const own = mentions.filter((mention) => mention.name === local);
    if (name !== "*" || roots.includes(local))
      return own.length > 0 || roots.includes(local) ? [{ specifier, name }] : [];
    return own.map(({ path, key }) => ({ specifier, name: path[0] ?? key ?? "*" }));
  });
  const lazy = plan.specifiers.filter(
    (specifier) =>
      !plan.imports.some((item) => item.specifier === specifier) &&
      steps.some(({ range }) => plan.text.slice(range.start, range.end).includes(specifier)),
  );
  return [
    ...imported,
    ...lazy.map((specifier) => ({ specifier, name: "*" })),
    ...plan.effects.map((specifier) => ({ specifier, name: EFFECTS })),
  ];
}

function describePlan(plan: FilePlan | SourceError): Described {
  if (plan instanceof SourceError) return { exports: [], needs: () => [], loads: [], isOpaque: true };
  const isOpaque = plan.format !== "module";
  // `setUpMessages();` names nothing that a schema uses, and may still matter to it.
  const setUps = plan.steps.filter(
    (step) => isAction(step) && step.mentions.length === 1 && step.mentions[0]?.key === undefined,
  );
  return {
    exports: plan.exports,
    loads: plan.loads,
    isOpaque,
    needs: (locals, withEffects) =>
      needsOf(plan, locals, isOpaque ? plan.steps : withEffects ? plan.steps.filter(isAction) : setUps),
  };
}

/** The names in the entry file that its schemas are made of. Its routes and handlers would pull in the whole application. */
function schemaRoots({ candidates, steps }: FilePlan, schema: string | undefined): string[] {
  const chosen = candidates.filter(({ id }) => id === schema);
  const hasNoCode = (binding: string): boolean =>
    steps.some(
      ({ declares, node, form }) => declares.includes(binding) && form !== "expression" && !contains(node, isFunction),
    );
  const possible =
    chosen.length > 0 ? chosen : candidates.filter(({ likely, binding }) => likely || hasNoCode(binding));
  return possible.flatMap(({ binding, uses }) => [binding, ...uses]);
}

/** The project's files that the schemas of `entry` need. `inputWords` may name more of the entry's values. */
export async function collectFiles(
  files: Files,
  entry: string,
  schema?: string,
  inputWords: string[] = [],
): Promise<Collected> {
  const generated = new Map<string, string>();
  const notes = new Map<string, string>();
  const plans = new Map<string, FilePlan | SourceError>();
  const packages = new Map<string, string>();
  const answers = new Map<string, Promise<string | undefined>>();
  const find = async (specifier: string, importer: string): Promise<string | undefined> => {
    if (zodPath(specifier) || generated.has(importer)) return undefined;
    const resolved = await resolveImport(
      files,
      specifier,
      importer,
      (plans.get(importer) as FilePlan | undefined)?.format === "commonjs",
    );
    const enums = await prismaEnums(files, specifier, importer, resolved);
    if (enums) generated.set(enums.path, enums.text);
    const { path, note } = enums ?? resolved;
    if (path && note) notes.set(path, note);
    return path && !isInstalledPath(path) ? path : undefined;
  };
  const planOf = (path: string, text: string): FilePlan | SourceError => {
    const plan = plans.get(path) ?? (createPlanner()([{ name: path, text }])[0] as FilePlan | SourceError);
    plans.set(path, plan);
    return plan;
  };
  const resolve = (specifier: string, importer: string): Promise<string | undefined> => {
    const key = `${folderOf(importer)}\n${specifier}`;
    const answer = answers.get(key) ?? find(specifier, importer);
    answers.set(key, answer);
    return answer;
  };
  const asked: [string, Need][] = [];
  const describe = (path: string, text: string): Described => {
    const plan = planOf(path, text);
    const described = describePlan(plan);
    const roots = path === entry && !(plan instanceof SourceError) ? [...schemaRoots(plan, schema), ...inputWords] : [];
    const needs: Described["needs"] = (locals, withEffects) => {
      const found = described.needs([...locals, ...roots], withEffects && path !== entry);
      asked.push(...found.map((need): [string, Need] => [path, need]));
      return found;
    };
    return { ...described, needs };
  };
  const graph = new ModuleGraph(
    {
      resolve,
      describe,
      read: async (path) => generated.get(path) ?? files.read(path),
      hasEffects: (_, text) => HAS_EFFECTS.test(text),
    },
    LIMITS.projectModules,
  );
  await graph.need(entry, EFFECTS);
  const own = plans.get(entry);
  const isElsewhere =
    own &&
    "candidates" in own &&
    !own.candidates.some(({ id, likely }) => (schema === undefined ? likely : id === schema));
  if (isElsewhere) await graph.need(entry, "*");
  const specifiersOf = (path: string): string[] => (plans.get(path) as Partial<FilePlan>).specifiers ?? [];
  await graph.bind(specifiersOf);
  for (const [importer, { specifier }] of asked) {
    const isPackage = isPackageName(specifier) && !zodPath(specifier) && !(await resolve(specifier, importer));
    if (isPackage) packages.set(splitSpecifier(specifier).name, folderOf(importer));
  }

  const nameOf = (path: string): string => relativePath(folderOf(entry), path);
  const { overflow } = graph;
  if (overflow)
    notes.set(
      entry,
      `"${overflow.specifier}" in ${nameOf(overflow.importer)} was left out: the limit is ${LIMITS.projectModules.toLocaleString("en")} modules.`,
    );
  const collected = [...graph.nodes].map(([path, { text, imports }]): SourceFile => {
    const bound = specifiersOf(path).flatMap((specifier) => {
      const target = imports.get(specifier);
      return target === undefined && (isPackageName(specifier) || graph.nodes.size === 1)
        ? []
        : [[specifier, target === undefined ? "" : nameOf(target)]];
    });
    const note = notes.get(path);
    return {
      name: nameOf(path),
      text,
      ...(bound.length > 0 && { imports: Object.fromEntries(bound) }),
      ...(note && { note }),
    };
  });
  const real = [...graph.nodes.keys()].filter((path) => !generated.has(path));
  return { files: collected, paths: new Map(real.map((path) => [nameOf(path), path])), packages };
}
