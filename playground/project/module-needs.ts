import { contains, isFunction } from "../source/ast";
import type { FilePlan } from "../source/plan";
import { neededSteps } from "../source/prune";
import { isAction, type Step } from "../source/steps";
import { EFFECTS, type Need } from "./module-graph";

// What one of the project's files needs from the modules that it imports.

/** The steps that give these names their values, with the `extra` ones and what those need in turn. */
export function stepsFor(plan: FilePlan, roots: string[], extra: Step[]): Step[] {
  return [...extra, ...neededSteps(plan, [...roots, ...extra.flatMap(({ uses }) => [...uses])])];
}

export function needsOf(plan: FilePlan, roots: string[], steps: Step[]): Need[] {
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

/** The steps that run whatever is asked of the module. */
export function alwaysRun(plan: FilePlan, withEffects: boolean): Step[] {
  if (plan.format !== "module") return plan.steps;
  // `setUpMessages();` names nothing that a schema uses, and may still matter to it.
  const isSetUp = ({ mentions }: Step): boolean => mentions.length === 1 && mentions[0]?.key === undefined;
  return plan.steps.filter((step) => isAction(step) && (withEffects || isSetUp(step)));
}

/** The names in the entry file that its schemas are made of. Its routes and handlers would pull in the whole application. */
export function schemaRoots({ candidates, steps }: FilePlan, schema: string | undefined): string[] {
  const chosen = candidates.filter(({ id }) => id === schema);
  const hasNoCode = (binding: string): boolean =>
    steps.some(
      ({ declares, node, form }) => declares.includes(binding) && form !== "expression" && !contains(node, isFunction),
    );
  const possible =
    chosen.length > 0 ? chosen : candidates.filter(({ likely, binding }) => likely || hasNoCode(binding));
  return possible.flatMap(({ binding, uses }) => [binding, ...uses]);
}
