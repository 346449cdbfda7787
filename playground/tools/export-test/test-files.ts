import type { Node } from "@babel/types";
import MagicString from "magic-string";
import type { Outline } from "../../report/verdict/replies";
import type { Snippet } from "../../snippet/snippet";
import { rangeOf, walk } from "../../source/ast";
import { importsOf } from "../../source/imports-exports";
import { isNodeBuiltIn } from "../../source/node-built-ins";
import type { FilePlan } from "../../source/plan";
import { isReexportedZod, resolveModule } from "../../source/resolve";

// Makes the user's files fit to run under Vitest: without what was set aside, and with every import leading somewhere.

export type Surroundings = {
  plans: FilePlan[];
  outline: Outline;
  snippet: Snippet;
  /** Whether an import is of a package that the test's project is expected to have. */
  isInstalled(specifier: string): boolean;
};

const OPENAPI_STAND_IN =
  "// .openapi() only adds documentation.\n(z.ZodType.prototype as any).openapi ??= function (this: unknown) { return this; };";

/** Files go into one flat folder, under names that tell Node what kind of module each is. */
export function fileNameOf(plan: FilePlan, { plans }: Surroundings): string {
  const stem = plan.name
    .replace(/^.*\//, "")
    .replace(/\.\w+$/, "")
    .replace(/[^\w-]/g, "_");
  const isScript =
    plan.format === "commonjs" && plan.plain && !plan.program.body.some(({ type }) => type === "ImportDeclaration");
  return `${plans.indexOf(plan)}-${stem}.${plan.name.endsWith(".json") ? "json" : isScript ? "cjs" : plan.jsx ? "tsx" : "ts"}`;
}

/** Where an import leads in the test. Undefined if nowhere. */
function newSpecifier(specifier: string, plan: FilePlan, around: Surroundings): string | undefined {
  const target = resolveModule(
    specifier,
    plan,
    around.plans.map(({ name }) => name),
  );
  if (target.kind === "zod") return target.path;
  const other = around.plans.find(({ name }) => target.kind === "file" && name === target.name);
  if (other) return `./${fileNameOf(other, around)}`;
  return around.isInstalled(specifier) || isNodeBuiltIn(specifier) ? specifier : undefined;
}

/** The statement with its module renamed, or what can be kept of it when the module is missing. */
export function importText(statement: Node & { source: Node }, plan: FilePlan, around: Surroundings): string {
  const written = String((statement.source as { value?: string }).value);
  const specifier = newSpecifier(written, plan, around);
  const [whole, source] = [rangeOf(statement), rangeOf(statement.source)];
  if (specifier)
    return (
      plan.text.slice(whole.start, source.start) + JSON.stringify(specifier) + plan.text.slice(source.end, whole.end)
    );
  const zod = importsOf(statement).find(({ imported }) => isReexportedZod(written, imported));
  const passesZodOn = plan.exports.some(
    (item) => item.kind === "from" && item.specifier === written && isReexportedZod(written, item.imported),
  );
  return zod
    ? `import * as ${zod.local} from "zod";`
    : passesZodOn && statement.type !== "ImportDeclaration"
      ? 'export * as z from "zod";'
      : "";
}

/** The snippet's environment variables, and the provided values for names that the file has no value for. */
function providedLines(plan: FilePlan, around: Surroundings): string[] {
  const { env = {}, provide = {} } = around.snippet;
  const words = new Set(plan.text.match(/[\w$]+/g));
  const hasValue = (name: string): boolean =>
    plan.steps.some(({ declares }) => declares.includes(name)) ||
    plan.imports.some(({ local, specifier }) => local === name && newSpecifier(specifier, plan, around));
  return [
    ...(Object.keys(env).length > 0 ? [`Object.assign(process.env, ${JSON.stringify(env)});`] : []),
    ...Object.entries(provide).flatMap(([name, code]) =>
      words.has(name) && !hasValue(name) ? `const ${name} = (${code}\n);` : [],
    ),
  ];
}

/** What the playground gives a file without being asked. */
export function preamble(plan: FilePlan, around: Surroundings, isScript = false): string[] {
  const { outline } = around;
  const needsOpenApi = outline.notices.some(({ kind }) => kind === "openapi") && plan.text.includes(".openapi(");
  const zod = (name: string): string =>
    isScript ? `const ${name} = require("zod");` : `import * as ${name} from "zod";`;
  const standIn = OPENAPI_STAND_IN.replace("(z.", "(zodForOpenApi.");
  return [
    ...(plan.implicitZod && plan.steps.some(({ uses }) => uses.has("z")) ? [zod("z")] : []),
    ...(needsOpenApi
      ? [zod("zodForOpenApi"), isScript ? standIn.replace(" as any", "").replace("this: unknown", "") : standIn]
      : []),
    ...providedLines(plan, around),
  ];
}

/** The whole file as it ran. */
export function runnableText(plan: FilePlan, around: Surroundings): string {
  if (plan.name.endsWith(".json")) return plan.text.replace("export default ", "");
  const source = new MagicString(plan.text);
  const replace = (node: Node, text: string): unknown => source.overwrite(rangeOf(node).start, rangeOf(node).end, text);
  const isAside = (node: Node): boolean =>
    around.outline.setAside.some(({ file, range }) => file === plan.name && range.start === node.start);
  const provided = new Map(Object.entries(around.snippet.provide ?? {}));
  const withProvided = (name: string): string => (provided.has(name) ? `${name} = (${provided.get(name)}\n)` : name);
  walk(plan.program, (node) => {
    const [argument] =
      node.type === "CallExpression" &&
      (node.callee.type === "Import" || (node.callee.type === "Identifier" && node.callee.name === "require"))
        ? node.arguments
        : [];
    const specifier = argument?.type === "StringLiteral" && newSpecifier(argument.value, plan, around);
    if (argument && specifier) replace(argument, JSON.stringify(specifier));
  });
  for (const statement of plan.program.body) {
    const steps = plan.steps.filter((step) => step.statement === statement);
    const [first] = steps;
    const aside = steps.filter(({ node }) => isAside(node));
    // Other statements may export these names, so they stay declared.
    const declared = aside.flatMap(({ declares }) => declares).filter((name) => !name.startsWith("__zl"));
    const exported = statement.type === "ExportNamedDeclaration" ? "export " : "";
    if ("source" in statement && statement.source)
      replace(statement, importText({ ...statement, source: statement.source }, plan, around));
    else if (aside.length > 0 && aside.length === steps.length)
      replace(statement, declared.length > 0 ? `${exported}var ${declared.map(withProvided).join(", ")};` : ";");
    else if (aside.length > 0)
      for (const { node, declares } of aside) replace(node, declares.map((name) => `${name} = undefined`).join(", "));
    else if (first?.form === "return") source.overwrite(first.range.start, first.range.start + "return".length, "void");
    else if (first?.range.start === plan.bareShapeAt && first) replace(statement, "");
  }
  return [...preamble(plan, around, fileNameOf(plan, around).endsWith(".cjs")), source.toString()].join("\n");
}
