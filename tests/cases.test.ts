import { expect, test } from "vitest";
import { pinSnippet } from "../playground/engine/pin";
import { runSnippet } from "../playground/node/run";
import { MORE_ADVICE } from "./cases/more-advice";
import { MORE_INPUT_FORMS } from "./cases/more-input-forms";
import { MORE_TRUTH } from "./cases/more-truth";
import { checkCase } from "./support/case-checks";
import { ALL_CASES, casesIn } from "./support/snippets";

const CASES = [...ALL_CASES, ...MORE_TRUTH, ...MORE_INPUT_FORMS, ...MORE_ADVICE];

test.each(CASES.map((item) => [item.id, item]))("%s", (_, item) => checkCase(item));

test("Run without it gives the verdict, and says which line it left out", async () => {
  const { snippet } = CASES.find(({ id }) => id === "truth: missing-alias");
  const [blocked] = await runSnippet(snippet);
  expect(blocked.result.problem).toMatchObject({ status: "blocked", line: 5, avoidable: true });
  const [{ result, notices }] = await runSnippet({ ...snippet, setAside: "ignore" });
  expect(result.status).toBe("valid");
  expect(notices).toMatchObject([{ text: expect.stringContaining("without line 5") }]);
});

test.each([...casesIn("input-forms"), ...MORE_INPUT_FORMS].map((item) => [item.id, item.snippet]))(
  "a link reads %s as it was shown",
  async (_, snippet) => {
    const [shown] = await runSnippet(snippet);
    const [linked] = await runSnippet(pinSnippet(snippet, shown));
    expect([linked.result.status, linked.result.output]).toEqual([shown.result.status, shown.result.output]);
  },
);
