import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Code, Parent, Root, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";
import type { SourceFile } from "../../playground/snippet/snippet";
import type { ExampleData } from "../../site/example/example-data";
import { apiIndexMarkdown } from "./api-index";
import { cachedExample } from "./cached-checks";
import { isExample, PageError } from "./example-syntax";
import { element } from "./mdx-element";
import { examplesOf, sourceOf } from "./pages";
import { isReferenceFile } from "./reference-entries";
import { checkReference, markUpEntries } from "./remark-reference";
import { prepareHovers } from "./type-hovers";

/** `<Example>` with one child for each variant, holding its code. A file that the page has `shown` is folded. */
function exampleElement(data: ExampleData, shown: Set<string>): RootContent {
  const fileElement = ({ name, text }: SourceFile, index: number, files: SourceFile[]): RootContent => {
    const code: Code = { type: "code", lang: "ts", value: text.trimEnd() };
    if (index > 0 && shown.has(text))
      return element("details", {}, [element("summary", {}, [{ type: "text", value: `${name}, as above` }]), code]);
    shown.add(text);
    return { ...code, meta: files.length > 1 ? `title="${name}"` : "" };
  };
  const variants = data.variants.map(({ snippet }) => element("div", {}, snippet.files.map(fileElement)));
  return element("Example", { json: JSON.stringify(data) }, variants);
}

function isApiIndex(node: Root | RootContent): boolean {
  return "name" in node && node.name === "ApiIndex";
}

/** Runs every example of a page, in order. Throws an error that names the page and the line. */
export async function runPage(file: string): Promise<ExampleData[]> {
  try {
    // Read from the file, because the compiler's own line numbers may leave out the front matter.
    const examples = examplesOf({ text: readFileSync(file, "utf8") });
    const repeated = examples.find(({ id }, index) => examples.findIndex((other) => other.id === id) !== index);
    if (repeated) throw new PageError(`The id ${repeated.id} is already used on this page.`, repeated.line);
    return await Promise.all(examples.map(cachedExample));
  } catch (error) {
    throw error instanceof PageError
      ? new Error(`${relative(process.cwd(), file)}:${error.line}: ${error.message}`)
      : error;
  }
}

/** Replaces example blocks with their results, and marks every other TypeScript block for type checking. */
export function remarkExamples(): (tree: Root, file: { path: string }) => Promise<void> {
  return async (tree, file) => {
    // The index lists every entry, so it is the page that answers for a missing one.
    if (tree.children.some(isApiIndex)) await checkReference();
    const results = await runPage(file.path);
    const shown = new Set<string>();
    const typeChecks: Promise<void>[] = [];
    const replacements: [Parent, RootContent, RootContent[]][] = [];
    visit(tree, (node, _index, parent) => {
      if (parent && isApiIndex(node))
        replacements.push([parent, node as RootContent, fromMarkdown(apiIndexMarkdown()).children]);
      if (!parent || node.type !== "code") return;
      if (isExample(node.meta))
        replacements.push([parent, node, [exampleElement(results.shift() as ExampleData, shown)]]);
      else if (node.lang === "ts" || node.lang === "tsx") {
        node.value = sourceOf(node.meta) ?? node.value;
        node.meta = `${node.meta?.replace(/\bsource=\S*\/(\S+)/, 'title="$1"') ?? ""} twoslash`;
        typeChecks.push(prepareHovers(node.value, node.lang));
      }
    });
    await Promise.all(typeChecks);
    for (const [parent, old, fresh] of replacements) parent.children.splice(parent.children.indexOf(old), 1, ...fresh);
    // Last, because a signature is not a whole program and must not be marked for type checking.
    if (isReferenceFile(file.path)) await markUpEntries(tree);
  };
}
