import { expect, test } from "vitest";
import { snippetOf } from "../../tests/support/snippets";
import { Drafts } from "./drafts";

function storage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
    key: (index) => [...items.keys()][index],
    get length() {
      return items.size;
    },
  };
}

test("a duplicated tab forks a draft that the other has changed", () => {
  const shared = storage();
  const [one, two] = [new Drafts(() => shared), new Drafts(() => shared)];
  const id = one.save(undefined, snippetOf("start", ""));
  two.open(id);
  expect(one.save(id, snippetOf("one", ""))).toBe(id);
  expect(two.save(id, snippetOf("two", ""))).not.toBe(id);
  expect(
    one
      .list()
      .map(({ snippet }) => snippet.files[0].text)
      .sort(),
  ).toEqual(["one", "two"]);
});

test("a draft from a later format is left alone", () => {
  const shared = storage();
  shared.setItem("zodlab:draft:x", '{"zodlab":2}');
  expect(new Drafts(() => shared).list()).toEqual([]);
  expect(shared.getItem("zodlab:draft:x")).toBe('{"zodlab":2}');
});
