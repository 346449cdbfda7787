import { expect, test } from "vitest";
import { pinSnippet } from "../playground/engine";
import { recyclingHost } from "../playground/node/recycling-host";
import { runSnippet } from "../playground/node/run";
import { CASES, caseNamed } from "./cases";
import { caseFrom, EXPECT_KEYS } from "./cases/case";
import { checkCase } from "./support/case-checks";
import { withRegistry } from "./support/case-host";

const host = withRegistry(recyclingHost());

test.each(CASES.map((item) => [item.id, item]))("%s", (_, item) => checkCase(item, host));

test("no two cases have one name", () => {
  expect(new Set(CASES.map(({ id }) => id)).size).toBe(CASES.length);
});

test.each([{ hintsays: "x" }, { issues: [{ path: [], mesage: "x" }] }])("a case cannot expect %j", (misspelt) => {
  expect(() => caseFrom("a case", "z.any()", "1", { status: "valid", ...misspelt })).toThrow("no check knows");
});

test("every key that a case can expect is in use", () => {
  expect(new Set(CASES.flatMap((item) => Object.keys(item.expect)))).toEqual(new Set(EXPECT_KEYS));
});

test("Run without it gives the verdict, and says which line it left out", async () => {
  const { snippet } = caseNamed("missing-code: missing-alias");
  const [blocked] = await runSnippet(snippet);
  expect(blocked.result.problem).toMatchObject({ status: "blocked", line: 5, avoidable: true });
  const [{ result, notices }] = await runSnippet({ ...snippet, setAside: "ignore" });
  expect(result.status).toBe("valid");
  expect(notices).toMatchObject([{ text: expect.stringContaining("without line 5") }]);
});

test.each(
  CASES.filter(({ subject }) => /input-forms|logs-and-tables/.test(subject)).map(({ id, snippet }) => [id, snippet]),
)("a link reads %s as it was shown", async (_, snippet) => {
  const [shown] = await runSnippet(snippet, host);
  const [linked] = await runSnippet(pinSnippet(snippet, shown), host);
  expect([linked.result.status, linked.result.output]).toEqual([shown.result.status, shown.result.output]);
});
