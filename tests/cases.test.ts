import { expect, test } from "vitest";
import { runSnippet } from "../scripts/node/run";
import { MORE_TRUTH } from "./cases/more-truth";
import { checkCase } from "./support/case-checks";
import { ALL_CASES } from "./support/snippets";

const CASES = [...ALL_CASES, ...MORE_TRUTH];

test.each(CASES.map((item) => [item.id, item]))("%s", (_, item) => checkCase(item));

test("Run without it gives the verdict, and says which line it left out", async () => {
  const { snippet } = CASES.find(({ id }) => id === "truth: missing-alias");
  const [blocked] = await runSnippet(snippet);
  expect(blocked.result.problem).toMatchObject({ status: "blocked", line: 5, avoidable: true });
  const [{ result, notices }] = await runSnippet({ ...snippet, setAside: "ignore" });
  expect(result.status).toBe("valid");
  expect(notices).toMatchObject([{ text: expect.stringContaining("without line 5") }]);
});
