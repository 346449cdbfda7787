import { FORMATS } from "../input/formats";
import type { Input, Snippet } from "../snippet/snippet";
import { formatPath } from "../text/path";
import { codeBlock, codeSpan, shorten } from "../text/words";
import type { Report } from "./run-report";

const MAX_BLOCK_LENGTH = 20_000;

function resultText({ result }: Report): string {
  if (result.problem) return result.problem.message;
  const unlisted = result.issueCount - result.issues.length;
  const issues = result.issues.map(({ path, message, code }) => `${formatPath(path)}: ${message} (${code})`);
  return result.output ?? [...issues, ...(unlisted > 0 ? [`and ${unlisted} more`] : [])].join("\n");
}

/** A bug report in Markdown. All that the user wrote is inside code, so none of it becomes markup. */
export function issueMarkdown(snippet: Snippet, input: Input, report: Report, link: string | undefined): string {
  const block = (text: string, language: string): string => codeBlock(shorten(text, MAX_BLOCK_LENGTH), language);
  const { format = "js" } = report.formats[snippet.inputs.indexOf(input)] ?? {};
  const { language } = FORMATS[format];
  const schema = report.outline?.schemas.find(({ id }) => id === report.outline?.selected)?.label;
  const provided = [
    ...Object.entries(snippet.env ?? {}).map(([name, value]) => `process.env.${name} = ${JSON.stringify(value)};`),
    ...Object.entries(snippet.provide ?? {}).map(([name, code]) => `const ${name} = ${code};`),
  ];
  return `${[
    `**Zod version:** ${report.version}`,
    ...snippet.files.flatMap(({ name, text }, index) => [
      `**${index === 0 ? "Schema" : "File"}** ${codeSpan(index === 0 && schema ? `${schema} in ${name}` : name)}`,
      block(text, "ts"),
    ]),
    ...(provided.length > 0 ? ["**Provided**", block(provided.join("\n"), "ts")] : []),
    `**Input**${input.name ? ` ${codeSpan(input.name)}` : ""}`,
    block(input.text, language === "javascript" ? "js" : language),
    `**Result:** ${report.result.status}`,
    block(resultText(report), report.result.output ? "js" : "text"),
    ...(link ? [`[Open in the Zodlab playground](${link})`] : []),
  ].join("\n\n")}\n`;
}
