import { expect, test } from "vitest";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { whatChanged } from "./what-changed";

const linesOf = (ids) => ids.map((id) => JSON.stringify({ id })).join("\n");
const withId = (rule = "", rest = "") =>
  `const seen = new Set();\nlet count = 0;\nconst S = z.object({ id: z.number()${rule}, ${rest} });`;
const unique = (async = "") => `.refine(${async} (id) => seen.size < seen.add(id).size, "Seen before")`;

async function compare(before, after, logs, version = "4.6.7") {
  const programs = [before, after].map((code) => ({ snippet: { ...snippetOf(code), schema: "S" }, version }));
  const inputs = logs.map((ids) => ({ name: "log", text: linesOf(ids) }));
  const { differences, notes } = await whatChanged(host, programs, inputs);
  const sentences = differences.map(({ text }) => text);
  expect(sentences).toEqual([...new Set(sentences)]);
  return { notes, own: differences.filter(({ own }) => own !== undefined) };
}

test.each(["4.6.7", "3.25.76"])("a record that fails only after an earlier one differs, on Zod %s", async (zod) => {
  const { own, notes } = await compare(withId(), withId(unique()), [[1, 1, 2]], zod);
  expect(own).toMatchObject([
    {
      kind: "rejects",
      text: expect.stringContaining("depends on the records before it"),
      records: { count: 1, lines: [2] },
      before: { status: "valid", text: "{ id: 1 }" },
      after: { status: "invalid", text: "id: Seen before" },
    },
  ]);
  expect(notes).toContain("log: 3 records tried, with 1 no longer passing.");
});

test("a record that passes only now is shown with its output", async () => {
  const { own } = await compare(withId(unique()), withId(), [[1, 2, 1]]);
  expect(own).toMatchObject([{ kind: "accepts", records: { lines: [3] }, after: { text: "{ id: 1 }" } }]);
});

test.each(["4.6.7", "3.25.76"])("an asynchronous refinement sees each record once, on Zod %s", async (zod) => {
  const late = `.refine((id) => id < 900 || Promise.resolve(seen.size < seen.add(id).size))`;
  const ids = [...Array(1000).keys(), 950];
  expect((await compare(withId(), withId(late), [ids], zod)).own).toMatchObject([
    { kind: "throws", text: expect.stringContaining("asynchronous"), input: "{ id: 900 }" },
    { kind: "rejects", records: { count: 1, lines: [1001] } },
  ]);
  expect((await compare(withId(unique("async")), withId(`.int()${unique("async")}`), [ids], zod)).own).toEqual([]);
});

test("the faster side does not see a record again while it waits for the slower", async () => {
  const slow = ".refine(() => { for (const end = performance.now() + 2; performance.now() < end; ); return true; })";
  const { own } = await compare(withId(unique()), withId(slow + unique()), [[...Array(300).keys()]]);
  expect(own).toEqual([]);
});

test("each log starts with code that remembers nothing", async () => {
  const logs = [
    [1, 2],
    [1, 2],
  ];
  expect((await compare(withId(), withId(unique()), logs)).own).toEqual([]);
});

test("a counter is no matter of chance, and a random number is", async () => {
  const numbered = (value) => withId("", `n: z.number().default(() => ${value})`);
  expect((await compare(numbered("count++"), numbered("2 * count++"), [[1, 2, 3]])).own).toMatchObject([
    { kind: "output", records: { lines: [2, 3] }, before: { text: "n: 1" }, after: { text: "n: 2" } },
  ]);
  expect((await compare(numbered("Math.random()"), numbered("1 - Math.random()"), [[1, 2, 3]])).own).toEqual([]);
});

test("records get random ids of their own", async () => {
  const keyed = (rule) => withId("", `key: z.string().default(() => crypto.randomUUID())${rule}`);
  expect((await compare(keyed(""), keyed(unique()), [[1, 2, 3]])).own).toEqual([]);
});

test("what a side forgot in a hang is not taken for a difference", async () => {
  const hangs = ".refine((id) => { while (id === 777); return true; })";
  const ids = [...Array(700).keys(), 777, 1];
  const { own, notes } = await compare(withId(unique()), withId(hangs + unique()), [ids]);
  expect(own).toMatchObject([{ kind: "throws", records: { lines: [701] } }]);
  expect(notes.join()).toContain("forgot the earlier ones");
}, 60_000);
