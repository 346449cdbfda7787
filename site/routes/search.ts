import { createSearchAPI } from "fumadocs-core/search/server";
import { apiUses, bestUses, source } from "../docs/source.server";

/** Types are not called, so no example's calls name them. */
const TYPE_NAMES = ["z.infer", "z.input", "z.output"].map((name) => ({
  slug: "basics",
  heading: "get-the-type",
  content: `${name}: Get the type`,
}));

/** The index holds prose only by default, so each API name is added with the examples that teach it. */
export function loader(): Promise<Response> {
  const all = apiUses();
  // A name ranks above any prose, so it leads to its lesson alone, and `z.email` is preferred to the older `.email`.
  const taught = [...all].flatMap(([name, uses]) =>
    bestUses(name, uses, 1).flatMap((use) =>
      all.has(`z${name}`) && !use.page.file.includes("(learn)") ? [] : { name, ...use },
    ),
  );
  const indexes = source.getPages().map(({ url, slugs, data: { title, description, structuredData } }) => {
    const names = taught
      .filter(({ page }) => page.slug === slugs.join("/"))
      .map((use) => ({ heading: use.example, content: `${use.name}(): ${use.title}` }));
    const types = TYPE_NAMES.filter(({ slug }) => slug === slugs.join("/"));
    const contents = slugs[0] === "api" ? [] : [...names, ...types, ...structuredData.contents];
    return { id: url, url, title, description, structuredData: { headings: structuredData.headings, contents } };
  });
  return createSearchAPI("advanced", { indexes, language: "english" }).staticGET();
}
