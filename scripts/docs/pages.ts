import { readdirSync, readFileSync } from "node:fs";
import type { Code } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";
import { parse } from "yaml";
import { type ExampleSpec, isExample, parseExample } from "./example-syntax";

export type Page = {
  /** From the project's root. */
  file: string;
  /** "" for the index; folders in parentheses group pages without showing in the URL. */
  slug: string;
  url: string;
  title: string;
  description: string;
  text: string;
};

const HOME_FILE = "content/home.mdx";

function pageOf(file: string, slug: string, url: string): Page {
  const text = readFileSync(file, "utf8").replaceAll("\r\n", "\n");
  const { title = slug, description = "" } = parse(/^---\n([\s\S]*?)\n---/.exec(text)?.[1] ?? "") ?? {};
  return { file, slug, url, text, title, description };
}

export function docsPages(): Page[] {
  return readdirSync("content/docs", { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(".mdx"))
    .sort()
    .map((name) => {
      const slug = name.replace(/\([^)]*\)\//g, "").replace(/\/?(index)?\.mdx$/, "");
      return pageOf(`content/docs/${name}`, slug, slug ? `/docs/${slug}/` : "/docs/");
    });
}

/** Every page that can hold an example. */
export function allPages(): Page[] {
  return [pageOf(HOME_FILE, "home", "/"), ...docsPages()];
}

export function codeBlocks({ text }: Pick<Page, "text">): (Code & { line: number })[] {
  const blocks: (Code & { line: number })[] = [];
  visit(fromMarkdown(text), "code", (node) => void blocks.push({ ...node, line: node.position?.start.line ?? 0 }));
  return blocks;
}

export function examplesOf(page: Pick<Page, "text">): ExampleSpec[] {
  return codeBlocks(page).flatMap(({ meta, value, line }) =>
    isExample(meta) ? parseExample(meta ?? "", value, line) : [],
  );
}
