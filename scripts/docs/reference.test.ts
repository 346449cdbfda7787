import { describe, expect, test } from "vitest";
import { exportedFunctions } from "./api-index";
import { cachedExample, referenceFacts } from "./cached-checks";
import { docsPages, examplesOf } from "./pages";
import { entriesOf, isReferenceFile, referenceEntries, referenceLinks } from "./reference-entries";
import { referenceFaults } from "./reference-faults";

const facts = await referenceFacts();
const entries = referenceEntries();

test("the entries agree with the installed Zod", () => {
  expect(referenceFaults(entries, facts)).toEqual([]);
});

test("Zod's types declare the same functions that it exports", () => {
  expect([...facts.keys()].filter((name) => name.startsWith("z.")).sort()).toEqual(exportedFunctions().sort());
});

test("public/reference-links.json is current, and no two names share an address", async () => {
  const links = referenceLinks();
  expect(links["z.iso.date"]).toBe("docs/reference/formats/#z-iso-date");
  expect(new Set(Object.values(links)).size).toBe(facts.size);
  await expect(`${JSON.stringify(links, null, 2)}\n`).toMatchFileSnapshot("../../public/reference-links.json");
});

describe("the build fails on", () => {
  const example = "```ts example=one\nz.string()\n--- valid\n'a'\n```\n";
  const faultsWith = (name, text) =>
    referenceFaults(
      [...entries.filter((entry) => entry.name !== name), ...entriesOf({ file: "page.mdx", text })],
      facts,
    );

  test.each([
    ["a function without an entry", "z.string", "", "z.string has no entry"],
    ["a member without an entry", ".unwrap", "", ".unwrap has no entry"],
    ["a name that Zod lacks", "", "## `z.strng()`\n", "z.strng is not in Zod"],
    ["a second entry", "", `## \`z.string()\`\n\n${example}`, "z.string already has an entry"],
    ["a missing example", "z.string", "## `z.string()`\n", "z.string needs an example"],
    ["an example of a deprecated name", "z.cuid", `## \`z.cuid()\`\n\n${example}`, "takes no example"],
    ["a missing Mini form", ".min", `## \`.min()\`\n\n${example}`, 'needs a "Mini:" paragraph'],
    ["a Mini form that Mini lacks", ".email", "## `.email()`\n\nMini: `z.slugify()`\n", "calls z.slugify"],
    ["denying a Mini form", "z.cuid", "## `z.cuid()`\n\nMini: Not available.\n", "is in Zod Mini"],
  ])("%s", (_, name, text, message) => {
    expect(faultsWith(name, text)).toEqual([expect.stringContaining(message)]);
  });
});

test.each([
  ["z.string", "3.22.4 or earlier"],
  [".base64", "3.23.8"],
  ["z.email", "4.0.17"],
  ["z.xor", "4.2.1"],
  [".partial", "3.22.4 or earlier; 4.5.4 on ZodTuple"],
])("%s arrived in %s", (name, since) => {
  expect(facts.get(name).since).toBe(since);
});

test("a signature has each overload and each class, without Zod's comments or module names", () => {
  expect(facts.get("z.email").signature).toBe("z.email(params?: string | $ZodEmailParams): ZodEmail;");
  expect(facts.get("z.enum").signature.match(/^z\.enum</gm)).toHaveLength(2);
  expect(facts.get(".min").signature).toContain("// On ZodBigInt\nmin(value: bigint");
  for (const { name, signature } of facts.values()) expect(signature, name).not.toMatch(/\/\*|\bcore\.|import\(/);
});

/** An entry with no Mini form says that Mini is written the same way, so its example must run there unchanged. */
function withMiniVariant(example) {
  const [full] = example.variants;
  const files = full.snippet.files.map((file) => ({ ...file, text: file.text.replace('"zod"', '"zod/mini"') }));
  return { ...example, variants: [full, { ...full, label: "Zod Mini", snippet: { ...full.snippet, files } }] };
}

// Mini words its errors differently, so only the values and the paths of issues are compared.
const outcomeOf = ({ logs, results, jsonSchema }) => ({
  logs,
  jsonSchema,
  results: results.map(({ text, issues }) => ({ text, paths: issues.map(({ path }) => path) })),
});

test.each(docsPages().filter(({ file }) => isReferenceFile(file)))(
  "Zod Mini gives the same results on $slug",
  async (page) => {
    for (const entry of entriesOf(page)) {
      for (const example of examplesOf(entry)) {
        const { variants } = await cachedExample(entry.mini ? example : withMiniVariant(example));
        expect.soft(outcomeOf(variants.at(-1)), entry.name).toEqual(outcomeOf(variants[0]));
      }
    }
  },
);
