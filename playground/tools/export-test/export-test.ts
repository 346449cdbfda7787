import type { Node } from "@babel/types";
import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, withSandbox } from "../../engine/run-case";
import { InputError, type InputProgram } from "../../input/reading";
import { printValue } from "../../report/values/print-value";
import type { Status } from "../../report/verdict/replies";
import type { Sandbox } from "../../sandbox/sandbox";
import { inputLabel } from "../../snippet/snippet";
import { SourceError } from "../../source/parse";
import { createPlanner, type FilePlan, findCandidate } from "../../source/plan";
import { expressionFor, prune, textOf, unusedName } from "../../source/prune";
import { splitSpecifier } from "../../source/resolve";
import { DEFAULT_EXPORT } from "../../source/steps";
import { fileNameOf, importText, preamble, runnableText, type Surroundings } from "./test-files";

/** One input: its title, the call that parses it if it can be tested, and the verdict that it gets and should get. */
type Check = { title: string; call?: string; status: Status; passes: boolean };

type Subject = Surroundings & { plan: FilePlan; definition: string; roots: string[] };

const quote = JSON.stringify;
const indent = (text: string, spaces: number): string => text.replaceAll("\n", `\n${" ".repeat(spaces)}`);
const template = (text: string): string => `\`${text.replace(/\\|`|\$\{/g, "\\$&").replaceAll("\r", "\\r")}\``;

function valueCode(program: InputProgram): string {
  if (program.kind === "data") return printValue(program.value);
  if (program.kind === "json") return printValue(JSON.parse(program.text));
  const [, expression] = /^return \[\(([\s\S]*)\n\)\];$/.exec(program.code) ?? [];
  return expression === undefined ? `(await (async () => {\n${program.code}\n})())[0]` : `(${expression.trim()}\n)`;
}

/** The code that the schema needs, for the top of the test file. */
function flatCode({ plan, roots, definition, ...around }: Subject): string {
  const setAside = around.outline.setAside.map(({ range }) => range);
  const { statements, names } = prune(plan, roots, setAside);
  const imports = plan.program.body.flatMap((statement) =>
    statement.type === "ImportDeclaration" && statement.specifiers.some(({ local }) => names.has(local.name))
      ? importText(statement, plan, around)
      : [],
  );
  const withoutExport = (statement: Node): string => {
    const isValue = plan.steps.some((step) => step.statement === statement && step.form === "default");
    return textOf(plan, statement).replace(/^export\s+(default\s+)?/, isValue ? `const ${DEFAULT_EXPORT} = ` : "");
  };
  return [
    [...imports, ...preamble(plan, around)].filter(Boolean).join("\n"),
    ...statements.map(withoutExport),
    definition,
  ]
    .join("\n\n")
    .trim();
}

/** Whether the short form gives every input its verdict, in the order that the tests would run. */
async function flatCodeWorks(
  host: EngineHost,
  sandbox: Sandbox,
  original: Case,
  code: string,
  checks: Check[],
): Promise<boolean> {
  const tested = checks.filter(({ call, status }) => call && /^(in)?valid$/.test(status));
  const results = tested.map(({ call }) => `(await ${call}).success`);
  const text = `${code}\nimport * as __zod from "zod";\nconst __check = __zod.any().transform(async () => [${results.join(", ")}].join());`;
  const snippet = {
    ...original.snippet,
    files: [{ name: "test.ts", text }],
    schema: "__check",
    setAside: undefined,
    provide: undefined,
  };
  const evaluation = await evaluationOf(host, sandbox, { ...original, snippet }).catch(() => undefined);
  const { output } = (await evaluation?.parse(await readOne(host, { text: "0" }))) ?? {};
  const isWhole = (await evaluation?.inspect())?.setAside.length === 0;
  return isWhole && output === quote(tested.map(({ status }) => status === "valid").join());
}

/** Writes the files out as they are and imports them afresh for each test, so that Vitest's own loader links them. */
function loaderCode(subject: Subject, checks: Check[]): string {
  const { plans, plan, definition } = subject;
  const calls = `[\n${checks.map(({ call }) => (call ? `  async () => ${call},\n` : "  undefined,\n")).join("")}]`;
  const entry = fileNameOf(plan, subject);
  // A file that the entry does not import still runs after it, as in the playground.
  const first = plan === plans[0] ? "" : `import "./${fileNameOf(plans[0] as FilePlan, subject)}";\n`;
  const files = plans.map((own) => {
    const name = fileNameOf(own, subject);
    const extra = own === plan ? `\n;${definition}\nglobalThis.zodlabParses = ${calls};\n` : "";
    return `  ${quote(name)}: ${template((own === plan && !name.endsWith(".cjs") ? first : "") + runnableText(own, subject) + extra)},`;
  });
  return `import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FILES = {
${files.join("\n")}
};

/** Each test gets its own copy of the files, so that none sees what another has changed. */
async function parseInput(index: number) {
  const folder = mkdtempSync(fileURLToPath(import.meta.url).replace(/[^\\\\/]*$/, "zodlab-"));
  try {
    for (const [name, text] of Object.entries(FILES)) writeFileSync(\`\${folder}/\${name}\`, text);
    await import(/* @vite-ignore */ \`\${folder}/${entry}\`);
    return await (globalThis as any).zodlabParses[index]();
  } finally {
    rmSync(folder, { recursive: true });
  }
}`;
}

