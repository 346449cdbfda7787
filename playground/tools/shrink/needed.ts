import type { Outline } from "../../report/verdict/replies";
import type { SourceFile } from "../../snippet/snippet";
import { reachable } from "../../source/names";
import { SourceError } from "../../source/parse";
import { createPlanner, type FilePlan, findCandidate } from "../../source/plan";
import { expressionFor, type Pruned, prune } from "../../source/prune";
import { resolveModule } from "../../source/resolve";

export type NeededFile = Pruned & { plan: FilePlan };

/** The selected schema's file first, then the files it draws on, each cut to what is used. */
export type Needed = { files: NeededFile[]; expression: string };

/** `inputNames` are the names that inputs written as code use. */
export function neededCode(files: SourceFile[], { selected = "", setAside }: Outline, inputNames: string[]): Needed {
  const plans = createPlanner()(files).map((plan) => (plan instanceof SourceError ? undefined : plan));
  const found = findCandidate(plans, selected);
  if (!found) throw new Error("There is no schema to work on.");
  const { code, uses } = expressionFor(found.plan, found.candidate);
  const roots = new Map<FilePlan, Set<string>>([[found.plan, new Set([...uses, ...inputNames])]]);
  const cut = (plan: FilePlan): NeededFile => ({
    plan,
    ...prune(
      plan,
      roots.get(plan) ?? [],
      setAside.filter(({ file }) => file === plan.name).map(({ range }) => range),
    ),
  });
  const wanted = (plan: FilePlan, specifier: string, name: string): [FilePlan, string][] => {
    const target = resolveModule(
      specifier,
      plan,
      files.map((file) => file.name),
    );
    const other = plans.find((known) => target.kind === "file" && known?.name === target.name);
    return other ? [[other, name]] : [];
  };
  const seen = new Set<string>();
  const importsOf = (plan: FilePlan): [FilePlan, string][] => {
    const { names } = cut(plan);
    return [...plan.imports, ...plan.required].flatMap(({ local, specifier, imported }) =>
      names.has(local) ? wanted(plan, specifier, imported) : [],
    );
  };
  reachable(importsOf(found.plan), ([plan, name]) => {
    if (seen.has(`${plan.name} ${name}`)) return [];
    seen.add(`${plan.name} ${name}`);
    const exports = plan.exports.filter((item) => name === "*" || item.kind === "all" || item.exported === name);
    // A CommonJS file exports by assigning to these.
    const locals = ["module", "exports", ...exports.flatMap((item) => (item.kind === "local" ? item.local : []))];
    roots.set(plan, new Set([...(roots.get(plan) ?? []), ...locals]));
    const passedOn = exports.flatMap((item) =>
      item.kind === "local" ? [] : wanted(plan, item.specifier, item.kind === "all" ? name : item.imported),
    );
    return [...passedOn, ...importsOf(plan)];
  });
  return { files: [...roots.keys()].map(cut), expression: code };
}
