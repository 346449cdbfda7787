import { expect, test } from "vitest";
import { snippetOf } from "../../tests/support/snippets";
import { recyclingHost } from "./recycling-host";
import { runSnippet } from "./run";

const host = recyclingHost({ sharesZod: true });
const outputOf = async (code) => (await runSnippet(snippetOf(code, "1"), host))[0].result.output;

test.each([
  "Array.prototype.leak = 1",
  "globalThis.leak = 1",
  "z.config({ customError: () => 'leak' })",
  "setTimeout(() => { Array.prototype.leak = 1 }, 200)",
])("%s does not reach the next snippet", async (change) => {
  await outputOf(`${change};\nz.any()`);
  const probe = `z.any().transform(async () => {
    await new Promise((done) => setTimeout(done, 300));
    return [[].leak, typeof leak, z.string().safeParse(1).error.issues[0].message === "leak"].join();
  })`;
  expect(await outputOf(probe)).toBe('",undefined,false"');
});

test.each([
  "let calls = 0;\nz.any().transform(() => ++calls)",
  "z.any().transform(() => { z.config({ calls: (z.config().calls ?? 0) + 1 }); return z.config().calls; })",
  "z.any().transform(() => { globalThis.calls = (globalThis.calls ?? 0) + 1; return calls; })",
])("%s does not remember the input before", async (code) => {
  const snippet = { ...snippetOf(code, "1"), inputs: [{ text: "1" }, { text: "2" }] };
  expect((await runSnippet(snippet, host)).map(({ result }) => result.output)).toEqual(["1", "1"]);
});
