import { DEFAULT_VERSION } from "../../playground/engine";
import { absoluteUrl, docsPages } from "../docs/source.server";

export function loader(): Response {
  const links = docsPages().map(
    ({ title, slug, description }) => `- [${title}](${absoluteUrl(`/markdown/${slug || "index"}.md`)}): ${description}`,
  );
  const summary = `> Independent documentation for Zod ${DEFAULT_VERSION}. Every result shown was printed by running the example.`;
  return new Response(
    [
      "# Zodlab",
      summary,
      `All pages in one file: ${absoluteUrl("/llms-full.txt")}`,
      "## Docs",
      `${links.join("\n")}\n`,
    ].join("\n\n"),
  );
}
