import fc from "fast-check";
import { expect, test } from "vitest";
import { snippetOf } from "../../tests/support/snippets";
import { Drafts } from "./drafts";
import { LargeDrafts } from "./large-drafts";
import { serialise } from "./snippet-file";

const QUOTA = 1000;
const BULK = "x".repeat(QUOTA);

/** One browser. Writes to its large store wait in `pending`, to be finished, failed or cut off by a closing page. */
function browser() {
  const [items, texts, pending] = [new Map(), new Map(), []];
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      if (value.length > QUOTA) throw new Error("full");
      items.set(key, value);
    },
    removeItem: (key) => items.delete(key),
    key: (index) => [...items.keys()][index],
    get length() {
      return items.size;
    },
  };
  const large = {
    get: async (key) => texts.get(key),
    keys: async () => [...texts.keys()],
    remove: async (keys) => keys.map((key) => texts.delete(key)),
    set: (key, text) => new Promise((done, fail) => pending.push({ finish: () => done(texts.set(key, text)), fail })),
  };
  const finishNext = async () => {
    pending.shift()?.finish();
    await new Promise(setImmediate);
  };
  return { items, texts, pending, finishNext, tab: () => new Drafts(() => storage, new LargeDrafts(large)) };
}

const codeIn = async (drafts) => (await drafts.list()).map(({ snippet }) => snippet.files[0].text).sort();

test("a tab forks a draft that another has changed", async () => {
  const { tab } = browser();
  const [one, two] = [tab(), tab()];
  const first = one.save(undefined, snippetOf("start", ""));
  const copy = await two.open(first.id);
  expect(one.save(first, snippetOf("one", "")).id).toBe(first.id);
  expect(two.save(copy, snippetOf("two", "")).id).not.toBe(first.id);
  expect(await codeIn(one)).toEqual(["one", "two"]);
});

test("a draft from a later format is left alone", async () => {
  const { tab, items } = browser();
  items.set("zodlab:draft:x", '{"zodlab":2}');
  expect(await tab().list()).toEqual([]);
  expect(items.get("zodlab:draft:x")).toBe('{"zodlab":2}');
});

test("a name and a pin outlast edits, and deleting leaves nothing behind", async () => {
  const { tab, items, texts, finishNext } = browser();
  const drafts = tab();
  const first = drafts.save(undefined, snippetOf("a", ""));
  drafts.relabel(first.id, { name: "Refunds" });
  tab().relabel(first.id, { pinned: true });
  drafts.save(first, snippetOf("b", BULK));
  await finishNext();
  expect(await tab().list()).toMatchObject([{ name: "Refunds", pinned: true, snippet: snippetOf("b", BULK) }]);
  drafts.remove(first.id);
  await finishNext();
  expect([items.size, texts.size]).toEqual([0, 0]);
});

test("a large draft that an earlier release stored opens, and keeps an edit that was cut off", async () => {
  const { tab, items, texts } = browser();
  items.set("zodlab:draft:x", "large:1797830000001");
  texts.set("x", serialise(snippetOf("old", BULK), 1797830000000));
  const drafts = tab();
  const draft = await drafts.open("x");
  expect(draft.snippet).toEqual(snippetOf("old", BULK));
  drafts.save(draft, snippetOf("new", BULK));
  expect(await tab().open("x")).toMatchObject({ snippet: snippetOf("new", BULK), isBehind: undefined });
});

test("a large change that was cut off gives the version before it, and says so", async () => {
  const { tab, pending } = browser();
  const drafts = tab();
  const saved = drafts.save(drafts.save(undefined, snippetOf("small", "")), snippetOf("large", BULK));
  pending[0].fail(new Error("full"));
  expect(await saved.writing).toBe(false);
  expect(await tab().open(saved.id)).toMatchObject({ snippet: snippetOf("small", ""), isBehind: true });
});

test("whenever the page closes, a large draft has every keystroke", async () => {
  const steps = fc.array(fc.constantFrom("type", "type", "finish", "fail", "reload"), { maxLength: 20, size: "max" });
  await fc.assert(
    fc.asyncProperty(steps, async (chosen) => {
      const { tab, texts, pending, finishNext } = browser();
      let [drafts, code] = [tab(), ""];
      let version = drafts.save(undefined, snippetOf(code, BULK));
      await finishNext();
      for (const [index, step] of chosen.entries()) {
        if (step === "type") {
          code += index;
          version = drafts.save(version, snippetOf(code, BULK));
        } else if (step === "finish") await finishNext();
        else if (step === "fail") pending.shift()?.fail(new Error("full"));
        else {
          pending.length = 0;
          drafts = tab();
          version = await drafts.open(version.id);
        }
        expect(await tab().list()).toMatchObject([{ snippet: snippetOf(code, BULK), isBehind: undefined }]);
      }
      drafts.save(version, snippetOf("last", BULK));
      while (pending.length > 0) await finishNext();
      expect(texts.size).toBe(1);
    }),
    { seed: 21, numRuns: 300 },
  );
});
