import type { Node } from "@babel/types";
import { InputError, type InputProgram } from "../input/reading";
import { printValue } from "../report/values/print-value";
import { inputLabel } from "../snippet/snippet";
import type { Import } from "../source/imports-exports";
import { textOf, unusedName } from "../source/prune";
import { isReexportedZod, resolveModule } from "../source/resolve";
import { DEFAULT_EXPORT } from "../source/steps";
import { type NeededFile, neededCode } from "./needed";
import type { EngineHost } from "./session";
import { type Case, evaluationOf, programOf, readOne, withSandbox } from "./tools";

const quote = JSON.stringify;
const indent = (text: string, spaces: number): string => text.replaceAll("\n", `\n${" ".repeat(spaces)}`);

function valueCode(program: InputProgram): string {
  if (program.kind === "data") return printValue(program.value);
  if (program.kind === "json") return printValue(JSON.parse(program.text));
  const [, expression] = /^return \[\(([\s\S]*)\n\)\];$/.exec(program.code) ?? [];
  return expression === undefined ? `(await (async () => {\n${program.code}\n})())[0]` : `(${expression.trim()}\n)`;
}

function withoutExport(file: NeededFile, statement: Node): string {
  const text = textOf(file.plan, statement);
  const isValue = file.plan.steps.some((step) => step.statement === statement && step.form === "default");
  return text.replace(/^export\s+(default\s+)?/, isValue ? `const ${DEFAULT_EXPORT} = ` : "");
}

/** The test is one file, so each other file becomes a block that returns its exports. */
class Flattener {
  private readonly blocks = new Map<NeededFile, string>();
  private readonly started = new Set<NeededFile>();

  constructor(private readonly files: NeededFile[]) {}

  private moduleCode(file: NeededFile, specifier: string, imported: string): string | undefined {
    const target = resolveModule(
      specifier,
      file.plan,
      this.files.map(({ plan }) => plan.name),
    );
    if (target.kind === "zod") return `await import(${quote(target.path)})`;
    const other = this.files.find(({ plan }) => target.kind === "file" && plan.name === target.name);
    if (!other) return isReexportedZod(specifier, imported) ? 'await import("zod")' : undefined;
    if (!this.blocks.has(other)) this.addBlock(other);
    return `module${this.files.indexOf(other)}`;
  }

  private importCode(file: NeededFile, { local, imported, specifier }: Import, isTopLevel: boolean): string[] {
    const module = this.moduleCode(file, specifier, imported);
    const [, path] = /^await import\((.*)\)$/.exec(module ?? "") ?? [];
    const renamed = (word: string): string => (imported === local ? local : `${imported}${word}${local}`);
    if (path && isTopLevel)
      return [`import ${imported === "*" ? `* as ${local}` : `{ ${renamed(" as ")} }`} from ${path};`];
    return module ? [`const ${imported === "*" ? local : `{ ${renamed(": ")} }`} = ${module};`] : [];
  }

  parts(file: NeededFile, isTopLevel: boolean): { imports: string[]; body: string[] } {
    const { plan, names, statements } = file;
    const implicit = plan.implicitZod
      ? [{ local: "z", imported: "*", specifier: "zod", range: { start: 0, end: 0 } }]
      : [];
    const imports = [...implicit, ...plan.imports, ...plan.required].filter(
      ({ local }) => names.has(local) || local === "z",
    );
    const isRequire = ({ start, end }: Node): boolean =>
      plan.required.some(({ range }) => range.start >= (start ?? 0) && range.end <= (end ?? 0));
    return {
      imports: imports.flatMap((item) => this.importCode(file, item, isTopLevel)),
      body: statements.filter((statement) => !isRequire(statement)).map((statement) => withoutExport(file, statement)),
    };
  }

