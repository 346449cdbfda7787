import { expect, test } from "vitest";
import { evaluate } from "../../../tests/support/snippets";
import { printValue } from "./print-value";

test.each([
  [[Number.NaN, undefined, -0, 10n], "[NaN, undefined, -0, 10n]"],
  [new Map([["a", new Set([1])]]), 'new Map([["a", new Set([1])]])'],
  [new Date(0), 'new Date("1970-01-01T00:00:00.000Z")'],
  [JSON.parse('{"__proto__":1,"a-b":2}'), '{ ["__proto__"]: 1, "a-b": 2 }'],
  [
    new (class Money {
      cents = 5;
    })(),
    "Object.assign(Object.create(Money.prototype), { cents: 5 })",
  ],
  [new TypeError("no"), 'new TypeError("no")'],
])("prints %o", (value, text) => expect(printValue(value)).toBe(text));

test("a cycle is printed as code that rebuilds it", () => {
  const value = { list: [], map: new Map(), set: new Set() };
  value.list.push({ owner: value, siblings: value.list });
  value.map.set("self", value);
  value.set.add(value);
  const copy = evaluate(printValue(value));
  expect([copy.list[0].owner, copy.map.get("self"), [...copy.set][0]].every((part) => part === copy)).toBe(true);
  expect(copy.list[0].siblings).toBe(copy.list);
});
