import { expect, test } from "vitest";
import { host } from "../../../tests/support/run";
import { snippetOf } from "../../../tests/support/snippets";
import { caseOf } from "../../engine";
import { compareVersions } from "./compare-versions";
import { groupVersions } from "./version-groups";

test("an output that differs at each run is not blamed on the versions", { timeout: 120_000 }, async () => {
  const results = [];
  const snippet = snippetOf("z.object({ id: z.string().default(() => crypto.randomUUID()) })", "{}");
  await compareVersions(host, caseOf({ ...snippet, zod: "4.6.7" }), (result) => results.push(result) > 0);
  expect(results.filter(({ varies }) => varies)).toHaveLength(1);
  expect(groupVersions(results)).toHaveLength(1);
});
