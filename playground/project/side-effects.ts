import { isReadOnly, unwrap } from "../source/ast";
import { type Mention, SET_UP_CALL } from "../source/mentions";
import type { FilePlan } from "../source/plan";
import { isPackageName, splitSpecifier } from "../source/resolve";
import { isAction, type Step } from "../source/steps";

// A module that supplies nothing to a schema can still change it, by adding to a list, extending a package or setting Zod
// up. This tells such statements from the rest. It goes by names, so it may take in a few too many, which only run.

/** What the needed code reads and other code could change. */
export class Watched {
  /** The names of values, and of the functions that change one. A default export is listed as its file's path. */
  private readonly values = new Set<string>();
  private readonly changers = new Set<string>();
  private readonly packages = new Set<string>();
  /** Every word of the needed code, to tell whether it may read a global. */
  private readonly words = new Set<string>();

  /** Grows with each thing that is learnt. */
  get size(): number {
    return this.values.size + this.changers.size + this.packages.size;
  }

  private addNames(into: Set<string>, path: string, { exports }: FilePlan, locals: string[]): void {
    for (const local of locals) into.add(local);
    for (const item of exports)
      if (item.kind === "local" && locals.includes(item.local))
        into.add(item.exported === "default" ? path : item.exported);
  }

  addNeeded(path: string, plan: FilePlan, steps: Iterable<Step>): void {
    const schemas = new Set(
      plan.candidates.flatMap(({ binding, likely, holder }) => (likely && !holder ? binding : [])),
    );
    for (const step of steps) {
      if (canChange(step))
        this.addNames(
          this.values,
          path,
          plan,
          step.declares.filter((name) => !schemas.has(name)),
        );
      for (const word of plan.text.slice(step.range.start, step.range.end).match(/[\w$]+/g) ?? []) this.words.add(word);
      for (const { local, specifier } of [...plan.imports, ...plan.required])
        if (step.uses.has(local) && !plan.zodNames.has(local) && isPackageName(specifier))
          this.packages.add(splitSpecifier(specifier).name);
    }
  }

  /** Whether a text is worth parsing. `targets` are the files that it imports. */
  mayMatter(text: string, targets: string[]): boolean {
    const isWatched = (name: string): boolean => this.values.has(name) || this.changers.has(name);
    return (
      SETS_UP_GLOBALLY.test(text) ||
      targets.some(isWatched) ||
      ([...this.packages].some((name) => text.includes(name)) &&
        text.match(/[\w$]+(?=\()/g)?.some((word) => SET_UP_CALL.test(word))) ||
      text.match(/[\w$]+/g)?.some(isWatched) === true
    );
  }

  /** The statements of a module that change something watched when it loads. Its functions that would are watched too. */
  changingSteps(path: string, plan: FilePlan, targets: Map<string, string>): Step[] {
    const imports = new Map([...plan.imports, ...plan.required].map((item) => [item.local, item]));
    const declared = new Set(plan.steps.flatMap(({ declares }) => declares));
    const changes = (mention: Mention, inAction: boolean): boolean => {
      const { name, use } = mention;
      if (plan.zodNames.has(name)) return setsUpZod(mention, imports.get(name)?.imported, inAction);
      const from = imports.get(name);
      if (!from && !declared.has(name)) return use === "write" && this.isReadGlobal(mention);
      const [member = "", ...rest] = [...mention.path, mention.key ?? []].flat();
      const isNamespace = from?.imported === "*";
      const known = isNamespace
        ? member
        : from?.imported === "default"
          ? targets.get(from.specifier)
          : (from?.imported ?? name);
      const method = isNamespace ? rest.at(-1) : mention.key;
      const isSetUp = use === "call" && SET_UP_CALL.test(method ?? known ?? "");
      if (from && !targets.has(from.specifier))
        return this.packages.has(splitSpecifier(from.specifier).name) && (isSetUp || (use === "write" && inAction));
      if (this.changers.has(known ?? "") && (use === "call" || (use === "pass" && inAction))) return true;
      const isChanged =
        use === "write" || use === "assign" || isSetUp || (inAction && (use === "call" || use === "pass"));
      return isChanged && this.values.has(known ?? "");
    };
    for (const { declares, mentions } of plan.steps)
      if (mentions.some((mention) => mention.deferred && changes(mention, false)))
        this.addNames(
          this.changers,
          path,
          plan,
          declares.filter((name) => !name.startsWith("__zl_value")),
        );
    return plan.steps.filter((step) =>
      step.mentions.some((mention) => !mention.deferred && changes(mention, isAction(step))),
    );
  }

  private isReadGlobal({ name, path, key }: Mention): boolean {
    const target = key ?? path.at(-1);
    return (
      name !== "console" &&
      name !== "module" &&
      name !== "exports" &&
      (target === undefined ? /^global/.test(name) : this.words.has(target))
    );
  }
}

const SETS_UP_GLOBALLY =
  /\b(setErrorMap|extendZod\w*|config)\(|\.prototype\b|\bglobalRegistry\b|\bglobal(This)?\b[^\n]*[^=!]=[^=]|assign\(global|process\.env\.\w+ *[|?]*=[^=]/;

function canChange({ statement, node, value }: Step): boolean {
  const declaration = "declaration" in statement ? statement.declaration : statement;
  if (declaration?.type === "VariableDeclaration" && declaration.kind !== "const") return true;
  return !isReadOnly(value ?? node) && !/Function|Literal|Statement/.test(unwrap(value ?? node).type);
}

function setsUpZod({ path, key = "", use }: Mention, imported = "", inAction: boolean): boolean {
  const configures = [imported, ...path, key].some((word) => /^(config|setErrorMap)$/.test(word));
  return configures || use === "write" || (inAction && use === "pass" && path.length === 0);
}
