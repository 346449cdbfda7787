import type { Node } from "@babel/types";
import { optional, string } from "zod/mini";
import type { Case } from "../../engine/case";
import type { EngineHost } from "../../engine/host";
import { readOne } from "../../engine/read-input";
import { evaluationOf, sandboxSide, withSandbox } from "../../engine/run-case";
import { InputError } from "../../input/reading";
import type { Snippet, SourceFile } from "../../snippet/snippet";
import { textOf, unusedName } from "../../source/prune";
import { zodPath } from "../../source/resolve";
import { isIdentifier } from "../../text/path";
import { type NeededFile, neededCode } from "./needed";
import type { answer } from "./sandbox";
import { isSameIssue } from "./sandbox/same-issue";

const reduce = sandboxSide<typeof answer>("shrink", optional(string()));

function fileOf({ plan, statements, names }: NeededFile, isEntry: boolean): SourceFile {
  const isLink = (statement: Node): boolean => {
    if (statement.type === "ImportDeclaration") {
      return (
        statement.specifiers.some(({ local }) => names.has(local.name)) ||
        (statement.specifiers.length === 0 && zodPath(statement.source.value) !== undefined)
      );
    }
    return (
      !isEntry &&
      (statement.type === "ExportAllDeclaration" ||
        (statement.type === "ExportNamedDeclaration" && !statement.declaration))
    );
  };
  const kept = plan.program.body.filter((statement) => statements.includes(statement) || isLink(statement));
  const separator = (statement: Node, index: number): string =>
    statement.type === "ImportDeclaration" && kept[index + 1]?.type === statement.type ? "\n" : "\n\n";
  return {
    name: plan.name,
    imports: plan.bound,
    text: `${kept
      .map((statement, index) => textOf(plan, statement) + separator(statement, index))
      .join("")
      .trimEnd()}\n`,
  };
}

/** Cuts the code and the input down as far as the issue survives. Each cut is kept only after a run confirms it. */
export function shrink(host: EngineHost, subject: Case, issueIndex: number): Promise<Snippet> {
  return withSandbox(host, async (sandbox) => {
    const evaluation = await evaluationOf(host, sandbox, subject);
    const read = await readOne(host, subject.input);
    const issue = (await evaluation.parse(read)).issues[issueIndex];
    const request = evaluation.parseRequest(read);
    if (!issue || !request) throw new Error("Shrink needs an input with an issue.");
    const reduced = await reduce(host, evaluation, { ...request, issue: issueIndex });

    const stillFails = async (snippet: Snippet): Promise<boolean> => {
      const smaller = await evaluationOf(host, sandbox, { ...subject, snippet }).catch(() => undefined);
      const result = await smaller?.parse(await readOne(host, snippet.inputs[0] ?? subject.input));
      return result?.issues.some((found) => isSameIssue(found, issue)) === true;
    };
    let best: Snippet = { ...subject.snippet, inputs: [subject.input] };
    const smallerInput = {
      ...best,
      inputs: [{ ...subject.input, format: undefined, variant: undefined, text: reduced ?? "" }],
    };
    if (await stillFails(smallerInput)) best = smallerInput;

    const { reading } = evaluation.readingOf(await readOne(host, best.inputs[0] ?? subject.input));
    const inputNames = !(reading instanceof InputError) && reading.program.kind === "code" ? reading.program.names : [];
    const needed = neededCode(best.files, await evaluation.inspect(), inputNames);
    const files = needed.files.map((file, index) => fileOf(file, index === 0));
    const [entry] = needed.files as [NeededFile];
    const schema = isIdentifier(needed.expression) ? needed.expression : unusedName(entry.plan, "Schema");
    if (files[0] && schema !== needed.expression)
      files[0].text = `${files[0].text}\nconst ${schema} = ${needed.expression};\n`.trimStart();
    const smallerCode = { ...best, files, schema };
    return (await stillFails(smallerCode)) ? smallerCode : best;
  });
}
