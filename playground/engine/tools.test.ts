import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fromMarkdown } from "mdast-util-from-markdown";
import { describe, expect, test } from "vitest";
import { caseOf, run } from "../../tests/support/run";
import { snippetOf } from "../../tests/support/snippets";
import { nodeHost } from "../node/host";
import { compareVersions } from "./compare-versions";
import { exportTest } from "./export/export-test";
import { issueMarkdown } from "./issue-markdown";
import { shrink } from "./shrink";
import { findRule, sampleInput } from "./tools";
import { groupVersions } from "./version-groups";

describe.each(["3.25.76", "4.6.7"])("on Zod %s", (zod) => {
  test.each([
    [
      "one of two refinements",
      'z.object({ a: z.any() }).refine(() => true).refine(() => false, { path: ["a"] })',
      "{ a: 1 }",
      'refine(() => false, { path: ["a"] })',
    ],
    [
      "a field of the base",
      "const Base = z.object({ a: z.number() });\nconst More = Base.extend({ b: z.any().optional() });",
      "{}",
      "z.number()",
    ],
    ["the far side of a pipe", "z.array(z.string().transform(Number).pipe(z.number().int()))", '["1", "1.5"]', "int()"],
    ["an inline schema", "route(() => f(z.string().email()));", '"a"', "email()"],
  ])("finds the rule in %s", async (_, code, input, rule) => {
    const { range } = await findRule(nodeHost, caseOf({ ...snippetOf(code, input), zod }), 0);
    expect(code.slice(range.start, range.end)).toBe(rule);
  });

  test("a sample is valid and depends only on its seed", async () => {
    const code = `const Node = z.lazy(() => z.object({ id: z.string().uuid(), n: z.number().int().gt(90).multipleOf(7), ratio: z.number().gt(0).lt(1),
      tag: z.string().startsWith("x-").min(12), tags: z.set(z.bigint()), kids: z.array(Node), next: Node.optional() }));`;
    const subject = caseOf({ ...snippetOf(code, ""), zod });
    const sample = await sampleInput(nodeHost, subject, 3);
    expect((await run(code, sample, { zod })).result.status).toBe("valid");
    expect(await sampleInput(nodeHost, subject, 3)).toBe(sample);
  });
});

test("Shrink keeps set-up and what the schema needs, and drops the rest", async () => {
  const code =
    'import { z } from "zod";\nimport { t } from "./trpc";\nz.config(z.locales.fr());\nconst Id = z.number();\nconst Other = z.date();\nt.input(z.object({ ids: z.array(Id), note: z.string().optional() }));';
  const { files, inputs, schema } = await shrink(
    nodeHost,
    caseOf({ ...snippetOf(code, '{ note: "n", ids: [1, 2, "x", 3] }'), schema: "@6" }),
    0,
  );
  expect(files[0].text).toBe(
    'import { z } from "zod";\n\nz.config(z.locales.fr());\n\nconst Id = z.number();\n\nconst Schema = z.object({ ids: z.array(Id), note: z.string().optional() });\n',
  );
  expect([schema, JSON.parse(inputs[0].text)]).toEqual(["Schema", { ids: ["x"] }]);
});

test("exported tests run in Vitest, and fail only for a wrong expectation", async () => {
  const folder = ".cache/exported";
  const snippets = {
    files: {
      ...snippetOf(
        'import { z } from "zod";\nimport { db } from "./db";\nimport ROLES from "@/roles";\ndb.connect();\nclass Tag {}\nexport const test = z.object({ role: z.enum(ROLES), tag: z.instanceof(Tag).optional() });',
      ),
      inputs: [
        { text: '{ role: "owner", tag: new Tag() } // note', name: 'a "quoted" `name`' },
        { text: "role: guest" },
        { text: '{"role": 1}', expect: "invalid" },
      ],
    },
    shape: snippetOf('server.tool("x", { town: z.string() });', '{"town": "a\\nb"}'),
    wrong: { ...snippetOf("return z.string()"), inputs: [{ text: "1", expect: "valid", name: "a number" }] },
  };
  snippets.files.files.push({ name: "roles.ts", text: 'export default ["owner"] as const;' });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/vitest.config.js`, "export default {};");
  for (const [name, snippet] of Object.entries(snippets))
    writeFileSync(`${folder}/${name}.test.ts`, await exportTest(nodeHost, caseOf(snippet)));
  const { stdout } = spawnSync(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--root", folder, "--reporter", "json"],
    { encoding: "utf8" },
  );
  const results = JSON.parse(stdout).testResults.flatMap(({ assertionResults }) => assertionResults);
  expect(results.filter(({ status }) => status === "passed")).toHaveLength(4);
  expect(results.filter(({ status }) => status !== "passed").map(({ title }) => title)).toEqual(["accepts a number"]);
});

test("in Markdown for an issue, the user's text stays text", async () => {
  const attack = "```\n# big <img src=x> `";
  const snippet = snippetOf(`/*\n${attack}\n*/ z.number(${JSON.stringify(attack)})`, '"a"');
  const markdown = issueMarkdown(
    snippet,
    { text: attack, name: attack },
    await run(snippet.files[0].text, '"a"'),
    undefined,
  );
  const { children } = fromMarkdown(markdown);
  expect(children.map(({ type }) => type)).toEqual([
    "paragraph",
    "paragraph",
    "code",
    "paragraph",
    "code",
    "paragraph",
    "code",
  ]);
  expect(children[4].value).toBe(attack);
  expect(JSON.stringify(children)).not.toContain('"type":"html"');
});

test("an output that differs at each run is not blamed on the versions", { timeout: 120_000 }, async () => {
  const results = [];
  const snippet = snippetOf("z.object({ id: z.string().default(() => crypto.randomUUID()) })", "{}");
  await compareVersions(nodeHost, caseOf({ ...snippet, zod: "4.6.7" }), (result) => results.push(result) > 0);
  expect(results.filter(({ varies }) => varies)).toHaveLength(1);
  expect(groupVersions(results)).toHaveLength(1);
});

test("a validator's complaint about a union names the union, not a stray branch", async () => {
  const { result } = await run(
    'z.object({ v: z.union([z.object({ t: z.literal("a"), n: z.coerce.number() }), z.object({ t: z.literal("b") })]) })',
    '{ "v": { "t": "a", "n": "1" } }',
  );
  expect(result.explanation.disagreement).toMatch(/rejects it at #\/v: .*any subschemas/);
});