function testCode({ title, call, passes }: Check, names: Record<"test" | "expect" | "result", string>): string {
  if (!call) return `${names.test}.todo(${quote(title)});`;
  // A line break inside a template literal is part of the value, so such code is not indented.
  const parse = call.includes("`") ? call : indent(call, 4);
  return `${names.test}(${quote(title)}, async () => {\n    const ${names.result} = await ${parse};\n    ${names.expect}(${names.result}.success).toBe(${passes});\n  });`;
}

/** A Vitest file with one test for each input: what it is marked to do, or else what it does now. */
export function exportTest(host: EngineHost, original: Case): Promise<string> {
  return withSandbox(host, async (sandbox) => {
    const { snippet, version } = original;
    const evaluation = await evaluationOf(host, sandbox, original);
    const outline = await evaluation.inspect();
    if (outline.problem) throw new Error(outline.problem.message);
    const planned = createPlanner()(snippet.files).map((plan) => (plan instanceof SourceError ? undefined : plan));
    const found = findCandidate(planned, outline.selected ?? "");
    if (!found) throw new Error("There is no schema to work on.");
    const { plan, candidate } = found;
    const { label = "schema", shape } = outline.schemas.find(({ id }) => id === outline.selected) ?? {};
    const [schemaName, result, describe, expect, test] = [
      "schemaUnderTest",
      "result",
      "describe",
      "expect",
      "test",
    ].map((name) => unusedName(plan, name)) as [string, string, string, string, string];

    const { code, uses } = expressionFor(plan, candidate);
    const roots = [...uses];
    const zodPath =
      evaluation.job.program.modules[found.index]?.targets.flatMap(([, target]) =>
        target.kind === "zod" && !/locales|core/.test(target.path) ? target.path : [],
      )[0] ?? "zod";
    const isScript = plan.format === "commonjs";
    const zod = isScript ? `require(${quote(zodPath)})` : `(await import(${quote(zodPath)}))`;
    const checks: Check[] = [];
    for (const [index, input] of snippet.inputs.entries()) {
      const read = await readOne(host, input);
      const { status } = await evaluation.parse(read);
      const expected = input.expect ?? status;
      const name = inputLabel(input, index);
      const { reading } = evaluation.readingOf(read);
      if (reading instanceof InputError || !/^(in)?valid$/.test(expected) || status === "unreadable") {
        checks.push({ title: `${name} (${status})`, status, passes: false });
        continue;
      }
      const { program } = reading;
      if (program.kind === "code") roots.push(...program.names);
      const value = candidate.inline?.environment?.dropsEmpty
        ? `Object.fromEntries(Object.entries(${valueCode(program)}).filter(([, text]) => text !== ""))`
        : valueCode(program);
      const call = input.direction
        ? `${zod}.safeEncodeAsync(${schemaName}, ${value})`
        : `${schemaName}.safeParseAsync(${value})`;
      checks.push({
        title: `${expected === "valid" ? "accepts" : "rejects"} ${name}`,
        call,
        status,
        passes: expected === "valid",
      });
    }

    const subject: Subject = {
      ...{ plan, outline, roots, snippet },
      plans: planned.filter((known) => known !== undefined),
      isInstalled: (specifier) => Object.hasOwn(snippet.packages ?? {}, splitSpecifier(specifier).name),
      definition: `const ${schemaName} = ${shape ? `${zod}.object(${code})` : code};`,
    };
    const flat = subject.plans.length === 1 && plan.format === "module" ? flatCode(subject) : undefined;
    const isFlat = flat !== undefined && (await flatCodeWorks(host, sandbox, original, flat, checks));
    const tests = checks.map((check, index) =>
      testCode(isFlat || !check.call ? check : { ...check, call: `parseInput(${index})` }, { test, expect, result }),
    );
    const imported = Object.entries({ describe, expect, test }).map(([name, local]) =>
      name === local ? name : `${name} as ${local}`,
    );
    return `// Written for ${Object.entries({ zod: version, ...snippet.packages })
      .map((pin) => pin.join("@").replace(/\s/g, ""))
      .join(" ")}.
import { ${imported.join(", ")} } from "vitest";
${isFlat ? flat : loaderCode(subject, checks)}

${describe}(${quote(label)}, () => {
  ${tests.join("\n\n  ")}
});
`;
  });
}
