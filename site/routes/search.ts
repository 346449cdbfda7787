import { createSearchAPI } from "fumadocs-core/search/server";
import { apiUses, bestUses, printedMessages, source } from "../docs/source.server";
import { EVERYDAY_PREFIX, EVERYDAY_WORDS } from "../search/everyday-words";

/** Types are not called, so no example's calls name them. */
const TYPE_NAMES = ["z.infer", "z.input", "z.output"].map((name) => ({
  slug: "basics",
  heading: "get-the-type",
  content: `${name}: Get the type`,
}));

/** The index holds prose only by default. API names, printed messages and everyday words are added to it. */
export async function loader(): Promise<Response> {
  const messages = await printedMessages();
  const all = apiUses();
  // A name ranks above any prose, so it leads to its lesson alone, and `z.email` is preferred to the older `.email`.
  const taught = [...all].flatMap(([name, uses]) =>
    bestUses(name, uses, 1).flatMap((use) =>
      all.has(`z${name}`) && !use.page.file.includes("(learn)") ? [] : { name, ...use },
    ),
  );
  const indexes = source.getPages().map(async ({ url, slugs, data: { title, description, load } }) => {
    const { structuredData } = await load();
    const names = taught
      .filter(({ page }) => page.slug === slugs.join("/"))
      .map((use) => ({ heading: use.example, content: `${use.name}(): ${use.title}` }));
    const types = TYPE_NAMES.filter(({ slug }) => slug === slugs.join("/"));
    const words = EVERYDAY_WORDS.filter(([, page]) => page === slugs.join("/")).map(([content, , heading]) => ({
      heading,
      content: EVERYDAY_PREFIX + content,
    }));
    const printed = messages
      .filter(({ slug }) => slug === slugs.join("/"))
      .map(({ anchor, message }) => ({ heading: anchor, content: `“${message}”` }));
    const contents = slugs[0] === "api" ? [] : [...names, ...types, ...words, ...printed, ...structuredData.contents];
    return { id: url, url, title, description, structuredData: { headings: structuredData.headings, contents } };
  });
  return createSearchAPI("advanced", { indexes: await Promise.all(indexes), language: "english" }).staticGET();
}