  private addBlock(file: NeededFile): void {
    if (this.started.has(file) || file === this.files[0])
      throw new Error("Files that import each other cannot be put into one test file.");
    this.started.add(file);
    const { imports, body } = this.parts(file, false);
    const exports = file.plan.exports.flatMap((item) => {
      if (item.kind === "local") return file.names.has(item.local) ? `${quote(item.exported)}: ${item.local}` : [];
      const module = this.moduleCode(file, item.specifier, "");
      if (!module) return [];
      return item.kind === "all"
        ? `...(${module})`
        : `${quote(item.exported)}: (${module})${item.imported === "*" ? "" : `[${quote(item.imported)}]`}`;
    });
    const isCommonJs = file.plan.exports.length === 0;
    const lines = [
      ...(isCommonJs ? ["const exports = {}, module = { exports };"] : []),
      ...imports,
      ...body,
      isCommonJs ? "return module.exports;" : `return { ${exports.join(", ")} };`,
    ];
    this.blocks.set(
      file,
      `// ${quote(file.plan.name)}\nconst module${this.files.indexOf(file)} = await (async () => {\n${lines.join("\n")}\n})();`,
    );
  }

  dependencies(): string[] {
    return [...this.blocks.values()];
  }
}

/** A Vitest file with one test for each input: what it is marked to do, or else what it does now. */
export function exportTest(host: EngineHost, subject: Case): Promise<string> {
  return withSandbox(host, async (sandbox) => {
    const { snippet, version } = subject;
    const evaluation = evaluationOf(sandbox, await programOf(host, snippet), subject);
    const outline = await evaluation.inspect();
    if (outline.problem) throw new Error(outline.problem.message);
    const reads = await Promise.all(snippet.inputs.map(readOne));
    const programs = reads.flatMap(({ reading }) => (reading instanceof InputError ? [] : reading.program));
    const { files, expression } = neededCode(
      snippet.files,
      outline,
      programs.flatMap((program) => (program.kind === "code" ? program.names : [])),
    );
    const [entry] = files as [NeededFile];
    const [schema, result, describe, expect, test] = ["schemaUnderTest", "result", "describe", "expect", "test"].map(
      (name) => unusedName(entry.plan, name),
    );
    const tests: string[] = [];
    for (const [index, read] of reads.entries()) {
      const { input, reading } = read;
      const { status } = await evaluation.parse(read);
      const expected = input.expect ?? status;
      const label = inputLabel(input, index);
      if (reading instanceof InputError || !["valid", "invalid"].includes(expected) || status === "unreadable") {
        tests.push(`${test}.todo(${quote(`${label} (${status})`)});`);
        continue;
      }
      const value = valueCode(reading.program);
      const call = input.direction
        ? `(await import("zod")).safeEncodeAsync(${schema}, ${value})`
        : `${schema}.safeParseAsync(${value})`;
      const title = quote(`${expected === "valid" ? "accepts" : "rejects"} ${label}`);
      // A line break inside a template literal is part of the value, so such code is not indented.
      tests.push(
        `${test}(${title}, async () => {\n    const ${result} = await ${call.includes("`") ? call : indent(call, 4)};\n    ${expect}(${result}.success).toBe(${expected === "valid"});\n  });`,
      );
    }
    const flattener = new Flattener(files);
    const { imports, body } = flattener.parts(entry, true);
    const named = Object.entries({ describe, expect, test }).map(([name, local]) =>
      name === local ? name : `${name} as ${local}`,
    );
    const isStatic = (line: string): boolean => line.startsWith("import ");
    const { label = "schema", shape } = outline.schemas.find(({ id }) => id === outline.selected) ?? {};
    return `${[
      [
        `// Written for zod@${version}.`,
        `import { ${named.join(", ")} } from "vitest";`,
        ...imports.filter(isStatic),
      ].join("\n"),
      ...flattener.dependencies(),
      ...imports.filter((line) => !isStatic(line)),
      ...body,
      `const ${schema} = ${shape ? `z.object(${expression})` : expression};`,
      `${describe}(${quote(label)}, () => {\n  ${tests.join("\n\n  ")}\n});`,
    ].join("\n\n")}\n`;
  });
}
