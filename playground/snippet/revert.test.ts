import fc from "fast-check";
import { expect, test } from "vitest";
import { snippetOf } from "../../tests/support/snippets";
import { revert } from "./revert";

test("a fix of the schema is taken back, and an input typed since stays", () => {
  expect(revert(snippetOf("old", "1"), snippetOf("new", "1"), snippetOf("new", "12"))).toEqual(snippetOf("old", "12"));
});

test("an input that was added since stays, and so does a setting", () => {
  const now = { ...snippetOf("new", "1", "2"), locale: "fr" };
  expect(revert(snippetOf("old", "1"), snippetOf("new", "1"), now)).toEqual({ ...now, ...snippetOf("old", "1", "2") });
});

test("a removed input comes back in its place", () => {
  expect(revert(snippetOf("", "a", "b", "c"), snippetOf("", "a", "c"), snippetOf("", "a", "c!"))).toEqual(
    snippetOf("", "a", "b", "c!"),
  );
});

test("there is no undo once the fix itself has been typed over", () => {
  expect(revert(snippetOf("a(x)"), snippetOf("a(fixed)"), snippetOf("a(fiXed)"))).toBeUndefined();
  expect(revert(snippetOf("", "a"), snippetOf("", "a", "new"), snippetOf("", "a", "new!"))).toBeUndefined();
});

test("what was typed is never taken back, and the fix is unless they touch", () => {
  const lines = fc.array(fc.stringMatching(/^[a-c]{1,4}$/), { minLength: 3, maxLength: 8 });
  fc.assert(
    fc.property(lines, fc.nat(), fc.nat(), (texts, first, second) => {
      const [fixed, typed] = [first % texts.length, second % texts.length];
      const text = (hasFix, hasTyping) =>
        snippetOf(
          texts
            .map((line, at) => `${hasFix && at === fixed ? "FIX" : line}${hasTyping && at === typed ? "typed" : ""};`)
            .join("\n"),
        );
      const reverted = revert(text(false, false), text(true, false), text(true, true));
      expect(reverted).toEqual(fixed === typed ? undefined : text(false, true));
    }),
    { seed: 21, numRuns: 300 },
  );
});
